"""What `settle status` prints."""

from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import groupby
from operator import attrgetter

from settle.api.books.closes import closed_in_words
from settle.api.cases import small_ones
from settle.api.coverage import misspelt_reports
from settle.api.findings import Finding
from settle.api.missing import HOW_TO_END, in_brief
from settle.api.status import InvoiceLine, Status
from settle.cli.show.cases import case_lines, show_small_cases
from settle.cli.show.totals import by_status, dollars_table
from settle.cli.show.watchlist import show_open_entries
from settle.cli.terminal import say, say_each, warn
from settle.wording import cited, dollars, plain, table
from settle.wording.cautions import of_all_history, of_the_books
from settle.wording.findings import inferred_mark
from settle_store.errors import counted, with_reason
from settle_store.lists import missing_in_words

_MOST = 10


def show_status(status: Status) -> None:
    say(f"Workspace: {status.home}")
    if status.is_built:
        for show in (_files, _dollars, _missing, _invoices, _open_items, _unmatched, _watchlist, _cases, _findings):
            show(status)
    else:
        say(f"There are no finished tables to read. Put reports in {status.drop}, and run `settle run`.")
    _closes(status)
    if status.waiting:
        files = counted(len(status.waiting), "file")
        say(f"\n{files} waiting, and in no figure above. Run `settle run`, or see to `settle ui`.")
        _some(status.waiting, "the drop folder")
    warn(*status.warnings)


def _more(count: int, where: str) -> None:
    if count > _MOST:
        say(f"  … and {count - _MOST:,} more in {where}")


def _some(lines: Sequence[str], where: str) -> None:
    say_each(lines[:_MOST], "  ")
    _more(len(lines), where)


def _open_and_decided(counts: Mapping[str, int], noun: str) -> str:
    decided = (f"{count:,} {status}" for status, count in sorted(counts.items()) if status != "open")
    return ", ".join([counted(counts.get("open", 0), f"open {noun}"), *decided])


def _files(status: Status) -> None:
    say(f"\nFiles: {by_status(status.files) or 'none'}.")
    for verdict, files in groupby(status.problem_files, attrgetter("status")):
        lines = [f"{verdict} {with_reason(file.file_name, file.reason)}" for file in files]
        if verdict == "rejected":
            say_each(lines, "  ")
        else:
            _some(lines, "dim_files")
    if status.user_files:
        say("\nYour report files and models:")
    for file in status.user_files:
        verdict = "" if file.status == "replacing" else f"{file.status} "
        say(f"  {verdict}{with_reason(file.file_name, file.reason)}")


def _dollars(status: Status) -> None:
    if status.coverage:
        say(f"\nNet dollars in the latest versions, credits positive:\n{dollars_table(status.coverage)}")
        say_each(of_all_history(status.cautions))


def _missing(status: Status) -> None:
    say(f"\n{', '.join(in_brief(status.missing)) or '0 missing reports'}.")
    for has_stopped, ranges in groupby(status.missing, attrgetter("has_stopped")):
        _some([missing_in_words(vars(run)) for run in ranges], "mart_missing_reports")
        if has_stopped:
            say(f"  {HOW_TO_END}")


def _invoices(status: Status) -> None:
    if status.untied:
        say(f"\n{counted(len(status.untied), 'untied invoice line')}.")
        _invoice_lines(status.untied, ["invoiced", "reported", "difference"])
        noted = (line for line in status.untied[:_MOST] if line.note)
        say_each(dict.fromkeys(f"{line.invoice_id}, {line.label}: {line.note}" for line in noted), "  ")
    if lines := status.uncovered:
        amount = dollars(status.uncovered_amount)
        say(f"\n{counted(len(lines), 'invoice line')} not covered by a checked report, of {amount} dollars net.")
        _invoice_lines(lines, ["invoiced"])
        say_each(map(str, misspelt_reports((line.report, line.suggested_report) for line in lines)), "  ")
    if lines := status.partly_covered:
        rest = dollars(sum((line.not_covered for line in lines), Decimal(0)))
        say(f"\n{counted(len(lines), 'invoice line')} known to hold more than the reports, by {rest} dollars net.")


def _invoice_lines(lines: Sequence[InvoiceLine], figures: list[str]) -> None:
    shown = [
        (
            line.invoice_id,
            line.report,
            line.label if line.line else line.line_item,
            *(dollars(getattr(line, name)) for name in figures),
            line.status,
        )
        for line in lines[:_MOST]
    ]
    headers = ["invoice", "report", "line", *figures, "status"]
    say(table(headers, shown, right=range(3, 3 + len(figures)), indent="  "))
    _more(len(lines), "mart_invoice_tieout")


def _open_items(status: Status) -> None:
    if status.open_items:
        say("\nBetween the reports, the invoices and the ledger:")
        say_each(of_the_books(status.open_items), "  ")


def _closes(status: Status) -> None:
    if not (close := status.last_close):
        return
    if all(books.closed_through == close.month for books in status.books):
        return say(f"\nThe books are closed through {close.month:%Y-%m}, {closed_in_words(close)}.")
    say()
    for books in status.books:
        state = f"are closed through {books.closed_through:%Y-%m}" if books.closed_through else "have no closed month"
        say(f"The books of customer {books.customer_id} {state}.")


def _unmatched(status: Status) -> None:
    if lines := status.unmatched:
        verb = "matches" if len(lines) == 1 else "match"
        say(f"\n{counted(len(lines), 'line')} of your own records {verb} no loaded row. Check the dates and IDs.")
        facts = attrgetter("report", "column_name", "from_date", "to_date")
        shown = [(cited(f"inputs/{line.file_name}", line.source_line), *facts(line)) for line in lines[:_MOST]]
        say(table(["record", "report", "column", "from", "to"], shown, indent="  "))
        _more(len(lines), "inputs/")


def _watchlist(status: Status) -> None:
    show_open_entries(status.watchlist, _MOST)


def _cases(status: Status) -> None:
    if status.cases:
        owed = (
            "" if status.outstanding is None else f" {dollars(status.outstanding)} dollars are claimed and outstanding."
        )
        say(f"\n{_open_and_decided(Counter(case.status for case in status.cases), 'case')}.{owed}")
        live = [case for case in status.cases if case.open_findings or case.status == "disputed"]
        listed = [case for case in live if not case.is_small]
        say_each(case_lines(listed[:_MOST]))
        _more(len(listed), "`settle cases`")
        show_small_cases(*small_ones(live))


def _size_of(finding: Finding) -> str | None:
    if finding.dollar_impact is not None:
        return f"off by {dollars(finding.dollar_impact)} dollars"
    return finding.detail if finding.difference is None else f"off by {plain(finding.difference)}"


def _findings(status: Status) -> None:
    say(f"\n{_open_and_decided(status.findings, 'finding')}.")
    for finding in status.largest_open_findings:
        what = f"{finding.kind}{inferred_mark(finding.basis)}, {finding.column_name}: {_size_of(finding)}"
        place = cited(finding.file_name, finding.source_line)
        say_each([f"{finding.finding_id}  {what}", f"{' ' * len(finding.finding_id)}  {place}"], "  ")
    _more(status.findings.get("open", 0), "mart_discrepancies")
