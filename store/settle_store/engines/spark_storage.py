"""Where a workspace's Spark tables are kept."""

import hashlib
import os
import re
from pathlib import Path

from settle_store.workspace import Workspace, full_path

_USUAL_SCHEMA = "settle"
_METASTORE_SETTINGS = ("hive.metastore.uris", "javax.jdo.option.ConnectionURL")


def storage_of(workspace: Workspace) -> str:
    given = workspace.settings.spark_storage.rstrip("/")
    return given if "://" in given else str(full_path(given, workspace.home))


def without_password(uri: str) -> str:
    return re.sub("//[^/]*:[^/]*@", "//", uri)


def schema_of(workspace: Workspace) -> str:
    """In a metastore that others may share, it is named for the storage, unless the tables are in `settle` already."""
    settings = workspace.settings
    if settings.spark_schema:
        return settings.spark_schema
    if not any(name.endswith(_METASTORE_SETTINGS) for name in settings.spark_conf):
        return _USUAL_SCHEMA
    from settle_store.engines.lake import Lake

    if _USUAL_SCHEMA in Lake(storage_of(workspace), {}).schemas():
        return _USUAL_SCHEMA
    digest = hashlib.sha256(os.fsencode(without_password(storage_of(workspace)))).hexdigest()
    return f"{_USUAL_SCHEMA}_{digest[:8]}"


def raw_columns_path(workspace: Workspace) -> Path:
    """Landing notes each raw table's columns here, for dbt's process to declare them to Spark."""
    return workspace.build / "spark" / "raw_columns.json"


def empty_views_path(workspace: Workspace) -> Path:
    """Likewise the queries of the empty facts, whose reports are not in use."""
    return workspace.build / "spark" / "empty_views.json"
