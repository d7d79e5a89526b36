"""The steps from a finding to its dollars. The warehouse has worked them out."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from settle.api.findings import Finding
from settle.api.records import each_as
from settle_store.engines.interface import Reader

_STEPS = """
    select findings.finding_id, dollars.line_item, dollars.payment, dollars.findings,
        items.amount, items.quantity, items.rate, items.share
    from (
        select *, count(*) over (partition by version_id, source_line, amount_column) as findings
        from fct_finding_dollars where version_id in ({versions}) and payment <> 0
    ) as dollars
    inner join (select * from fct_findings where finding_id in ({ids})) as findings
        on dollars.version_id = findings.version_id and dollars.cause_line = findings.source_line
            and dollars.cause_column = findings.column_name and dollars.is_own = (findings.kind = 'own_records')
    left join (select * from fct_line_items where report = ? and version_id in ({versions})) as items
        on dollars.version_id = items.version_id and dollars.source_line = items.source_line
            and dollars.amount_column = items.column_name
    order by dollars.source_line, dollars.line_item
"""


@dataclass(frozen=True)
class Step:
    """What a finding does to one amount that it reaches."""

    finding_id: str
    line_item: str
    payment: Decimal
    """Reported less expected."""
    findings: int
    """How many findings reach this amount."""
    amount: Decimal | None
    quantity: Decimal | None
    rate: float | None
    share: float | None


def steps_to_dollars(reader: Reader, findings: Iterable[Finding]) -> dict[str, list[Step]]:
    """By the finding's ID."""
    by_report, steps = defaultdict(list), defaultdict(list)
    for finding in findings:
        if finding.payment_impact is not None:
            by_report[finding.report].append(f"'{finding.finding_id}'")
    for report, quoted in by_report.items():
        ids = ", ".join(quoted)
        found = reader.query(f"select distinct version_id from fct_findings where finding_id in ({ids})").rows
        versions = ", ".join(str(version) for (version,) in found)
        for step in each_as(Step, reader.query(_STEPS.format(versions=versions, ids=ids), report)):
            steps[step.finding_id].append(step)
    return steps
