"""The month's review as a workbook."""

from pathlib import Path

from settle.books.state import closed_in_words
from settle.coverage import left_out
from settle.findings import worked
from settle.review.month import Month, total
from settle.simulator import is_demo
from settle.spreadsheet import open_book
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace

_FINDING_COLUMNS = (
    *(
        "finding_id",
        "status",
        "is_latest",
        "dollar_impact",
        "payment_impact",
        "estimated_dispute_deadline",
        "kind",
    ),
    *(
        "report",
        "customer_id",
        "operating_date",
        "hour_ending",
        "entity_name",
        "column_name",
        "reported",
        "expected",
    ),
    *(
        "difference",
        "tolerance",
        "rule",
        "detail",
        "note",
        "decided_by",
        "decided_at",
        "file_name",
        "source_line",
    ),
)
_BASES = {"documented": "documented", "sample": "inferred from a sample", "user": "your own rule"}
_SHEETS = ("statement", "daily", "resettlements", "calendar", "invoices", "checks", "rejections")


def write_workbook(workspace: Workspace, month: Month, path: Path) -> None:
    summary = [
        ("Month", month.first_day, "Simulated reports are included." if is_demo(workspace) else None),
        ("Net dollars", month.net_dollars, "Latest versions. Credits are positive."),
        ("Changed by resettlements", total(month["causes"], "change"), "Included in the net dollars."),
        (
            "Open findings",
            month.open["findings"],
            "Deadlines are estimates: check them against the tariff.",
        ),
        ("Missing reports", len(month.missing), "Their dollars are not in the net."),
        ("Rejected files", len(month["rejections"]), "Nor are theirs."),
        ("Untied invoice lines", len(month.untied), None),
        ("Written at", utc_now(), "UTC."),
    ]
    if covered := month["coverage"]:
        summary += [
            ("Recomputed dollars", total(covered, "recomputed"), "The part of the net that a formula checked."),
            ("Only loaded dollars", total(covered, "only_loaded"), "The rest, taken as printed."),
            ("Unchecked files", total(covered, "unchecked_files"), " ".join(left_out(covered)) or None),
            ("Uncovered invoice lines", len(month.uncovered), "No checked report is behind them."),
        ]
    if month["cases"]:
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
    with open_book(path, workspace.private) as book:
        book.add_table("Summary", ("item", "value", "note"), summary)
        if cases := month["cases"]:
            book.add_table("Cases", list(cases[0]), (list(case.values()) for case in cases))
        found = month.stream("findings")
        rows = (
            [
                *(finding[name] for name in _FINDING_COLUMNS),
                worked(finding),
                _BASES[finding.get("basis", "documented")],
                finding.get("case_id"),
            ]
            for finding in (dict(zip(found.columns, row, strict=True)) for row in found.rows)
        )
        book.add_table("Findings", (*_FINDING_COLUMNS, "worked", "basis", "case_id"), rows)
        for name in _SHEETS:
            result = month.stream(name)
            book.add_table(name.title(), result.columns, result.rows)
        for name in ("coverage", "invoice_totals", "misfits"):
            if records := month[name]:
                book.add_table(
                    name.replace("_", " ").capitalize(), list(records[0]), (list(it.values()) for it in records)
                )
