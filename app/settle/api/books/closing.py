"""Closing the books through a month, and opening them again."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from operator import itemgetter

from settle.api.books import cautions, freezing
from settle.api.books.closes import books_of, closed_in_words, closes_by_customer, completing_close, standing_closes
from settle.api.books.journal import KINDS
from settle.api.conflicts import require_unchanged, stamp_of
from settle.api.coverage import of_customer
from settle_store.clock import last_of_month, utc_now
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError, printable, some_of
from settle_store.omissions import Caution
from settle_store.open_items import BEGINNING
from settle_store.workspace import Workspace
from settle_store.workspace.books import Books
from settle_store.workspace.closes import closes_lock, record_close, record_undo
from settle_store.workspace.stored_rows import Row

_REJECTED_SOURCES = """
    select distinct inputs.file_name from dim_inputs as inputs
    inner join (select file_name, kind from mart_journal where kind in ('invoiced', 'manual') and {}) as entries
        on instr(entries.file_name || '/', inputs.file_name || '/') = 1
            or (entries.kind = 'invoiced' and instr(inputs.file_name, 'inputs/invoice_lines.') = 1)
    where inputs.status = 'rejected' order by 1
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
    customer_id: int | None
    stamp: str = field(compare=False)
    """Of the entries, for `if_unchanged`."""


@dataclass(frozen=True)
class Reopening:
    month: date
    """The month of the close that is undone."""
    is_dry_run: bool
    closed_through: date | None
    """The last month that stays closed."""
    customer_id: int | None
    stamp: str = field(compare=False)
    """Of the close, for `if_unchanged`."""


def logged_books(workspace: Workspace, reader: Reader) -> Books:
    books = Books.read(workspace)
    if [close.number for close in books.standing] != [close.close_number for close in standing_closes(reader)]:
        raise SettleError(
            f"The warehouse has closes that {workspace.closes.path} lacks. Restore that file from a backup, "
            "or run `settle run` to go on without them."
        )
    return books


def _refuse_a_closed_month(reader: Reader, logged: Books, month: date, customer: int | None) -> None:
    closes = closes_by_customer(reader, month, customer)
    if last := completing_close(closes):
        raise SettleError(f"{month:%Y-%m} is closed already, {closed_in_words(last)}.")
    if (logged.closed_through(customer) or date.min) >= month:
        still_open = [str(number) for number, close in closes.items() if not close]
        raise SettleError(f"{month:%Y-%m} is closed already, except for {some_of(still_open)}. Give --customer.")


def _rejected_sources(reader: Reader, customer: int | None) -> list[str]:
    # The journal is the dearest view to work out, and mostly no input is rejected.
    if not list(reader.query("select 1 from dim_inputs where status = 'rejected' limit 1").rows):
        return []
    return [name for (name,) in reader.query(_REJECTED_SOURCES.format(of_customer(customer))).rows]


def _refuse_what_cannot_close(workspace: Workspace, reader: Reader, month: date, customer: int | None) -> None:
    today, begin = utc_now().date(), workspace.settings.books_begin
    if month > today:
        raise SettleError(f"{month:%Y-%m} has not begun, so it cannot be closed.")
    if begin and month < begin:
        raise SettleError(f"The books begin with {begin:%Y-%m}, as books_begin in settle.toml says.")
    ((built,),) = reader.query("select max(built_on) from mart_report_calendar").rows
    if built and built < min(today, last_of_month(month)):
        raise SettleError(f"The last run was on {built}, so later days would not be accrued. Run `settle run` first.")
    if rejected := _rejected_sources(reader, customer):
        raise SettleError(
            f"{printable(some_of(rejected))} is rejected, so the entries from it would be wrong. "
            "`settle status` says why. Correct it, and run `settle run` first."
        )


def _by_month(entries: list[Row]) -> tuple[BookedMonth, ...]:
    sums: dict[date, dict[str, Decimal]] = defaultdict(lambda: dict.fromkeys(KINDS, Decimal(0)))
    for entry in entries:
        sums[entry["book_month"]][entry["kind"]] += entry["amount"]
    return tuple(BookedMonth(month, amounts) for month, amounts in sums.items())


def _of_this_close(month: date, new: set[int], entries: list[Row]) -> Iterator[Caution]:
    subject = f"{month:%Y-%m}"
    unmapped = (entry for entry in entries if entry["is_unmapped"])
    yield from cautions.unmapped(map(itemgetter("account", "report", "line_item", "amount"), unmapped))
    if (first := min((entry["book_month"] for entry in entries if entry["customer_id"] in new), default=month)) < month:
        sentence = f"This first close also books the earlier months, from {first:%Y-%m} on."
        next_step = f'If your ledger has those already, first set books_begin = "{subject}" in settle.toml.'
        yield Caution("first_close", subject, sentence, next_step)
    if utc_now().date() < last_of_month(month):
        sentence = f"{subject} has not ended. Its later days will be booked in the next month."
        yield Caution("not_ended", subject, sentence, "Close it once it has.", is_routine=True)


def _worked_out(workspace: Workspace, reader: Reader, month: date, customer: int | None) -> tuple[Closing, Row]:
    """The dry run, and the arguments that would record it."""
    logged, everyone = logged_books(workspace, reader), books_of(reader, customer)
    _refuse_a_closed_month(reader, logged, month, customer)
    _refuse_what_cannot_close(workspace, reader, month, customer)
    books = [row for row in everyone if (row.first_open_month or BEGINNING) <= month]
    opens = {row.customer_id: row.first_open_month or BEGINNING for row in books}
    new_customers = {row.customer_id for row in books if not row.begins_on}
    parts = freezing.open_parts(reader, workspace.catalog, month, customer, new_customers)
    reconciliation = [
        row
        for row in freezing.as_frozen(freezing.reconciliation_through(reader, month, customer), parts["entries"])
        if row["book_month"] >= opens.get(row["customer_id"], month if row["customer_id"] is None else date.max)
    ]
    found = cautions.before_closing(workspace, reader, min(opens.values(), default=month), month, customer)
    found += [*cautions.unexplained(reconciliation), *_of_this_close(month, new_customers, parts["entries"])]
    close = {"close_month": month, "customer_id": customer, "previous_month": logged.closed_through(customer)}
    closing = Closing(month, True, _by_month(parts["entries"]), tuple(found), customer, stamp_of(parts["entries"]))
    return closing, {"close": close, "parts": parts, "evidence": freezing.as_evidence(reconciliation, found)}


def preview_close(workspace: Workspace, reader: Reader, month: date, customer: int | None) -> Closing:
    return _worked_out(workspace, reader, month, customer)[0]


def close_month(
    workspace: Workspace,
    month: date,
    customer: int | None,
    who: str,
    note: str | None,
    dry_run: bool,
    seen: str | None = None,
) -> Closing:
    with closes_lock(workspace), engine_for(workspace).reader() as reader:
        closing, record = _worked_out(workspace, reader, month, customer)
        require_unchanged(seen, closing.stamp, f"The entries through {month:%Y-%m} have changed since you saw them.")
        if not dry_run:
            close = record["close"] | {"closed_by": who, "note": note}
            record_close(workspace, close, record["parts"], record["evidence"])
    return replace(closing, is_dry_run=dry_run)


def undo_close(
    workspace: Workspace,
    month: date | None,
    customer: int | None,
    who: str,
    note: str | None,
    dry_run: bool,
    seen: str | None = None,
) -> Reopening:
    with closes_lock(workspace):
        books = Books.read(workspace)
        last = books.close_to_undo(customer)
        require_unchanged(seen, stamp := stamp_of([last and last.number]), "That is no longer the last close.")
        if not last:
            raise SettleError(
                "No month is closed." if customer is None else f"No month of customer {customer} is closed."
            )
        if month not in (None, last.month):
            raise SettleError(f"Only the last close can be undone, which is that of {last.month:%Y-%m}.")
        if customer is not None and customer != last.heading["customer_id"]:
            with engine_for(workspace).reader() as reader:
                books_of(reader, customer)
        if not dry_run:
            record_undo(workspace, last.month, customer, who, note)
    whose = last.heading["customer_id"] if customer is None else customer
    earlier = [close.month for close in books.closes_of(whose) if close is not last]
    return Reopening(last.month, dry_run, max(earlier, default=None), whose, stamp)
