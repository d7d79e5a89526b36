"""A time zone, and the operating days that it gives. Times are naive: local where they are printed, otherwise UTC."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo


@dataclass(frozen=True)
class Clock:
    time_zone: str

    def to_utc(self, local: datetime) -> datetime:
        return local.replace(tzinfo=ZoneInfo(self.time_zone)).astimezone(UTC).replace(tzinfo=None)

    def day_at(self, utc: datetime) -> date:
        return utc.replace(tzinfo=UTC).astimezone(ZoneInfo(self.time_zone)).date()

    def hours_in(self, day: date) -> int:
        start = datetime.combine(day, time())
        return (self.to_utc(start + timedelta(days=1)) - self.to_utc(start)) // timedelta(hours=1)

    def is_summer_time(self, day: date) -> bool:
        """For the whole of the day."""
        return self.hours_in(day) == 24 and bool(datetime.combine(day, time(), ZoneInfo(self.time_zone)).dst())


EASTERN_TIME = Clock("America/New_York")
