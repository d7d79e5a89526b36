"""A Spark session that is set up for a workspace."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import unquote

from pyspark.sql import SparkSession

from settle_store.engines.lake import RAW_FOLDER, TABLES_FOLDER, Lake
from settle_store.engines.spark_storage import (
    empty_views_path,
    raw_columns_path,
    schema_of,
    storage_of,
    without_password,
)
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived, write_atomically

_FOR_THE_MODELS = {
    "spark.sql.ansi.enabled": "true",
    "spark.sql.ansi.doubleQuotedIdentifiers": "true",
    "spark.sql.decimalOperations.allowPrecisionLoss": "false",
    "spark.sql.session.timeZone": "UTC",
    # Or ${...} in a label would be taken for a variable.
    "spark.sql.variable.substitute": "false",
}
_FOR_ONE_MACHINE = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.sql.shuffle.partitions": "2",
    # With this little data, planning again between stages and compiling each stage cost more than they save.
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.codegen.wholeStage": "false",
    # Each broadcast join takes a page, of 32 MB or more by default, and one query may have a join for every section.
    # Java's heap is in regions of whole megabytes. A full megabyte and its header take two, and Spark counts one.
    "spark.buffer.pageSize": "1023k",
}


@contextmanager
def session(workspace: Workspace) -> Iterator[Any]:
    settings, folder = workspace.settings, workspace.build / "spark"
    folder.mkdir(exist_ok=True)
    defaults = {
        "spark.driver.memory": "2g",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.parquet.compression.codec": "zstd",
        "spark.sql.maxPlanStringLength": "10000",
        "spark.sql.constraintPropagation.enabled": "false",
        # Relative to the build folder, in which every session starts.
        "spark.driver.defaultJavaOptions": "-Dderby.system.home=spark -Djava.io.tmpdir=spark",
    }
    if settings.spark_master.startswith("local"):
        defaults |= _FOR_ONE_MACHINE | {"spark.local.dir": str(folder)}
    builder = SparkSession.builder.appName("settle").master(settings.spark_master).enableHiveSupport()
    fixed = _FOR_THE_MODELS | {"spark.sql.warehouse.dir": f"{storage_of(workspace)}/{TABLES_FOLDER}"}
    spark = builder.config(map=defaults | dict(settings.spark_conf) | fixed).getOrCreate()
    try:
        spark.sparkContext.setLogLevel("ERROR")
        yield spark
    finally:
        spark.stop()


def _location(spark: Any, schema: str) -> str | None:
    return unquote(spark.catalog.getDatabase(schema).locationUri) if spark.catalog.databaseExists(schema) else None


def _own_location(spark: Any, schema: str) -> str:
    return f"{spark.conf.get('spark.sql.warehouse.dir')}/{schema}.db"


def own_schemas(spark: Any, workspace: Workspace) -> list[str]:
    """A schema is the workspace's if the metastore has it in the workspace's storage. A user's model may add one."""
    stored = Lake(storage_of(workspace), {}).schemas()
    return [schema for schema in stored if _location(spark, schema) == _own_location(spark, schema)]


def use_own_schema(spark: Any, workspace: Workspace) -> None:
    """It is made if the metastore has none of its name."""
    schema = schema_of(workspace)
    spark.sql(f"create database if not exists `{schema}`")
    if (location := _location(spark, schema)) != _own_location(spark, schema):
        raise SettleError(
            f"The schema {schema} is not this workspace's: its tables are at {without_password(str(location))}. "
            'Give this workspace a schema of its own in settle.toml, such as spark_schema = "east", and run again.'
        )
    spark.sql(f"use `{schema}`")


def _declarations(workspace: Workspace) -> dict[str, str]:
    """The statement that makes each raw table and empty fact. Each is slow, so a report not in use has no raw table."""
    empty_facts = read_derived(empty_views_path(workspace), dict)
    statements = {name: f"create or replace view {name} as {query}" for name, query in empty_facts.items()}
    for name, columns in read_derived(raw_columns_path(workspace), dict).items():
        if name.replace("raw_", "fct_", 1) not in empty_facts:
            location = f"{storage_of(workspace)}/{RAW_FOLDER}/{name}".replace("'", "\\'")
            statements[name] = f"create table {name} ({columns}) using parquet location '{location}'"
    return statements


@contextmanager
def building_session(workspace: Workspace) -> Iterator[Any]:
    """A session in which the raw Parquet files are tables. dbt finds it as the active one."""
    registered, schema = workspace.build / "spark" / "registered", schema_of(workspace)
    with session(workspace) as spark:
        use_own_schema(spark, workspace)
        tables = {row.tableName for row in spark.sql("show tables").collect()}
        wanted, known = _declarations(workspace), read_derived(registered, dict)
        for name, statement in wanted.items() - known.items():
            if name in tables and name.startswith("raw_"):
                # An external table's files stay when it is dropped.
                spark.sql(f"drop table {name}")
            spark.sql(statement)
        write_atomically(registered, json.dumps(wanted).encode())
        Lake(storage_of(workspace), {}).remove_models_other_than(schema, tables)
        # For the macro built_relations.
        spark.conf.set("spark.settle.schemas", ",".join(sorted({schema, *own_schemas(spark, workspace)})))
        yield spark
