"""How a table looks in the Dagster UI: its group, its description and its columns."""

from dataclasses import astuple, dataclass
from typing import Any

from settle_orchestration.dbt.columns import columns_of
from settle_orchestration.dbt.graph import Graph, Node
from settle_orchestration.definitions.display import as_markdown, column_schema

USERS_GROUP = "yours"
MARTS_GROUP = "marts"


@dataclass(frozen=True)
class Looks:
    graph: Graph
    engine: str
    is_for_the_ui: bool
    """If not, descriptions and columns are left out. Dagster would store them with the run, and never show them."""

    def _group(self, node: Node) -> str:
        """A report's own tables are one group, from raw to line items, so that the whole lineage has few edges."""
        if node.user_file:
            return USERS_GROUP
        if node.report:
            return f"reports/{node.report.lower()}"
        folder: str = self.graph.entries[node.unique_id]["fqn"][-2]
        return "reference" if node.kind == "source" or folder in ("staging", "unchecked") else folder

    def words(self, text: str) -> str | None:
        return as_markdown(text) if text and self.is_for_the_ui else None

    def of_table(self, node: Node) -> dict[str, Any]:
        """Arguments for its `AssetSpec`."""
        entry = self.graph.entries[node.unique_id]
        columns = columns_of(self.graph, node) if self.is_for_the_ui else []
        return {
            "group_name": self._group(node),
            "description": self.words(entry["description"] or f"From models/{node.user_file}."),
            "kinds": {self.engine} if node.kind == "source" else {"dbt", self.engine},
            "metadata": {"dagster/table_name": entry.get("alias", node.name), **column_schema(map(astuple, columns))},
        }
