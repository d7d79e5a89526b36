"""The workspace's own Dagster instance, and its housekeeping."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import TYPE_CHECKING

from settle_ingest.durable import write_atomically
from settle_ingest.workspace import Workspace
from settle_orchestration.notify import notify
from settle_orchestration.state import State

if TYPE_CHECKING:
    from dagster import DagsterInstance

# The workspace's lock makes runs take turns, so there is no queue that a killed run could block.
_CONFIG = """\
telemetry:
  enabled: false
nux:
  enabled: false
run_coordinator:
  module: dagster.core.run_coordinator
  class: DefaultRunCoordinator
compute_logs:
  module: dagster.core.storage.noop_compute_log_manager
  class: NoOpComputeLogManager
retention:
  schedule:
    purge_after_days: {days}
  sensor:
    purge_after_days:
      skipped: 1
      failure: {days}
      success: {days}
"""


def dagster_home(workspace: Workspace) -> Path:
    home = workspace.private / "dagster"
    home.mkdir(exist_ok=True)
    config, path = _CONFIG.format(days=workspace.settings.keep_logs_days), home / "dagster.yaml"
    if not path.exists() or path.read_text() != config:
        write_atomically(path, config.encode())
    return home


def dagster_environment(workspace: Workspace) -> dict[str, str]:
    return {
        **os.environ,
        "SETTLE_HOME": str(workspace.home),
        "DAGSTER_HOME": str(dagster_home(workspace)),
        "DAGSTER_DISABLE_TELEMETRY": "1",
    }


@contextmanager
def quick_event_log() -> Iterator[None]:
    """Halves the cost of the several hundred events in a run.

    Dagster opens SQLite anew for each event. SQLite syncs on each commit, and folds its log back in whenever
    the last connection closes. So keep one connection open to each file, and sync only on folding, which in
    WAL mode can lose the last events in a power cut but cannot damage the file.
    """
    from sqlalchemy import Engine, event

    held: dict[str, sqlite3.Connection] = {}

    def tune(connection: object, _: object) -> None:
        if isinstance(connection, sqlite3.Connection):
            path = connection.execute("pragma database_list").fetchone()[2]
            if path not in held and connection.execute("pragma journal_mode").fetchone()[0] == "wal":
                held[path] = sqlite3.connect(path, check_same_thread=False)
                held[path].execute("select count(*) from sqlite_master").fetchall()
            if path in held:
                connection.execute("pragma synchronous = normal")

    event.listen(Engine, "connect", tune)
    try:
        yield
    finally:
        event.remove(Engine, "connect", tune)
        for connection in held.values():
            connection.close()


def close_dead_run(workspace: Workspace, instance: "DagsterInstance") -> None:
    """With the lock in hand, a run that is still noted as holding it was killed."""
    if not (run_id := State.read(workspace).run_id):
        return
    run = instance.get_run_by_id(run_id)
    if run and not run.is_finished:
        reason = "The run's process was killed. The last good warehouse is in place."
        instance.report_run_failed(run, reason)
        notify(workspace, "run_failed", run_id=run_id, error=reason)
    State.update(workspace, run_id=None)


def prune(workspace: Workspace, instance: "DagsterInstance") -> None:
    from dagster import RunsFilter

    cutoff = datetime.now(UTC) - timedelta(days=workspace.settings.keep_logs_days)
    for run in instance.get_runs(RunsFilter(created_before=cutoff), limit=20):
        instance.delete_run(run.run_id)
        # SQLite storage empties a deleted run's database, and leaves the file.
        for path in dagster_home(workspace).glob(f"history/runs/{run.run_id}.db*"):
            path.unlink(missing_ok=True)
    for path in workspace.logs.glob("*.log*"):
        if path.stat().st_mtime < cutoff.timestamp():
            path.unlink(missing_ok=True)
