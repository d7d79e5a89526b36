"""A raw table's rows in a log, where every value is text, so that no decimal passes through a float."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal, InvalidOperation
from typing import Any

from settle_catalog.model import Column
from settle_catalog.tables import RawTable

Row = dict[str, Any]

FAULTS = (KeyError, TypeError, ValueError, AttributeError, InvalidOperation)
"""What an entry of the wrong shape raises."""
_READERS: Mapping[str, Callable[[str], object]] = {
    "text": str,
    "integer": int,
    "hour": str,
    "date": date.fromisoformat,
    "timestamp": datetime.fromisoformat,
    "boolean": {"True": True, "False": False}.__getitem__,
}


def _value(column: Column, text: object) -> object:
    if text is None and not column.required:
        return None
    if not isinstance(text, str):
        raise TypeError
    if column.kind.type == "decimal":
        return Decimal(text).quantize(Decimal(1).scaleb(-column.kind.scale))
    return _READERS[column.kind.type](text)


def from_text(table: RawTable, entry: Row) -> Row:
    return {column.name: _value(column, entry.get(column.name)) for column in table.columns}


def columns_from_text(table: RawTable, entries: Sequence[Row]) -> dict[str, list[object]]:
    """`from_text` for many entries. A text that recurs is read once, and its value is held once."""
    columns = {}
    for column in table.columns:
        texts = [entry.get(column.name) for entry in entries]
        values = {text: _value(column, text) for text in set(texts)}
        columns[column.name] = [values[text] for text in texts]
    return columns


def as_text(table: RawTable, row: Row, *left_out: str) -> Row:
    names = (column.name for column in table.columns if column.name not in left_out)
    return {name: None if row.get(name) is None else str(row[name]) for name in names}
