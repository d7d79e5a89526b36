"""A cell that says when a row is, such as 10/01/2026 01, 10/01/2026 14:05 or 02*.

Each function raises ValueError with the words that follow the cell's value in a message.
"""

import re
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from settle_catalog.markets import REPEATED_HOUR, Market
from settle_ingest.reading import cells

_TIME = re.compile(
    r"(?:(?P<day>.+?)[ T]+)?(?P<hour>[0-9]{1,2})(?:[.,]0+|:(?P<minute>[0-5][0-9])(?::00(?:\.0+)?)?)?"
    r" ?(?P<half>[AP]M)? ?(?:(?P<star>[*X])|Z|\+00:00)?",
    re.IGNORECASE,
)
_SHEETS_MIDNIGHT = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
_HOUR, _DAY = 60, 24 * 60
_NIGHT = 4 * _HOUR
"""Clocks have changed by then."""


class Printed(NamedTuple):
    day: date | None
    minutes: int
    """Since midnight, on the clock."""
    has_minutes: bool
    is_repeated: bool

    def as_text(self) -> str:
        """One spelling for 10/01/2026 24:00 and the 10/2/2026 0:00 that Excel makes of it."""
        moment = datetime.combine(self.day or date(2000, 1, 1), time()) + timedelta(minutes=self.minutes)
        return f"{moment:{'%m/%d/%Y ' if self.day else ''}%H{':%M' if self.has_minutes else ''}}"


@lru_cache(maxsize=65536)
def printed_time(text: str) -> Printed:
    if _SHEETS_MIDNIGHT.fullmatch(text):
        return Printed(cells.day(text), 0, True, False)
    if not (parts := _TIME.fullmatch(text)):
        raise ValueError("is not a time such as 10/01/2026 01 or 10/01/2026 14:05")
    hour = int(parts["hour"])
    if parts["half"]:
        hour = hour % 12 + (12 if parts["half"].upper() == "PM" else 0)
    if (minutes := hour * _HOUR + int(parts["minute"] or 0)) > _DAY:
        raise ValueError("is past the end of a day")
    return Printed(
        cells.day(parts["day"]) if parts["day"] else None, minutes, bool(parts["minute"]), bool(parts["star"])
    )


def start_of(end: Printed, length: int) -> Printed:
    """Of the interval that ends then. One that ends at midnight is the last of the day before."""
    if end.minutes:
        return end._replace(minutes=end.minutes - length)
    if not end.has_minutes:
        raise ValueError("is not an hour ending, which runs from 01 to 24")
    return end._replace(day=end.day and end.day - timedelta(1), minutes=_DAY - length)


def time_of_day(minutes: int) -> str:
    return f"{minutes // _HOUR:02}:{minutes % _HOUR:02}"


def hour_at(market: Market, utc: datetime) -> tuple[date, str]:
    """The operating day and the tables' hour ending."""
    day = market.clock.day_at(utc)
    place = (utc - market.clock.to_utc(datetime.combine(day, time()))) // timedelta(hours=1)
    return day, list(market.hour_labels(day).values())[place]


def hour_of(market: Market, day: date, start: Printed, start_in_gmt: int | None) -> str:
    """The hour ending. In the night in which clocks change, the time in GMT decides, if the row has it."""
    if start.is_repeated and start.minutes // _HOUR != 1:
        raise ValueError(f"is marked as repeated, which only the hour ending {market.repeated_hour} is")
    if start_in_gmt is None or start.minutes >= _NIGHT or market.clock.hours_in(day) == 24:
        return REPEATED_HOUR if start.is_repeated else f"{start.minutes // _HOUR + 1:02}"
    midnight = market.clock.to_utc(datetime.combine(day, time()))
    elapsed = (start_in_gmt - midnight.hour * _HOUR) % _DAY
    hour = hour_at(market, midnight + timedelta(minutes=elapsed))[1]
    if abs(elapsed - start.minutes) not in (0, _HOUR) or (start.is_repeated and hour != REPEATED_HOUR):
        raise ValueError("is not the time that the row gives in GMT")
    return hour
