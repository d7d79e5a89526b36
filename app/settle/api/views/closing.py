"""A book month on its way to its close."""

from dataclasses import dataclass
from datetime import date, timedelta

from settle.api.books.closes import Close, books_of, closes_by_customer, standing_closes
from settle.api.books.closing import Closing, Reopening, preview_close
from settle.api.books.holding import Held, Scope, decisions_in, read_held
from settle.api.books.journal import Journal
from settle.api.conflicts import stamp_of
from settle.api.views import Snapshot
from settle_store.clock import utc_now
from settle_store.errors import SettleError
from settle_store.workspace.books import Books


@dataclass(frozen=True)
class Decided:
    """A decision on held dollars."""

    customer_id: int
    report: str
    month: date
    booked_as: str
    stamp: str


@dataclass(frozen=True)
class MonthToClose:
    journal: Journal
    preview: Closing | None
    refusal: str | None
    """Why an open month cannot be closed."""
    reopening: Reopening | None
    """What an undo would do, if this is the month of the last close."""
    held: tuple[Held, ...]
    decided: tuple[Decided, ...]
    closes: tuple[Close, ...]
    """The latest first."""
    packs: tuple[Close, ...]
    """Those that closed this month, for one customer or another."""


def month_to_close(view: Snapshot, customer: int | None) -> date:
    """The first that is open. Before any close, it is the last that has dollars and has ended."""
    if opens := [books.first_open_month for books in books_of(view.reader, customer) if books.first_open_month]:
        return min(opens)
    return min(view.last_month, (utc_now().date().replace(day=1) - timedelta(1)).replace(day=1))


def _decided(books: Books, customer: int | None) -> tuple[Decided, ...]:
    found = {(row["customer_id"], row["report"], row["from_date"].replace(day=1)): row for row in books.bookings}
    return tuple(
        Decided(
            whose, report, month, row["booked_as"], stamp_of(decisions_in(books, Scope(month, month, whose, report)))
        )
        for (whose, report, month), row in sorted(found.items())
        if customer in (None, whose)
    )


def read_month_to_close(view: Snapshot, month: date, customer: int | None) -> MonthToClose:
    journal, books = view.journal(month, customer=customer), Books.read(view.workspace)
    preview = refusal = reopening = None
    if not journal.close:
        try:
            preview = preview_close(view.workspace, view.reader, month, customer)
        except SettleError as error:
            refusal = str(error)
    if (last := books.close_to_undo(customer)) and last.month == month:
        reopening = view.undo_close(month, customer=customer, dry_run=True)
    held = tuple(row for row in read_held(view.reader) if customer in (None, row.customer_id))
    closes = tuple(close for close in standing_closes(view.reader) if customer is None or close.holds_for(customer))
    packs = tuple(dict.fromkeys(filter(None, closes_by_customer(view.reader, month, customer).values())))
    return MonthToClose(journal, preview, refusal, reopening, held, _decided(books, customer), closes[::-1], packs)
