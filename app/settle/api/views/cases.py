"""Cases as a list to filter and sort, and one case with its figures and its history."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from settle.api import cases, findings
from settle.api.cases import Case
from settle.api.explain import ExplainedCase, explain_case
from settle.api.findings import Finding
from settle.api.records import all_as
from settle.api.views import Snapshot
from settle.api.views.paging import Page, page_of, where
from settle_store.engines.interface import Reader
from settle_store.lists import LARGEST_FINDING_FIRST

ORDERS = {
    "amount": "coalesce(abs(amount), -1) desc",
    "deadline": "deadline nulls last",
    "newest": "to_date desc",
    "findings": "finding_count desc",
    "outstanding": "coalesce(abs(outstanding), -1) desc",
}
_TEXT = "instr(lower(concat_ws(' ', case_id, cause, reference, report)), lower(?)) > 0"
_COUNTS = """
    select status, count(*), count(nullif(open_findings > 0, false)) from mart_cases where {} group by status
"""
_MOST_HOURS = 120
_FIGURES = """
    select operating_date, {0} as hour_ending, avg(cast(reported as double)) as reported,
        avg(cast(expected as double)) as expected, count(*) as findings
    from mart_discrepancies
    where is_latest and case_id = ? and rule = ? and column_name = ? and coalesce(entity_id, -1) = ?
        and coalesce(reported, expected) is not null
    group by 1, 2 order by 1, 2
"""
_DECISIONS = """
    select acted_at, acted_by, action, note, case when subject like 'C%' then subject end as filing, count(*) as count
    from mart_activity
    where subject like ? or subject in (select finding_id from mart_discrepancies where case_id = ?)
    group by 1, 2, 3, 4, 5 order by 1 desc, max(log_order) desc
"""
_LATER_VERSIONS = """
    select version, count(*) as lines, sum(due) as due, sum(paid) as paid, bool_and(is_judged) as is_judged
    from fct_claim_progress where case_id = ? group by version order by version
"""


@dataclass(frozen=True)
class CaseFilter:
    status: str | None = None
    """Open takes in a filed case that has open findings too."""
    customer: int | None = None
    report: str | None = None
    text: str | None = None
    order: str = "amount"


@dataclass(frozen=True)
class CaseList:
    cases: Page[Case]
    counts: dict[str, int]
    """By status, and under "all", whatever status was asked for."""
    reports: list[str]


@dataclass(frozen=True)
class Figure:
    """The average of a day's or an hour's findings."""

    operating_date: date
    hour_ending: str | None
    reported: float | None
    expected: float | None
    findings: int


@dataclass(frozen=True)
class Decision:
    acted_at: datetime
    acted_by: str | None
    action: str
    note: str | None
    filing: str | None
    count: int


@dataclass(frozen=True)
class LaterVersion:
    """What the versions issued at one time did to the claimed lines, against the disputed version."""

    version: datetime
    lines: int
    due: Decimal
    paid: Decimal
    is_judged: bool


@dataclass(frozen=True)
class CaseView:
    explained: ExplainedCase
    stamp: str
    figures: tuple[Figure, ...]
    """Of the example's rule, column and entity."""
    findings: Page[Finding]
    decisions: tuple[Decision, ...]
    later_versions: tuple[LaterVersion, ...]


def list_cases(reader: Reader, chosen: CaseFilter, page: int | None) -> CaseList:
    tests = {"customer_id = ?": chosen.customer, "report = ?": chosen.report, _TEXT: chosen.text}
    condition, values = where(dict(tests))
    counts = {"all": 0, "open": 0}
    for status, count, with_open_findings in reader.query(_COUNTS.format(condition), *values).rows:
        counts["all"] += count
        counts["open"] += with_open_findings
        counts.setdefault(status, count)
    of_status: dict[str, object] = (
        {"open_findings > ?": 0} if chosen.status == "open" else {"status = ?": chosen.status}
    )
    condition, values = where({**tests, **of_status})
    sql = f"select * from mart_cases where {condition} order by {ORDERS[chosen.order]}, case_id"
    reports = [row[0] for row in reader.query("select distinct report from fct_findings order by 1").rows]
    return CaseList(page_of(Case, reader, sql, *values, number=page), counts, reports)


def _figures(reader: Reader, case: Case, example: Finding) -> tuple[Figure, ...]:
    entity = -1 if example.entity_id is None else example.entity_id
    alike = case.case_id, example.rule, example.column_name or "", entity
    hourly = all_as(Figure, reader.query(_FIGURES.format("hour_ending"), *alike))
    is_short = len(hourly) <= _MOST_HOURS
    return hourly if is_short else all_as(Figure, reader.query(_FIGURES.format("cast(null as string)"), *alike))


def _decisions(reader: Reader, case: Case) -> tuple[Decision, ...]:
    """A filing marks its findings too, which would say the same twice."""
    found = all_as(Decision, reader.query(_DECISIONS, f"{case.case_id}%", case.case_id))
    filed = {(row.acted_at, row.acted_by, row.note) for row in found if row.filing}
    return tuple(row for row in found if row.filing or (row.acted_at, row.acted_by, row.note) not in filed)


def read_case(view: Snapshot, case_id: str, page: int) -> CaseView:
    reader, case = view.reader, cases.by_id(view.reader, case_id)
    explained = explain_case(view.workspace, reader, case)
    sql = f"{findings.SELECT} where case_id = ? and is_latest order by {LARGEST_FINDING_FIRST}, finding_id"
    return CaseView(
        explained,
        cases.stamp_of(reader, case),
        _figures(reader, case, explained.example.finding) if explained.example else (),
        page_of(Finding, reader, sql, case.case_id, number=page, size=20),
        _decisions(reader, case),
        all_as(LaterVersion, reader.query(_LATER_VERSIONS, case.case_id)) if case.filed_at else (),
    )
