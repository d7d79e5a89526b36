"""What a reader of the journal, or whoever closes it, should know first."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from settle.api.books.left_out import BEGINNING, absent_days, left_out_of_books, unchecked_files
from settle.api.coverage import INVOICED_BETWEEN
from settle.api.files import files_with_mistakes
from settle.api.missing import HOW_TO_END, series_in_words
from settle.api.waiting import files_loaded, look_at_folders
from settle.wording import cited, counted, dollars
from settle_catalog.spelling import fold
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.errors import printable, some_of
from settle_store.omissions import Caution
from settle_store.workspace import Workspace
from settle_store.workspace.edits import edits_since_last_run

_NOT_ESTIMATED = """
    select report, customer_id, file_subaccount_id, min(month), cast(sum(day_count) as bigint)
    from mart_unreported_days where basis_month is null and month <= ? group by 1, 2, 3 order by 1, 2, 3 nulls first
"""
_REJECTED = """
    select file_name from dim_files
    where needs_attention and status = 'rejected' and coalesce(settlement_date <= ?, true)
    union all select file_name from dim_inputs where status = 'rejected' order by file_name
"""
_NOT_TIED = f"""
    select status = 'not_covered' as is_uncovered, invoice_id, coalesce(difference, invoiced) as amount
    from mart_invoice_tieout
    where status <> 'ties' and {INVOICED_BETWEEN}
    order by invoice_date, invoice_id
"""


def unmapped(entries: Iterable[tuple[str, str, str, Decimal]]) -> Iterator[Caution]:
    """Given the account, the report, the line item and the amount of each entry that the chart has no row for."""
    sums: dict[tuple[str, str, str], Decimal] = defaultdict(Decimal)
    for account, report, line_item, amount in entries:
        sums[account, report, line_item] += amount
    for (account, report, line_item), amount in sorted(sums.items()):
        subject = f"{report}, {line_item}"
        sentence = printable(f"Unmapped, in {account}: {subject}, {dollars(amount)}.")
        next_step = "Give it an account in inputs/gl_accounts.csv."
        yield Caution("unmapped", subject, sentence, next_step, amount, is_routine=True)


def idle_accounts(reader: Reader) -> Iterator[Caution]:
    """A misspelt row of the chart would leave its dollars to a less specific one in silence."""
    items = "select distinct report, line_item from mart_daily_amounts"
    loaded = {(report, fold(line_item)) for report, line_item in reader.query(items).rows}
    chart = "select file_name, source_line, report, line_item from dim_gl_accounts order by file_name, source_line"
    for name, line, report, item in list(reader.query(chart).rows):
        if not any(report in (None, code) and (item is None or fold(item) == known) for code, known in loaded):
            place = cited(f"inputs/{name}", line)
            sentence = printable(f"Matches no loaded dollars: {place}, {', '.join(filter(None, [report, item]))}.")
            yield Caution("idle_account", place, sentence, "Check its spelling, or remove it.", is_routine=True)


def not_estimated(reader: Reader, month: date) -> Iterator[Caution]:
    for report, customer, subaccount, first_month, day_count in list(reader.query(_NOT_ESTIMATED, month).rows):
        series = series_in_words(report, customer, subaccount)
        days = f"{counted(day_count, 'day')} from {first_month:%Y-%m} on"
        sentence = printable(f"Not accrued, for want of a recent report: {series}, {days}.")
        yield Caution("not_accrued", series, sentence, HOW_TO_END)


def not_loaded(workspace: Workspace, reader: Reader, month: date) -> Iterator[Caution]:
    rejected = [name for (name,) in reader.query(_REJECTED, last_of_month(month)).rows]
    if rejected := rejected + [file.file_name for file in files_with_mistakes(workspace)]:
        names = printable(some_of(rejected))
        yield Caution("rejected", names, f"Rejected, and left out: {names}.", "`settle status` says why.")
    folders = look_at_folders(workspace)
    if waiting := folders.waiting(files_loaded(reader)) + edits_since_last_run(workspace):
        names = printable(some_of(waiting))
        yield Caution("waiting", names, f"Waiting to load: {names}.", "Run `settle run`.")
    for warning in folders.warnings:
        yield Caution("damaged", str(workspace.home), warning, "docs/recovery.md says what to do.", is_routine=True)


def _invoices(reader: Reader, first: date, last: date) -> Iterator[Caution]:
    lines = reader.query(_NOT_TIED, first, last).records()
    for kind, words in (("untied", "Untied"), ("uncovered", "Not covered by a checked report")):
        if found := [line for line in lines if line["is_uncovered"] == (kind == "uncovered")]:
            amount = sum((line["amount"] for line in found), Decimal(0))
            names = printable(some_of(list(dict.fromkeys(line["invoice_id"] for line in found))))
            sentence = f"{words}: {counted(len(found), 'invoice line')}, {dollars(amount)} dollars net, on {names}."
            yield Caution(kind, names, sentence, "`settle status` lists the lines.", amount, is_routine=True)


def before_closing(workspace: Workspace, reader: Reader, first: date, month: date) -> list[Caution]:
    """`first` is the first open day. A day before it that is still missing is accrued again, and so is named."""
    last = last_of_month(month)
    return [
        *absent_days(reader, BEGINNING, last),
        *not_estimated(reader, month),
        *left_out_of_books(reader, first, last),
        *unchecked_files(reader, first, last),
        *_invoices(reader, first, last),
        *not_loaded(workspace, reader, month),
        *idle_accounts(reader),
    ]
