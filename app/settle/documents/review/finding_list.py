"""The findings as the page's script is given them. They are all text, so it only adds up whole cents."""

from collections import Counter
from collections.abc import Callable
from itertools import islice
from typing import Any

from settle.api.cases import Case
from settle.api.findings import Finding
from settle.api.month.words import FRACTION, Names, day_in_words, money, unit_of
from settle.api.steps import Step, steps_to_dollars
from settle.wording import estimate_note, first_few, plain
from settle.wording.findings import (
    inferred_mark,
    inputs_in_words,
    reported_in_words,
    rule_in_words,
    step_in_words,
    tolerance_of,
    worked,
)

_KINDS = {
    "formula": "wrong arithmetic",
    "rollup": "total differs from its parts",
    "consistency": "inconsistent",
    "completeness": "something is missing",
    "own_records": "differs from our records",
    "public_price": "differs from the public price",
}
_AS = {"rollup": "as a total", "own_records": "against our record"}
_LONGEST_TEXT = 2000
_MOST_WITH_STEPS = 2000
_MOST_STEPS = 6


def _kind_in_words(finding: Finding) -> str:
    return _KINDS[finding.kind] + inferred_mark(finding.basis)


def _title_parts(finding: Finding) -> tuple[str, str, str]:
    entity = finding.entity_name or ("" if finding.entity_id is None else f"number {finding.entity_id}")
    whose = [entity, finding.subaccount_id and f"subaccount {finding.subaccount_id}"]
    when = [day_in_words(finding.operating_date), finding.hour_ending and f"hour {finding.hour_ending}"]
    return finding.column_name or "The report", ", ".join(filter(None, whose)), ", ".join(filter(None, when))


def _tellers_apart(findings: list[Finding]) -> list[str]:
    """What each title needs besides, to be the only one. The same finding in another version has another status."""
    titles = [(*_title_parts(finding), finding.is_latest) for finding in findings]
    tellers = [""] * len(findings)
    ways: list[Callable[[Finding], str | None]] = [
        lambda finding: _AS.get(finding.kind),
        lambda finding: f"line {finding.source_line}" if finding.source_line else None,
        lambda finding: finding.finding_id,
    ]
    for tell in ways:
        count = Counter(zip(titles, tellers, strict=True))
        tellers = [
            so_far if count[title, so_far] == 1 else ", ".join(filter(None, [so_far, tell(finding)]))
            for finding, title, so_far in zip(findings, titles, tellers, strict=True)
        ]
    return tellers


def _in(unit: str, figure: str) -> str:
    return f"{figure} {unit}".strip() if figure not in ("", "blank") else figure


def _to_dollars(finding: Finding, unit: str, steps: list[str]) -> list[str]:
    payment, difference = finding.payment_impact, finding.difference
    if not payment:
        why = "no amount of ours is known to follow from it, or another finding has counted that"
        return [] if difference is None else [f"It adds nothing to the total: {why}."]
    if len(steps) > _MOST_STEPS:
        steps = first_few(steps, _MOST_STEPS - 1, "And {:,} more amounts.")
    if finding.kind != "own_records" or not difference or unit == "dollars":
        return steps
    rate = f"{'−' if payment / difference < 0 else ''}${abs(payment / difference):,.4f}"
    per = {"%": "a percentage point", FRACTION: "for the whole", "": "each"}.get(unit, f"for each {unit}")
    return [f"A difference of {plain(difference)}, at about {rate} {per}, is {money(payment)}.", *steps]


def _shown(finding: Finding, case: Case | None, names: Names, teller: str, steps: list[Step]) -> dict[str, object]:
    column, whose, when = _title_parts(finding)
    unit = unit_of(names.month.catalog.reports.get(finding.report), finding.column_name or "")
    is_own, working = finding.kind == "own_records", worked(finding) or ""
    payment, alone = finding.payment_impact, finding.dollar_impact
    return {
        "id": finding.finding_id,
        "case": finding.case_id,
        "reference": case and case.reference,
        "case_amount": case and money(case.amount),
        "claimed": case and money(case.claimed),
        "outstanding": case and money(case.outstanding),
        "status": finding.status if finding.is_latest or finding.status == "resolved" else "replaced",
        "dollars": money(payment),
        "alone": money(alone) if alone != payment else "",
        "column": column,
        "whose": whose,
        "when": when,
        "teller": teller,
        "kind": _kind_in_words(finding),
        "report": names.title(finding.report),
        "code": names.code(finding.report),
        "customer": names.customer(finding.customer_id),
        "day": plain(finding.operating_date),
        "hour": finding.hour_ending,
        "entity": plain(finding.entity_id),
        "deadline": plain(finding.estimated_dispute_deadline),
        "rule": rule_in_words(finding),
        "inputs": "" if is_own else "\n".join(inputs_in_words(finding)),
        "ours": _in(unit, working) if is_own else "",
        "worked": "" if is_own else _in(unit, working),
        "reported": _in(unit, reported_in_words(finding)),
        "expected": plain(finding.expected),
        "difference": _in("percentage points" if unit == "%" else unit, plain(finding.difference)),
        "tolerance": tolerance_of(finding),
        "steps": "\n".join(_to_dollars(finding, unit, [step_in_words(step, finding.report) for step in steps])),
        "detail": " ".join(filter(None, [finding.detail, estimate_note(finding.is_estimate), finding.not_counted])),
        "note": finding.decided_by
        and f"{finding.decided_by}, {finding.decided_at:%Y-%m-%d}: {finding.note or 'no note'}",
        "file": finding.file_name,
        "line": plain(finding.source_line),
    }


def _clipped(value: object) -> str:
    text = str(value or "")
    return text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}… `settle explain` has the rest."


def shown_findings(findings: list[Finding], names: Names) -> list[dict[str, str]]:
    indirect = (
        finding
        for finding in findings
        if finding.payment_impact and (finding.kind == "own_records" or finding.payment_impact != finding.dollar_impact)
    )
    steps = steps_to_dollars(names.month.reader, islice(indirect, _MOST_WITH_STEPS))
    cases = {case.case_id: case for case in names.month.cases}
    shown = (
        _shown(finding, cases.get(finding.case_id), names, teller, steps.get(finding.finding_id, []))
        for finding, teller in zip(findings, _tellers_apart(findings), strict=True)
    )
    return [{name: _clipped(value) for name, value in finding.items()} for finding in shown]


def packed(shown: list[dict[str, str]]) -> dict[str, Any]:
    """Each distinct text once, and rows of positions, which keeps a page of many findings small enough to mail."""
    texts: dict[str, int] = {}
    rows = [[texts.setdefault(value, len(texts)) for value in finding.values()] for finding in shown]
    return {"fields": list(shown[0]) if shown else [], "texts": list(texts), "rows": rows}
