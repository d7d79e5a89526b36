"""The tolerant path: one file, a cell at a time, with a named cause for whatever cannot be read."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice, repeat

import polars as pl

from settle_catalog.kinds import PERCENT
from settle_catalog.markets import REPEATED_HOUR
from settle_ingest.reading.cells import DoesNotFit, Merged, Style, Valueless, canonical, printed_places
from settle_ingest.reading.date_order import DateOrder
from settle_ingest.reading.sheets import Row
from settle_ingest.tables.binding import Binding
from settle_ingest.tables.unquoted_thousands import refuse_unquoted_thousands
from settle_store.errors import Damaged, Rejected, Unfamiliar, quoted
from settle_store.frames import PROVENANCE, schema

_FIRST_SLICE_ROWS = 100_000
_SLICE_ROWS = 20_000


def read(
    file_id: int,
    bindings: Sequence[Binding],
    delimiter: str,
    typed_dates: DateOrder | None = None,
    repeated_hour: str = REPEATED_HOUR,
) -> list[tuple[str, pl.DataFrame]]:
    """Typed rows with their section's name. `typed_dates` is given for a file that was typed by hand."""

    def in_slices(binding: Binding) -> Iterator[list[Row]]:
        rest, sizes = binding.block.rows(), chain([_FIRST_SLICE_ROWS], repeat(_SLICE_ROWS))
        while rows := list(islice(rest, next(sizes))):
            if delimiter == ",":
                refuse_unquoted_thousands(rows, binding, typed_by_hand=typed_dates is not None)
            rows = [_squared(row, binding) for row in rows]
            yield rows

    # A section's first slice shows how its numbers are written. A later number that contradicts that is a fault.
    slices = [in_slices(binding) for binding in bindings]
    tables = [(binding, next(rest, [])) for binding, rest in zip(bindings, slices, strict=True)]
    style = replace(
        _style(tables, delimiter), date_order=typed_dates or DateOrder.AS_THE_ISOS, repeated_hour=repeated_hour
    )
    frames = []
    for (binding, first), rest in zip(tables, slices, strict=True):
        for rows in filter(None, chain([first], rest)):
            frames.append((binding.section.name, _typed(file_id, binding, rows, style)))
            # As Python's text, a slice takes far more memory than its frame.
            rows.clear()
    return frames


def _style(tables: list[tuple[Binding, list[Row]]], delimiter: str) -> Style:
    numbers = {
        row.cells[position]
        for binding, rows in tables
        for position, column in binding.known.items()
        if column.kind.type == "decimal"
        for row in rows
    }
    return Style.of(numbers, delimiter)


def _squared(row: Row, binding: Binding) -> Row:
    """The row at the header's width, provided that no value is lost or shifted."""
    header, cells, section = binding.block.header, row.cells, binding.section.name
    for position in range(len(cells)):
        if cells[position] and (position >= len(header) or not header[position]):
            raise Damaged(f"{quoted(cells[position])} stands under no column name.", row.line, section=section)
    if len(cells) >= len(header):
        return row
    # Some tools drop a line's last commas. An MIS file's trailer shows that nothing else is gone, so there it is
    # safe for text, and for an idle hour, which has no figures.
    lacks = [column for position, column in binding.known.items() if position >= len(cells) and not column.optional]
    if binding.block.tagged:
        given = [column for position, column in binding.known.items() if position < len(cells) and cells[position]]
        has_figures = any(column.kind.type == "decimal" and column.kind != PERCENT for column in given)
        lacks = [column for column in lacks if has_figures and column.kind.type == "decimal"]
    if lacks:
        raise Damaged("the line ends before this column.", row.line, lacks[0].label, section)
    return Row(row.line, cells + [""] * (len(header) - len(cells)))


def _kind_of_fault(cell: str, error: ValueError) -> type[Rejected]:
    if isinstance(cell, Valueless | Merged):
        return Rejected
    return Unfamiliar if isinstance(error, DoesNotFit) else Damaged


def _cast(name: str, kind: pl.DataType) -> pl.Expr:
    if kind == pl.Date:
        return pl.col(name).str.to_date("%Y-%m-%d")
    return (
        pl.col(name).str.to_datetime("%Y-%m-%d %H:%M:%S", time_unit="us")
        if kind == pl.Datetime
        else pl.col(name).cast(kind)
    )


def _typed(file_id: int, binding: Binding, rows: list[Row], style: Style) -> pl.DataFrame:
    texts: dict[str, list[str | None]] = defaultdict(lambda: [None] * len(rows))
    faults = []
    for position, column in binding.known.items():
        seen: dict[str, str | None] = {"": None}
        for index, row in enumerate(rows):
            cell = row.cells[position]
            # A merged cell equals the one above it as text, and may be a fault where that is not.
            if cell not in seen or isinstance(cell, Merged):
                try:
                    seen[cell] = canonical(cell, column, style)
                except ValueError as error:
                    fault = _kind_of_fault(cell, error)
                    faults.append(fault(f"{quoted(cell)} {error}.", row.line, column.label, binding.section.name))
                    break
            texts[column.name][index] = seen[cell]
            if cell and column.kind.has_places:
                texts[column.places.name][index] = str(printed_places(cell, column.kind, style))
    if faults:
        raise min(faults, key=lambda fault: fault.line or 0)
    if binding.unknown:
        texts["extra_columns"] = [
            json.dumps({name: row.cells[position] or None for position, name in binding.unknown.items()})
            for row in rows
        ]
    frame = pl.DataFrame(texts, schema=dict.fromkeys(texts, pl.String))
    frame = frame.with_columns(source_line=pl.Series([row.line for row in rows]))
    # A literal is stored once, and not for each row.
    alike = {"file_id": file_id, "layout": binding.layout}
    return frame.select(
        _cast(name, kind) if name in frame else pl.lit(alike.get(name), kind).alias(name)
        for name, kind in (PROVENANCE | schema(binding.section.stored_columns)).items()
    )
