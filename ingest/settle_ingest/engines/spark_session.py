"""A Spark session that is set up for a workspace."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pyspark.sql import SparkSession

from settle_ingest.engines.spark_storage import RAW_FOLDER, TABLES_FOLDER, raw_columns_path, storage_of
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.durable import read_derived

SCHEMA = "settle"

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
        "spark.sql.warehouse.dir": f"{storage_of(workspace)}/{TABLES_FOLDER}",
        "spark.sql.parquet.compression.codec": "zstd",
        "spark.sql.maxPlanStringLength": "10000",
        "spark.sql.constraintPropagation.enabled": "false",
        # Relative to the build folder, in which every session starts.
        "spark.driver.defaultJavaOptions": "-Dderby.system.home=spark -Djava.io.tmpdir=spark",
    }
    if settings.spark_master.startswith("local"):
        defaults |= _FOR_ONE_MACHINE | {"spark.local.dir": str(folder)}
    builder = SparkSession.builder.appName("settle").master(settings.spark_master).enableHiveSupport()
    spark = builder.config(map=defaults | dict(settings.spark_conf) | _FOR_THE_MODELS).getOrCreate()
    try:
        spark.sparkContext.setLogLevel("ERROR")
        spark.sql(f"create database if not exists {SCHEMA}")
        spark.sql(f"use {SCHEMA}")
        yield spark
    finally:
        spark.stop()


@contextmanager
def building_session(workspace: Workspace) -> Iterator[Any]:
    """A session in which the raw Parquet files are tables. dbt finds it as the active one."""
    from settle_ingest.engines.lake import Lake

    registered = workspace.build / "spark" / "registered"
    with session(workspace) as spark:
        for name, columns in () if registered.exists() else read_derived(raw_columns_path(workspace), dict).items():
            location = f"{storage_of(workspace)}/{RAW_FOLDER}/{name}".replace("'", "\\'")
            # An external table's files stay when it is dropped.
            spark.sql(f"drop table if exists {name}")
            spark.sql(f"create table {name} ({columns}) using parquet location '{location}'")
        registered.touch()
        tables = {row.tableName for row in spark.sql("show tables").collect()}
        Lake(storage_of(workspace), {}).remove_models_other_than(SCHEMA, tables)
        yield spark
