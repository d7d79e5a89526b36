"""The month's review as one page that needs no network."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from settle import cases, coverage
from settle.books.state import closed_in_words
from settle.review.attention import files_with_mistakes, limits_of_the_checks, missing_in_words, needs_attention
from settle.review.booking import booking_of
from settle.review.finding_list import packed, shown_findings
from settle.review.invoice_causes import InvoiceCauses
from settle.review.month import CAUSES, Month, Record, total
from settle.review.words import Names, abbreviations_in, how_to_clear, money, simulated_in_words
from settle.terminal import counted
from settle_store.clock import utc_now
from settle_store.workspace import Workspace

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


def _grouped(records: Iterable[Record], *columns: str) -> dict[tuple[Any, ...], list[Record]]:
    groups = defaultdict(list)
    for record in records:
        groups[tuple(record[column] for column in columns)].append(record)
    return groups


def render_page(workspace: Workspace, month: Month) -> str:
    # matplotlib keeps a list of fonts, by default in the user's home.
    os.environ["MPLCONFIGDIR"] = str(workspace.private / "matplotlib")
    from settle.review.charts import causes_chart, daily_charts

    environment = Environment(
        loader=PackageLoader("settle.review"),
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
    shown = shown_findings(month["first_findings"], names)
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
        most_cases=_MOST_CASES,
        abbreviations=abbreviations_in(
            {*(it["line_item"] for it in month["statement"]), *(it["column"] for it in shown)}
        ),
        how_to_clear=how_to_clear,
        attention=needs_attention(month, names, mistaken_files),
        limits=limits_of_the_checks(month),
        booking=booking_of(month),
        mistaken_files=mistaken_files,
        covered=coverage.with_dollars(month["coverage"]),
        suggestions=coverage.suggestions(month["suggestions"]),
        missing_ranges=missing_in_words(month, names),
    )
