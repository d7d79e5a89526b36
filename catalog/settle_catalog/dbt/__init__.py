"""The dbt files that are rendered from a catalog. They all lie in folders named `generated`."""

from collections.abc import Collection

from settle_catalog.dbt.audits import audit_files, rule_list_files
from settle_catalog.dbt.facts import fact_files
from settle_catalog.dbt.layout import Files
from settle_catalog.dbt.line_items import line_item_files
from settle_catalog.dbt.recorded_cells import recorded_cell_files
from settle_catalog.dbt.shadow import shadow_files
from settle_catalog.dbt.staging import staging_files
from settle_catalog.model import Catalog
from settle_catalog.tables import section_table

FOLDER = "generated"

_NOTICE = "Generated from {source}. Do not edit it."
_COMMENTS = {".sql": "-- {}\n", ".yml": "# {}\n"}


def marked(files: Files, source: str) -> Files:
    return {path: _COMMENTS[path[-4:]].format(_NOTICE.format(source=source)) + text for path, text in files.items()}


def _placed(files: Files, folder: str) -> Files:
    return {path.replace("/", f"/{folder}/", 1): text for path, text in files.items()}


def render(catalog: Catalog, in_use: Collection[str]) -> Files:
    """The files of the reports with these codes, by their paths in the dbt project."""
    files = _placed(marked(rule_list_files(catalog, in_use), "the report files"), FOLDER)
    for report in (report for code, report in catalog.reports.items() if code in in_use):
        own = staging_files({section_table(report, section): not section.key for section in report.sections})
        own |= fact_files(report) | line_item_files(report) | recorded_cell_files(report)
        own |= audit_files(report, catalog.rules_off) | shadow_files(report, catalog.rules_off)
        files |= _placed(marked(own, f"the report file of {report.code}"), f"{FOLDER}/{report.slug}")
    return files
