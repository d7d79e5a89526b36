"""Tables as files, for Excel and Power BI."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from difflib import get_close_matches
from pathlib import Path

import pyarrow as pa
from pyarrow import parquet

from settle.api.coverage import read_coverage, unchecked
from settle.api.missing import in_brief, read_missing
from settle.documents.rows import write_csv
from settle.documents.spreadsheet import open_book
from settle.wording import plain
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError
from settle_store.omissions import Caution, read_omissions
from settle_store.workspace import Workspace
from settle_store.workspace.durable import replacing

_PUBLIC = ("dim_", "fct_", "mart_")
_EXCEL_DIGITS = 15
_LONGEST_SHEET_NAME = 27
"""Excel allows 31 characters, and a long table's later sheets are numbered."""


@dataclass(frozen=True)
class Export:
    files: tuple[Path, ...]
    has_versions: bool
    """Whether a table has every version, and so must be filtered on `is_latest` before it is summed."""
    cautions: tuple[Caution, ...]


def _rows(batches: pa.RecordBatchReader) -> Iterator[Sequence[object]]:
    for batch in batches:
        yield from zip(*(column.to_pylist() for column in batch.columns), strict=True)


def _for_excel(value: object) -> object:
    """A value that a cell would round, or cannot hold, is text."""
    if isinstance(value, datetime) and value.tzinfo:
        return plain(value)
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if (
        isinstance(value, Decimal | int)
        and len("".join(map(str, Decimal(value).as_tuple().digits)).rstrip("0")) > _EXCEL_DIGITS
    ):
        return plain(value)
    return value


def _write(workspace: Workspace, table: str, batches: pa.RecordBatchReader, path: Path, kind: str) -> None:
    if kind == "parquet":
        with parquet.ParquetWriter(path, batches.schema) as writer:
            for batch in batches:
                writer.write_batch(batch)
    elif kind == "csv":
        with path.open("w", encoding="utf-8", newline="") as stream:
            write_csv(stream, batches.schema.names, _rows(batches))
    else:
        with open_book(path, workspace.private) as book:
            rows = (list(map(_for_excel, row)) for row in _rows(batches))
            book.add_table(table[:_LONGEST_SHEET_NAME], batches.schema.names, rows, as_named=True)


def _chosen(asked: Sequence[str], known: list[str]) -> list[str]:
    # A table's name becomes a file's.
    by_name = {name.lower(): name for name in known if name.replace("_", "").isalnum()}
    for name in asked:
        if name.lower() not in by_name:
            hint = "".join(f" Did you mean {near}?" for near in get_close_matches(name.lower(), by_name, 1))
            raise SettleError(f"There is no table {name}.{hint}")
    names = [name.lower() for name in asked] or [name for name in by_name if name.startswith(_PUBLIC)]
    return [by_name[name] for name in dict.fromkeys(names)]


def _left_out(reader: Reader) -> Iterator[Caution]:
    if absent := ", ".join(in_brief(read_missing(reader))):
        yield Caution("missing", absent, f"In no total: {absent}.", "mart_missing_reports lists the days.")
    yield from unchecked(read_coverage(reader))
    yield from read_omissions(reader)


def export_tables(workspace: Workspace, asked: Sequence[str], folder: Path, kind: str) -> Export:
    has_versions = False
    with engine_for(workspace).reader() as reader:
        files = {table: folder / f"{table}.{kind}" for table in _chosen(asked, reader.table_names())}
        folder.mkdir(parents=True, exist_ok=True)
        for table, path in files.items():
            batches = reader.batches(table)
            has_versions |= "is_latest" in batches.schema.names
            with replacing(path) as scratch:
                _write(workspace, table, batches, scratch, kind)
        return Export(tuple(files.values()), has_versions, tuple(_left_out(reader)))
