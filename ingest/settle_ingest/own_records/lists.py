"""The hours of a list of records, which has a line for each."""

import re
from collections import defaultdict
from dataclasses import replace
from operator import attrgetter

from settle_catalog.clocks import EASTERN_TIME
from settle_catalog.kinds import TEXT
from settle_catalog.model import Section
from settle_catalog.spelling import fold
from settle_ingest.input_lines import OwnRecord
from settle_ingest.own_records.clock_changes import NoSuchHour, NumberingUnknown, hour_endings
from settle_ingest.own_records.hours import LABELS, is_within_an_hour, label_of
from settle_store.errors import quoted

_HOUR_HEADERS = ("HE", "Hour End", "Hr End", "Hr Ending", "Ending Hour", "Hour Ended")
_FLAG = re.compile("dst|daylight|repeat|duplicateh|extrah|fallback|timezone|^tz$|offset")
_SAYS_REPEATED = re.compile("repeat|duplicate|extra")
_YES, _NO = ("y", "yes", "true", "t", "1", "x", "*"), ("n", "no", "false", "f", "0", "")
_SERIES = attrgetter(
    "report", "column_name", "customer_id", "entity_id", "narrowing", "sections", "from_date", "to_date"
)


def with_typed_hours(section: Section, header: list[str]) -> Section:
    """The list's columns, with the hour as text. Beside hour_ending itself, a column HE is a note."""
    hour = section.by_name["hour_ending"]
    typed = replace(hour, kind=TEXT, aliases=() if hour in map(section.column, header) else _HOUR_HEADERS)
    return replace(section, columns=tuple(typed if column == hour else column for column in section.columns))


def label_hours(records: list[OwnRecord]) -> None:
    for record in records:
        if not (typed := record.hour_ending):
            continue
        if (label := label_of(typed)) not in LABELS:
            cause = "is not an hour ending: 01 to 24, or 02X"
            if is_within_an_hour(typed):
                cause = "is within an hour. Give each hour one line"
            raise record.fault("hour_ending", f"{quoted(typed)} {cause}")
        record.hour_ending = label


def with_clock_changes(records: list[OwnRecord]) -> tuple[list[OwnRecord], dict[int, str]]:
    """The records with the reports' hour endings, and the first line of each day that is left out, with the reason."""
    hourly = [record for record in records if record.hour_ending]
    _mark_repeated_hours(hourly)
    labels = {record.hour_ending for record in hourly if record.hour_ending}
    days: dict[object, list[OwnRecord]] = defaultdict(list)
    for record in hourly:
        if record.hour_ending == "25" and record.from_date != record.to_date:
            raise record.fault("hour_ending", '"25" is not an hour ending: 01 to 24, or 02X')
        if record.hour_ending == "25" or _length_of_day(record) != 24:
            days[_SERIES(record)].append(record)
    unused, left_out = set(), {}
    for series in days.values():
        by_label = {record.hour_ending or "": record for record in series}
        try:
            values = {label: record.value_text for label, record in by_label.items()}
            hours = hour_endings(series[0].from_date, values, labels)
        except NoSuchHour as fault:
            label, cause = fault.args
            if label == "25" and _length_of_day(series[0]) == 25:
                cause = '"25" may be the last hour of the day that clocks go back, or the repeated one. Call that 02X'
            raise by_label[label].fault("hour_ending", cause) from None
        except NumberingUnknown as doubt:
            hours, left_out[series[0].source_line] = {}, f"this day's lines are left out. {doubt}"
        for record in series:
            record.hour_ending = hours.get(record.hour_ending or "")
            if not record.hour_ending:
                unused.add(record.source_line)
    return [record for record in records if record.source_line not in unused], left_out


def _length_of_day(record: OwnRecord) -> int:
    return EASTERN_TIME.hours_in(record.from_date) if record.from_date == record.to_date else 24


def _flag(record: OwnRecord, header: str) -> str:
    text = record.notes.get(header, "").lower()
    return "yes" if text in _YES else "no" if text in _NO else text


def _mark_repeated_hours(records: list[OwnRecord]) -> None:
    """A flag may be set for the repeated hour, or for summer time. Either way, only the first hour 2 has summer's."""
    second_hours = [record for record in records if record.hour_ending == "02" and _length_of_day(record) == 25]
    if not second_hours or any(record.hour_ending in ("02X", "25") for record in records):
        return
    headers = {header: None for record in records for header in record.notes if _FLAG.search(fold(header))}
    for header in headers:
        flags = [_flag(record, header) for record in second_hours]
        summer = {_flag(record, header) for record in records if _is_in_summer(record)}
        if not summer and (_SAYS_REPEATED.search(fold(header)) or (fold(header) == "dstflag" and flags[0] == "no")):
            summer = {"no"}
        if not summer and set(flags) <= {"edt", "est"}:
            summer = {"edt"}
        if len(summer) != 1 and set(flags) <= {"ept", "et", "eastern"}:
            continue
        if len(summer) != 1:
            raise second_hours[0].fault(header, "the flag does not show which hour 2 this is. Call the second 02X")
        for record, flag in zip(second_hours, flags, strict=True):
            if flag not in summer:
                record.hour_ending = "02X"


def _is_in_summer(record: OwnRecord) -> bool:
    if _length_of_day(record) == 25:
        return record.hour_ending == "01"
    return EASTERN_TIME.is_summer_time(record.from_date)
