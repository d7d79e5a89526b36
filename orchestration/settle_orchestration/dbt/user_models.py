"""Which of the files in the workspace's `models/` keep dbt or Dagster from using the project."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any

from settle_store.users_models import in_brief, path_in_project, users_name_for

OTHER_ASSETS = ("drop_folder", "inputs", "settings", "archive", "warehouse")
BUILD_CHECK = "model_builds"
"""The check that each of the user's models has in Dagster."""


def file_of(node: Mapping[str, Any]) -> str | None:
    return users_name_for(node["original_file_path"])


def blamed_for(error: str, names: Collection[str]) -> dict[str, str]:
    """The files that a failed parse names, each with the reason. If it names none, it may be any."""
    named = [name for name in names if path_in_project(name).partition("/")[2] in error]
    return dict.fromkeys(named or names, in_brief(error))


def _names_taken(node: Mapping[str, Any]) -> set[str]:
    if node["resource_type"] == "test":
        return {f"{node['name']} on {node.get('attached_node')}"}
    return {node["name"].lower(), node.get("alias", node["name"]).lower()}


def misfits(manifest: Mapping[str, Any], landed_tables: Collection[str]) -> dict[str, str]:
    """The files that dbt can parse, but with which it could not run or Dagster could not draw the lineage."""
    nodes = [*manifest["nodes"].values(), *manifest["sources"].values()]
    uses = Counter([*OTHER_ASSETS, *landed_tables, *(name for node in nodes for name in _names_taken(node))])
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
