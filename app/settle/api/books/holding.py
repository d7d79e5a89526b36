"""Deciding on held dollars, and taking a decision back."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from settle.api.books.closes import CustomerBooks, books_of
from settle.api.books.closing import logged_books
from settle.api.books.freezing import as_ranges
from settle.api.conflicts import require_unchanged, stamp_of
from settle.api.records import all_as
from settle_catalog.spelling import fold
from settle_store.clock import last_of_month
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError, printable, some_of
from settle_store.workspace import Workspace
from settle_store.workspace.books import Books
from settle_store.workspace.closes import HELD_AGAIN, closes_lock, record_booking
from settle_store.workspace.stored_rows import Row

_HELD = "select * from mart_held order by customer_id, report, month"
_HELD_DAYS = """
    select distinct customer_id, report, month, operating_date from mart_reported_days where booking = 'held'
    order by customer_id, report, operating_date
"""
_HELD_LINES = """
    select distinct customer_id, label as report, month, invoice_id, month as from_date, last_day(month) as to_date
    from mart_invoice_tieout where booking = 'held' order by 1, 2, 3, 4
"""
_OPEN_NET = "select coalesce(sum(amount), 0) from mart_open_entries where kind not in ('accrual', 'reversal')"


@dataclass(frozen=True)
class Held:
    """A row of `mart_held`."""

    customer_id: int
    report: str
    month: date
    amount: Decimal
    reason: str

    @property
    def stamp(self) -> str:
        return stamp_of([self])


@dataclass(frozen=True)
class Booking:
    booked_as: str | None
    """None where decisions were taken back."""
    held: tuple[Held, ...]
    """What was decided on, or is held again."""
    change: Decimal | None
    """What that adds to the open months' journals. None in a dry run."""
    is_dry_run: bool


@dataclass(frozen=True)
class Scope:
    first: date
    last: date
    customer: int | None
    report: str | None

    def has(self, customer: int, report: str, day: date) -> bool:
        is_named = self.report is None or fold(self.report) == fold(report)
        return is_named and self.customer in (None, customer) and self.first <= day <= last_of_month(self.last)


def read_held(reader: Reader) -> tuple[Held, ...]:
    return all_as(Held, reader.query(_HELD))


def _open_net(reader: Reader) -> Decimal:
    return Decimal(next(reader.query(_OPEN_NET).rows)[0])


def _to_decide(
    reader: Reader, scope: Scope, everything: tuple[Held, ...], customers: tuple[CustomerBooks, ...]
) -> list[Row]:
    """The very days are recorded, so that another old day which comes later is held in its turn."""
    keys = {(row.customer_id, row.report, row.month) for row in everything}
    if not (chosen := {key for key in keys if scope.has(*key)}):
        others = [f"{row.report} of customer {row.customer_id} for {row.month:%Y-%m}" for row in everything]
        raise SettleError(printable(f"None of that is held. {some_of(others)} is." if others else "Nothing is held."))
    opens = {books.customer_id: books.first_open_month for books in customers}
    rows = as_ranges(reader.query(_HELD_DAYS).records()) + reader.query(_HELD_LINES).records()
    return [
        row | {"book_month": opens[row["customer_id"]]}
        for row in rows
        if (row["customer_id"], row["report"], row["month"]) in chosen
    ]


def decisions_in(books: Books, scope: Scope) -> list[Row]:
    return [row for row in books.bookings if scope.has(row["customer_id"], row["report"], row["from_date"])]


def _to_take_back(books: Books, scope: Scope) -> list[Row]:
    if not (rows := decisions_in(books, scope)):
        raise SettleError("No decision on held dollars matches that.")
    for row in rows:
        if row["booked_as"] == "actual" and row["book_month"] <= (books.closed_through(row["customer_id"]) or date.min):
            raise SettleError(
                f"{printable(row['report'])} for {row['from_date']:%Y-%m} is booked in {row['book_month']:%Y-%m}, "
                "which is closed. Undo that close first, or make an entry in inputs/entries.csv."
            )
    return rows


def book(
    workspace: Workspace,
    scope: Scope,
    booked_as: str | None,
    who: str,
    note: str | None,
    dry_run: bool,
    seen: str | None = None,
) -> Booking:
    """With no `booked_as`, the decisions are taken back."""
    engine = engine_for(workspace)
    change = None
    with closes_lock(workspace):
        with engine.reader() as reader:
            customers, logged, held = (
                books_of(reader, scope.customer),
                logged_books(workspace, reader),
                read_held(reader),
            )
            shown = [row for row in held if scope.has(row.customer_id, row.report, row.month)]
            stamp = stamp_of(shown if booked_as else decisions_in(logged, scope))
            require_unchanged(seen, stamp, "Those dollars have changed, or have been decided on, since you saw them.")
            rows = _to_decide(reader, scope, held, customers) if booked_as else _to_take_back(logged, scope)
            before = None if dry_run else _open_net(reader)
        if before is not None:
            record_booking(workspace, booked_as or HELD_AGAIN, rows, who, note)
            with engine.reader() as reader:
                change = _open_net(reader) - before
                if not booked_as:
                    held = read_held(reader)
    in_scope = tuple(row for row in held if scope.has(row.customer_id, row.report, row.month))
    return Booking(booked_as, in_scope, change, dry_run)
