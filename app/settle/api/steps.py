"""The steps from a finding to its dollars. The warehouse has worked them out."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from settle.api.findings import Finding
from settle.api.records import each_as
from settle_store.engines.interface import Reader

_REACHED = "select distinct report, line_version_id from fct_finding_payments where finding_id in ({ids}) order by 1"
_STEPS = """
    select findings.finding_id, dollars.line_item, dollars.payment, dollars.findings,
        items.amount, items.quantity, items.rate, items.share, cast(? as string) as report, dollars.is_estimate
    from (
        select *, count(*) over (partition by line_version_id, source_line, hour_ending, amount_column) as findings
        from fct_finding_dollars where line_version_id in ({versions}) and payment <> 0
    ) as dollars
    inner join (select * from fct_findings where finding_id in ({ids})) as findings
        on dollars.version_id = findings.version_id and dollars.cause_line = findings.source_line
            and dollars.cause_column = findings.column_name and dollars.kind = findings.kind
    left join (select * from fct_line_items where report = ? and version_id in ({versions})) as items
        on dollars.line_version_id = items.version_id and dollars.source_line = items.source_line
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
    report: str
    """That of the amount, which need not be the finding's."""
    is_estimate: bool


def steps_to_dollars(reader: Reader, findings: Iterable[Finding]) -> dict[str, list[Step]]:
    """By the finding's ID."""
    steps, reached = defaultdict(list), defaultdict(list)
    ids = ", ".join(f"'{finding.finding_id}'" for finding in findings if finding.payment_impact is not None)
    for report, version_id in reader.query(_REACHED.format(ids=ids)).rows if ids else ():
        reached[report].append(str(version_id))
    for report, versions in reached.items():
        for step in each_as(Step, reader.query(_STEPS.format(versions=", ".join(versions), ids=ids), report, report)):
            steps[step.finding_id].append(step)
    return steps
