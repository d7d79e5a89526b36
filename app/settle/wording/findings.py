"""A finding and its stored formula in words. Nothing here computes a settlement."""

import json
from collections.abc import Sequence
from decimal import Decimal

from settle.api.findings import Finding
from settle.api.steps import Step
from settle.wording import cited, dollars, estimate_note, first_few, plain, wrong_by
from settle_catalog.formula.text import bracketed, quoted, with_inputs
from settle_catalog.rules import INFERRED

_MOST_IN_BRIEF = 12


def inferred_mark(basis: str) -> str:
    """What follows a finding's kind."""
    return {"sample": " (inferred from a sample)", "inferred": " (inferred)"}.get(basis, "")


def rule_in_words(finding: Finding) -> str:
    return " ".join(filter(None, [finding.description, INFERRED.get(finding.basis)]))


def inputs_of(finding: Finding) -> dict[str, Decimal | str | None]:
    inputs: dict[str, Decimal | str | None] = json.loads(finding.inputs or "{}", parse_float=Decimal, parse_int=Decimal)
    return inputs


def worked(finding: Finding) -> str | None:
    """The formula with its numbers filled in, or the figure alone where the formula only names one."""
    if not finding.formula:
        return None
    inputs = inputs_of(finding)

    def spell(name: str) -> str:
        value = inputs[name]
        if isinstance(value, Decimal):
            return f"({plain(value)})" if value < 0 else plain(value)
        return "blank" if value is None else quoted(value)

    if finding.formula in map(bracketed, inputs):
        return plain(finding.expected)
    filled = with_inputs(finding.formula, spell).replace(" * ", " × ")
    return f"{filled} = {plain(finding.expected)}"


def inputs_in_words(finding: Finding) -> list[str]:
    return [f"{name} = {plain(value) or 'blank'}" for name, value in inputs_of(finding).items()]


def reported_in_words(finding: Finding) -> str:
    """Empty for a finding that compares no figures."""
    has_figures = finding.expected is not None or finding.reported is not None
    return (plain(finding.reported) or "blank") if has_figures else ""


def tolerance_of(finding: Finding) -> str:
    return "" if finding.tolerance is None else plain(round(finding.tolerance, 6))


def subject_of(finding: Finding) -> str:
    """When and whose, in a phrase."""
    parts = [
        f"{finding.report}, customer {finding.customer_id}, {finding.operating_date}",
        finding.hour_ending and f"hour ending {finding.hour_ending}",
        None if finding.entity_id is None else f"{finding.entity_name or 'entity'} ({finding.entity_id})",
        finding.subaccount_id and f"subaccount {finding.subaccount_id}",
    ]
    return ", ".join(filter(None, parts))


def step_in_words(step: Step, report: str) -> str:
    """`report` is the finding's."""
    where = "" if step.report == report else f" in {step.report}"
    about = "about " if step.is_estimate else ""
    words = (
        f"{step.line_item}{where} is {about}{dollars(abs(step.payment))} too {'low' if step.payment < 0 else 'high'}"
    )
    if step.findings > 1:
        words += " for this cause, one of several on its line"
    elif step.amount is not None:
        words += f": {dollars(step.amount)} as reported, and {dollars(step.amount - step.payment)} put right"
    if not step.is_estimate and step.quantity is not None and step.rate is not None and step.share is not None:
        factors = {"quantity": float(step.quantity), "rate": step.rate}
        if step.share != 1:
            factors["share"] = step.share
        words += f". As reported, {' × '.join(factors)} is {' × '.join(f'{size:.10g}' for size in factors.values())}"
    return f"{words}."


def under(heading: str, texts: Sequence[str], is_brief: bool) -> list[tuple[str, str]]:
    """Rows of a table of facts, with the heading beside the first."""
    if is_brief and len(texts) > _MOST_IN_BRIEF:
        texts = first_few(texts, _MOST_IN_BRIEF - 1)
    return [("" if position else heading, text) for position, text in enumerate(texts)]


def grounds(
    finding: Finding, line_text: str | None, steps: Sequence[Step] = (), is_brief: bool = False
) -> list[tuple[str, str]]:
    """The facts of a finding, each with its heading."""
    working, expected = worked(finding), plain(finding.expected)
    facts = [
        ("About", subject_of(finding)),
        ("Rule", rule_in_words(finding)),
        *under("Inputs", inputs_in_words(finding), is_brief),
        ("Worked", working if working != expected else None),
        ("Expected", expected),
        ("Reported", reported_in_words(finding)),
        ("Difference", plain(finding.difference)),
        ("Tolerance", tolerance_of(finding)),
        ("Dollar impact", dollars(finding.dollar_impact)),
        ("Our line items", wrong_by(finding.payment_impact) if finding.payment_impact else None),
        *under("", [step_in_words(step, finding.report) for step in steps], is_brief),
        ("", estimate_note(finding.is_estimate)),
        ("Detail", finding.detail),
        ("File", cited(finding.file_name, finding.source_line)),
        ("Line", line_text),
    ]
    return [(heading, text) for heading, text in facts if text]
