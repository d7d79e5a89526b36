"""Looking findings up."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from settle.api.records import all_as
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError
from settle_store.lists import LARGEST_FINDING_FIRST

STATUSES = ("open", "accepted", "disputed", "denied", "resolved")
"""Of a finding, and of a case."""
SELECT = """
    select * from (
        select findings.*, rules.description, files.sha256, files.member, files.customer_name
        from mart_discrepancies as findings
        inner join dim_rules as rules on findings.rule = rules.rule
        inner join dim_files as files on findings.file_id = files.file_id
    ) as findings
"""
_SHORTEST_ID = 5


@dataclass(frozen=True)
class Finding:
    """A row of `mart_discrepancies`, with its rule's `description` and the last three fields from `dim_files`."""

    finding_id: str
    rule: str
    kind: str
    report: str
    customer_id: int
    operating_date: date
    entity_name: str | None
    file_name: str
    source_line: int | None
    column_name: str | None
    reported: Decimal | None
    expected: Decimal | None
    difference: Decimal | None
    tolerance: Decimal | None
    dollar_impact: Decimal | None
    is_latest: bool
    status: str
    note: str | None
    decided_by: str | None
    decided_at: datetime | None
    detail: str | None
    payment_impact: Decimal | None
    estimated_dispute_deadline: date
    deadline_counted_from: str
    iso: str
    hour_ending: str | None
    entity_id: int | None
    subaccount_id: str | None
    version: datetime
    settlement_number: int
    formula: str | None
    inputs: str | None
    issue_id: str
    file_id: int
    basis: str
    case_id: str
    open_amount: Decimal | None
    is_filed: bool
    is_estimate: bool
    not_counted: str | None
    description: str
    sha256: str
    member: str
    customer_name: str | None


def where(reader: Reader, condition: str, *parameters: object) -> tuple[Finding, ...]:
    return all_as(Finding, reader.query(f"{SELECT} where {condition}", *parameters))


def largest(reader: Reader, equal: Mapping[str, object], limit: int | None = None) -> tuple[Finding, ...]:
    """Those of the latest versions whose columns have these values, the largest first. None is any value."""
    tests = {f"{column} = ?": value for column, value in equal.items() if value is not None}
    order = f"order by {LARGEST_FINDING_FIRST}" + ("" if limit is None else f" limit {limit:d}")
    return where(reader, f"{' and '.join(['is_latest', *tests])} {order}", *tests.values())


def matching(reader: Reader, given: str) -> tuple[Finding, ...]:
    """The finding with this ID, or with an ID that starts so."""
    if not re.fullmatch(f"[0-9A-Fa-f]{{{_SHORTEST_ID},}}", given):
        return ()
    found = where(reader, "finding_id like ? limit 2", f"{given.upper()}%")
    if len(found) > 1:
        raise SettleError(f"More than one finding's ID starts with {given}. Give more of it.")
    return found


def by_ids(reader: Reader, ids: Iterable[str]) -> list[Finding]:
    ids, findings = list(ids), {}
    # One query for all that are given in full.
    listed = ", ".join(f"'{given.upper()}'" for given in ids if re.fullmatch("[0-9A-Fa-f]{14}", given))
    whole = {found.finding_id: (found,) for found in where(reader, f"finding_id in ({listed})")} if listed else {}
    for given in ids:
        if not (found := whole.get(given.upper()) or matching(reader, given)):
            raise SettleError(f"There is no finding {given}. The IDs are in `settle status` and mart_discrepancies.")
        findings[found[0].finding_id] = found[0]
    return list(findings.values())
