"""The columns of each table, with their types, before any table is built.

A report's raw tables, staging models and facts declare theirs. For the rest, `make generate` builds an empty workspace
and keeps what DuckDB says. A model that every report has is kept once, with * for the report.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from settle_catalog.model import PLACE
from settle_orchestration.dbt.graph import Graph, Node

TYPES_FILE = "column_types.json"

Types = Mapping[str, Mapping[str, str]]
"""By table, and then by column in their order."""

_FACTS = "fct_*"


@dataclass(frozen=True)
class TypedColumn:
    name: str
    type: str | None
    """None only in a user's model that does not declare it."""
    description: str


@cache
def _shipped() -> Types:
    types: Types = json.loads(files("settle_orchestration.dbt").joinpath(TYPES_FILE).read_text(encoding="utf-8"))
    return types


def _is_staging(node: Node) -> bool:
    return node.name.startswith("stg_") and not node.user_file


def _is_fact(node: Node) -> bool:
    return bool(node.report) and node.name.startswith("fct_")


def _kept_as(node: Node) -> str:
    if not node.report:
        return node.name
    start, _, rest = node.name.partition("_")
    return f"{start}_*{rest.removeprefix(node.report.lower())}"


def columns_of(graph: Graph, node: Node) -> list[TypedColumn]:
    entry = graph.entries[node.unique_id]
    declared = [TypedColumn(name, it["data_type"], it["description"]) for name, it in entry["columns"].items()]
    if node.kind == "source" or node.user_file:
        return declared
    if _is_staging(node):
        place = TypedColumn(PLACE, "bigint", "The row's place in its section, counted from 1.")
        return columns_of(graph, graph.nodes[node.parents[0]]) + [place] * (f" as {PLACE}\n" in entry["raw_code"])
    if _is_fact(node):
        shared, own = _shipped()[_FACTS], _shipped().get(node.name, {})
        return [TypedColumn(it.name, own.get(it.name) or it.type or shared[it.name], it.description) for it in declared]
    words = {it.name: it.description for it in declared}
    return [TypedColumn(name, kind, words.get(name, "")) for name, kind in _shipped().get(_kept_as(node), {}).items()]


def spelt_as_declared(sql_type: str) -> str:
    return sql_type.lower().replace("varchar", "string").replace(", ", ",").replace(",", ", ")


def types_to_keep(graph: Graph, built: Types) -> Types:
    """What `TYPES_FILE` should hold, given the types of a warehouse that was built from the graph."""
    kept: dict[str, dict[str, str]] = {}
    for node in sorted(graph.models.values(), key=lambda it: it.name):
        types = {name: spelt_as_declared(kind) for name, kind in built[node.name].items()}
        if _is_fact(node):
            for name, column in graph.entries[node.unique_id]["columns"].items():
                if types[name] != column["data_type"]:
                    kept.setdefault(node.name if column["data_type"] else _FACTS, {})[name] = types[name]
        elif not _is_staging(node):
            kept[_kept_as(node)] = types
    return kept
