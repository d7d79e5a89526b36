"""The month's review as one page that needs no network."""

from settle.api.coverage import misspelt_reports
from settle.api.files import files_with_mistakes
from settle.api.month import Month
from settle.api.month.attention import heading_of, limits_of_the_checks, missing_in_words, needs_attention
from settle.api.month.booking import booking_of
from settle.api.month.invoice_causes import InvoiceCauses
from settle.api.month.words import Names, abbreviations_in, how_to_clear, simulated_in_words
from settle.components import environment_for
from settle.documents.review.charts import causes_chart, daily_charts
from settle.documents.review.finding_list import packed, shown_findings
from settle_store.clock import utc_now
from settle_store.omissions import Caution
from settle_store.open_items import OPEN_ITEMS
from settle_store.workspace import Workspace

OUTCOMES = {"passed": "Passed", "failed": "Failed", "not_checkable": "Not checkable"}
_MOST_CASES = 25
_MOST_ROWS = 500


def _links(caution: Caution, month: Month) -> tuple[str, str]:
    """The caution's own ID on the page, and that of the section with its detail."""
    if caution in month.omissions:
        return f"omission-{month.omissions.index(caution) + 1}", "calendar"
    sections = {
        "open": "cases" if month.open_cases else "findings",
        "disputes": "cases" if month.disputes else "findings",
        "denied": "findings",
        "on_watchlist": "watchlist",
        "rejected": "rejections",
        "unfit": "misfits",
        "mistakes": "unused" if month.customer is None else "calendar",
        **dict.fromkeys(("untied", "uncovered", "no_invoice", "not_invoiced", *OPEN_ITEMS), "invoices"),
    }
    return caution.kind.replace("_", "-"), sections.get(caution.kind, "calendar")


def render_page(workspace: Workspace, month: Month) -> str:
    environment = environment_for("settle.documents.review")
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    names, mistaken_files = Names(month), files_with_mistakes(workspace)
    shown = shown_findings(list(month.findings("first_findings")), names)
    codes = ((line["report"], line["suggested_report"]) for line in month["suggestions"])
    return environment.get_template("page.html").render(
        month=month,
        names=names,
        written=utc_now(),
        simulated=simulated_in_words(month),
        findings=packed(shown),
        shown_open=[finding for finding in shown if finding["status"] == "open"],
        most_rows=_MOST_ROWS,
        daily_charts=daily_charts(month, names),
        causes_chart=causes_chart(month) if month["causes"] else None,
        outcomes=OUTCOMES,
        most_cases=_MOST_CASES,
        abbreviations=abbreviations_in(
            {*(line["line_item"] for line in month["statement"]), *(finding["column"] for finding in shown)}
        ),
        likely_cause=InvoiceCauses(month).of,
        how_to_clear=how_to_clear,
        attention=[(caution, *_links(caution, month)) for caution in needs_attention(month, names, mistaken_files)],
        heading_of=heading_of,
        limits=limits_of_the_checks(month),
        booking=booking_of(month),
        mistaken_files=mistaken_files,
        covered=[vars(report) for report in month.coverage if report.has_dollars],
        suggestions=[caution.sentence for caution in misspelt_reports(codes)],
        missing_ranges=missing_in_words(month, names),
    )
