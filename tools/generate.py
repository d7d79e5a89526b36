"""Writes the files that follow from the catalog. `make generate` runs it, and a test checks for drift."""

import json
from itertools import groupby
from pathlib import Path
from typing import get_args

from settle_catalog.dbt import FOLDER, marked, render
from settle_catalog.dbt.properties import source_properties
from settle_catalog.files.schema import ReportFile
from settle_catalog.loading import built_in_catalog
from settle_catalog.model import Catalog
from settle_catalog.rule_list import listed_rules
from settle_catalog.rules import INFERRED, Rule, RuleKind
from settle_catalog.shipped import SCHEMA
from settle_store.raw_tables import CORE_TABLES

MARK = "<!-- `make generate` writes the rest of this page. -->\n"
RESTS_ON = {
    "documented": "These rules rest on the ISO's description, except those that are marked as inferred.",
    "sample": "These rules are inferred from sample files. The ISO does not document them.",
}


def _row(rule: Rule) -> str:
    words = f"{rule.description} {INFERRED[rule.basis]}" if rule.basis == "inferred" else rule.description
    return f"| `{rule.name}` | {rule.kind} | {words} |"


def _with_rules(page: str, catalog: Catalog) -> str:
    kinds, places = get_args(RuleKind), [*catalog.sections.values(), None]
    rules = sorted(
        listed_rules(catalog),
        key=lambda entry: (
            entry.report or "~",
            kinds.index(entry.rule.kind),
            places.index(entry.section),
            entry.rule.name,
        ),
    )
    lines = []
    for report, group in groupby(rules, key=lambda entry: entry.report):
        lines += ["", f"## {report or 'Every report'}", ""]
        if report:
            lines += [RESTS_ON[catalog.reports[report].basis], ""]
        lines += ["| Rule | Kind | What must hold |", "|---|---|---|"]
        lines += [_row(rule) for rule, _, _ in group]
    return page.partition(MARK)[0] + MARK + "\n".join(lines) + "\n"


def generated(root: Path) -> dict[Path, str]:
    catalog, page = built_in_catalog(), root / "docs" / "rules.md"
    core = marked({"models/_sources.yml": source_properties(CORE_TABLES.values())}, "settle_store.raw_tables")
    documented = [code for code, report in catalog.reports.items() if report.basis == "documented"]
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **ReportFile.model_json_schema()}
    return {root / "dbt_project" / name: text for name, text in (core | render(catalog, documented)).items()} | {
        root / "catalog" / "settle_catalog" / SCHEMA: json.dumps(schema, indent=1, ensure_ascii=False) + "\n",
        page: _with_rules(page.read_text(), catalog),
    }


def leftovers(root: Path) -> set[Path]:
    held = {path for path in root.glob(f"dbt_project/*/{FOLDER}/**/*") if path.suffix in (".sql", ".yml")}
    return held - generated(root).keys()


if __name__ == "__main__":
    for stale in leftovers(Path()):
        stale.unlink()
    for target, text in generated(Path()).items():
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(text)
