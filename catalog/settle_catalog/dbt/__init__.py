"""The dbt files that are rendered from a catalog. They all lie in folders named `generated`."""

from collections.abc import Collection

from settle_catalog.dbt.audits import audit_model
from settle_catalog.dbt.checks import CheckModel
from settle_catalog.dbt.facts import Fact
from settle_catalog.dbt.layout import Files, as_jinja, indented, select
from settle_catalog.dbt.line_items import line_item_model
from settle_catalog.dbt.linked import LinkedModel
from settle_catalog.dbt.properties import report_properties, rule_properties
from settle_catalog.dbt.readings import readings_model
from settle_catalog.dbt.recorded_cells import recorded_cell_model
from settle_catalog.dbt.rows import rows_model
from settle_catalog.dbt.shadow import shadow_model, upstream_of
from settle_catalog.model import PLACE, Catalog, Report, Section
from settle_catalog.quoting import identifier
from settle_catalog.rule_list import RULES
from settle_catalog.tables import RawTable, section_table

FOLDER = "generated"

_NOTICE = "Generated from {source}. Do not edit it."
_COMMENTS = {".sql": "-- {}\n", ".yml": "# {}\n"}


def marked(files: Files, source: str) -> Files:
    return {path: _COMMENTS[path[-4:]].format(_NOTICE.format(source=source)) + text for path, text in files.items()}


def _select_from(table: RawTable, *more: str) -> str:
    columns = [identifier(column.name) for column in table.columns]
    return select([*columns, *more], f"from {{{{ source('raw', '{table.name}') }}}}") + "\n"


def _staging_model(report: Report, section: Section) -> str:
    place = [] if section.key else [f"row_number() over (partition by version_id order by source_line) as {PLACE}"]
    return _select_from(section_table(report, section), *place)


def _report_files(catalog: Catalog, report: Report, in_use: Collection[str]) -> Files:
    rules_off = catalog.rules_off
    facts = [Fact(report, section) for section in report.sections]
    checks = [check for section in report.sections if (check := CheckModel(report, section, rules_off)).formulas]
    models = {f"stg_{section.name}": _staging_model(report, section) for section in report.sections}
    models |= {f"fct_{fact.section.name}": fact.sql() for fact in facts}
    linked = (section for section in report.sections if section.linked)
    models |= {rows_model(section): LinkedModel(catalog, report, section, in_use).sql() for section in linked}
    models |= {f"check_{check.section.name}": check.sql() for check in checks}
    models |= {
        f"audit_{report.slug}": audit_model(report, checks, rules_off),
        f"int_{report.slug}_line_items": line_item_model(report),
        f"int_{report.slug}_recorded_cells": recorded_cell_model(report),
        f"int_{report.slug}_shadow": shadow_model(catalog, report, in_use),
    }
    files = {f"{name}.sql": sql for name, sql in models.items()}
    files[f"_{report.slug}.yml"] = report_properties(report, facts, [check.section for check in checks], rules_off)
    return {f"models/{FOLDER}/{report.slug}/{name}": text for name, text in files.items()}


def _macro(name: str, value: object) -> str:
    return f"{{% macro {name}() %}}\n{indented(f'{{{{- return({as_jinja(value)}) -}}}}')}\n{{% endmacro %}}\n"


def render(catalog: Catalog, in_use: Collection[str]) -> Files:
    """The files of the reports with these codes, by their paths in the dbt project."""
    reports = [report for code, report in catalog.reports.items() if code in in_use]
    sections = {report.code: [section.name for section in report.sections] for report in reports}
    upstream = {report.code: upstream_of(catalog, report, in_use) for report in reports}
    shared = {
        f"macros/{FOLDER}/reports.sql": f"{_macro('reports_in_use', sections)}\n{_macro('flows_from', upstream)}",
        f"models/{FOLDER}/line_items/int_readings.sql": readings_model(reports),
        f"models/{FOLDER}/reference/dim_rules.sql": _select_from(RULES),
        f"models/{FOLDER}/reference/_rules.yml": rule_properties(catalog.rules_off),
    }
    files = marked(shared, "the report files")
    for report in reports:
        files |= marked(_report_files(catalog, report, in_use), f"the report file of {report.code}")
    return files
