"""Looking cases up. The marts have made them."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal
from operator import itemgetter

from settle.api import conflicts, findings
from settle.api.findings import Finding
from settle.api.records import all_as
from settle.api.watchlist import is_entry_id
from settle_store.clock import eastern_today
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError
from settle_store.lists import CASE_ORDER

IN_TIME = "operating_date, hour_ending nulls first, file_name, source_line, column_name, rule"
_DECIDED = """
    select status, decided_by, note, max(decided_at) as decided_at, count(*) as findings,
        sum(abs(payment_impact)) as dollars
    from mart_discrepancies where is_latest and case_id = ? group by 1, 2, 3
"""
_FILED = "select * from mart_activity where subject like ?"


@dataclass(frozen=True)
class Case:
    """A row of `mart_cases`. An amount is reported less expected, and a claim is positive when owed to us."""

    case_id: str
    report: str
    customer_id: int
    cause: str
    from_date: date
    to_date: date
    finding_count: int
    amount: Decimal | None
    status: str
    deadline: date | None
    reference: str | None
    claimed: Decimal | None
    repaid: Decimal | None
    outstanding: Decimal | None
    open_findings: int
    deadline_has_passed: bool
    entity_id: int | None
    is_inferred: bool
    filed_at: datetime | None
    open_amount: Decimal
    is_estimate: bool
    not_counted: str | None
    own_amount: Decimal | None
    is_small: bool


@dataclass(frozen=True)
class Part:
    """A row of `mart_case_dollars`."""

    case_id: str
    report: str
    line_item: str
    amount: Decimal
    is_estimate: bool


def matching(reader: Reader, ids: Iterable[str]) -> dict[str, Case]:
    """For each that is a case's ID or the start of one, the case."""
    starts = {given: given.upper() for given in ids if re.fullmatch("[Cc][0-9A-Fa-f]{4,}", given)}
    found = listed(reader, _starts_with(starts.values())) if starts else ()
    matches: dict[str, Case] = {}
    for given, start in starts.items():
        for case in found:
            if case.case_id.startswith(start) and matches.setdefault(given, case) is not case:
                raise SettleError(f"More than one case's ID starts with {given}. Give more of it.")
    return matches


def _starts_with(starts: Collection[str]) -> str:
    quoted = ", ".join(f"'{start}'" for start in starts)
    return " or ".join(f"substring(case_id, 1, {length}) in ({quoted})" for length in sorted(set(map(len, starts))))


def by_id(reader: Reader, given: str) -> Case:
    if case := matching(reader, [given]).get(given):
        return case
    raise _no_case(given)


def _no_case(given: str) -> SettleError:
    return SettleError(f"There is no case {given}. The IDs are in `settle cases`.")


def by_ids(reader: Reader, ids: Iterable[str]) -> tuple[list[Case], list[Finding]]:
    """The cases and the findings that these are the IDs of."""
    ids = list(ids)
    matches = matching(reader, ids)
    others = [given for given in ids if given not in matches]
    for given in others:
        if given.upper().startswith("C"):
            raise _no_case(given)
        if is_entry_id(given):
            raise SettleError(f"{given} is an entry of the watchlist, and no case. See `settle watchlist`.")
    cases = {case.case_id: case for case in matches.values()}
    return list(cases.values()), findings.by_ids(reader, others)


def listed(reader: Reader, condition: str = "true") -> tuple[Case, ...]:
    return all_as(Case, reader.query(f"select * from mart_cases where {condition} {CASE_ORDER}"))


def findings_of(reader: Reader, case: Case) -> tuple[Finding, ...]:
    """Those that stand, in the order of time."""
    return findings.where(reader, f"case_id = ? and is_latest order by {IN_TIME}", case.case_id)


def parts_of(reader: Reader, case: Case) -> tuple[Part, ...]:
    """They sum to its amount. The largest is first."""
    sql = "select * from mart_case_dollars where case_id = ? order by abs(amount) desc, report, line_item"
    return all_as(Part, reader.query(sql, case.case_id))


def stamp_of(reader: Reader, case: Case) -> str:
    """It changes with the case's dollars, and with any decision on it."""
    decided, filed = reader.query(_DECIDED, case.case_id).records(), reader.query(_FILED, f"{case.case_id}%").records()
    return conflicts.stamp_of([replace(case, deadline_has_passed=False), *decided, *filed])


def require_unchanged(reader: Reader, given: str, seen: str) -> None:
    if seen != (stamp := stamp_of(reader, case := by_id(reader, given))):
        what = f"{case.case_id} has changed since you opened it."
        what += f" It is now {case.status}, at {case.amount or 0:,.2f} dollars."
        decided = [row for row in reader.query(_DECIDED, case.case_id).records() if row["decided_at"]]
        if last := max(decided, key=itemgetter("decided_at"), default=None):
            what += f" The last decision is by {last['decided_by']}, on {last['decided_at']:%Y-%m-%d at %H:%M} UTC."
        conflicts.require_unchanged(seen, stamp, what)


def small_ones(cases: Iterable[Case]) -> tuple[int, Decimal]:
    """How many are summed and not listed, and their net dollars."""
    amounts = [case.amount or Decimal(0) for case in cases if case.is_small]
    return len(amounts), sum(amounts, Decimal(0))


def best_example(of_case: Iterable[Finding]) -> Finding:
    """The largest of those that are nearest to the cause."""

    def merit(finding: Finding) -> tuple[bool, Decimal, bool]:
        return finding.kind == "own_records", abs(finding.payment_impact or Decimal(0)), bool(finding.formula)

    return max(of_case, key=merit)


def has_passed(deadline: date) -> bool:
    """Its last day ends in the ISO's time zone."""
    return deadline < eastern_today()
