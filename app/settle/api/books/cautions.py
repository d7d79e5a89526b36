"""What a reader of the journal, or whoever closes it, should know first."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal

from settle.api.books.left_out import absent_days, left_out_of_books, unchecked_files
from settle.api.coverage import INVOICED_BETWEEN, of_customer
from settle.api.files import files_with_mistakes
from settle.api.missing import HOW_TO_END, HOW_TO_FILL, series_in_words
from settle.api.waiting import files_loaded, look_at_folders
from settle.wording import cited, dollars
from settle_catalog.bills import number_and_name
from settle_catalog.spelling import fold
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.errors import counted, printable, some_of
from settle_store.omissions import Caution
from settle_store.open_items import BEGINNING, read_open_items
from settle_store.workspace import Workspace
from settle_store.workspace.edits import edits_since_last_run
from settle_store.workspace.stored_rows import Row

_NOT_ESTIMATED = """
    select report, customer_id, file_subaccount_id, basis_month is null, min(month), cast(sum(day_count) as bigint)
    from mart_unreported_days
    where month <= ? and {}
        and (basis_month is null or (day_count > 0 and last_book_month >= ? and last_book_month < ?))
    group by 1, 2, 3, 4 order by 4 desc, 1, 2, 3 nulls first
"""
_REJECTED = """
    select file_name from dim_files
    where needs_attention and status = 'rejected' and coalesce(settlement_date <= ?, true)
        and (customer_id is null or {})
    union all select file_name from dim_inputs where status = 'rejected' order by file_name
"""
_NOT_TIED = f"""
    select status = 'not_covered' as is_uncovered, invoice_id, coalesce(difference, invoiced) as amount
    from mart_invoice_tieout
    where status not in ('ties', 'partly_covered') and {INVOICED_BETWEEN} and {{}}
    order by invoice_date, invoice_id
"""
_NAMES = """
    select report, line_item from mart_daily_amounts
    union select report, label from mart_invoice_tieout
    union select report, line_item from mart_invoice_tieout where line_item is not null
    union select report, line from mart_invoice_tieout where line is not null
    union select report, line_number from mart_invoice_tieout where line_number is not null
"""


def unmapped(entries: Iterable[tuple[str, str | None, str, Decimal]]) -> Iterator[Caution]:
    """Given the account, the report, the line item and the amount of each entry that the chart has no row for."""
    sums: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for account, report, line_item, amount in entries:
        sums[account, ", ".join(filter(None, [report, line_item]))] += amount
    for (account, subject), amount in sorted(sums.items()):
        sentence = printable(f"Unmapped, in {account}: {subject}, {dollars(amount)}.")
        next_step = "Give it an account in inputs/gl_accounts.csv."
        yield Caution("unmapped", subject, sentence, next_step, amount, is_routine=True)


def idle_accounts(reader: Reader, customer: int | None) -> Iterator[Caution]:
    """A misspelt row of the chart would leave its dollars to a less specific one in silence."""
    loaded = {(report, fold(line_item)) for report, line_item in reader.query(_NAMES).rows}
    chart = f"""
        select file_name, source_line, report, line_item from dim_gl_accounts
        where customer_id is null or {of_customer(customer)} order by file_name, source_line
    """
    for name, line, report, item in list(reader.query(chart).rows):
        names = (fold(item), number_and_name(item)[0]) if item else ()
        if not any(report in (None, code) and (item is None or known in names) for code, known in loaded):
            place = cited(f"inputs/{name}", line)
            sentence = printable(f"Matches no loaded dollars: {place}, {', '.join(filter(None, [report, item]))}.")
            yield Caution("idle_account", place, sentence, "Check its spelling, or remove it.", is_routine=True)


def not_estimated(reader: Reader, month: date, customer: int | None) -> Iterator[Caution]:
    """The days that have no average to go by, and those whose accrual ends with this month's reversal."""
    month_before = (month - timedelta(1)).replace(day=1)
    rows = list(reader.query(_NOT_ESTIMATED.format(of_customer(customer)), month, month_before, month).rows)
    for report, customer_id, subaccount, has_no_basis, first_month, day_count in rows:
        series = series_in_words(report, customer_id, subaccount)
        days = f"{counted(day_count, 'day')} from {first_month:%Y-%m} on"
        verdict = "Not accrued, for want of a recent report" if has_no_basis else "No longer accrued, and still missing"
        next_step = HOW_TO_END if has_no_basis else HOW_TO_FILL
        yield Caution("not_accrued", series, printable(f"{verdict}: {series}, {days}."), next_step)


def unexplained(reconciliation: Iterable[Row]) -> Iterator[Caution]:
    for row in reconciliation:
        if amount := row["unexplained"]:
            subject = f"customer {row['customer_id']}, {row['book_month']:%Y-%m}"
            sentence = f"Unexplained between the ledger and the invoices: {subject}, {dollars(amount)} dollars."
            yield Caution("unexplained", subject, sentence, "Compare mart_reconciliation with the journal.", amount)


def not_loaded(workspace: Workspace, reader: Reader, month: date, customer: int | None) -> Iterator[Caution]:
    rejected = [name for (name,) in reader.query(_REJECTED.format(of_customer(customer)), last_of_month(month)).rows]
    if rejected := rejected + [file.file_name for file in files_with_mistakes(workspace)]:
        names = printable(some_of(rejected))
        yield Caution("rejected", names, f"Rejected, and left out: {names}.", "`settle status` says why.")
    folders = look_at_folders(workspace)
    if waiting := folders.waiting(files_loaded(reader)) + edits_since_last_run(workspace):
        names = printable(some_of(waiting))
        yield Caution("waiting", names, f"Waiting to load: {names}.", "Run `settle run`.")
    for warning in folders.warnings:
        yield Caution("damaged", str(workspace.home), warning, "docs/recovery.md says what to do.", is_routine=True)


def _invoices(reader: Reader, first: date, last: date, customer: int | None) -> Iterator[Caution]:
    lines = reader.query(_NOT_TIED.format(of_customer(customer)), first, last).records()
    for kind, words in (("untied", "Untied"), ("uncovered", "Not covered by a checked report")):
        if found := [line for line in lines if line["is_uncovered"] == (kind == "uncovered")]:
            amount = sum((line["amount"] for line in found), Decimal(0))
            names = printable(some_of(list(dict.fromkeys(line["invoice_id"] for line in found))))
            sentence = f"{words}: {counted(len(found), 'invoice line')}, {dollars(amount)} dollars net, on {names}."
            yield Caution(kind, names, sentence, "`settle status` lists the lines.", amount, is_routine=True)


def of_the_months(reader: Reader, first: date, month: date, customer: int | None) -> list[Caution]:
    """`first` is the first open day. What is still missing or unbooked from before it is named too."""
    last = last_of_month(month)
    return [
        *absent_days(reader, BEGINNING, last, customer),
        *not_estimated(reader, month, customer),
        *left_out_of_books(reader, first, last, customer),
        *unchecked_files(reader, first, last, customer),
        *_invoices(reader, first, last, customer),
        *read_open_items(reader, BEGINNING, last, of_customer(customer)),
    ]


def before_closing(
    workspace: Workspace, reader: Reader, first: date, month: date, customer: int | None
) -> list[Caution]:
    return [
        *of_the_months(reader, first, month, customer),
        *not_loaded(workspace, reader, month, customer),
        *idle_accounts(reader, customer),
    ]
