"""Writes what the dbt project repeats from the declarations. `make generate` runs it, and a test checks for drift."""

import json
from pathlib import Path
from typing import Any

import yaml

from settle_ingest.declarations import Column, Report, Section
from settle_ingest.raw_tables import RAW_TABLES, SECTION_TABLES, RawTable
from settle_ingest.reports import REPORTS

NOTICE = "Made by `make generate` from the declarations in settle_ingest."
BEFORE = ("iso", "report", "customer_id", "operating_date")
AFTER = ("layout", "extra_columns", "version_id", "settlement_number", "valid_from", "valid_to", "is_latest")
TRACE = ("file_name", "source_line")


class _Dumper(yaml.SafeDumper):
    """Indents lists, and keeps each argument of a test on one line where it fits."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_mapping(self, tag: str, mapping: Any, flow_style: bool | None = None) -> yaml.MappingNode:
        node = super().represent_mapping(tag, mapping, flow_style)
        for key, arguments in node.value:
            for _, value in arguments.value if key.value == "arguments" else []:
                if isinstance(value, yaml.CollectionNode):
                    value.flow_style = len(yaml.serialize(value)) < 100
        return node


def _yaml(notice: str, content: dict[str, Any]) -> str:
    return f"# {notice}\n" + yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)


def _described(column: Column) -> dict[str, Any]:
    spelling = "" if column.label.islower() else f"{column.label}. "
    return {"name": column.name, "description": spelling + column.description}


def _staged(table: RawTable) -> str:
    return table.name.replace("raw_", "stg_", 1)


def _sources() -> str:
    tables = [
        {
            "name": table.name,
            "description": table.description,
            "columns": list(map(_described, table.columns)),
        }
        for table in RAW_TABLES.values()
    ]
    models = [
        {"name": _staged(table), "description": f"{table.description} The columns are those of {table.name}."}
        for table in RAW_TABLES.values()
    ]
    source = {"name": "raw", "schema": "{{ target.schema }}", "tables": tables}
    return _yaml(NOTICE, {"sources": [source], "models": models})


def _staging_model(table: RawTable) -> str:
    gap = "\n    " if len(table.columns) > 1 else " "
    columns = ",".join(gap + column.name for column in table.columns)
    return f"-- {NOTICE}\nselect{columns}\nfrom {{{{ source('raw', '{table.name}') }}}}\n"


def _declarations() -> str:
    lines = [f"{{# {NOTICE} #}}", "", "{% macro declared_reports() %}"]
    lines += [f"    {{{{- return({json.dumps(list(REPORTS))}) -}}}}", "{% endmacro %}", "", ""]
    lines += ["{% macro declared_sections() %}", "    {{- return({"]
    for report in REPORTS.values():
        for section in report.sections:
            facts = {
                "report": report.code,
                "cadence": report.cadence,
                "title": section.title,
                "key": section.key,
                "entity": section.entity,
                "by_subaccount": section.by_subaccount,
            }
            lines += [
                f'        "{section.name}": {{',
                f"            {json.dumps(facts)[1:-1]},",
                '            "columns": {',
            ]
            for column in section.columns:
                entry: dict[str, object] = {"label": column.label, "kind": column.kind.name, "layouts": column.layouts}
                entry |= {"values": column.values, "usual_scale": column.kind.usual_scale}
                given = {name: value for name, value in entry.items() if value}
                lines.append(f'                "{column.name}": {json.dumps(given)},')
            lines += ["            },", "        },"]
    return "\n".join([*lines, "    }) -}}", "{% endmacro %}", ""])


def _fact_properties(path: Path, report: Report, section: Section) -> str:
    """The fact's YAML with its columns brought up to date. Tests and derived columns are kept as written."""
    model = yaml.safe_load(path.read_text())["models"][0] if path.exists() else {}
    written = {column["name"]: column for column in model.get("columns", [])}

    def shared(*names: str) -> list[dict[str, Any]]:
        return [{"name": name, "description": f'{{{{ doc("{name}") }}}}'} for name in names]

    declared = [
        *shared(*(name for name in BEFORE if name not in section.by_name)),
        *shared(*(["interval_start_utc"] if "hour_ending" in section.by_name else [])),
        *map(_described, section.columns),
        *shared(*AFTER, *TRACE),
    ]
    columns = [column | {**written.pop(column["name"], {}), **column} for column in declared]
    table = SECTION_TABLES[section.name]
    properties = {
        "name": f"fct_{section.name}",
        "description": table.description,
        "config": {"meta": {"row_count": f"select count(*) from {table.name}"}},
        "data_tests": model.get("data_tests"),
        "columns": [*columns, *written.values()],
    }
    notice = f"The rules of {report.code}'s {section.title} section. `make generate` fills in the declared columns."
    return _yaml(notice, {"models": [{name: value for name, value in properties.items() if value}]})


def generated(project: Path) -> dict[Path, str]:
    staging = project / "models" / "staging"
    files = {staging / "_staging.yml": _sources(), project / "macros" / "declarations.sql": _declarations()}
    files |= {staging / f"{_staged(table)}.sql": _staging_model(table) for table in RAW_TABLES.values()}
    for report in REPORTS.values():
        for section in report.sections:
            path = project / "models" / "facts" / report.slug / f"fct_{section.name}.yml"
            files[path] = _fact_properties(path, report, section)
    return files


if __name__ == "__main__":
    for target, text in generated(Path("dbt_project")).items():
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(text)
