"""Days and hours must exist: within the file's period, and on the clock of that day."""

from collections.abc import Mapping
from datetime import date

import polars as pl

from settle_catalog.markets import REPEATED_HOUR, SKIPPED_HOUR
from settle_catalog.model import Section
from settle_ingest.formats.document import Document
from settle_store.errors import Rejected, Unfamiliar


def _day(frame: pl.DataFrame, documents: Mapping[int, Document]) -> pl.Expr:
    if "operating_date" in frame.columns:
        return pl.col("operating_date")
    days = {file_id: document.first_date for file_id, document in documents.items()}
    return pl.col("file_id").replace_strict(days, return_dtype=pl.Date)


def _first_lines(frame: pl.DataFrame, *by: pl.Expr | str) -> pl.DataFrame:
    return frame.group_by("file_id", *by).agg(pl.col("source_line").min()).drop_nulls().sort("source_line")


def check_calendar(
    frames: Mapping[str, pl.DataFrame], sections: Mapping[str, Section], documents: Mapping[int, Document]
) -> dict[int, Rejected]:
    faults: dict[int, Rejected] = {}
    short_day_labels: dict[tuple[int, date], tuple[str, int]] = {}
    for name, frame in frames.items():
        columns = sections[name].by_name

        def reject(file_id: int, line: int, label: str, cause: str, section: str = name) -> None:
            faults.setdefault(file_id, Unfamiliar(f"{cause}.", line, label, section))

        if "operating_date" in columns:
            for file_id, day, line in _first_lines(frame, "operating_date").iter_rows():
                first, last = documents[file_id].first_date, documents[file_id].last_date
                if first and last and not first <= day <= last:
                    cause = f'"{day}" is outside the file\'s period, {first} to {last}'
                    reject(file_id, line, columns["operating_date"].label, cause)
        if "hour_ending" in columns:
            label = columns["hour_ending"].label
            night = frame.filter(pl.col("hour_ending").is_in(["02", REPEATED_HOUR, "03"]))
            hours = _first_lines(night, _day(frame, documents).alias("day"), "hour_ending")
            for file_id, day, hour, line in hours.iter_rows():
                market = documents[file_id].market
                length = market.clock.hours_in(day)
                if hour == REPEATED_HOUR and length != 25:
                    cause = f'"{market.repeated_hour}" is only on the day that clocks go back, not on {day}'
                    reject(file_id, line, label, cause)
                elif length == 23:
                    other, other_line = short_day_labels.setdefault((file_id, day), (hour, line))
                    if other != hour:
                        cause = f'"{hour}" is the same hour as "{other}" on line {other_line}: {day} has 23 hours'
                        reject(file_id, line, label, cause)
    return faults


def relabel_short_day(frames: dict[str, pl.DataFrame], documents: Mapping[int, Document]) -> dict[str, pl.DataFrame]:
    """The short day's second hour is stored as 03. PJM, and ISO New England's public files, print 02."""
    relabelled = dict(frames)
    for name, frame in frames.items():
        if "hour_ending" not in frame.columns:
            continue
        day, is_second = _day(frame, documents), pl.col("hour_ending") == SKIPPED_HOUR
        days = frame.filter(is_second).select("file_id", day.alias("day")).unique("day").rows()
        if short := [found for file_id, found in days if documents[file_id].market.clock.hours_in(found) == 23]:
            hour = pl.when(is_second & day.is_in(short)).then(pl.lit("03")).otherwise("hour_ending")
            relabelled[name] = frame.with_columns(hour_ending=hour)
    return relabelled
