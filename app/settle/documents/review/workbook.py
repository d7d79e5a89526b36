"""The month's review as a workbook."""

from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter, itemgetter
from pathlib import Path

from settle.api.books.closes import closed_in_words
from settle.api.cases import Case
from settle.api.files import files_with_mistakes
from settle.api.month import Month, total
from settle.api.month.attention import heading_of, limits_of_the_checks, needs_attention
from settle.api.month.booking import booking_of
from settle.api.month.invoice_causes import InvoiceCauses
from settle.api.month.words import Names, how_to_clear, simulated_in_words
from settle.api.records import cells_of, columns_of
from settle.api.watchlist import WatchEntry
from settle.documents.spreadsheet import open_book
from settle.wording.findings import worked
from settle_store.clock import utc_now
from settle_store.workspace import Workspace
from settle_store.workspace.stored_rows import Row

_FINDING_COLUMNS = (
    *("finding_id", "status", "is_latest", "dollar_impact", "payment_impact", "estimated_dispute_deadline", "kind"),
    *("report", "customer_id", "operating_date", "hour_ending", "entity_name", "column_name", "reported", "expected"),
    *("difference", "tolerance", "rule", "detail", "note", "decided_by", "decided_at", "file_name", "source_line"),
)
_INVOICE_COLUMNS = (
    *("invoice_id", "invoice_date", "customer_id", "report", "line_item", "from_date", "to_date", "invoiced"),
    *("reported", "difference", "status", "likely_cause", "line", "not_covered", "line_number", "note"),
)
_ADDS_UP = "The sum of their Payment impact. Dollar impact may be a pool's, or repeat another finding's."
_BASES = {
    "documented": "documented",
    "sample": "inferred from a sample",
    "inferred": "inferred",
    "user": "your own rule",
}


def _findings(month: Month, name: str) -> Iterator[list[object]]:
    cells = attrgetter(*_FINDING_COLUMNS)
    for finding in month.findings(name):
        yield [*cells(finding), worked(finding), _BASES[finding.basis], finding.case_id, finding.is_estimate]


def _summary(month: Month) -> list[tuple[str, object, str | None]]:
    simulated, still_open, disputed = simulated_in_words(month), month.standing("open"), month.standing("disputed")
    omitted = [omission.sentence for omission in month.omissions]
    summary: list[tuple[str, object, str | None]] = [
        ("Month", month.first_day, simulated[1] if simulated else None),
        ("Net dollars", month.net_dollars, " ".join(["Latest versions. Credits are positive.", *omitted])),
        ("Changed by resettlements", total(month["causes"], "change"), "Included in the net dollars."),
        ("Open findings", still_open["findings"], "Deadlines are estimates: check them against the tariff."),
        ("Missing reports", len(month.missing), "Their dollars are not in the net."),
        ("Rejected files", len(month["rejections"]), "Nor are theirs."),
        ("Untied invoice lines", len(month.untied), None),
        ("Written at", utc_now(), "UTC."),
    ]
    if covered := month["coverage"]:
        summary += [
            ("Recomputed dollars", total(covered, "recomputed"), "The part of the net that a formula checked."),
            ("Only loaded dollars", total(covered, "only_loaded"), "The rest, taken as printed."),
            ("Unchecked files", total(covered, "unchecked_files"), "The note on the net dollars names them."),
            ("Uncovered invoice lines", len(month.uncovered), "No checked report is behind them."),
        ]
    if month.cases:
        summary.append(("Open cases", len(month.open_cases), "The causes of the open findings."))
    if month.customer is not None:
        summary.append(("Customer", month.customer, "Other customers' figures are left out."))
    if month.close:
        summary.append(("Books", "Closed", f"Closed {closed_in_words(month.close)}."))
        summary.append(
            ("Booked in later months", total(month["booked_later"], "amount"), "Included in the net dollars.")
        )
    else:
        summary.append(("Books", "Open", "The month's journal is provisional."))
    summary += [
        ("Dollars of open findings", still_open["open_amount"] or Decimal(0), _ADDS_UP),
        ("Disputed findings", disputed["findings"], "They wait for the ISO."),
        ("Dollars of disputed findings", disputed["payment_impact"] or Decimal(0), "Negative means underpaid."),
    ]
    if booking := booking_of(month):
        summary.append(
            ("Booked dollars", booking.booked, "As the books closed. The sheet Booked leads from the net to this.")
        )
    return summary


def _attention(workspace: Workspace, month: Month) -> Iterator[tuple[str, str, str | None]]:
    for caution in needs_attention(month, Names(month), files_with_mistakes(workspace)):
        yield heading_of(caution, month), caution.sentence, caution.next_step
    if limits := limits_of_the_checks(month):
        yield "Limits of the checks", limits, None


def write_workbook(workspace: Workspace, month: Month, path: Path) -> None:
    with open_book(path, workspace.private) as book:

        def add_streamed(*names: str) -> None:
            for name in names:
                result = month.stream(name)
                book.add_table(name.title(), result.columns, result.rows)

        def add_files(title: str, files: list[Row]) -> None:
            rows = ((file["file_name"], file["reason"], how_to_clear(file)) for file in files)
            book.add_table(title, ("file_name", "reason", "advice"), rows)

        book.add_table("Summary", ("item", "value", "note"), _summary(month))
        if month.cases:
            book.add_table("Cases", columns_of(Case), map(cells_of, month.cases))
        columns = (*_FINDING_COLUMNS, "worked", "basis", "case_id", "is_estimate")
        book.add_table("Findings", columns, _findings(month, "findings"))
        book.add_table("Superseded findings", columns, _findings(month, "superseded_findings"))
        add_streamed("statement", "daily", "resettlements", "calendar")
        causes = InvoiceCauses(month)
        lines = [line | {"likely_cause": causes.of(line)} for line in month["invoices"]]
        book.add_table("Invoices", _INVOICE_COLUMNS, map(itemgetter(*_INVOICE_COLUMNS), lines))
        add_streamed("checks")
        add_files("Rejections", month["rejections"])
        for name in ("coverage", "invoice_totals"):
            if records := month[name]:
                book.add_table(
                    name.replace("_", " ").capitalize(), list(records[0]), (list(row.values()) for row in records)
                )
        if month["misfits"]:
            add_files("Misfits", month["misfits"])
        book.add_table("Needs attention", ("item", "what", "next_step"), _attention(workspace, month))
        if month.watchlist:
            book.add_table("Watchlist", columns_of(WatchEntry), map(cells_of, month.watchlist))
        if booking := booking_of(month):
            steps = [("Net dollars", month.net_dollars), *booking.steps, ("Booked", booking.booked)]
            book.add_table("Booked", ("item", "amount"), steps)
