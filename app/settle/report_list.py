"""What `settle reports` lists."""

from collections import Counter
from collections.abc import Iterator

from settle.coverage import Record
from settle_catalog.loading import built_in_catalog
from settle_catalog.model import Report
from settle_store.engines import engine_for
from settle_store.workspace import Workspace

COLUMNS = (
    *("report", "origin", "cadence", "line_items", "documented_rules", "sample_rules", "user_rules"),
    *("loaded", "unchecked", "retired", "title", "inferred_rules"),
)
_SEEN = """
    select report, max(title) as title, count(nullif(status = 'loaded', false)) as loaded,
        count(nullif(status = 'unchecked', false)) as unchecked
    from dim_files where status in ('loaded', 'unchecked') group by report order by report
"""


def _seen(workspace: Workspace) -> dict[str, Record]:
    if not (engine := engine_for(workspace)).is_published():
        return {}
    with engine.reader() as reader:
        rows = reader.query(_SEEN).records()
    return {row["report"]: row for row in rows}


def _origin(report: Report) -> str:
    built_in = built_in_catalog().reports.get(report.code)
    return "built-in" if report is built_in else "yours, replacing the built-in" if built_in else "yours"


def listed_reports(workspace: Workspace) -> Iterator[tuple[object, ...]]:
    catalog, seen = workspace.catalog, _seen(workspace)
    for code, report in catalog.reports.items():
        rules = Counter(rule.basis for rule in report.rules if rule.name not in catalog.rules_off)
        items = sum(len(section.line_items) for section in report.sections if not section.by_subaccount)
        files = (seen.get(code, {}).get(status, 0) for status in ("loaded", "unchecked"))
        counts = (items, rules["documented"], rules["sample"], rules["user"], *files)
        yield code, _origin(report), report.cadence, *counts, report.last_date, report.title, rules["inferred"]
    for code, row in seen.items():
        if code not in catalog.reports:
            yield code, "unchecked", None, 0, 0, 0, 0, row["loaded"], row["unchecked"], None, row["title"], 0
