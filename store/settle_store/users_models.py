"""The files of the workspace's `models/`: where they lie in its dbt project, and which of them it cannot use."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any

BUILD_CHECK = "model_builds"
"""The check that each of the user's models has in Dagster."""
_OTHER_ASSETS = ("drop_folder", "inputs", "settings", "archive", "warehouse")
_MODELS, _TESTS = "models/user/", "tests/user/"
_AS_TABLES = """\
    # A table fails when it is built, where a view might fail only when it is read.
    user:
      +materialized: table
"""
_LONGEST_REASON = 600


def _path_in_project(name: str) -> str:
    """SQL in `models/tests/` is a test, and any other is a model."""
    stem, _, suffix = name.rpartition(".")
    name = f"{stem}.{suffix.lower()}"
    is_test = name.startswith("tests/") and name.endswith(".sql")
    return _TESTS + name.removeprefix("tests/") if is_test else _MODELS + name


def file_of(node: Mapping[str, Any]) -> str | None:
    """The path in `models/` of the file that a node of dbt's manifest comes from. None for one of settle's."""
    path: str = node["original_file_path"]
    if path.startswith(_TESTS):
        return f"tests/{path.removeprefix(_TESTS)}"
    return path.removeprefix(_MODELS) if path.startswith(_MODELS) else None


def with_users_files(project: Mapping[str, str], texts: Mapping[str, str]) -> dict[str, str]:
    files = {**project, **{_path_in_project(name): text for name, text in texts.items()}}
    if any(name.startswith(_MODELS) and name.endswith(".sql") for name in files):
        files["dbt_project.yml"] += _AS_TABLES
    return files


def in_brief(message: str | None) -> str:
    """dbt's message on one line, with the user's own paths."""
    text = (message or "dbt gave no reason.").replace(_MODELS, "models/").replace(_TESTS, "models/tests/")
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_REASON else f"{text[:_LONGEST_REASON]}…"


def blamed_for(error: str, names: Collection[str]) -> dict[str, str]:
    """The files that a failed parse names, each with the reason. If it names none, it may be any."""
    named = [name for name in names if _path_in_project(name).partition("/")[2] in error]
    return dict.fromkeys(named or names, in_brief(error))


def _names_taken(node: Mapping[str, Any]) -> set[str]:
    if node["resource_type"] == "test":
        return {f"{node['name']} on {node.get('attached_node')}"}
    return {node["name"].lower(), node.get("alias", node["name"]).lower()}


def misfits(manifest: Mapping[str, Any], landed_tables: Collection[str]) -> dict[str, str]:
    """The files that dbt can parse, but with which it could not run or Dagster could not draw the lineage."""
    nodes = [*manifest["nodes"].values(), *manifest["sources"].values()]
    uses = Counter([*_OTHER_ASSETS, *landed_tables, *(name for node in nodes for name in _names_taken(node))])
    found = {}
    for node in nodes:
        if not (file := file_of(node)):
            continue
        if not re.fullmatch(r"[A-Za-z_][A-Za-z0-9_]*", node["name"]):
            found[file] = f'the name "{node["name"]}" may have only letters, digits and _.'
        elif node["resource_type"] == "test" and node["name"] == BUILD_CHECK:
            found[file] = f"another table, asset or test is named {BUILD_CHECK}."
        elif taken := [name for name in _names_taken(node) if uses[name] > 1]:
            found[file] = f"another table, asset or test is named {taken[0]}."
    try:
        TopologicalSorter(manifest["parent_map"]).prepare()
    except CycleError as error:
        circle = [manifest["nodes"][node] for node in error.args[1]]
        reason = f"it depends on itself: {' → '.join(node['name'] for node in circle)}."
        found |= {file: reason for file in map(file_of, circle) if file}
    return found
