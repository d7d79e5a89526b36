"""The assets that a run is launched with. A run also builds and reports whatever else proves to need it."""

from collections.abc import Collection

from settle_orchestration.dbt.graph import Graph
from settle_store.raw_tables import STALE_DAYS


def assets_for(graph: Graph, reports: Collection[str] = (), raw_tables: Collection[str] = ()) -> list[str]:
    """Dagster writes events for all that is selected, so views and the raw tables of other reports are left out."""
    raw = (
        source.name
        for source in graph.sources
        if source.name in raw_tables or (source.origin == "archive" and source.report in {None, *reports})
    )
    models = (name for name, model in graph.models.items() if model.kind != "view" or model.user_file)
    return ["archive", *raw, *models, "warehouse"]


def shared_assets(graph: Graph) -> list[str]:
    """Those that every version of the definitions has."""
    shared = (model for model in graph.models.values() if not (model.report or model.user_file))
    tables = (model.name for model in shared if model.kind != "view")
    return ["archive", STALE_DAYS.name, *tables, "warehouse"]
