"""A case in words."""

from datetime import date

from settle.api.cases import Case, has_passed
from settle.wording import counted, dollars


def period(first: date, last: date) -> str:
    return str(first) if first == last else f"{first} to {last}"


def period_of(case: Case) -> str:
    return period(case.from_date, case.to_date)


def cause_of(case: Case) -> str:
    return f"{case.cause} The rule is inferred, not documented." if case.is_inferred else case.cause


def status_of(case: Case) -> str:
    return f"{case.status} as {case.reference}" if case.reference else case.status


def deadline_of(case: Case) -> str:
    """Empty once it no longer matters."""
    if not case.deadline or case.status == "resolved":
        return ""
    return f"{case.deadline} (passed)" if has_passed(case.deadline) else str(case.deadline)


def recovery_of(case: Case) -> str:
    """Empty for a case that is not filed."""
    if case.claimed is None:
        return ""
    return f"claimed {dollars(case.claimed)}, repaid {dollars(case.repaid)}, outstanding {dollars(case.outstanding)}"


def open_part_of(case: Case) -> str:
    count = counted(case.open_findings, "finding")
    return f"{dollars(abs(case.open_amount))} in {count}" if case.open_amount else count
