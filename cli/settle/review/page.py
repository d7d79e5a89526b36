"""The month's review as one page that needs no network."""

import os
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from settle import cases, coverage, missing
from settle.books.state import closed_in_words
from settle.findings import inputs_in_words, kind_of, reported_in_words, rule_in_words, subject_of, tolerance_of, worked
from settle.review.month import CAUSES, Month, Record, total
from settle.simulator import is_demo
from settle.terminal import counted, dollars, plain
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace

OUTCOMES = {"passed": "Passed", "failed": "Failed", "not_checkable": "Not checkable"}
_MOST_CASES = 25
_MOST_ROWS = 500
_LONGEST_TEXT = 2000


def _money(amount: Decimal | None) -> str:
    return "" if amount is None else f"{'−' if amount < 0 else ''}${dollars(abs(amount))}"


def _grouped(records: Iterable[Record], *columns: str) -> dict[tuple[Any, ...], list[Record]]:
    groups = defaultdict(list)
    for record in records:
        groups[tuple(record[column] for column in columns)].append(record)
    return groups


def _shown(finding: Record) -> dict[str, object]:
    """A finding as the page's script shows it. It is all text already, so the script does no arithmetic."""
    return {
        "id": finding["finding_id"],
        "case": finding.get("case_id"),
        "status": finding["status"] if finding["is_latest"] or finding["status"] == "resolved" else "replaced",
        "dollars": _money(finding["dollar_impact"]),
        "column": finding["column_name"],
        "kind": kind_of(finding).replace("_", " "),
        "about": subject_of(finding),
        "deadline": plain(finding["estimated_dispute_deadline"]),
        "rule": rule_in_words(finding),
        "inputs": "\n".join(inputs_in_words(finding)),
        "worked": worked(finding),
        "reported": reported_in_words(finding),
        "difference": plain(finding["difference"]),
        "tolerance": tolerance_of(finding),
        "detail": finding["detail"],
        "note": finding["decided_by"]
        and f"{finding['decided_by']}, {finding['decided_at']:%Y-%m-%d}: {finding['note'] or 'no note'}",
        "file": finding["file_name"],
        "line": plain(finding["source_line"]),
    }


def _clipped(value: object) -> str:
    text = str(value or "")
    return text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}… `settle explain` has the rest."


def _packed(findings: list[Record]) -> dict[str, Any]:
    """Each distinct text once, and rows of positions, which keeps a page of many findings small enough to mail."""
    texts: dict[object, int] = {}
    shown = list(map(_shown, findings))
    rows = [[texts.setdefault(_clipped(value), len(texts)) for value in finding.values()] for finding in shown]
    return {"fields": list(shown[0]) if shown else [], "texts": list(texts), "rows": rows}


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
    environment.filters.update(money=_money, total=total, grouped=_grouped, counted=counted, number="{:,}".format)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    shown = month["first_findings"]
    return environment.get_template("page.html").render(
        month=month,
        written=utc_now(),
        is_simulated=is_demo(workspace),
        findings=_packed(shown),
        shown_open=[finding for finding in shown if finding["is_latest"] and finding["status"] == "open"],
        most_rows=_MOST_ROWS,
        daily_charts=daily_charts(month),
        causes_chart=causes_chart(month) if month["causes"] else None,
        causes=CAUSES,
        outcomes=OUTCOMES,
        closed_in_words=closed_in_words,
        cases=cases,
        most_cases=_MOST_CASES,
        subject_of=subject_of,
        kind_of=kind_of,
        covered=coverage.with_dollars(month["coverage"]),
        left_out=list(coverage.left_out(month["coverage"])),
        suggestions=coverage.suggestions(month["suggestions"]),
        missing_ranges=list(map(missing.in_words, month["missing_ranges"])),
    )
