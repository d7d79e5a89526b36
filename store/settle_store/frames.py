"""The polars types of declared columns."""

from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Any

import polars as pl

from settle_catalog.kinds import Kind
from settle_catalog.model import Column

PROVENANCE: dict[str, pl.DataType] = {
    "file_id": pl.Int64(),
    "source_line": pl.Int64(),
    "layout": pl.String(),
    "extra_columns": pl.String(),
}


def dtype(kind: Kind) -> pl.DataType:
    types: dict[str, pl.DataType] = {
        "decimal": pl.Decimal(kind.precision, kind.scale),
        "integer": pl.Int64(),
        "date": pl.Date(),
        "timestamp": pl.Datetime("us"),
        "boolean": pl.Boolean(),
    }
    return types.get(kind.type, pl.String())


def schema(columns: Iterable[Column]) -> dict[str, pl.DataType]:
    return {column.name: dtype(column.kind) for column in columns}


def frame_of(columns: Sequence[Column], records: Iterable[dict[str, Any]]) -> pl.DataFrame:
    rows = list(records)
    return pl.DataFrame(
        [pl.Series(name, [row.get(name) for row in rows], kind) for name, kind in schema(columns).items()]
    )


def frame_of_objects(columns: Sequence[Column], objects: Sequence[object]) -> pl.DataFrame:
    """The objects are of one class. A column for which it has no attribute is NULL."""

    def values(name: str) -> list[Any]:
        return list(map(attrgetter(name), objects)) if objects and hasattr(objects[0], name) else [None] * len(objects)

    return pl.DataFrame([pl.Series(name, values(name), kind) for name, kind in schema(columns).items()])
