"""pandera's schema for a section, and its failures as rejections."""

from collections.abc import Iterable
from operator import itemgetter

import pandera.polars as pa
import polars as pl
from pandera.config import ValidationDepth, config_context
from pandera.errors import SchemaErrors

from settle_catalog.model import Column, Section
from settle_store.errors import Rejected, Unfamiliar, quoted
from settle_store.frames import PROVENANCE, dtype

_PART_ROWS = 200_000


def schema_for(section: Section) -> pa.DataFrameSchema:
    return pa.DataFrameSchema(
        {name: pa.Column(kind, nullable=True) for name, kind in PROVENANCE.items()}
        | {column.name: _column(column) for column in section.stored_columns},
        unique=["file_id", *section.key] if section.key else None,
        strict=True,
        name=section.name,
    )


def columns_schema(columns: Iterable[Column]) -> pa.DataFrameSchema:
    return pa.DataFrameSchema({column.name: _column(column) for column in columns}, strict=True)


def _column(column: Column) -> pa.Column:
    checks = [pa.Check.isin(column.values)] if column.values and not column.other_values else []
    return pa.Column(dtype(column.kind), checks, nullable=not column.required, title=column.label)


def validate(section: Section, frame: pl.DataFrame) -> dict[int, Rejected]:
    """The first fault of each file that has one."""
    parts: Iterable[pl.DataFrame] = [frame]
    if section.key and (count := len(frame) // _PART_ROWS) > 1:
        # The check of the key copies it several times over. Rows with one key are in one part.
        numbers = frame.select(
            pl.sum_horizontal(pl.col(name).hash() % count for name in section.key) % count
        ).to_series()
        parts = (frame.filter(numbers == number) for number in range(count))
    faults = [fault for part in parts for fault in _faults(section, part)]
    return {file_id: fault for _, file_id, fault in sorted(faults, key=itemgetter(0), reverse=True)}


def _faults(section: Section, frame: pl.DataFrame) -> list[tuple[int, int, Rejected]]:
    """Each after the line of its first row and its file's ID."""
    try:
        # PANDERA_* variables that were set for another program must not let a repeated row in.
        with config_context(validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA):
            schema_for(section).validate(frame, lazy=True)
    except SchemaErrors as errors:
        cases = pl.DataFrame(errors.failure_cases)
        if cases["index"].has_nulls():
            # No row is at fault, so the reader and the declaration disagree: a bug, and no cause to reject.
            raise
    else:
        return []
    cases = cases.with_columns(file_id=frame["file_id"].gather(cases["index"]))
    firsts = cases.sort("index").unique("file_id", keep="first")
    return [
        (
            frame["source_line"][case["index"]],
            case["file_id"],
            _rejection(section, frame, case["index"], case["column"]),
        )
        for case in firsts.iter_rows(named=True)
    ]


def _rejection(section: Section, frame: pl.DataFrame, index: int, name: str | None) -> Rejected:
    row = frame.row(index, named=True)
    if column := section.by_name.get(name or ""):
        value = row[column.name]
        cause = "the cell is blank" if value is None else f"{quoted(value)} is not one of {', '.join(column.values)}"
        return Unfamiliar(f"{cause}.", row["source_line"], column.label, section.name)
    twins = frame.filter(pl.col(part).eq_missing(row[part]) for part in ("file_id", *section.key))
    first, second = twins["source_line"].sort()[:2]
    key = ", ".join(
        f"{section.by_name[part].label} {quoted(row[part])}" for part in section.key if row[part] is not None
    )
    return Unfamiliar(f"the row repeats the key of line {first}: {key}.", second, section=section.name)
