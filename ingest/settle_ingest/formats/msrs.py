"""PJM's MSRS format as CSV: a title and account lines, one table, and a footer."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from settle_catalog.downloads import names_the_customer
from settle_catalog.model import Catalog, Report
from settle_catalog.spelling import fold
from settle_ingest.formats.document import NO_DATA, Block, Document, LineChunk, says_no_data, with_title
from settle_ingest.formats.line_runs import in_runs
from settle_ingest.formats.msrs_columns import RowReader, code_of_columns, report_with, reports_with
from settle_ingest.formats.msrs_heading import code_from, is_account, is_column_numbers, is_label, read_heading
from settle_ingest.reading import cells
from settle_ingest.reading.sheets import Row, Sheet
from settle_store.errors import Damaged, Incomplete, NoData, Skipped, Unfamiliar

OPENING = re.compile(r"[Aa](?i:ccount)")
"""What each report has once, in the label of its customer."""
CUT_OFF = 'the file has no "End of Report" line, so it is cut off.'

_NOT_DATA = re.compile(rb'\n(?!"?[0-9]+"?,)')
_SIGNS_OF_A_TOTAL = (b"otal", b"OTAL", b" - ")
_SLICE_BYTES = 12_000_000


def recognises(head: list[Row], catalog: Catalog) -> bool:
    # An MIS data line names nothing, and there are many.
    head = [row for row in head if row.cells[0] != "D"]
    has_frame = any(is_account(row) or is_footer(row) for row in head)
    return bool(has_frame or titled((row.filled[0] for row in head), catalog) or _known_header(head, catalog))


def titled(titles: Iterable[str], catalog: Catalog) -> Report | None:
    folded = set(map(fold, titles))
    return next((report for report in catalog.read_by("msrs") if fold(report.title) in folded), None)


def is_footer(row: Row) -> bool:
    return fold(row.filled[0]) == "endofreport"


def has_footer(sheet: Sheet) -> bool:
    return any(map(is_footer, sheet.tail_rows))


def names_an_account(head: list[Row]) -> bool:
    return any(map(is_account, head))


def later_starts(rows: Iterable[Row]) -> list[int]:
    """The first line of each report after the first: that of its account, or of the title above it."""
    starts = []
    for above, row in pairwise(chain([Row(0, [])], rows)):
        if is_account(row):
            starts.append(above.line if 0 < len(above.filled) <= 2 and not is_footer(above) else row.line)
    return starts[1:]


def _known_header(head: list[Row], catalog: Catalog) -> Row | None:
    return next((row for row in head if reports_with(row.cells, catalog)), None)


def _header(head: list[Row], catalog: Catalog) -> Row | None:
    named = (row for row in head if len(row.filled) > 2 and any(map(names_the_customer, row.filled)))
    numbered = (row for above, row in pairwise(head) if is_column_numbers(above) and not _is_data(row))
    found = next(named, None) or _known_header(head, catalog) or next(numbered, None)
    return found if found and len(found.filled) > 2 else None


def _own_title(heading: list[Row]) -> str | None:
    """The line above the account's. A title may hold commas with no quotes around it."""
    framed = (place for place, row in enumerate(heading) if is_label(row.filled[0].partition(":")[0]))
    place = next(framed, 0)
    return ", ".join(heading[place - 1].filled) if place else None


def _identify(heading: list[Row], header: Row | None, document: Document, catalog: Catalog) -> None:
    document.title = title = _own_title(heading)
    document.report = titled([title or "", *(row.filled[0] for row in heading)], catalog)
    if header and not (document.report or title):
        document.report = report_with(header.cells, catalog, header.line)
    if document.report:
        document.code = document.report.code
    elif names_an_account(heading) or (header and any(map(names_the_customer, header.cells))):
        document.code = code_from(title) if title else header and code_of_columns(header.cells)
        document.report = catalog.reports.get(document.code or "")


def read(sheet: Sheet, document: Document, catalog: Catalog) -> None:
    head = sheet.head_rows
    header = _header(head, catalog)
    heading = [row for row in head if not header or row.line < header.line]
    _identify(heading, header, document, catalog)
    if not document.code:
        document.is_whole = has_footer(sheet)
        raise Skipped(with_title("a PJM posting that is no customer's report", head[0].filled[0]))
    if not (header or document.report) and any(map(_is_data, head)) and has_footer(sheet):
        document.code, document.is_whole = None, True
        raise Skipped(with_title("no line names its columns, with Customer ID among them", document.title))
    records = in_runs(sheet, _NOT_DATA) or list(sheet.rows())
    footer = next((row for row in records if isinstance(row, Row) and is_footer(row)), None)
    document.is_whole = footer is not None
    read_heading(heading, document)
    last_line = records[-1].line + (records[-1].length - 1 if isinstance(records[-1], LineChunk) else 0)
    if len(head) < 10 and any(map(says_no_data, head)) and not any(map(_is_data, head)):
        document.is_whole = True
        raise NoData(NO_DATA)
    # A table that was copied out of a report has no heading, and so needs no footer.
    if not footer and (names_an_account(heading) or titled((row.filled[0] for row in heading), catalog)):
        raise Incomplete(CUT_OFF, last_line)
    end = footer.line if footer else last_line + 1
    after = Block(end, [], parts=[record for record in records if record.line > end]).rows()
    if stray := next((row for row in after if row.looks_like_data or titled(row.filled[:1], catalog)), None):
        raise Damaged('data follows "End of Report", with no account\'s line above it.', stray.line)
    if not header:
        if any(len(row.filled) > 4 and not is_column_numbers(row) and not is_account(row) for row in head):
            raise Unfamiliar("no line names the report's columns.")
        return
    if stray := next(filter(_is_data, heading), None):
        raise Damaged("data comes before the header.", stray.line)
    reader = RowReader(header.cells, document.report)
    body = (record for record in records if header.line < record.line < end)
    document.blocks.append(Block(header.line, header.cells, parts=list(_without_totals(body, reader))))


def _is_data(row: Row) -> bool:
    """A heading's lines have a few figures, and a table's have many or start with an ID."""
    is_of_a_customer = row.cells[0].isdecimal() and row.looks_like_data
    return (is_of_a_customer or cells.count_figures(row.cells) > 4) and not is_column_numbers(row)


def _without_totals(body: Iterable[Row | LineChunk], reader: RowReader) -> Iterator[Row | LineChunk]:
    for record in body:
        if isinstance(record, Row):
            is_frame = is_column_numbers(record) and reader.customer(record) is None
            if not (is_frame or reader.is_total(record)):
                yield record
            continue
        for chunk in record.slices(_SLICE_BYTES):
            rows = chunk.rows() if any(sign in chunk.data for sign in _SIGNS_OF_A_TOTAL) else []
            kept = [row for row in rows if not reader.is_total(row)]
            yield from [chunk] if len(kept) == len(rows) else kept
