"""The sensor and the schedule."""

import time
from pathlib import Path

import dagster as dg

from settle_ingest.archive import Archive
from settle_ingest.drop import DropFolder
from settle_ingest.errors import SettleError
from settle_ingest.lock import IN_PROGRESS, run_lock_if_free
from settle_ingest.reading.clock import EASTERN
from settle_ingest.workspace import Workspace
from settle_orchestration.runs import close_dead_run, our_runs, tell_of_early_failures
from settle_orchestration.state import State, has_work

FIRST_RETRY_SECONDS = 15
LONGEST_RETRY_SECONDS = 900
_START_UP_SECONDS = 180
"""How long a launched run may take to reach the lock before it is taken for lost."""


def reason_not_to_run(home: Path, instance: dg.DagsterInstance) -> str | None:
    workspace = Workspace.open(home)
    with run_lock_if_free(workspace) as is_free:
        if not is_free:
            return IN_PROGRESS
        close_dead_run(workspace, instance)
        runs = our_runs(workspace, instance, limit=10)
        tell_of_early_failures(workspace, instance, runs)
        if any(not run.dagster_run.is_finished and _age(run) < _START_UP_SECONDS for run in runs):
            return "A run is starting."
        if not _has_work(workspace):
            return "Nothing is new."
    failures = next((count for count, run in enumerate(runs) if run.dagster_run.is_success), len(runs))
    pause = min(FIRST_RETRY_SECONDS * 2 ** (failures - 1), LONGEST_RETRY_SECONDS)
    if failures and _age(runs[0]) < pause:
        return f"The last run failed. It is tried again {pause:.0f} s after it ended."
    return None


def _age(run: dg.RunRecord) -> float:
    return time.time() - (run.end_time or run.create_timestamp.timestamp())


def _has_work(workspace: Workspace) -> bool:
    try:
        drop = DropFolder(workspace, Archive(workspace.archive))
        if drop.archive.arrivals or State.read(workspace).last_version or any(drop.archive.discrepancies()):
            return has_work(drop)
        # A new workspace waits for its first file.
        return drop.has_news() or drop.unreadable != State.read(workspace).unreadable
    except (SettleError, OSError):
        # Such as a drop folder that is not mounted. A run that fails is how the user gets told.
        return True


def drop_sensor(workspace: Workspace, job_name: str) -> dg.SensorDefinition:
    @dg.sensor(
        job_name=job_name,
        minimum_interval_seconds=workspace.settings.sensor_seconds,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def new_files(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Starts a run when a file, an input, a setting or a decision is not in the warehouse yet."""
        reason = reason_not_to_run(workspace.home, context.instance)
        # No run key: Dagster never reuses one, even after a failure, and the ledger knows what is loaded.
        return dg.SkipReason(reason) if reason else dg.RunRequest()

    return new_files


def daily_schedule(workspace: Workspace, job_name: str) -> dg.ScheduleDefinition:
    hour, minute = map(int, workspace.settings.daily_run_at.split(":"))
    return dg.ScheduleDefinition(
        name="daily",
        description="Runs once a day even if nothing is new, because reports fall due with the date.",
        job_name=job_name,
        cron_schedule=f"{minute} {hour} * * *",
        execution_timezone=EASTERN,
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )
