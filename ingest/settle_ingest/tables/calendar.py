"""Days and hours must exist: within the file's period, and on the clock of that day."""

from collections.abc import Iterator, Mapping
from datetime import date

import polars as pl

from settle_catalog.markets import REPEATED_HOUR, SKIPPED_HOUR
from settle_catalog.model import Column, Report, Section
from settle_ingest.formats.document import Document
from settle_store.errors import Rejected, Unfamiliar


def _day(frame: pl.DataFrame, documents: Mapping[int, Document]) -> pl.Expr:
    if "operating_date" in frame.columns:
        return pl.col("operating_date")
    days = {file_id: document.first_date for file_id, document in documents.items()}
    return pl.col("file_id").replace_strict(days, return_dtype=pl.Date)


def _times(frame: pl.DataFrame) -> pl.DataFrame:
    """A filter or a grouping copies every column, so the others are left out first."""
    return frame.select(name for name in ("file_id", "source_line", "operating_date", "hour_ending") if name in frame)


def _first_lines(frame: pl.DataFrame, *by: pl.Expr | str) -> pl.DataFrame:
    firsts = _times(frame).lazy().group_by("file_id", *by).agg(pl.col("source_line").min())
    return firsts.drop_nulls().sort("source_line").collect(engine="streaming")


def _on_days_of(length: int, frame: pl.DataFrame, documents: Mapping[int, Document]) -> pl.Expr:
    day = _day(frame, documents)
    days = frame.select("file_id", day.alias("day")).drop_nulls().unique("day").rows()
    return day.is_in([found for file_id, found in days if documents[file_id].market.clock.hours_in(found) == length])


def _is_used(column: Column) -> pl.Expr:
    cell = pl.col(column.name)
    return (cell != 0).fill_null(False) if column.kind.is_number else cell.is_not_null()


def _idle_hours(
    frame: pl.DataFrame, section: Section, documents: Mapping[int, Document]
) -> Iterator[tuple[int, int, str, str]]:
    """Where a wide report's hours are not its day's: each as a file, a line, a label and the cause."""
    for columns in section.by_hour.values():
        repeated, second, third = (columns[hour] for hour in (REPEATED_HOUR, SKIPPED_HOUR, "03"))
        on_an_ordinary_day = frame.filter(_is_used(repeated), ~_on_days_of(25, frame, documents))
        for file_id, line in _first_lines(on_an_ordinary_day).iter_rows():
            yield file_id, line, repeated.label, "this hour is only on the day that clocks go back"
        on_the_long_day = frame.filter(_is_used(second), _on_days_of(25, frame, documents))
        for file_id, line in _first_lines(on_the_long_day).iter_rows():
            if not any(repeated in map(section.column, block.header) for block in documents[file_id].blocks):
                yield file_id, line, repeated.label, "the day has 25 hours, and the header lacks this column"
        in_both = frame.filter(_is_used(second), _is_used(third), _on_days_of(23, frame, documents))
        for file_id, line in _first_lines(in_both).iter_rows():
            yield file_id, line, third.label, f"the day has 23 hours, so this is the same hour as {second.label}"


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
        for file_id, line, label, cause in _idle_hours(frame, sections[name], documents):
            reject(file_id, line, label, cause)
        if "hour_ending" in columns:
            label = columns["hour_ending"].label
            night = _times(frame).filter(pl.col("hour_ending").is_in(["02", REPEATED_HOUR, "03"]))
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


def relabel_short_day(
    frames: dict[str, pl.DataFrame], sections: Mapping[str, Section], documents: Mapping[int, Document]
) -> dict[str, pl.DataFrame]:
    """The short day's second hour is stored as 03. PJM, and ISO New England's public files, print 02."""
    relabelled = dict(frames)
    for name, frame in frames.items():
        changes = []
        if "hour_ending" in frame.columns:
            is_second = pl.col("hour_ending") == SKIPPED_HOUR
            is_moved = is_second & _on_days_of(23, _times(frame).filter(is_second), documents)
            changes.append(pl.when(is_moved).then(pl.lit("03")).otherwise("hour_ending").alias("hour_ending"))
        for columns in sections[name].by_hour.values():
            second, third, is_short = columns[SKIPPED_HOUR], columns["03"], _on_days_of(23, frame, documents)
            is_moved = is_short & ~_is_used(third) & pl.col(second.name).is_not_null()
            changes.append(pl.when(is_moved).then(second.name).otherwise(third.name).alias(third.name))
            changes.append(pl.when(~is_short).then(second.name).alias(second.name))
        relabelled[name] = frame.with_columns(changes)
    return relabelled


def version_day(report: Report) -> pl.Expr:
    """The settlement date of the version that a download's row is of."""
    day = pl.col("operating_date")
    return (day.dt.month_start() if report.cadence == "monthly" else day).alias("settlement_date")
