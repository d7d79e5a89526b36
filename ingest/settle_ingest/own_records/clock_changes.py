"""The days of 23 and 25 hours, which a sheet may label by the clock or number from 1."""

import re
from collections.abc import Collection, Mapping
from datetime import date

from settle_catalog.clocks import EASTERN_TIME
from settle_ingest.own_records.hours import LABELS
from settle_store.errors import quoted

_LONG_DAY = [label for label in LABELS if label != "25"]
_SHORT_DAY = [label for label in _LONG_DAY if label not in ("02", "02X")]


class NoSuchHour(Exception):
    """The label of the cell that is at fault, and the cause."""


class NumberingUnknown(Exception):
    """The day fits both ways of numbering, and they differ. The message says what would decide it."""


def hour_endings(day: date, values: Mapping[str, str], labels: Collection[str]) -> dict[str, str]:
    """The hour ending that each label stands for, without the labels that only fill an hour that the day lacks.

    `values` are the day's filled cells by their labels, and `labels` all that the sheet has on any day.
    """
    length = EASTERN_TIME.hours_in(day)
    busy = {label for label, value in values.items() if not _is_zero(value)}
    is_numbered = "25" in labels and "02X" not in labels
    for label in ("25",) if length == 25 else ("25", "02X"):
        if label in busy:
            cause = f"{day} has {length} hours, so {quoted(values[label])} is for no hour"
            if length == 25:
                cause = "the column may be the last hour or the repeated one. Give the repeated hour a column HE2X"
            raise NoSuchHour(label, cause)
    if length == 23:
        return _short_day(day, values, busy, labels, is_numbered)
    # With 24 cells filled and the 25th blank, the sheet has left the repeated hour out.
    if length == 25 and is_numbered and ("25" in values or len(values) < 24):
        if "24" in busy:
            raise NumberingUnknown(f"{day} has 25 hours, and HE25 may be the last or the repeated one. Add HE2X.")
        return _numbered(values, _LONG_DAY)
    return {label: label for label in values if label != "25" and (label != "02X" or length == 25)}


def _is_zero(text: str) -> bool:
    """A sheet that has every column on every day fills the hour that a day lacks with one."""
    return re.fullmatch(r"-?0*[.,]?0+", text) is not None


def _numbered(values: Mapping[str, str], hours: list[str]) -> dict[str, str]:
    return {label: hour for number, hour in enumerate(hours, 1) if (label := f"{number:02}") in values}


def _short_day(
    day: date, values: Mapping[str, str], busy: set[str], labels: Collection[str], is_numbered: bool
) -> dict[str, str]:
    filled = [label for label in ("02", "03") if label in values]
    has_both = busy >= {"02", "03"} and values["02"] != values["03"]
    numbered = _numbered(values, _SHORT_DAY)
    may_be_numbered = "23" in labels and "24" not in busy and len(filled) != 1
    ends_at_23 = len(filled) == 2 and "23" in values and "24" not in values
    if may_be_numbered and (has_both or ends_at_23 or is_numbered):
        return numbered
    if has_both:
        raise NoSuchHour("02", f"{day} has 23 hours, so one of HE2 and HE3 must be blank")
    by_clock = {label: label for label in values if label in _SHORT_DAY}
    if "02" in busy or filled == ["02"]:
        by_clock.pop("03", None)
        by_clock["02"] = "03"
    if may_be_numbered and filled and "02X" not in labels:
        readings = [
            {hour: values[label] for label, hour in way.items() if label in busy} for way in (numbered, by_clock)
        ]
        if readings[0] != readings[1]:
            raise NumberingUnknown(
                f"{day} has 23 hours, and the one that it lacks may be HE2 or HE24. Leave that one blank."
            )
    return by_clock
