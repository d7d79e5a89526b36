"""What `settle explain` prints."""

from collections.abc import Iterable

from settle.api.cases import has_passed
from settle.api.explain import ExplainedCase, ExplainedFinding
from settle.cli.terminal import say
from settle.wording import table, wrong_by
from settle.wording.cases import HELD_BACK, cause_of, deadline_of, open_part_of, parts_in_words, period_of, recovery_of
from settle.wording.findings import grounds, under

_AN_ESTIMATE = "This is an estimate: check it against the tariff."


def _titled(title: str, facts: Iterable[tuple[str, str | None]]) -> str:
    return f"{table([], [[title]])}\n\n{table([], [(heading, text) for heading, text in facts if text])}"


def _of_finding(explained: ExplainedFinding) -> str:
    finding = explained.finding
    status = finding.status + ("" if finding.is_latest else ", in a version that has been replaced")
    if finding.decided_by:
        status += f" (marked by {finding.decided_by} on {finding.decided_at:%Y-%m-%d %H:%M} UTC)"
    deadline = f"{finding.estimated_dispute_deadline}, counted from the {finding.deadline_counted_from}. {_AN_ESTIMATE}"
    if has_passed(finding.estimated_dispute_deadline):
        deadline += " It has passed."
    facts = [
        *grounds(finding, explained.line_text, explained.steps),
        ("Not counted", finding.not_counted),
        ("Case", finding.case_id),
        ("Status", status),
        ("Note", finding.note),
        ("Deadline", deadline),
    ]
    return _titled(f"{finding.finding_id}  {finding.column_name} ({finding.kind}: {finding.rule})", facts)


def _of_case(explained: ExplainedCase) -> str:
    case = explained.case
    counts = [f"{count:,} on {column} ({rule})" for (column, rule), count in explained.finding_counts.items()]
    unfiled = f", and {open_part_of(case)} open" if case.open_findings and case.status != "open" else ""
    deadline = deadline_of(case)
    facts = [
        ("About", f"{case.report}, customer {case.customer_id}, {period_of(case)}"),
        ("Amount", wrong_by(case.amount) if case.amount else "None in our line items"),
        *under("Parts", parts_in_words(case, explained.parts), is_brief=False),
        *under("Findings", counts, is_brief=True),
        ("Status", case.status + unfiled),
        ("Reference", case.reference),
        ("Recovery", recovery_of(case)),
        ("", HELD_BACK if explained.is_held_back else None),
        ("Deadline", deadline and f"{deadline}. {_AN_ESTIMATE}"),
    ]
    text = _titled(f"{case.case_id}  {cause_of(case)}", facts)
    return f"{text}\n\nFor example, {_of_finding(explained.example)}" if explained.example else text


def show_explanation(explained: ExplainedCase | ExplainedFinding) -> None:
    say(_of_case(explained) if isinstance(explained, ExplainedCase) else _of_finding(explained))
