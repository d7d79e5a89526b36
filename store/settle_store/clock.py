"""Eastern time, which both ISOs keep."""

from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

EASTERN = "America/New_York"


def eastern_to_utc(moment: datetime) -> datetime:
    return moment.replace(tzinfo=ZoneInfo(EASTERN)).astimezone(UTC).replace(tzinfo=None)


def utc_now() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None)


def eastern_today() -> date:
    return utc_now().replace(tzinfo=UTC).astimezone(ZoneInfo(EASTERN)).date()


@cache
def hours_in(day: date) -> int:
    start = datetime.combine(day, time())
    return (eastern_to_utc(start + timedelta(days=1)) - eastern_to_utc(start)) // timedelta(hours=1)


@cache
def is_summer_time(day: date) -> bool:
    """For the whole of the day."""
    return hours_in(day) == 24 and bool(datetime.combine(day, time(), ZoneInfo(EASTERN)).dst())


def last_of_month(day: date) -> date:
    return (day.replace(day=28) + timedelta(days=4)).replace(day=1) - timedelta(days=1)
