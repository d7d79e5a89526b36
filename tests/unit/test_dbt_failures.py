"""What a run says when dbt's engine fails."""

import duckdb
import pytest

from settle_orchestration.dbt.process import DbtProcess
from settle_store.dbt_project import Project
from settle_store.workspace import Workspace

# The forms in which dbt passes on a Spark that has stopped, and in which Java logs why.
STOPPED = (
    "An error occurred while calling o67.sql.\n"
    "  : org.apache.spark.SparkException: Job 90 cancelled because SparkContext was shut down\n"
    "  \\tat org.apache.spark.util.EventLoop.stop(EventLoop.scala:85)\n"
    "  \\t... 12 more\n"
)
HEAP = "java.lang.OutOfMemoryError: Java heap space\n"


def test_duckdb_out_of_memory_names_the_setting(tmp_path):
    with pytest.raises(duckdb.OutOfMemoryException) as caught:
        duckdb.connect(config={"memory_limit": "5MB"}).sql("select list(range) from range(10000000)").fetchall()
    words = str(DbtProcess(Project(Workspace.open(tmp_path))).failure(str(caught.value), "fct_findings"))
    assert words.startswith("dbt failed in fct_findings: DuckDB ran out of memory. Raise duckdb_memory_mb")


def test_spark_out_of_memory_is_named_only_if_this_run_logged_it(tmp_path, monkeypatch):
    (tmp_path / "settle.toml").write_text('engine = "spark"')
    project = Project(Workspace.open(tmp_path))
    # Spark need not be installed for dbt's process to start.
    monkeypatch.setattr(project, "dbt_environment", dict)
    (log := tmp_path / "logs" / "dbt.log").write_text(HEAP)
    dbt = DbtProcess(project)
    dbt.launch()
    dbt.stop()
    assert str(dbt.failure(STOPPED)).splitlines()[1:] == [STOPPED.splitlines()[1], f"Its log is {log}."]
    log.write_text(log.read_text() + HEAP)
    assert "Spark ran out of memory. Raise spark.driver.memory" in str(dbt.failure(STOPPED))
