"""The cells of sections that no report file describes. They are made a slice at a time, as they land."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from itertools import islice, zip_longest

import polars as pl

from settle_catalog.kinds import PERCENT
from settle_ingest.formats.document import Block, Document, LineChunk
from settle_ingest.reading import cells
from settle_ingest.reading.sheets import Row, split
from settle_ingest.tables import vectorized
from settle_ingest.tables.validation import columns_schema
from settle_store.frames import dtype, schema
from settle_store.raw_tables import ANY_NUMBER, UNCHECKED_CELLS

_SLICE_BYTES = 2_000_000
_SLICE_ROWS = 10_000
_SLICE_CELLS = 500_000
_PLACES = rf"\.[0-9]{{1,{ANY_NUMBER.scale}}}"
_PLAIN = rf"^-?(?:[0-9]{{1,{ANY_NUMBER.precision - ANY_NUMBER.scale}}}(?:{_PLACES})?|{_PLACES})$"
_DRESSED = r"^[^A-Za-z/:]*[0-9][^A-Za-z/:]*(?:[eE][-+]?[0-9]+)?$"
_ALL_BUT_QUOTES = bytes(set(range(256)) - set(b'"\n'))
_TEXTS = {"source_line": pl.Int64, "column_number": pl.Int64, "value": pl.String}


def refuse_open_quotes(block: Block) -> None:
    chunks = (piece for part in block.parts if isinstance(part, LineChunk) for piece in part.slices(_SLICE_BYTES))
    for chunk in chunks:
        if b'"' in chunk.data.translate(None, _ALL_BUT_QUOTES).replace(b'""', b""):
            chunk.rows()


def column_records(versions: Mapping[int, Document]) -> Iterator[dict[str, object]]:
    """Rows of `raw_unchecked_columns`, given each new version's document."""
    for version_id, document in versions.items():
        for number, block in document.unchecked.items():
            for position, (name, unit) in enumerate(zip_longest(block.header, block.units or []), 1):
                if name or unit:
                    place = {"version_id": version_id, "section_number": number, "column_number": position}
                    yield place | {"column_name": name or None, "unit": unit or None}


def cell_frames(versions: Mapping[int, Document]) -> Iterator[pl.DataFrame]:
    """Rows of `raw_unchecked_cells`, likewise."""
    held: list[pl.DataFrame] = []
    size = 0
    for version_id, document in versions.items():
        style = style_of(document)
        for number, block in document.unchecked.items():
            for texts in filled_cells(block):
                held.append(with_numbers(texts, style).with_columns(version_id=version_id, section_number=number))
                if (size := size + len(texts)) >= _SLICE_CELLS:
                    yield _validated(held)
                    held, size = [], 0
    if held:
        yield _validated(held)


def style_of(document: Document) -> cells.Style:
    """From the start of each section. Lines that are as the ISO writes them have decimal points."""
    rows = (part for block in document.blocks for part in block.parts[:_SLICE_ROWS] if isinstance(part, Row))
    return cells.Style.of({cell for row in rows for cell in row.cells}, document.delimiter)


def number_in(text: str, style: cells.Style) -> Decimal | None:
    """A percentage is the figure that is printed."""
    with suppress(ValueError, ArithmeticError):
        if not isinstance(text, cells.Valueless):
            return cells.fitted(cells.number(text, PERCENT, style), ANY_NUMBER)
    return None


def filled_cells(block: Block) -> Iterator[pl.DataFrame]:
    width = len(block.header)
    chunks = [(0, part) for part in block.parts if isinstance(part, LineChunk)]
    for run in filter(None, vectorized.in_batches(chunks, _SLICE_BYTES)):
        if (grid := vectorized.parse(run, block)) is not None and width:
            filled = (
                grid.select(
                    "source_line", *(pl.col(f"c{position}").alias(str(position + 1)) for position in range(width))
                )
                .unpivot(index="source_line", variable_name="column_number")
                .filter(pl.col("value") != "")
                .with_columns(pl.col("column_number").cast(pl.Int64))
            )
            if not filled["value"].str.contains(vectorized.PADDED).any():
                yield filled
                continue
        lines = (line for _, chunk in run for line in enumerate(chunk.data.decode().split("\n"), chunk.line))
        yield from _of_rows((row for number, line in lines for row in split([line], ",", number)), block.tagged)
    yield from _of_rows((part for part in block.parts if isinstance(part, Row)), block.tagged)


def _of_rows(rows: Iterable[Row], are_tagged: bool) -> Iterator[pl.DataFrame]:
    rest = iter(rows)
    while some := list(islice(rest, _SLICE_ROWS)):
        found = [
            (row.line, position, str(cell))
            for row in some
            for position, cell in enumerate(row.cells, 0 if are_tagged else 1)
            if position and cell
        ]
        yield pl.DataFrame(found, schema=_TEXTS, orient="row")


def with_numbers(texts: pl.DataFrame, style: cells.Style) -> pl.DataFrame:
    """A plain number is left for SQL to cast, which halves what is stored."""
    value = pl.col("value")
    texts = texts.with_columns(is_plain=value.str.contains(_PLAIN if style.decimal_mark == "." else "^-?[0-9]{1,18}$"))
    others = texts.filter(~pl.col("is_plain"))["value"].unique()
    numbers = {text: number_in(text, style) for text in others.filter(others.str.contains(_DRESSED) | (others == "$-"))}
    printed = {text: f"{number:f}" for text, number in numbers.items() if number is not None}
    number = value.replace_strict(printed, default=None, return_dtype=pl.String) if printed else pl.lit(None)
    return texts.with_columns(number=number.cast(dtype(ANY_NUMBER)))


def _validated(frames: list[pl.DataFrame]) -> pl.DataFrame:
    types = schema(UNCHECKED_CELLS.columns)
    frame = pl.concat(frames).select(pl.col(name).cast(kind) for name, kind in types.items())
    columns_schema(UNCHECKED_CELLS.columns).validate(frame)
    return frame
