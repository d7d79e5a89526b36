"""The state of the desk, over all its history."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal

from settle.api.books.closes import standing_closes
from settle.api.books.unbilled import Unbilled
from settle.api.cases import Case
from settle.api.month.attention import of_open_items, of_watchlist
from settle.api.month.words import money
from settle.api.status import InvoiceLine, Status
from settle.api.views import Snapshot
from settle.api.views.statement import Bar, bars_by_day
from settle.wording import wrong_by
from settle_store.changes import Changes
from settle_store.engines.interface import Reader
from settle_store.errors import counted, some_of
from settle_store.omissions import Caution

_CHART_DAYS = 45
_MOST_OMISSIONS = 5
_IN_CLOSED_MONTHS = """
    select customer_id, arrived_at, cast(date_trunc('month', operating_date) as date) as month, sum(change) as change
    from mart_changes where is_closed_month and arrived_at >= ? group by 1, 2, 3
"""
_EARLIER_FILES = "select count(*) from dim_files where arrived_at >= ? and arrived_at < ?"


@dataclass(frozen=True)
class Today:
    changes: Changes
    earlier_files: int
    """Those that came in the day before `changes` begins."""
    attention: tuple[Caution, ...]
    status: Status
    open_cases: tuple[Case, ...]
    open_amount: Decimal
    unbilled: Unbilled
    daily: tuple[Bar, ...]


def _total(amounts: Iterable[Decimal | None]) -> Decimal:
    return sum(filter(None, amounts), Decimal(0))


def _of_closed_months(reader: Reader, status: Status) -> Iterator[Caution]:
    """It stays until a later close has booked it, so that it outlasts the run that brought it."""
    closes = standing_closes(reader)
    last = {
        books.customer_id: max(times)
        for books in status.books
        if (times := [close.closed_at for close in closes if close.holds_for(books.customer_id)])
    }
    found = reader.query(_IN_CLOSED_MONTHS, min(last.values())).records() if last else []
    if rows := [row for row in found if row["arrived_at"] >= last.get(row["customer_id"], datetime.max)]:
        months, amount = sorted({row["month"] for row in rows}), _total(row["change"] for row in rows)
        named = some_of([f"{month:%B %Y}" for month in months])
        sentence = f"Since the last close, files have changed {named} by {money(amount)}."
        subject = f"{counted(len(months), 'closed month')} changed"
        yield Caution("closed_month", subject, sentence, "See the first open month's journal.", amount)


def _of_cases(status: Status, still_open: tuple[Case, ...], amount: Decimal) -> Iterator[Caution]:
    if still_open:
        late = sum(case.deadline_has_passed for case in still_open)
        net = f"Net, we are {wrong_by(amount)}." if amount else "They have no net dollars."
        passed = f" For {counted(late, 'case')}, the first estimated deadline has passed." if late else ""
        yield Caution("open", counted(len(still_open), "open case"), net + passed, "Dispute or accept each.", amount)
    for kind, words in (("disputed", "waiting for the grid operator"), ("denied", "denied")):
        if found := [case for case in status.cases if case.status == kind]:
            owed = _total(case.outstanding for case in found)
            references = some_of([case.reference or case.case_id for case in found])
            subject = f"{counted(len(found), 'dispute')} {words}"
            yield Caution(kind, subject, f"{money(owed)} is outstanding, on {references}.", "Ask the operator.", owed)


def _of_files(status: Status) -> Iterator[Caution]:
    files = (*status.problem_files, *status.user_files)
    if names := [file.file_name for file in files if file.status in ("rejected", "unchecked")]:
        subject = f"{counted(len(names), 'file')} rejected or unfit"
        yield Caution("rejected", subject, f"Nothing in {some_of(names, 3)} is counted.", "Read the reason.")
    if records := status.unmatched:
        places = some_of([f"{record.file_name}, line {record.source_line}" for record in records], 3)
        subject = f"{counted(len(records), 'own record')} matching no loaded row"
        yield Caution("unmatched", subject, f"Nothing was compared with {places}.", "Check its ID, column and days.")
    for warning in status.warnings:
        yield Caution("damaged", "The workspace has a fault", warning, "docs/recovery.md says what to do.")
    for caution in status.cautions[:_MOST_OMISSIONS]:
        yield Caution(caution.kind, "Not in the totals", caution.sentence, caution.next_step, caution.dollars)
    if more := status.cautions[_MOST_OMISSIONS:]:
        sentence = f"The totals leave out {len(more):,} more like these."
        yield Caution("left_out", "Not in the totals", sentence, "Each month's statement names its own.")


def _invoices(lines: Iterable[InvoiceLine]) -> str:
    return some_of(list(dict.fromkeys(line.invoice_id for line in lines)), 3)


def _of_invoices(status: Status) -> Iterator[Caution]:
    if lines := status.untied:
        amount, subject = _total(line.difference for line in lines), counted(len(lines), "invoice line")
        sentence = f"On {_invoices(lines)}, invoiced less reported is {money(amount)}."
        yield Caution("untied", f"{subject} not matched by the reports", sentence, "Check each line.", amount)
    if lines := status.uncovered:
        amount, subject = status.uncovered_amount, counted(len(lines), "invoice line")
        sentence = f"No checked report is behind {money(amount)} on {_invoices(lines)}."
        yield Caution("uncovered", f"{subject} that cannot be checked", sentence, "Check it by hand.", amount)


def read_today(view: Snapshot, since: date | None) -> Today:
    reader, status, changes = view.reader, view.status(), view.changes(since=since)
    still_open = tuple(case for case in status.cases if case.open_findings)
    amount = _total(case.open_amount for case in still_open)
    attention = (
        *_of_closed_months(reader, status),
        *_of_cases(status, still_open, amount),
        *of_watchlist(status.watchlist),
        *_of_invoices(status),
        *of_open_items(status.open_items),
        *_of_files(status),
    )
    earlier = 0
    if changes.since and not since:
        ((earlier,),) = reader.query(_EARLIER_FILES, changes.since - timedelta(1), changes.since).rows
    ((last_day,),) = reader.query("select max(operating_date) from mart_daily_amounts where is_latest").rows
    period = {"operating_date > ?": last_day and last_day - timedelta(_CHART_DAYS)}
    daily = bars_by_day(reader, period, "report")
    return Today(changes, earlier, attention, status, still_open, amount, view.unbilled(), daily)
