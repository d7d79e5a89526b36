"""The project's tables and tests, as dbt's manifest gives them."""

import json
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any, Self

from settle_store import users_models
from settle_store.fingerprints import fingerprint
from settle_store.workspace.durable import read_derived, write_atomically

_NOT_LOGIC = ("meta", "docs", "tags")


@dataclass(frozen=True)
class Node:
    unique_id: str
    name: str
    alias: str
    kind: str
    """source, test, or a model's materialization."""
    folder: str
    parents: list[str]
    """By their unique IDs, with an ephemeral parent's own parents in its place."""
    description: str
    columns: list[list[str]]
    """Each column's name, type and description."""
    fingerprint: str
    """Changes when the model has to be made again."""
    report: str | None
    origin: str | None
    """Where a source's rows come from."""
    user_file: str | None
    owner: str | None
    """The table on which a test is a check."""
    is_rule: bool

    @property
    def is_fact(self) -> bool:
        return bool(self.report) and self.name.startswith("fct_")

    @property
    def is_invariant(self) -> bool:
        return self.kind == "test" and not (self.is_rule or self.user_file)


def _node(entry: Mapping[str, Any], parents: list[Node], attached: Node | None) -> Node:
    config, user_file = entry["config"], users_models.file_of(entry)
    meta = {} if user_file else config["meta"]
    tables = [parent for parent in parents if parent.kind not in ("ephemeral", "source")]
    # A user's test of several models is a check on the user's own model, if it reads one.
    attached = attached or max(tables, key=lambda table: bool(table.user_file), default=None)
    is_rule = not user_file and (entry.get("test_metadata") or {}).get("name") == "rule_holds"
    columns = [[name, column["data_type"], column["description"]] for name, column in entry["columns"].items()]
    settings = sorted((key, str(value)) for key, value in config.items() if key not in _NOT_LOGIC)
    # The fingerprint takes in the parents', because a view may pass their columns through.
    logic = entry.get("raw_code"), settings, sorted(parent.fingerprint for parent in parents)
    behind = {name for node in parents for name in (node.parents if node.kind == "ephemeral" else [node.unique_id])}
    return Node(
        entry["unique_id"],
        entry["name"],
        entry.get("alias", entry["name"]),
        config["materialized"] if entry["resource_type"] == "model" else entry["resource_type"],
        entry["fqn"][-2],
        sorted(behind),
        str(config["meta"].get("description") or entry["description"]),
        columns,
        fingerprint(logic, entry["description"], columns),
        attached.report if is_rule and attached else meta.get("report"),
        meta.get("origin"),
        user_file,
        meta.get("dagster", {}).get("ref", {}).get("name") or (attached.name if attached else None),
        is_rule,
    )


class Graph:
    def __init__(self, project: str, nodes: Iterable[Node], left_out: dict[str, str]) -> None:
        self.project = project
        """The fingerprint of the project that was parsed."""
        self.left_out = left_out
        """The user's files that it lacks, each with the reason."""
        self.nodes = {node.unique_id: node for node in nodes}
        """Each after its parents."""
        read = [node for node in self.nodes.values() if node.kind != "test"]
        sources = (self.nodes[name] for name in sorted({parent for node in read for parent in node.parents}))
        self.sources = [node for node in sources if node.kind == "source" and not node.user_file]
        """The raw tables that a model reads. The others are landing's own notes."""
        self.tests = [node for node in self.nodes.values() if node.kind == "test"]
        self.models = {node.name: node for node in self.nodes.values() if node.kind not in ("source", "test")}

    @classmethod
    def of_manifest(cls, project: str, manifest: Mapping[str, Any], left_out: dict[str, str]) -> Self:
        entries, parent_map = manifest["nodes"] | manifest["sources"], manifest["parent_map"]
        nodes: dict[str, Node] = {}
        for name in TopologicalSorter(parent_map).static_order():
            if name in entries and entries[name]["resource_type"] in ("model", "source", "test"):
                parents = [_as_parent(nodes[parent], entries[name]) for parent in parent_map[name] if parent in nodes]
                nodes[name] = _node(entries[name], parents, nodes.get(entries[name].get("attached_node")))
        return cls(project, (node for node in nodes.values() if node.kind != "ephemeral"), left_out)

    @classmethod
    def read(cls, path: Path) -> Self | None:
        """None if the file is missing, damaged or another release's."""
        saved = read_derived(path, dict)
        try:
            return cls(saved["project"], [Node(**node) for node in saved["nodes"]], saved["left_out"])
        except (KeyError, TypeError):
            return None

    def save(self, path: Path) -> None:
        saved = {"project": self.project, "nodes": list(map(vars, self.nodes.values())), "left_out": self.left_out}
        write_atomically(path, json.dumps(saved).encode())

    def upstream_of(self, tables: Collection[str]) -> set[str]:
        """The names of these tables and their checks, and of all that those read, however indirectly."""
        named = ((name, node.owner if node.kind == "test" else node.name) for name, node in self.nodes.items())
        reached = {name for name, table in named if table in tables}
        for name, node in reversed(self.nodes.items()):
            reached.update(node.parents if name in reached else ())
        return {node.name for name, node in self.nodes.items() if name in reached}


def _as_parent(parent: Node, child: Mapping[str, Any]) -> Node:
    """A shared table's columns are the same whatever the reports are, so its children need not be made again."""
    is_fixed = parent.kind != "ephemeral" and not (parent.report or parent.user_file or users_models.file_of(child))
    return replace(parent, fingerprint=parent.name) if is_fixed else parent
