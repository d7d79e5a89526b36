"""The steps from a finding to its dollars, in words. The warehouse has worked them out."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from settle.findings import Finding
from settle.terminal import dollars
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


def _in_words(row: dict[str, Any]) -> str:
    step = f"{row['line_item']} is {dollars(abs(row['payment']))} too {'low' if row['payment'] < 0 else 'high'}"
    if row["findings"] > 1:
        step += " for this cause, one of several on its line"
    elif row["amount"] is not None:
        step += f": {dollars(row['amount'])} as reported, and {dollars(row['amount'] - row['payment'])} put right"
    if None not in (row["quantity"], row["rate"], row["share"]):
        factors = [row["quantity"], row["rate"], *[row["share"]] * (row["share"] != 1)]
        names = " × ".join(("quantity", "rate", "share")[: len(factors)])
        step += f". As reported, {names} is {' × '.join(f'{float(it):.10g}' for it in factors)}"
    return f"{step}."


def steps_to_dollars(reader: Reader, findings: Iterable[Finding]) -> dict[str, list[str]]:
    """What each finding does to each line item that it reaches, by its ID."""
    by_report, steps = defaultdict(list), defaultdict(list)
    for finding in findings:
        if finding["payment_impact"] is not None:
            by_report[finding["report"]].append(f"'{finding['finding_id']}'")
    for report, quoted in by_report.items():
        ids = ", ".join(quoted)
        found = reader.query(f"select distinct version_id from fct_findings where finding_id in ({ids})").rows
        versions = ", ".join(str(version) for (version,) in found)
        for row in reader.query(_STEPS.format(versions=versions, ids=ids), report).records():
            steps[row["finding_id"]].append(_in_words(row))
    return steps
