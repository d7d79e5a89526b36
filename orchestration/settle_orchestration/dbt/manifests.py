"""dbt's last parse of the project, kept so that Dagster's definitions need not wait for another."""

import json
from pathlib import Path
from typing import Any

from settle_orchestration.dbt import user_models
from settle_orchestration.dbt.project import Project
from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived, write_atomically

Manifest = dict[str, Any]
"""dbt's own, with `stamp`, the project that it is of, and `left_out`, the user's files that it lacks and why."""


def _path(workspace: Workspace) -> Path:
    return workspace.build / "manifest.json"


def last_manifest(workspace: Workspace) -> Manifest:
    """Empty if there is none, or it is damaged."""
    manifest: Manifest = read_derived(_path(workspace), dict)
    return manifest if manifest.keys() >= {"nodes", "sources", "parent_map", "stamp", "left_out"} else {}


def read_manifest(project: Project) -> Manifest:
    """Empty until this very project has been parsed."""
    manifest = last_manifest(project.workspace)
    return manifest if manifest.get("stamp") == project.stamp.files else {}


def save_manifest(project: Project, parsed: Manifest, left_out: dict[str, str]) -> Manifest:
    for node in parsed["nodes"].values():
        if user_models.file_of(node):
            # A slip in these would keep all of the definitions from loading.
            for meta in (node["meta"], node["config"]["meta"]):
                meta.pop("dagster", None)
            if node["resource_type"] == "test":
                _attach(node, parsed["nodes"])
    macros = {name: macro for name, macro in parsed["macros"].items() if macro["package_name"] == "settle"}
    manifest = parsed | {"macros": macros, "stamp": project.stamp.files, "left_out": left_out}
    write_atomically(_path(project.workspace), json.dumps(manifest).encode())
    return manifest


def _attach(test: dict[str, Any], nodes: dict[str, Any]) -> None:
    """Dagster makes no check of a test of several models, unless it is told whose check that is."""
    parents = [nodes[parent] for parent in test["depends_on"]["nodes"] if parent in nodes]
    tables = [parent for parent in parents if parent["config"]["materialized"] != "ephemeral"]
    if tables and not test.get("attached_node"):
        owner = max(tables, key=lambda table: bool(user_models.file_of(table)))
        test["config"]["meta"]["dagster"] = {"ref": {"name": owner["name"]}}
