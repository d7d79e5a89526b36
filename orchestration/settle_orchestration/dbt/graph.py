"""The project's tables and tests, and which of them have something new."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter
from typing import Any

from settle_orchestration.dbt import user_models
from settle_orchestration.dbt.manifests import Manifest
from settle_store.fingerprints import fingerprint

_COMMENTS = re.compile(r"^\s*--.*\n?|^\s*\n", re.MULTILINE)
_LONG_COMMENTS = re.compile(r"^\s*\{#.*?#\}", re.MULTILINE | re.DOTALL)
_NOT_LOGIC = ("meta", "docs", "tags", "persist_docs")


@dataclass(frozen=True)
class Node:
    unique_id: str
    name: str
    kind: str
    """source, test, or a model's materialization."""
    parents: tuple[str, ...]
    """By their unique IDs."""
    report: str | None
    user_file: str | None
    owner: str | None
    """The table on which a test is a check."""
    is_rule: bool

    @property
    def is_built(self) -> bool:
        return self.kind not in ("source", "test", "ephemeral")

    @property
    def is_invariant(self) -> bool:
        return self.kind == "test" and not (self.is_rule or self.user_file)


def _node(entry: Mapping[str, Any], manifest: Manifest) -> Node:
    config, parents = entry["config"], manifest["parent_map"][entry["unique_id"]]
    user_file = user_models.file_of(entry)
    attached = manifest["nodes"].get(entry.get("attached_node"), {})
    return Node(
        entry["unique_id"],
        entry["name"],
        config["materialized"] if entry["resource_type"] == "model" else entry["resource_type"],
        tuple(parents),
        None if user_file else config["meta"].get("report"),
        user_file,
        config["meta"].get("dagster", {}).get("ref", {}).get("name") or attached.get("name"),
        "kind" in config["meta"] and not user_file,
    )


def _without_comments(code: str) -> str:
    return _COMMENTS.sub("", _LONG_COMMENTS.sub("", code))


class Graph:
    def __init__(self, manifest: Manifest) -> None:
        self.manifest = manifest
        entries = manifest["nodes"] | manifest["sources"]
        order: Iterable[str] = TopologicalSorter(manifest["parent_map"]).static_order()
        self.entries = {
            name: entries[name]
            for name in order
            if name in entries and entries[name]["resource_type"] in ("model", "source", "test")
        }
        self.nodes = {name: _node(entry, manifest) for name, entry in self.entries.items()}
        """Each after its parents."""
        self.models = {node.name: node for node in self.nodes.values() if node.is_built}
        self.tests = [node for node in self.nodes.values() if node.kind == "test"]

    def fingerprints(self, of_sources: Mapping[str, str]) -> dict[str, str]:
        """For each model, "logic/inputs/descriptions". Its logic takes in its parents', and leaves out comments.

        `of_sources` is for the raw tables whose rows change how loaded versions are judged. They matter only to a model
        that keeps its rows.
        """
        macros = [it for it in self.manifest["macros"].values() if "/generated/" not in it["original_file_path"]]
        shared = fingerprint(sorted(_without_comments(macro["macro_sql"]) for macro in macros))
        logic: dict[str, str] = {}
        inputs: dict[str, set[str]] = {}
        for name, node in self.nodes.items():
            if node.kind == "test":
                continue
            entry = self.entries[name]
            config = sorted((key, str(value)) for key, value in entry["config"].items() if key not in _NOT_LOGIC)
            own = _without_comments(entry.get("raw_code", ""))
            logic[name] = fingerprint(shared, own, config, sorted(logic.get(it, "") for it in node.parents))
            given = {of_sources.get(node.name, "")} if node.kind == "source" else set()
            inputs[name] = given.union(*(inputs.get(it, ()) for it in node.parents))

        def stamp(node: Node) -> str:
            entry = self.entries[node.unique_id]
            judged_by = fingerprint(sorted(inputs[node.unique_id])) if node.kind == "incremental" else ""
            words = fingerprint(entry["description"], [column["description"] for column in entry["columns"].values()])
            return f"{logic[node.unique_id]}/{judged_by}/{words}"

        return {name: stamp(node) for name, node in self.models.items()}

    def with_something_new(
        self, reports: Collection[str], changed: Collection[str], sources: Collection[str] | None = None
    ) -> list[str]:
        """The tables to bring up to date, given the reports that have new files and the models that have changed.

        `sources` names the other raw tables that have changed, and None is all. Every report's facts read the list of
        versions, but gain nothing from another report's. The user's models may read anything, such as the clock.
        """
        busy = {*reports, *(self.models[name].report for name in changed)}
        chosen: set[str] = set()
        for node in self.nodes.values():
            if node.kind == "source" and not node.report:
                is_chosen = sources is None or node.name in sources
            elif node.report:
                is_chosen = node.report in (reports if node.kind == "source" else busy)
            else:
                parents = [self.nodes[it] for it in node.parents if it in self.nodes]
                is_chosen = (
                    node.name in changed
                    or not parents
                    or any(it.unique_id in chosen or (node.user_file and not it.report) for it in parents)
                )
            chosen |= {node.unique_id} if is_chosen else set()
        tables = (
            node for node in self.nodes.values() if node.is_built or (node.kind == "source" and not node.user_file)
        )
        return [node.name for node in tables if node.unique_id in chosen]

    def needed_by(self, nodes: Iterable[Node]) -> set[str]:
        """The names of these, and of all that they read, however indirectly."""
        reached = {node.unique_id for node in nodes}
        for name, node in reversed(self.nodes.items()):
            reached.update(node.parents if name in reached else ())
        return {node.name for name, node in self.nodes.items() if name in reached}

    def tables_behind(self, node: Node) -> set[Node]:
        """Its parents, with each ephemeral one's own in its place."""
        parents = [self.nodes[it] for it in node.parents if it in self.nodes]
        return {
            it for parent in parents for it in (self.tables_behind(parent) if parent.kind == "ephemeral" else [parent])
        }


def has_new_logic(now: str, built: str | None) -> bool:
    return not built or now.split("/")[0] != built.split("/")[0]


def must_judge_again(now: str, built: str | None) -> bool:
    return not built or now.split("/")[:2] != built.split("/")[:2]
