"""Whether two files hold the same rows, allowing for what Excel does to one that it saves."""

import hashlib
from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Context, Decimal
from typing import Any, NamedTuple

import polars as pl

from settle_catalog.model import Column, Report, Section
from settle_ingest.tables.calendar import version_day
from settle_store.errors import quoted

_EXCEL_DIGITS = 10
_DAY = ("customer_id", "settlement_date")
_ROWS_AT_ONCE = 100_000
_WIDE = Context(prec=80)


class Digests(NamedTuple):
    whole: str
    """Equal for equal values, in whatever order they come. Finding IDs are made from it, so it must never change."""
    figures: str
    """The same without the Version label."""
    texts: str
    """Equal wherever `first_difference` might find none, so that rows which cannot be the same need not be read."""


def daily_digests(rows: pl.DataFrame, report: Report) -> Iterator[tuple[int, date, int, Digests]]:
    """For each customer and day of a download, in order, with its number of rows."""
    days = rows.select("customer_id", version_day(report)).with_row_index().group_by(_DAY).agg("index").sort(_DAY)
    # The rows are written out as text, so a large file is taken some days at a time.
    turns = days.with_columns(turn=pl.col("index").list.len().cum_sum() // _ROWS_AT_ONCE).partition_by("turn")
    for turn in turns:
        some = rows[turn["index"].explode().sort()].with_columns(version_day(report))
        yield from _digests(some, report.sections[0])


def _digests(rows: pl.DataFrame, section: Section) -> Iterator[tuple[int, date, int, Digests]]:
    day = _DAY
    order = [name for name in section.key or section.by_name if name not in day]
    hashed = (
        rows.select("settlement_date", *map(_as_hashed, section.columns)).sort(*day, *order).drop("settlement_date")
    )
    texts = (pl.col(column.name).cast(pl.String) for column in section.columns if column.kind.type != "decimal")
    loose = rows.select(
        *day, text=pl.concat_str([cell.str.strip_chars_start("0") for cell in texts], ignore_nulls=True)
    )
    frames = (hashed, hashed.drop("version_label", strict=False), loose.sort(*day, "text"))
    days = rows.group_by(day).len().sort(day)
    digests = zip(*(_digests_of_runs(frame, days["len"].to_list()) for frame in frames), strict=True)
    for (customer, operating_date, length), found in zip(days.rows(), digests, strict=True):
        yield customer, operating_date, length, Digests(*found)


def _digests_of_runs(frame: pl.DataFrame, lengths: list[int]) -> Iterator[str]:
    """Of each run of rows, as CSV. Each writing has a fixed cost, so all is written at once where a row is a line."""
    lines, start = frame.write_csv(include_header=False).split("\n"), 0
    for length in lengths:
        if len(lines) == len(frame) + 1:
            text = "\n".join([*lines[start : start + length], ""])
        else:
            text = frame.slice(start, length).write_csv(include_header=False)
        yield hashlib.sha256(text.encode()).hexdigest()[:16]
        start += length


def _as_hashed(column: Column) -> pl.Expr:
    if column.kind.usual_scale is None:
        return pl.col(column.name)
    return pl.col(column.name).cast(pl.String).str.replace(rf"(\.[0-9]{{{column.kind.usual_scale}}}[0-9]*?)0*$", "$1")


def first_difference(
    report: Report, ours: Mapping[str, pl.DataFrame], theirs: Mapping[str, pl.DataFrame]
) -> str | None:
    """Where our rows first differ from theirs, in words."""
    for section in report.sections:
        left, right = (_sorted(frames.get(section.name), section) for frames in (ours, theirs))
        if len(left) != len(right):
            return f"its {section.title} section has {len(right)} rows, and this one has {len(left)}"
        if left.is_empty() or left.drop("source_line").equals(right.drop("source_line")):
            continue
        for row, other in zip(left.iter_rows(named=True), right.iter_rows(named=True), strict=True):
            for column in section.columns:
                if not _same(row[column.name], other[column.name], column):
                    here, there = (_shown(side[column.name]) for side in (row, other))
                    return f"line {row['source_line']}, {column.label} is {here} here and {there} there"
    return None


def _sorted(frame: pl.DataFrame | None, section: Section) -> pl.DataFrame:
    if frame is None:
        return pl.DataFrame()
    order = [pl.col(name).cast(pl.String).str.strip_chars_start("0") for name in section.key]
    return frame.select("source_line", *section.by_name).sort(order or "source_line")


def _same(left: Any, right: Any, column: Column) -> bool:
    if left == right or left is None or right is None:
        return bool(left == right)
    if column.kind.type == "decimal":
        return is_cut_from(left, right) or is_cut_from(right, left)
    return column.kind.type == "text" and left.isdigit() and left.lstrip("0") == right.lstrip("0")


def is_cut_from(short: Decimal, full: Decimal) -> bool:
    last_digit = Decimal(1).scaleb(max(full.adjusted(), 0) + 1 - _EXCEL_DIGITS)
    return _WIDE.remainder(short, last_digit) == 0 and abs(short - full) < last_digit


def _shown(value: Any) -> str:
    if value is None:
        return "blank"
    return quoted(f"{value.normalize():f}" if isinstance(value, Decimal) else value)
