"""Gives each row its operating day and hour ending, where one cell has both or only the file's heading says."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime, time, timedelta

import polars as pl

from settle_catalog.kinds import MONTH
from settle_catalog.model import Section, Timing
from settle_ingest.formats.document import Document
from settle_ingest.reading import times
from settle_store.clock import last_of_month
from settle_store.errors import Rejected, Skipped, Unfamiliar, quoted

_HOUR = 60


def _day_of_heading(document: Document, has_hours: bool = False) -> date:
    assert document.report
    first, is_monthly = document.first_date, document.report.cadence == "monthly"
    if not first:
        raise ValueError("has no date, and nor has the file's heading")
    must_be_one = has_hours or document.report.cadence != "none"
    if must_be_one and document.last_date != (last_of_month(first) if is_monthly else first):
        raise ValueError(f"has no date in its key, and the file is not for one {'month' if is_monthly else 'day'}")
    return first


def _in_gmt(text: str | None) -> times.Printed | None:
    with suppress(ValueError):
        return times.printed_time(text or "")
    return None


def _placed(document: Document, section: Section, day: date | None, text: str, gmt: str | None) -> dict[str, object]:
    """The new values of a row's columns. `day` is that of its own column, if it has one."""
    timing = section.timing
    assert timing and timing.column
    printed = times.printed_time(text)
    length = section.interval.minutes if section.interval and timing.form != "hour" else _HOUR
    if timing.form == "start_in_utc":
        if not printed.day:
            raise ValueError("has no date")
        if printed.minutes % _HOUR:
            raise Skipped("it has prices for parts of an hour, and only hourly prices are loaded.")
        utc = datetime.combine(printed.day, time()) + timedelta(minutes=printed.minutes)
        return dict(zip(("operating_date", "hour_ending"), times.hour_at(document.market, utc), strict=True))
    ends_after = 0 if timing.form == "start" else length
    if printed.minutes % length or printed.minutes - ends_after >= 24 * _HOUR:
        raise ValueError(f"is not on a step of {length} minutes within a day")
    start = times.start_of(printed, length) if ends_after else printed
    if day and start.day and day != start.day:
        raise ValueError(f"is not on the row's day, {day}")
    day, in_gmt = day or start.day or _day_of_heading(document, has_hours=True), _in_gmt(gmt)
    values: dict[str, object] = {timing.column: times.time_of_day(start.minutes + ends_after), "operating_date": day}
    if timing.in_gmt:
        values[timing.in_gmt] = in_gmt.as_text() if in_gmt else gmt
    return values | {"hour_ending": times.hour_of(document.market, day, start, in_gmt and in_gmt.minutes - ends_after)}


def _with_days_of_headings(
    rows: pl.DataFrame, section: Section, documents: Mapping[int, Document]
) -> tuple[pl.DataFrame, dict[int, Rejected | Skipped]]:
    days, faults = {}, dict[int, Rejected | Skipped]()
    for file_id in rows["file_id"].unique():
        try:
            days[file_id] = _day_of_heading(documents[file_id])
        except ValueError as error:
            faults[file_id] = Unfamiliar(f"the section {error}.", documents[file_id].dates_line, section=section.name)
    day = pl.col("file_id").replace_strict(days, default=None, return_dtype=pl.Date)
    return rows.with_columns(operating_date=day), faults


def _with_hours(
    rows: pl.DataFrame, section: Section, timing: Timing, documents: Mapping[int, Document]
) -> tuple[pl.DataFrame, dict[int, Rejected | Skipped]]:
    """A file has few distinct times, so each is read once."""
    assert timing.column
    given = rows.select(
        "file_id", day="operating_date", text=timing.column, gmt=timing.in_gmt or pl.lit(None, pl.String)
    )
    firsts = (
        given.hstack(rows.select("source_line")).drop_nulls("text").group_by(given.columns).min().sort("source_line")
    )
    placed, faults = [], dict[int, Rejected | Skipped]()
    for file_id, day, text, gmt, line in firsts.iter_rows():
        try:
            if file_id not in faults:
                values = _placed(documents[file_id], section, day, text, gmt)
                placed.append({"file_id": file_id, "day": day, "text": text, "gmt": gmt} | values)
        except ValueError as error:
            label = section.by_name[timing.column].label
            faults[file_id] = Unfamiliar(f"{quoted(text)} {error}.", line, label, section.name)
        except Skipped as reason:
            faults[file_id] = reason
    if not placed:
        return rows, faults
    new = {name: rows.schema[name] for name in placed[0] if name not in given.columns}
    found = given.join(
        pl.DataFrame(placed, schema={**given.schema, **new}),
        given.columns,
        "left",
        nulls_equal=True,
        maintain_order="left",
    )
    # A row with a blank time keeps the blank, for pandera to refuse.
    return rows.with_columns(found[name].fill_null(rows[name]) for name in new), faults


def _refuse_part_of_a_month(rows: pl.DataFrame, section: Section, document: Document) -> None:
    """A month is one version, so a download of some of its days would replace the others."""
    first, last = document.first_date, document.last_date
    if not (first and last) or (first.day == 1 and last == last_of_month(last)):
        return
    names_months = section.by_name["operating_date"].kind == MONTH or (
        first.day == last.day == 1 and (rows["operating_date"].dt.day() == 1).all()
    )
    if not names_months:
        cause = "the report is monthly, and the file has a part of a month. Download whole months."
        raise Rejected(cause, document.dates_line, section=section.name)
    document.first_date, document.last_date = first.replace(day=1), last_of_month(last)


def placed_in_time(rows: pl.DataFrame, section: Section, documents: Mapping[int, Document]) -> pl.DataFrame:
    """A document with a time that cannot be read gets its `fault`, unless it has one."""
    if not (timing := section.timing):
        return rows
    faults: dict[int, Rejected | Skipped] = {}
    if timing.column:
        rows, faults = _with_hours(rows, section, timing, documents)
    elif not section.by_name["operating_date"].is_printed:
        rows, faults = _with_days_of_headings(rows, section, documents)
    for file_id in rows["file_id"].unique():
        try:
            if (report := documents[file_id].report) and report.cadence == "monthly":
                _refuse_part_of_a_month(rows.filter(file_id=file_id), section, documents[file_id])
        except Rejected as fault:
            faults.setdefault(file_id, fault)
    for file_id, first in faults.items():
        documents[file_id].fault = documents[file_id].fault or first
    return rows
