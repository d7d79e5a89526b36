"""The watchlist's entries, each with the days around it."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from settle.api.records import each_as
from settle.api.views.paging import Page, page_of
from settle.api.watchlist import IS_OPEN, WatchEntry
from settle_store.engines.interface import Reader
from settle_store.lists import WATCHLIST


@dataclass(frozen=True)
class WatchedDay:
    """A row of `mart_watchlist_days`."""

    watch_id: str
    operating_date: date
    quantity: Decimal
    first_quantity: Decimal


def read_watchlist(reader: Reader, with_all: bool, page: int) -> tuple[Page[WatchEntry], dict[str, list[WatchedDay]]]:
    entries = page_of(WatchEntry, reader, WATCHLIST.format("true" if with_all else IS_OPEN), number=page, size=20)
    days: dict[str, list[WatchedDay]] = {entry.watch_id: [] for entry in entries}
    if listed := ", ".join(f"'{name}'" for name in days):
        sql = f"select * from mart_watchlist_days where watch_id in ({listed}) order by operating_date"
        for day in each_as(WatchedDay, reader.query(sql)):
            days[day.watch_id].append(day)
    return entries, days
