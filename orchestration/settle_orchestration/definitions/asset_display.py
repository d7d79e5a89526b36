"""How a table is shown in the Dagster UI: its group, its description and its columns."""

from dataclasses import dataclass
from typing import Any

from settle_orchestration.dbt.graph import Graph, Node
from settle_orchestration.definitions.display import as_markdown, column_schema

USERS_GROUP = "yours"
MARTS_GROUP = "marts"


def _group(node: Node) -> str:
    """A report's own tables are one group, from raw to line items, so that the whole lineage has few edges."""
    if node.user_file:
        return USERS_GROUP
    if node.report:
        return f"reports/{node.report.lower()}"
    return "reference" if node.kind == "source" or node.folder == "unchecked" else node.folder


@dataclass(frozen=True)
class AssetDisplay:
    graph: Graph
    engine: str
    is_for_the_ui: bool
    """If not, descriptions and columns are left out. Dagster would store them with the run, and never show them."""

    def words(self, text: str) -> str | None:
        return as_markdown(text) if text and self.is_for_the_ui else None

    def of_table(self, node: Node) -> dict[str, Any]:
        """Arguments for its `AssetSpec`."""
        is_staging = node.name.startswith("stg_") and node.report
        columns = self.graph.nodes[node.parents[0]].columns if is_staging else node.columns
        return {
            "group_name": _group(node),
            "description": self.words(node.description or f"From models/{node.user_file}."),
            "kinds": {self.engine} if node.kind == "source" else {"dbt", self.engine},
            "metadata": {"dagster/table_name": node.alias, **column_schema(columns if self.is_for_the_ui else [])},
        }
