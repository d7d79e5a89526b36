"""A download that no report file describes or fits, parted by customer and day, so that each day is a version."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from settle_ingest.formats.document import Block, Document, LineChunk, Period, UncheckedDay
from settle_ingest.formats.msrs_columns import RowReader
from settle_ingest.reading.sheets import Row
from settle_store.errors import Skipped
from settle_store.fingerprints import fingerprint

_SLICE_BYTES = 2_000_000


def _rows_with_parts(block: Block) -> Iterator[tuple[Row, bytes | None]]:
    """Each row, with its line if that is kept as bytes."""
    for part in block.parts:
        if isinstance(part, Row):
            yield part, None
            continue
        for chunk in part.slices(_SLICE_BYTES):
            yield from zip(chunk.rows(), chunk.data.split(b"\n"), strict=False)


def _placed_rows(block: Block, document: Document) -> Iterator[tuple[tuple[Period, int | None], Row, bytes | None]]:
    """After each row's period, and a number that the rows of a run of whole lines share.

    A row that does not say whose or when it is goes with the row above it, or else with the first that does say.
    """
    reader = RowReader(block.header, document.report)
    customer = next((found for found in map(reader.customer, block.rows()) if found is not None), None)
    days = next(filter(None, map(reader.days, block.rows())), None)
    if not days and document.first_date:
        days = document.first_date, document.last_date or document.first_date
    if customer is None or not days:
        lack = "customer's ID" if customer is None else "date"
        raise document.misfit or Skipped(f"its rows have no {lack}, so nothing tells its versions apart.")
    for place, (row, line) in enumerate(_rows_with_parts(block)):
        customer, days = customer if (own := reader.customer(row)) is None else own, reader.days(row) or days
        yield ((customer, *days), None if line is None else row.line - place), row, line


def part_by_day(document: Document) -> None:
    """Fills in `unchecked_days`. A day's digest is the sum of its rows' hashes, so their order does not count."""
    for block in filter(len, document.blocks):
        parts: dict[Period, list[Row | LineChunk]] = defaultdict(list)
        sums: dict[Period, int] = defaultdict(int)
        in_order: list[Row | LineChunk] = []
        for (period, offset), run in groupby(_placed_rows(block, document), itemgetter(0)):
            rows, lines, first = list[Row | LineChunk](), [], 0
            for _, row, line in run:
                text = "\x1f".join(row.cells).rstrip("\x1f").encode()
                sums[period] += int.from_bytes(hashlib.blake2b(text, digest_size=16).digest())
                first = first or row.line
                if line is None:
                    rows.append(row)
                else:
                    lines.append(line)
            if offset is not None:
                rows.append(LineChunk(first, len(lines), b"\n".join([*lines, b""])))
            parts[period] += rows
            in_order += rows
        # In place, because a binding shares the list and would keep the file's text a second time.
        block.parts[:] = in_order
        for period in sorted(parts):
            digest = fingerprint([*filter(None, block.header)], sums[period])
            document.unchecked_days[period] = UncheckedDay(Block(block.line, block.header, parts=parts[period]), digest)
