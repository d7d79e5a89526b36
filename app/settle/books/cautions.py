"""What a reader of the journal, or whoever closes it, should know first. Each function gives sentences."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from settle.books.days import BEGINNING, absent_days, unchecked_files
from settle.books.left_out import left_out_of_books
from settle.coverage import INVOICED_BETWEEN, Record
from settle.missing import HOW_TO_END, series_in_words
from settle.terminal import cited, counted, dollars
from settle.waiting import files_loaded, look_at_folders
from settle_catalog.spelling import fold
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.errors import printable, some_of
from settle_store.summary import Summary
from settle_store.workspace import Workspace
from settle_store.workspace.edits import edits_since_last_run

_MOST = 20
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


def _some(sentences: Iterable[str]) -> list[str]:
    found = list(map(printable, sentences))
    return found[:_MOST] + [f"… and {len(found) - _MOST:,} more like it."] * (len(found) > _MOST)


def unmapped(rows: Iterable[tuple[Record, Decimal]]) -> list[str]:
    """Given entries with their amounts."""
    sums: dict[tuple[str, str, str], Decimal] = defaultdict(Decimal)
    for row, amount in rows:
        if row["is_unmapped"]:
            sums[row["account"], row["report"], row["line_item"]] += amount
    return [
        printable(f"Unmapped, in {account}: {report}, {line_item}, {dollars(amount)}.")
        for (account, report, line_item), amount in sorted(sums.items())
    ]


def idle_accounts(reader: Reader) -> list[str]:
    """A misspelt row of the chart would leave its dollars to a less specific one in silence."""
    items = "select distinct report, line_item from mart_daily_amounts"
    loaded = {(report, fold(line_item)) for report, line_item in reader.query(items).rows}
    chart = "select file_name, source_line, report, line_item from dim_gl_accounts order by file_name, source_line"
    return _some(
        f"Matches no loaded dollars: {cited(f'inputs/{name}', line)}, {', '.join(filter(None, [report, item]))}."
        for name, line, report, item in reader.query(chart).rows
        if not any(report in (None, code) and (item is None or fold(item) == known) for code, known in loaded)
    )


def not_estimated(reader: Reader, month: date) -> list[str]:
    return _some(
        f"Not accrued, for want of a recent report: {series_in_words(*series)}, "
        f"{counted(day_count, 'day')} from {first_month:%Y-%m} on. {HOW_TO_END}"
        for *series, first_month, day_count in reader.query(_NOT_ESTIMATED, month).rows
    )


def not_loaded(workspace: Workspace, reader: Reader, month: date) -> Iterator[str]:
    rejected = [name for (name,) in reader.query(_REJECTED, last_of_month(month)).rows]
    if summary := Summary.read(workspace):
        rejected += [notice["file_name"] for notice in summary.notices if notice["status"] == "rejected"]
    if rejected:
        yield printable(f"Rejected, and left out: {some_of(rejected)}. `settle status` says why.")
    folders = look_at_folders(workspace)
    if waiting := folders.waiting(files_loaded(reader)) + edits_since_last_run(workspace):
        yield printable(f"Waiting to load: {some_of(waiting)}. Run `settle run`.")
    yield from folders.warnings


def _invoices(reader: Reader, first: date, last: date) -> Iterator[str]:
    lines = reader.query(_NOT_TIED, first, last).records()
    for is_uncovered, words in ((False, "Untied"), (True, "Not covered by a checked report")):
        if found := [line for line in lines if line["is_uncovered"] == is_uncovered]:
            amount = dollars(sum(line["amount"] for line in found))
            names = some_of(list(dict.fromkeys(line["invoice_id"] for line in found)))
            yield printable(f"{words}: {counted(len(found), 'invoice line')}, {amount} dollars net, on {names}.")


def before_closing(workspace: Workspace, reader: Reader, first: date, month: date) -> list[str]:
    """`first` is the first open day. A day before it that is still missing is accrued again, and so is named."""
    last = last_of_month(month)
    return [
        *_some(absent_days(reader, BEGINNING, last)),
        *not_estimated(reader, month),
        *map(str, left_out_of_books(reader, first, last)),
        *unchecked_files(reader, first, last),
        *_invoices(reader, first, last),
        *not_loaded(workspace, reader, month),
        *idle_accounts(reader),
    ]
