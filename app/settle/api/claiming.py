"""What a filing claims, and the figures that it keeps so that no later edit can change what counts as repaid."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from operator import itemgetter

from settle.api.cases import Case
from settle.api.findings import Finding
from settle_store.engines.interface import Reader
from settle_store.workspace.stored_rows import Row

Evidence = dict[str, list[Row]]
"""A filing's `claims`, `others` and `records`."""

_STANDING = """
    select finding_id, record_id, version_id from fct_findings
    where finding_id in (select finding_id from mart_discrepancies where is_latest and case_id in ({cases}))
"""
_PAYMENTS = """
    with members as (select finding_id, case_id from mart_discrepancies where is_latest and case_id is not null)
    select payments.*, members.case_id, coalesce(rest.unclaimed, -payments.payment) as unclaimed,
        coalesce(rest.carried, 0) as carried
    from fct_finding_payments as payments
    inner join members on payments.finding_id = members.finding_id
    left join fct_unclaimed as rest on payments.finding_id = rest.finding_id and payments.line_key = rest.line_key
    where payments.line_key in (
        select line_key from fct_finding_payments
        where finding_id in (select finding_id from members where case_id in ({cases}))
    )
    order by payments.finding_id, payments.line_key
"""
_RECORDS = """
    select * from dim_own_records where record_id in (
        select record_id from fct_findings where is_latest and version_id in ({versions})
        union all
        select record_id from fct_finding_payments where version_id in ({versions})
    )
"""
_LINE = ("operating_date", "hour_ending", "entity_id", "line_item")
_line_of = itemgetter("line_version_id", *_LINE)
_LINES = f"""
    select version_id as line_version_id, {", ".join(_LINE)}, sum(amount) as line_amount, min(row_key) as amount_row
    from fct_line_items where report = ? and version_id in ({{versions}}) group by version_id, {", ".join(_LINE)}
"""


@dataclass
class _Copies:
    """The own records that a filing keeps, each narrowed to one day of one customer."""

    originals: dict[str, Row]
    customer_id: int
    kept: dict[tuple[str, object], Row] = field(default_factory=dict)

    def keep(self, record_id: str | None, day: object, is_claimed: bool) -> Row:
        """What a finding needs in order to name the copy."""
        if record_id is None:
            return {}
        original = self.originals[record_id]
        narrowed = {"from_date": day, "to_date": day, "customer_id": self.customer_id, "filed_cause": None}
        copy = self.kept.setdefault((record_id, day), original | narrowed | {"place": len(self.kept)})
        if is_claimed:
            copy["filed_cause"] = original["cause_key"]
        return {"record": copy["place"]}


def _of_case(
    case: Case,
    chosen: dict[str, Finding],
    record_ids: dict[str, str | None],
    payments: list[Row],
    originals: dict[str, Row],
) -> Evidence:
    """A line is claimed only if it has dollars that no claim covers. The new claim carries over what is unpaid."""
    copies = _Copies(originals, case.customer_id)
    claimed_lines = {row["line_key"] for row in payments if row["finding_id"] in chosen and row["unclaimed"]}
    claims, others = [], []
    for payment in (row for row in payments if row["line_key"] in claimed_lines):
        is_chosen = payment["finding_id"] in chosen
        is_claimed = is_chosen or bool(payment["case_id"] == case.case_id and payment["carried"])
        row = payment | copies.keep(payment["record_id"], payment["operating_date"], is_claimed)
        if is_claimed:
            claimed = row["unclaimed"] if is_chosen else 0
            claims.append(row | {"claimed": claimed, "shortfall": row["carried"] + claimed})
        else:
            others.append(row | {"shortfall": -row["payment"]})
    with_dollars = {claim["finding_id"] for claim in claims}
    for finding_id, finding in chosen.items():
        copies.keep(record_ids[finding_id], finding.operating_date, is_claimed=True)
        if finding_id not in with_dollars:
            claims.append({"issue_id": finding.issue_id, "version": finding.version})
    return {"claims": claims, "others": others, "records": list(copies.kept.values())}


def _listed(rows: list[Row], column: str) -> str:
    return ", ".join(map(str, {row[column] for row in rows})) or "0"


def evidence(reader: Reader, cases: list[Case], chosen: Iterable[Finding]) -> dict[str, Evidence]:
    """What each case's filing stores, by the case's ID. It claims only the chosen findings."""
    listed = ", ".join(f"'{case.case_id}'" for case in cases) or "''"
    standing = {row["finding_id"]: row for row in reader.query(_STANDING.format(cases=listed)).records()}
    found = reader.query(_PAYMENTS.format(cases=listed)).records()
    records = _RECORDS.format(versions=_listed([*standing.values(), *found], "version_id"))
    originals = {row["record_id"]: row for row in reader.query(records).records()}
    lines = {
        _line_of(line): line
        for report in {row["report"] for row in found}
        for line in reader.query(_LINES.format(versions=_listed(found, "line_version_id")), report).records()
    }
    # A claim is on the version that has the line item, which may be of another report than the finding's.
    payments = [
        payment | lines.get(_line_of(payment), {"line_amount": 0}) | {"version": payment["line_version"]}
        for payment in found
    ]
    by_case: dict[str, dict[str, Finding]] = defaultdict(dict)
    for finding in chosen:
        if finding.finding_id in standing:
            by_case[finding.case_id][finding.finding_id] = finding
    record_ids = {finding_id: row["record_id"] for finding_id, row in standing.items()}
    return {case.case_id: _of_case(case, by_case[case.case_id], record_ids, payments, originals) for case in cases}
