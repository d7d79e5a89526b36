"""What `settle reports` lists."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from settle.api.files import FileNote
from settle_catalog.bills import BILL
from settle_catalog.prices import PRICE_FILES
from settle_catalog.shipped import built_in_codes
from settle_store.engines import engine_for
from settle_store.workspace import Workspace
from settle_store.workspace.stored_rows import Row

_SEEN = """
    select report, max(title) as title, count(nullif(status = 'loaded', false)) as loaded,
        count(nullif(status = 'unchecked', false)) as unchecked
    from dim_files where status in ('loaded', 'unchecked') group by report order by report
"""


@dataclass(frozen=True)
class ListedReport:
    """Rules are counted by what they rest on, and files by whether they are loaded or unchecked."""

    report: str
    origin: str
    cadence: str | None
    line_items: int
    documented_rules: int
    sample_rules: int
    user_rules: int
    loaded: int
    unchecked: int
    retired: date | None
    title: str | None
    inferred_rules: int


@dataclass(frozen=True)
class ReportList:
    reports: tuple[ListedReport, ...]
    rejected: tuple[FileNote, ...]
    """The user's report files that have a mistake."""


def _seen(workspace: Workspace) -> dict[str, Row]:
    if not (engine := engine_for(workspace)).is_published():
        return {}
    with engine.reader() as reader:
        rows = reader.query(_SEEN).records()
    return {row["report"]: row for row in rows}


def _origin(code: str, workspace: Workspace) -> str:
    if code not in workspace.report_files.loaded.own_codes:
        return "built-in"
    return "yours, replacing the built-in" if code in built_in_codes() else "yours"


def _listed(workspace: Workspace) -> Iterator[ListedReport]:
    catalog, seen = workspace.catalog, _seen(workspace)
    for code, report in catalog.reports.items():
        rules = Counter(rule.basis for rule in report.rules if rule.name not in catalog.rules_off)
        items = sum(len(section.line_items) for section in report.sections if not section.by_subaccount)
        files = seen.get(code, {})
        yield ListedReport(
            report=code,
            origin=_origin(code, workspace),
            cadence=report.cadence,
            line_items=items,
            documented_rules=rules["documented"],
            sample_rules=rules["sample"],
            user_rules=rules["user"],
            loaded=files.get("loaded", 0),
            unchecked=files.get("unchecked", 0),
            retired=report.last_date,
            title=report.title,
            inferred_rules=rules["inferred"],
        )
    for code, row in seen.items():
        if code not in catalog.reports:
            origin = "built-in" if code in (*PRICE_FILES, BILL.code) else "unchecked"
            yield ListedReport(code, origin, None, 0, 0, 0, 0, row["loaded"], row["unchecked"], None, row["title"], 0)


def list_reports(workspace: Workspace) -> ReportList:
    notices = workspace.report_files.loaded.notices
    rejected = (FileNote(file.file_name, file.status, file.reason) for file in notices if file.status == "rejected")
    return ReportList(tuple(_listed(workspace)), tuple(rejected))
