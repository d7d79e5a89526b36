"""Where a workspace's Spark tables are kept."""

from pathlib import Path

from settle_ingest.workspace import Workspace, full_path

RAW_FOLDER = "settle_raw"
TABLES_FOLDER = "settle_tables"


def storage_of(workspace: Workspace) -> str:
    given = workspace.settings.spark_storage.rstrip("/")
    return given if "://" in given else str(full_path(given, workspace.home))


def raw_columns_path(workspace: Workspace) -> Path:
    """Landing notes each raw table's columns here, for dbt's process to declare them to Spark."""
    return workspace.build / "spark" / "raw_columns.json"
