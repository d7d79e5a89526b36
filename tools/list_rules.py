"""Rewrites the list at the end of docs/rules.md from the rules' declarations, as dbt has parsed them."""

import tempfile
from itertools import groupby
from pathlib import Path
from typing import Any

from settle_ingest.reports import SECTIONS
from settle_ingest.workspace import Workspace
from settle_orchestration.dbt_process import parse_project

MARK = "<!-- `make generate` writes the rest of this page. -->\n"
KINDS = ("formula", "rollup", "consistency", "completeness", "own_records")


def with_rules(page: str, manifest: dict[str, Any]) -> str:
    nodes = manifest["nodes"].values()
    rules = [node["config"]["meta"] | {"name": node["name"]} for node in nodes if "kind" in node["config"]["meta"]]
    places = [*SECTIONS, None]
    rules.sort(key=lambda rule: rule["name"])
    rules.sort(key=lambda rule: (rule["report"] or "~", KINDS.index(rule["kind"]), places.index(rule["section"])))
    lines = []
    for report, group in groupby(rules, key=lambda rule: rule["report"]):
        lines += ["", f"## {report or 'Every report'}", "", "| Rule | Kind | What must hold |", "|---|---|---|"]
        lines += [f"| `{rule['name']}` | {rule['kind']} | {rule['description']} |" for rule in group]
    return page.partition(MARK)[0] + MARK + "\n".join(lines) + "\n"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        manifest = parse_project(Workspace.open(home))
        path = Path("docs/rules.md")
        path.write_text(with_rules(path.read_text(), manifest))
