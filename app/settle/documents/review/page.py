"""The month's review as one page that needs no network."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from settle.api.books.closes import closed_in_words
from settle.api.coverage import misspelt_reports
from settle.api.files import files_with_mistakes
from settle.api.month import Month, total
from settle.api.month.attention import heading_of, limits_of_the_checks, missing_in_words, needs_attention
from settle.api.month.booking import booking_of
from settle.api.month.invoice_causes import InvoiceCauses
from settle.api.month.words import Names, abbreviations_in, how_to_clear, money, simulated_in_words
from settle.documents.review.finding_list import packed, shown_findings
from settle.wording import cases, watchlist
from settle_store.changes import CAUSES
from settle_store.clock import utc_now
from settle_store.errors import counted
from settle_store.omissions import Caution
from settle_store.open_items import OPEN_ITEMS
from settle_store.workspace import Workspace
from settle_store.workspace.stored_rows import Row

OUTCOMES = {"passed": "Passed", "failed": "Failed", "not_checkable": "Not checkable"}
_MOST_CASES = 25
_MOST_ROWS = 500


def _unbroken(amount: Decimal | None) -> Markup:
    """Dollars within a sentence, where a line could end after the sign."""
    return Markup('<span class="n">{}</span>').format(money(amount))


def _typeset(sentence: str) -> Markup:
    """Escaped, with `commands` set as code, and amounts and dates kept on one line."""
    text = re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(sentence)))
    return Markup(re.sub(r"−?\$[\d,]+\.\d\d|(?<= )\d{4}-\d\d-\d\d\b", r'<span class="n">\g<0></span>', text))


def _grouped(records: Iterable[Row], *columns: str) -> dict[tuple[Any, ...], list[Row]]:
    groups = defaultdict(list)
    for record in records:
        groups[tuple(record[column] for column in columns)].append(record)
    return groups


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
    # matplotlib keeps a list of fonts, by default in the user's home.
    os.environ["MPLCONFIGDIR"] = str(workspace.private / "matplotlib")
    from settle.documents.review.charts import causes_chart, daily_charts

    environment = Environment(
        loader=PackageLoader("settle.documents.review"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        money=money, unbroken=_unbroken, total=total, grouped=_grouped, counted=counted, number="{:,}".format
    )
    environment.filters.update(typeset=_typeset, likely_cause=InvoiceCauses(month).of)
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
        causes=CAUSES,
        outcomes=OUTCOMES,
        closed_in_words=closed_in_words,
        cases=cases,
        watchlist=watchlist,
        most_cases=_MOST_CASES,
        abbreviations=abbreviations_in(
            {*(line["line_item"] for line in month["statement"]), *(finding["column"] for finding in shown)}
        ),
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
