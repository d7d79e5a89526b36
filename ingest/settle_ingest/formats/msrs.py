"""PJM's MSRS format as CSV: a title and account lines, one table, and a footer."""

import re
from collections.abc import Iterable
from itertools import chain, pairwise

from settle_catalog.clocks import Clock
from settle_catalog.model import Catalog, Column, Report, Section
from settle_catalog.spelling import fold
from settle_ingest.formats.document import NO_DATA, Block, Document, read_field, says_no_data
from settle_ingest.reading import cells
from settle_ingest.reading.sheets import Row, Sheet
from settle_store.errors import Damaged, Incomplete, NoData, NotCovered, Unfamiliar, quoted

OPENING = re.compile(r"[Aa](?i:ccount)")
"""What each report has once, in the label of its customer."""

_ACCOUNT, _FOOTER = "customeraccount", "endofreport"
_COLUMN_NUMBER = re.compile(r"[0-9]{4}[.,][0-9]{1,2}")


def report_with(names: list[str], catalog: Catalog) -> Report | None:
    """The report whose header this is: most of its columns, and the one that names its entity.

    PJM's public postings have some of the same columns, and no customer or dollars.
    """
    matches = {}
    for report in catalog.read_by("msrs"):
        section = report.sections[0]
        found = set(filter(None, map(section.column, names)))
        has_entity = any(column.name == section.entity_id for column in found)
        is_private = any(column.name.startswith("customer_") or "($)" in column.label for column in found)
        if is_private and len(found) > (3 if has_entity else len(section.columns) * 2 / 3):
            matches[report] = len(found)
    return max(matches, key=matches.__getitem__, default=None)


def recognises(head: list[Row], catalog: Catalog) -> bool:
    # An MIS data line names nothing, and there are many.
    head = [row for row in head if row.cells[0] != "D"]
    return bool(_titled(head, catalog) or _has_frame(head) or any(report_with(row.cells, catalog) for row in head))


def _titled(rows: list[Row], catalog: Catalog) -> Report | None:
    titles = {fold(row.filled[0]) for row in rows}
    return next((report for report in catalog.read_by("msrs") if fold(report.title) in titles), None)


def _has_frame(rows: list[Row]) -> bool:
    return any(fold(cell) in (_ACCOUNT, _FOOTER) for row in rows for cell in row.filled[:1])


def _is_footer(row: Row) -> bool:
    return fold(row.filled[0]) == _FOOTER


def has_footer(sheet: Sheet) -> bool:
    return any(map(_is_footer, sheet.tail_rows))


def _is_account(row: Row) -> bool:
    first = row.filled[0]
    return first[0] in "Cc" and fold(first.partition(":")[0]) == _ACCOUNT


def names_an_account(head: list[Row]) -> bool:
    return any(map(_is_account, head))


def later_starts(rows: Iterable[Row]) -> list[int]:
    """The first line of each report after the first: that of its account, or of the title above it."""
    starts = []
    for above, row in pairwise(chain([Row(0, [])], rows)):
        if _is_account(row):
            starts.append(above.line if len(above.filled) == 1 and not _is_footer(above) else row.line)
    return starts[1:]


def read(sheet: Sheet, document: Document, catalog: Catalog) -> None:
    head = sheet.head_rows
    header = next((row for row in head if report_with(row.cells, catalog)), None)
    heading = [row for row in head if not header or row.line < header.line]
    titled = _titled(heading, catalog)
    has_other_title = _has_frame(heading[1:]) and len(heading[0].filled) == 1
    document.report = titled or (report_with(header.cells, catalog) if header and not has_other_title else None)
    if not document.report:
        document.is_whole = has_footer(sheet)
        raise NotCovered(f"a PJM report that settle does not cover: {quoted(head[0].filled[0], 120)}.")
    document.code = document.report.code
    rows = list(sheet.rows())
    footer = next(filter(_is_footer, rows), None)
    document.is_whole = footer is not None
    _read_heading(heading, document, document.report.market.clock)
    if len(rows) < 10 and any(map(says_no_data, rows)) and not any(map(_is_data, rows)):
        document.is_whole = True
        raise NoData(NO_DATA)
    if titled and not footer:
        raise Incomplete('the file has no "End of Report" line, so it is cut off.', rows[-1].line)
    end = footer.line if footer else rows[-1].line + 1
    if stray := next(
        (row for row in rows if row.line > end and (row.looks_like_data or _titled([row], catalog))), None
    ):
        raise Damaged('data follows "End of Report", with no account\'s line above it.', stray.line)
    if not header:
        if any(len(row.filled) > 4 and not _is_column_numbers(row) for row in rows):
            raise Unfamiliar("no line names the report's columns.")
        return
    if stray := next(filter(_is_data, heading), None):
        raise Damaged("data comes before the header.", stray.line)
    body = [row for row in rows if header.line < row.line < end]
    block = Block(header.line, header.cells)
    section = document.report.sections[0]
    columns = [section.column(name) for name in header.cells]
    block.parts += [row for row in body if not _is_column_numbers(row) and not _is_total(row, columns, section)]
    document.blocks.append(block)


def _is_data(row: Row) -> bool:
    """A heading's lines have a few figures, and a table's have many."""
    return cells.count_figures(row.cells) > 4 and not _is_column_numbers(row)


def _is_label(text: str) -> bool:
    return fold(text) in (_ACCOUNT, "startdate", "enddate") or fold(text).startswith("reportcreationtime")


def _labelled_values(row: Row) -> list[tuple[str, str]]:
    """A label's value follows it, in its own cell or the next. If a column was moved, it is the one left over."""
    texts: list[str] = []
    for cell in row.filled:
        label, _, rest = cell.partition(":")
        texts += filter(None, [label, rest.strip()]) if _is_label(label) else [cell]
    pairs: list[tuple[str, str]] = []
    labels, values = [], []
    for before, text in pairwise(["", *texts]):
        if _is_label(text):
            labels.append(text)
        elif _is_label(before):
            pairs.append((labels.pop(), text))
        else:
            values.append(text)
    return pairs + list(zip(labels, values, strict=False))


def _read_heading(heading: list[Row], document: Document, clock: Clock) -> None:
    for row in heading:
        for label, value in _labelled_values(row):
            if fold(label) == _ACCOUNT:
                document.customer_name = value
            elif fold(label).startswith("reportcreationtime"):
                created = read_field(cells.moment, value, row.line, label)
                document.issued_at = created if "gmt" in fold(label) else clock.to_utc(created)
            elif fold(label) == "startdate":
                document.first_date = read_field(cells.day, value, row.line, "Start Date")
                document.dates_line = row.line
            elif fold(label) == "enddate":
                document.last_date = read_field(cells.day, value, row.line, "End Date")
    if document.first_date and document.last_date and document.first_date > document.last_date:
        raise Damaged("the start date is after the end date.", document.dates_line)


def _is_column_numbers(row: Row) -> bool:
    return len(row.filled) > 4 and all(map(_COLUMN_NUMBER.fullmatch, row.filled))


def _is_total(row: Row, columns: list[Column | None], section: Section) -> bool:
    """The screen's total row is about no ARR, and either says so or has nothing but figures."""
    named = {column.name: cell for column, cell in zip(columns, row.cells, strict=False) if cell and column}
    if section.entity_id in named and "total" not in fold(named[section.entity_id]):
        return False
    words = [cell for name, cell in named.items() if section.by_name[name].kind.type != "decimal"]
    says_so = len(words) <= 4 and any("total" in fold(cell) or cell.count("/") == 4 for cell in words)
    return says_so or (bool(named) and not words)
