"""A report's own lines, without the notes around it or the rows of other customers."""

import csv
import io
from collections.abc import Collection
from dataclasses import dataclass
from itertools import takewhile

from settle_catalog.markets import MARKETS
from settle_catalog.model import Catalog
from settle_catalog.spelling import fold
from settle_ingest.formats import markup, mis, msrs
from settle_ingest.formats.document import Document
from settle_ingest.formats.msrs_heading import ACCOUNT, LABELS, is_column_numbers
from settle_ingest.reading.sheets import Row, Sheet, TextSheet
from settle_store.errors import Skipped


@dataclass(frozen=True)
class Extract:
    lines: list[tuple[int, str]]
    """Each line's number in the file that was received, and its text with its ending."""
    is_all: bool
    """Whether the sheet holds nothing besides these lines."""
    is_rewritten: bool = False
    """Whether the lines are CSV of our writing, because the sheet is a workbook's or is XML."""


def extract_report(sheet: Sheet, iso: str, name: str, catalog: Catalog, only: Collection[int] | None) -> Extract:
    """`only` has the customers to keep, if the report may have others. `name` is the name of the file on disk."""
    document = Document()
    if isinstance(sheet, TextSheet) and markup.recognises(sheet):
        markup.read(sheet, document, catalog)
        return _of_xml(sheet, document, _unless_all(only, document))
    rows = list(sheet.rows())
    if "msrs" in MARKETS[iso].readers:
        document.delimiter = sheet.delimiter
        msrs.read(sheet, document, catalog)
        own = _pjm_rows(rows, document, _unless_all(only, document))
    else:
        mis.read(sheet, document, name, catalog, nameless_too=True)
        own = _mis_rows(rows, document)
    if isinstance(sheet, TextSheet):
        return Extract(_as_received(sheet, rows, own), own == rows)
    return Extract([(row.line, _as_csv(row.cells)) for row in own], own == rows, is_rewritten=True)


def _as_csv(cells: list[str], delimiter: str = ",") -> str:
    """One line, even if a cell has several."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerow(" ".join(cell.splitlines()) for cell in cells)
    return text.getvalue()


def _as_received(sheet: TextSheet, rows: list[Row], own: list[Row]) -> list[tuple[int, str]]:
    texts = dict(enumerate(io.StringIO(sheet.text, newline=""), sheet.first_line))
    kept = {row.line: row for row in own}
    ends = [*(row.line for row in rows[1:]), max(texts) + 1]
    lines = []
    for row, end in zip(rows, ends, strict=True):
        if kept.get(row.line) == row:
            lines += [(number, texts[number]) for number in range(row.line, end)]
        elif row.line in kept:
            lines.append((row.line, _as_csv(kept[row.line].cells, sheet.delimiter)))
    return lines


def _without_side_note(row: Row, start: int) -> Row:
    """The cells from `start` on are one run of text. Whatever follows a gap was typed beside them."""
    end = start + len(list(takewhile(bool, row.cells[start:])))
    return Row(row.line, row.cells[:end]) if any(row.cells[end:]) else row


def _tag_position(row: Row, *tags: str) -> int | None:
    return next((position for position, cell in enumerate(row.cells) if cell.upper() in tags), None)


def _mis_rows(rows: list[Row], document: Document) -> list[Row]:
    """From the first comment to the trailer."""
    table_lines = [line for block in document.blocks for line in (block.line, *(row.line for row in block.rows()))]
    first, last = min(table_lines, default=0), max(table_lines, default=0)
    own: list[Row] = []
    for row in rows:
        # S and E enclose the security section that some of the ISO's files have among their comments.
        comment = _tag_position(row, "C", "S", "E")
        if row.line > last and (trailer := _tag_position(row, "T")) is not None:
            return [*own, _without_side_note(row, trailer)]
        if row.line >= first:
            own.append(row)
        elif comment is not None:
            own.append(_without_side_note(row, comment))
    return own


def _lines_and_customers(document: Document) -> list[tuple[int, int]]:
    # pandera takes a second to import, and few packs need it.
    from settle_ingest.tables import read_tables

    frames = read_tables({0: document}).frames.values()
    # With no rows to go by, nothing would show the other customers, and their lines would be sent.
    if not document.is_checked or document.fault:
        raise document.fault or document.misfit or Skipped("no report file describes it.")
    return [row for frame in frames for row in frame.select("source_line", "customer_id").rows()]


def _lines_of_customers(document: Document, customers: Collection[int]) -> set[int]:
    return {line for line, customer in _lines_and_customers(document) if customer in customers}


def _unless_all(customers: Collection[int] | None, document: Document) -> Collection[int] | None:
    """None if the report has no other customer, as then nothing needs to be cut."""
    has_others = customers is not None and any(owner not in customers for _, owner in _lines_and_customers(document))
    return customers if has_others else None


def _pjm_rows(rows: list[Row], document: Document, only: Collection[int] | None) -> list[Row]:
    """From the title to the footer. With other customers' rows go the account's name and any total."""
    title = fold(document.report.title if document.report else document.title or "")
    header_line = document.blocks[0].line if document.blocks else rows[-1].line + 1
    wanted = None if only is None else _lines_of_customers(document, only)
    own: list[Row] = []
    for row in rows:
        labels = {label for cell in row.filled for label in LABELS if fold(cell).startswith(label)}
        first = row.cells.index(row.filled[0])
        if msrs.is_footer(row):
            return [*own, _without_side_note(row, first)]
        if row.line == header_line or is_column_numbers(row):
            own.append(row)
        elif row.line > header_line:
            if wanted is None or row.line in wanted:
                own.append(row)
        elif title in (fold(row.filled[0]), fold("".join(row.filled))):
            own.append(_without_side_note(row, first))
        elif labels and (wanted is None or ACCOUNT not in labels):
            last_label = max(place for place, cell in enumerate(row.cells) if fold(cell).startswith(LABELS))
            value = next((place for place, cell in enumerate(row.cells) if cell and place > last_label), last_label)
            own.append(_without_side_note(row, value))
    return own


def _of_xml(sheet: TextSheet, document: Document, only: Collection[int] | None) -> Extract:
    if only is None and "<!--" not in sheet.text:
        return Extract(list(enumerate(io.StringIO(sheet.text, newline=""), sheet.first_line)), is_all=True)
    (block,) = document.blocks
    rows = list(block.rows())
    if only is not None:
        # Several rows may be on one line, so they are told apart by their place.
        block.parts = [Row(place, row.cells) for place, row in enumerate(rows)]
        rows = [rows[place] for place in sorted(_lines_of_customers(document, only))]
    lines = [(0, _as_csv(block.header)), *((row.line, _as_csv(row.cells)) for row in rows)]
    return Extract(lines, is_all=False, is_rewritten=True)
