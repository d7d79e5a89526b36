"""The fast path: a section of many files parsed at once, where every cell is as the ISO writes it.

It decides nothing. A file with any doubtful cell is handed to `per_cell` whole.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

import polars as pl

from settle_catalog.kinds import MONTH
from settle_catalog.model import Column
from settle_ingest.formats.document import Block, LineChunk
from settle_ingest.reading.cells import YEARS
from settle_ingest.tables.binding import Binding
from settle_store.frames import PROVENANCE, dtype

_END = "~"
"""Added as a last cell, because polars pads a short row in silence."""

_AS_IN_JSON = r"^[!#-\[\]-~](?:[ !#-\[\]-~]*[!#-\[\]-~])?$"
"""Trimmed text that needs no escape."""

PADDED = r'^[\s\x00-\x1f]|"|[\s\x00-\x1f]$'
"""Text that the tolerant path might read otherwise."""

_RUN_BYTES = 12_000_000
"""What is parsed at once. As text, cells take several times the memory that they have in the file."""

_Piece = tuple[int, LineChunk]


def read(
    bindings: Mapping[int, list[Binding]], large: Collection[int] = ()
) -> tuple[list[tuple[str, pl.DataFrame]], list[int]]:
    """Typed rows with their section's name, and the IDs of the files that were left out.

    The blocks of the `large` files are emptied, so that their text is let go as it is typed.
    """
    irregular: set[int] = set()
    groups: dict[tuple[str, ...], list[_Piece]] = defaultdict(list)
    examples: dict[tuple[str, ...], Binding] = {}
    for file_id, sections in bindings.items():
        for binding in sections:
            shape = (binding.section.name, binding.layout, *binding.block.header)
            examples[shape] = binding
            for part in binding.block.parts:
                if isinstance(part, LineChunk):
                    groups[shape].append((file_id, part))
                else:
                    irregular.add(file_id)
    for binding in (binding for file_id in large if file_id not in irregular for binding in bindings[file_id]):
        binding.block.parts.clear()
    frames = []
    for shape, pieces in groups.items():
        pieces[:] = [piece for piece in pieces if piece[0] not in irregular]
        for run in in_batches(pieces, _RUN_BYTES):
            frames += [(shape[0], frame) for frame in _read_group(examples[shape], run, irregular)]
    if irregular:
        frames = [(name, frame.filter(~pl.col("file_id").is_in(irregular))) for name, frame in frames]
    return frames, sorted(irregular)


def in_batches(pieces: list[_Piece], most_bytes: int) -> Iterator[list[_Piece]]:
    """Takes the pieces off their list."""
    run: list[_Piece] = []
    size = 0
    pieces.reverse()
    while pieces:
        file_id, chunk = pieces.pop()
        for part in chunk.slices(most_bytes):
            run.append((file_id, part))
            if (size := size + len(part.data)) >= most_bytes:
                yield run
                run, size = [], 0
    yield run


def _read_group(binding: Binding, pieces: list[_Piece], irregular: set[int]) -> list[pl.DataFrame]:
    if not pieces:
        return []
    text = parse(pieces, binding.block)
    if text is None:
        if len(pieces) == 1:
            irregular.add(pieces[0][0])
            return []
        half = len(pieces) // 2
        return _read_group(binding, pieces[:half], irregular) + _read_group(binding, pieces[half:], irregular)
    positions = {column.name: position for position, column in binding.known.items()}
    values, doubts = [], [pl.col(f"c{i}") != "" for i, name in enumerate(binding.block.header) if not name]
    for column in binding.section.columns:
        if column.name not in positions:
            values.append(pl.lit(None, dtype(column.kind)).alias(column.name))
            continue
        cell = pl.col(f"c{positions[column.name]}")
        value, is_plain = _typed(cell, column)
        values.append(value.alias(column.name))
        doubts.append(~is_plain)
    for column in (column for column in binding.section.columns if column.kind.has_places):
        cell = pl.col(f"c{positions[column.name]}") if column.name in positions else pl.lit(None, pl.String)
        values.append(cell.str.replace(r"^[^.]*\.?", "").str.len_chars().cast(pl.Int64).alias(column.places.name))
    doubts += [~pl.col(f"c{position}").str.contains(_AS_IN_JSON) for position in binding.unknown]
    frame = (
        text.lazy()
        .with_columns(layout=pl.lit(binding.layout), extra_columns=_extras(binding))
        .select(*PROVENANCE, *values, doubtful=pl.any_horizontal(doubts))
        .collect()
    )
    irregular.update(frame["file_id"].filter(frame["doubtful"]).unique())
    return [frame.drop("doubtful")]


def _extras(binding: Binding) -> pl.Expr:
    members = [
        pl.lit(f"{json.dumps(name)}: ") + ('"' + pl.col(f"c{position}") + '"').fill_null("null")
        for position, name in binding.unknown.items()
    ]
    return "{" + pl.concat_str(members, separator=", ") + "}" if members else pl.lit(None, pl.String)


def parse(pieces: list[_Piece], block: Block) -> pl.DataFrame | None:
    """The cells as text, in columns c0, c1 and so on. None unless every line has as many as the block's header."""
    data = b"".join(chunk.data for _, chunk in pieces).replace(b"\n", f",{_END}\n".encode())
    names = [*(["tag"] if block.tagged else []), *(f"c{position}" for position in range(len(block.header))), "end"]
    try:
        text = pl.read_csv(data, has_header=False, schema=dict.fromkeys(names, pl.String), null_values="")
    except pl.exceptions.PolarsError:
        return None
    if len(text) != sum(chunk.length for _, chunk in pieces) or not text["end"].eq_missing(_END).all():
        return None
    lines = pl.DataFrame(
        [(file_id, chunk.line, chunk.line + chunk.length) for file_id, chunk in pieces],
        schema=["file_id", "first", "after"],
        orient="row",
    ).select("file_id", source_line=pl.int_ranges("first", "after"))
    return text.hstack(lines.explode("source_line"))


def _typed(cell: pl.Expr, column: Column) -> tuple[pl.Expr, pl.Expr]:
    """The cell's value, and whether its text is so plain that the cast loses nothing. NULL if blank."""
    kind = column.kind
    if column.is_timing:
        return cell, ~cell.str.contains(PADDED)
    if kind == MONTH:
        return pl.lit(None, pl.Date), cell.is_null()
    match kind.type:
        case "decimal":
            places = rf"\.[0-9]{{1,{kind.scale}}}"
            pattern = rf"^-?(?:[0-9]{{1,{kind.precision - kind.scale}}}(?:{places})?|{places})$"
            return cell.cast(dtype(kind), strict=False), cell.str.contains(pattern)
        case "integer":
            return cell.cast(pl.Int64, strict=False), cell.str.contains("^[0-9]{1,18}$")
        case "hour":
            return cell.str.zfill(2), cell.str.contains("^(?:0?[1-9]|1[0-9]|2[0-4]|02X)$")
        case "date":
            day = cell.str.to_date("%m/%d/%Y", strict=False)
            in_range = day.dt.year().is_between(YEARS[0], YEARS[-1]).fill_null(False)
            is_plain = cell.str.contains("^[0-9]{2}/[0-9]{2}/[0-9]{4}$") & in_range
            return day, pl.when(cell.is_not_null()).then(is_plain)
        case "timestamp":
            time = cell.str.to_datetime("%m/%d/%Y %H:%M:%S", time_unit="us", strict=False)
            in_range = time.dt.year().is_between(YEARS[0], YEARS[-1]).fill_null(False)
            is_plain = cell.str.contains("^[0-9]{2}/[0-9]{2}/[0-9]{4} [0-9]{2}:[0-9]{2}:[0-5][0-9]$") & in_range
            return time, pl.when(cell.is_not_null()).then(is_plain)
        case _ if column.values:
            return cell, cell.is_in(column.values)
        case _:
            return cell, ~cell.str.contains(PADDED)
