"""DuckDB and Spark, and the choice between them. Only the one that is chosen is imported."""

from settle_store.engines.interface import Engine
from settle_store.workspace import Workspace


def engine_for(workspace: Workspace) -> Engine:
    if workspace.settings.engine == "spark":
        from settle_store.engines.spark import SparkEngine

        return SparkEngine(workspace)
    from settle_store.engines.duckdb import DuckDBEngine

    return DuckDBEngine(workspace)
