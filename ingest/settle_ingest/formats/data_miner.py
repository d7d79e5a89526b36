"""PJM's hourly prices, as Data Miner exports them: a bare table, with no line to show that it is whole."""

import re

from settle_catalog.prices import EXPORTS, PriceFile
from settle_catalog.spelling import fold
from settle_ingest.formats.document import Block, Document, LineChunk
from settle_ingest.formats.line_runs import in_runs
from settle_ingest.reading.sheets import Row, Sheet
from settle_store.errors import Incomplete, Skipped

_NOT_DATA = re.compile(rb'\n(?!"?[-.0-9])')


def _feeds(row: Row) -> list[PriceFile]:
    names = set(map(fold, row.cells))
    sections = ((file, file.layout.sections[0]) for file in EXPORTS)
    return [file for file, section in sections if {"pnodeid", fold(section.by_name["lmp"].label)} <= names]


def header_in(head: list[Row]) -> Row | None:
    return next(filter(_feeds, head[:10]), None)


def read(sheet: Sheet, document: Document) -> None:
    header = header_in(sheet.head_rows)
    assert header
    file, *others = _feeds(header)
    if others:
        raise Skipped("it has day-ahead and real-time prices side by side. Export each hourly feed by itself.")
    section = file.layout.sections[0]
    names = {column.name for column in map(section.column, header.cells) if column}
    if file.market == "real_time" and names.isdisjoint({"row_is_current", "energy_component"}):
        raise Skipped("it has no row_is_current, so its real-time prices may be unverified. Export every column.")
    document.report, document.code, document.names_itself = file.layout, file.layout.code, True
    document.title = file.layout.title
    records = [record for record in in_runs(sheet, _NOT_DATA) or sheet.rows() if record.line > header.line]
    parts = [record for record in records if isinstance(record, LineChunk) or len(record.filled) > 1]
    if parts:
        last = parts[-1] if isinstance(parts[-1], Row) else list(parts[-1].slices(1_000_000))[-1].rows()[-1]
        if len(last.cells) < len(header.filled):
            raise Incomplete("the line ends before the last column, so the file is cut off.", last.line)
    document.blocks.append(Block(header.line, header.cells, parts=parts))
