"""Closing the books through a month, and opening them again."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from operator import itemgetter

from settle.api.books import cautions
from settle.api.books.closes import close_of, closed_in_words, last_close
from settle.api.books.journal import KINDS
from settle.api.books.left_out import BEGINNING
from settle_store.clock import last_of_month, utc_now
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError
from settle_store.omissions import Caution, runs
from settle_store.workspace import Workspace
from settle_store.workspace.closes import closes_lock, record_close, record_undo, standing_closes
from settle_store.workspace.stored_rows import Row

_ENTRIES = """
    select * from mart_open_entries where book_month <= ?
    order by book_month, month, kind, customer_id, report, line_item, subaccount_id nulls last
"""
_DAYS = """
    select distinct customer_id, report, month, operating_date from mart_reported_days
    where month <= ? and not is_booked order by customer_id, report, operating_date
"""


@dataclass(frozen=True)
class BookedMonth:
    book_month: date
    amounts: Mapping[str, Decimal]
    """By the kind of entry."""

    @property
    def net(self) -> Decimal:
        return sum(self.amounts.values(), Decimal(0))


@dataclass(frozen=True)
class Closing:
    month: date
    """The last month that is closed."""
    is_dry_run: bool
    booked: tuple[BookedMonth, ...]
    cautions: tuple[Caution, ...]


@dataclass(frozen=True)
class Reopening:
    month: date
    """The month of the close that is undone."""
    is_dry_run: bool
    closed_through: date | None
    """The last month that stays closed."""


@dataclass(frozen=True)
class _OpenBooks:
    """What is open up to a month."""

    entries: list[Row]
    days: list[Row]

    @classmethod
    def through(cls, reader: Reader, month: date) -> "_OpenBooks":
        entries = reader.query(_ENTRIES, month).records()
        series = groupby(reader.query(_DAYS, month).rows, itemgetter(0, 1, 2))
        days = [
            {"customer_id": customer, "report": report, "from_date": first, "to_date": last}
            for (customer, report, _), rows in series
            for first, last in runs((row[3], row[3]) for row in rows)
        ]
        return cls(entries, days)


def month_after(month: date) -> date:
    return last_of_month(month) + timedelta(1)


def _refuse_what_cannot_close(workspace: Workspace, reader: Reader, month: date, previous: date | None) -> None:
    today, standing = utc_now().date(), standing_closes(workspace)
    if previous != (standing[-1]["close_month"] if standing else None):
        raise SettleError(
            f"The warehouse has closes that {workspace.closes.path} lacks. Restore that file from a backup, "
            "or run `settle run` to go on without them."
        )
    if closed := close_of(reader, month):
        raise SettleError(f"{month:%Y-%m} is closed already, {closed_in_words(closed)}.")
    if month > today:
        raise SettleError(f"{month:%Y-%m} has not begun, so it cannot be closed.")
    ((built,),) = reader.query("select max(built_on) from mart_report_calendar").rows
    if built and built < min(today, last_of_month(month)):
        raise SettleError(f"The last run was on {built}, so later days would not be accrued. Run `settle run` first.")


def _by_month(entries: list[Row]) -> tuple[BookedMonth, ...]:
    sums: dict[date, dict[str, Decimal]] = defaultdict(lambda: dict.fromkeys(KINDS, Decimal(0)))
    for entry in entries:
        sums[entry["book_month"]][entry["kind"]] += entry["amount"]
    return tuple(BookedMonth(month, amounts) for month, amounts in sums.items())


def close_month(workspace: Workspace, month: date, who: str, note: str | None, dry_run: bool) -> Closing:
    with closes_lock(workspace), engine_for(workspace).reader() as reader:
        previous = last.month if (last := last_close(reader)) else None
        _refuse_what_cannot_close(workspace, reader, month, previous)
        books, first_open = _OpenBooks.through(reader, month), month_after(previous) if previous else BEGINNING
        found = cautions.before_closing(workspace, reader, first_open, month)
        unmapped = (entry for entry in books.entries if entry["is_unmapped"])
        found += cautions.unmapped(map(itemgetter("account", "report", "line_item", "amount"), unmapped))
        if (now := utc_now()).date() < last_of_month(month):
            sentence = f"{month:%Y-%m} has not ended. Its later days will be booked in the next month."
            found.append(Caution("not_ended", f"{month:%Y-%m}", sentence, "Close it once it has.", is_routine=True))
        if not dry_run:
            close = {"close_month": month, "previous_month": previous, "closed_by": who, "note": note}
            record_close(workspace, close | {"closed_at": now.replace(microsecond=0)}, books.entries, books.days)
    return Closing(month, dry_run, _by_month(books.entries), tuple(found))


def undo_close(workspace: Workspace, month: date | None, who: str, note: str | None, dry_run: bool) -> Reopening:
    with closes_lock(workspace):
        if not (standing := standing_closes(workspace)):
            raise SettleError("No month is closed.")
        last, previous = standing[-1]["close_month"], standing[-1]["previous_month"]
        if month not in (None, last):
            raise SettleError(f"Only the last close can be undone, which is that of {last:%Y-%m}.")
        if not dry_run:
            record_undo(workspace, last, who, note)
    return Reopening(last, dry_run, previous)
