"""A case in words."""

from collections.abc import Sequence
from datetime import date

from settle.api.cases import Case, Part, has_passed
from settle.wording import dollars, estimate_note
from settle_store.errors import counted

HELD_BACK = (
    "A later version changed these lines, and settle cannot tell whether that repaid the claim. "
    "Put back the own records, the rule or the file that the case was filed on."
)


def period(first: date, last: date) -> str:
    return str(first) if first == last else f"{first} to {last}"


def deadline_in_words(deadline: date) -> str:
    return f"{deadline} (passed)" if has_passed(deadline) else str(deadline)


def period_of(case: Case) -> str:
    return period(case.from_date, case.to_date)


def cause_of(case: Case, with_advice: bool = True) -> str:
    """With what limits its amount. The advice is for the user, and not for the ISO."""
    sentences = [case.cause, "The rule is inferred, not documented." if case.is_inferred else None]
    advice = [estimate_note(case.is_estimate), case.not_counted] if with_advice else []
    return " ".join(filter(None, [*sentences, *advice]))


def parts_in_words(case: Case, parts: Sequence[Part]) -> list[str]:
    """Nothing, if the one part would only repeat the case's amount."""
    if [part.report for part in parts] == [case.report]:
        return []
    width = max((len(dollars(part.amount)) for part in parts), default=0)
    marks = {True: " (an estimate)", False: ""}
    return [
        f"{dollars(part.amount):>{width}}  {part.line_item}, {part.report}{marks[part.is_estimate]}" for part in parts
    ]


def status_of(case: Case) -> str:
    return f"{case.status} as {case.reference}" if case.reference else case.status


def deadline_of(case: Case) -> str:
    """Empty once it no longer matters."""
    if not case.deadline or case.status == "resolved":
        return ""
    return deadline_in_words(case.deadline)


def recovery_of(case: Case) -> str:
    """Empty for a case that is not filed."""
    if case.claimed is None:
        return ""
    claimed = dollars(case.claimed) + ("" if case.own_amount is None else " by our own figure")
    return f"claimed {claimed}, repaid {dollars(case.repaid)}, outstanding {dollars(case.outstanding)}"


def open_part_of(case: Case) -> str:
    count = counted(case.open_findings, "finding")
    return f"{dollars(abs(case.open_amount))} in {count}" if case.open_amount else count
