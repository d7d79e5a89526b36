"""Each rule's model and test, each report's audit, and the lists of reports and rules."""

from collections.abc import Callable, Collection, Iterator
from typing import Any

from settle_catalog import rules
from settle_catalog.dbt import file_rules
from settle_catalog.dbt.formula_rules import formula_model
from settle_catalog.dbt.layout import Files, comment, indented, model_properties, null, properties, ref, select
from settle_catalog.dbt.rollup_rules import rollup_model
from settle_catalog.dbt.rule_model import RuleModel
from settle_catalog.model import Catalog, Report
from settle_catalog.quoting import jinja_string, literal

_SHAPES: dict[type[rules.Rule], Callable[[RuleModel, Any], str]] = {
    rules.FormulaRule: formula_model,
    rules.Rollup: rollup_model,
    rules.Agreement: file_rules.agreement_model,
    rules.Blank: file_rules.blank_model,
    rules.KnownValues: file_rules.known_values_model,
    rules.KnownColumns: file_rules.known_columns_model,
    rules.EveryHour: file_rules.every_hour_model,
}
_REPORTED = ("version_id", "source_line", "column_name", "reported")
_TOO_LONG_FOR_A_SPARK_VIEW = "{{ config(materialized='table' if target.type == 'spark' else 'view') }}"
_INCREMENTAL = "{{ replaces_stale_days() }}"
_RULE_COLUMNS = {
    "rule": '{{ doc("rule") }}',
    "kind": '{{ doc("kind") }}',
    "report": "The report's code. NULL for a rule of several reports.",
    "section": "The section that the rule is about.",
    "description": "What must hold, in words.",
    "basis": '{{ doc("basis") }}',
}


def _test(rule: rules.Rule, model: str, report: str | None, body: str) -> str:
    """A finding warns and never blocks. The config is how Dagster learns of the rule."""
    words = f"{rule.description} {rules.INFERRED[rule.basis]}" if rule.basis in rules.INFERRED else rule.description
    meta = {"kind": repr(rule.kind), "basis": repr(rule.basis), "description": jinja_string(words)}
    meta |= {"dagster": repr({"ref": {"name": model}})} | ({"report": repr(report)} if report else {})
    listed = indented("".join(f"{key!r}: {value},\n" for key, value in meta.items()))
    config = f"{{{{ config(severity='warn', meta={{\n{listed}}}) }}}}"
    return f"{comment(words)}-- depends_on: {ref(model)}\n{config}\n\n{body}\n"


def _stored_failures(rule: rules.Rule) -> str:
    return select(_REPORTED, f"from {ref('fct_findings')}", f"where rule = '{rule.name}' and is_latest")


def audit_files(report: Report, rules_off: Collection[str]) -> Files:
    audit, files, selects = f"audit_{report.slug}", {}, []
    for section in report.sections:
        for rule in (it for it in section.rules if it.name not in rules_off):
            files[f"models/rules/rule_{rule.name}.sql"] = _SHAPES[type(rule)](RuleModel(report, section, rule), rule)
            files[f"tests/{rule.name}.sql"] = _test(rule, f"fct_{section.name}", report.code, _stored_failures(rule))
            selects.append(f"select * from {ref(f'rule_{rule.name}')}")
    cells = "\nunion all\n".join(selects)
    body = "with results as ({{ empty_audit() }})"
    if cells:
        body = f"with cells as (\n{indented(cells)}\n),\n\nresults as (\n    {{{{ audit_of('cells') }}}}\n)"
    body += "\n\n{{ rows_to_store('results') }}"
    facts = "".join(f"-- depends_on: {ref(f'fct_{section.name}')}\n" for section in report.sections)
    words = (
        f"One row for each failure of a rule of {report.code}, and one for each version's count of the other "
        "outcomes. Each run replaces the stale days."
    )
    return files | {
        f"models/audit/{audit}.sql": f"{facts}{_INCREMENTAL}\n\n{body}\n",
        "models/audit/_audit.yml": properties(models=[model_properties(audit, words, report.code)]),
    }


def listed_rules(catalog: Catalog) -> Iterator[tuple[rules.Rule, str | None, str | None]]:
    """Each rule that is on, with its report and section where it has just one."""
    found: list[tuple[rules.Rule, str | None, str | None]] = [
        (rule, report.code, section.name)
        for report in catalog.reports.values()
        for section in report.sections
        for rule in section.rules
    ]
    for rule in rules.CORE_RULES:
        reports = catalog.downloads if rule.is_for_downloads else []
        found.append((rule, reports[0].code, reports[0].sections[0].name) if len(reports) == 1 else (rule, None, None))
    return (entry for entry in found if entry[0].name not in catalog.rules_off)


def rule_list_files(catalog: Catalog, in_use: Collection[str]) -> Files:
    files, rows = {}, []
    for rule, report, section in sorted(listed_rules(catalog), key=lambda entry: entry[0].name):
        values = (rule.name, rule.kind, report, section, rule.description, rule.basis)
        rows.append(f"({', '.join(literal(value) if value else null('string') for value in values)})")
        if isinstance(rule, rules.CoreRule):
            files[f"tests/{rule.name}.sql"] = _test(rule, rule.model, None, _stored_failures(rule))
    listed = indented("values\n" + ",\n".join(rows or [f"({', '.join([null('string')] * len(_RULE_COLUMNS))})"]))
    columns = [{"name": name, "description": words} for name, words in _RULE_COLUMNS.items()]
    model = model_properties("dim_rules", "One row for each rule that is switched on.", None) | {"columns": columns}
    sections = "".join(
        f"{code!r}: [\n{indented(''.join(f'{it.name!r},{chr(10)}' for it in report.sections))}],\n"
        for code, report in catalog.reports.items()
        if code in in_use
    )
    return files | {
        "models/reference/dim_rules.sql": f"{_TOO_LONG_FOR_A_SPARK_VIEW}\n"
        f"-- depends_on: {{{{ source('raw', 'raw_reports') }}}}\nselect rules.* from (\n{listed}\n"
        f") as rules ({', '.join(_RULE_COLUMNS)})\nwhere rules.rule is not null\n",
        "models/reference/_rules.yml": properties(models=[model]),
        "macros/reports.sql": "{% macro reports_in_use() %}\n"
        + indented(f"{{{{- return({{\n{indented(sections)}}}) -}}}}\n")
        + "{% endmacro %}\n",
    }
