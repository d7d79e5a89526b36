"""settle's runs in a Dagster instance, which may hold other people's too: telling of failures, and clearing out."""

from contextlib import suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path

import dagster as dg

from settle_orchestration.instance import dagster_home
from settle_store.notify import notify
from settle_store.workspace import Workspace
from settle_store.workspace.state import State

FAILURE_TOLD = {"settle/tells_of_failure": "true"}
"""The tag of a run whose failure, if it has one, the sensor need not tell of."""

_BUTTON_JOB = "__ASSET_JOB"
"""What the UI's Materialize button runs. In another's instance, that may be their assets."""


def is_own(workspace: Workspace, instance: dg.DagsterInstance) -> bool:
    return Path(instance.root_directory).resolve() == dagster_home(workspace).resolve()


def our_runs(
    workspace: Workspace, instance: dg.DagsterInstance, job: str, limit: int, before: datetime | None = None
) -> list[dg.RunRecord]:
    """The newest first."""
    jobs = [job, _BUTTON_JOB] if is_own(workspace, instance) else [job]
    filters = (dg.RunsFilter(job_name=name, created_before=before) for name in jobs)
    runs = [run for of_job in filters for run in instance.get_run_records(of_job, limit)]
    return sorted(runs, key=lambda run: run.storage_id, reverse=True)[:limit]


def tell_of_failure(workspace: Workspace, instance: dg.DagsterInstance, run_id: str, error: str) -> str | None:
    warning = notify(workspace, "run_failed", run_id=run_id, error=error)
    # What failed the run, such as a full disk, may fail this too, and must not be hidden by it.
    with suppress(Exception):
        instance.add_run_tags(run_id, FAILURE_TOLD)
    return warning


def close_dead_run(workspace: Workspace, instance: dg.DagsterInstance) -> None:
    """With the lock in hand, a run that is still noted as holding it was killed."""
    if not (run_id := State.read(workspace).run_id):
        return
    run = instance.get_run_by_id(run_id)
    if run and not run.is_finished:
        reason = "The run's process was killed. The last good warehouse is in place."
        instance.report_run_failed(run, reason)
        tell_of_failure(workspace, instance, run_id, reason)
    State.update(workspace, run_id=None)


def tell_of_early_failures(workspace: Workspace, instance: dg.DagsterInstance, runs: list[dg.RunRecord]) -> None:
    """A run that could not be launched, or could not load the definitions, ran none of our code to say so."""
    for run in (record.dagster_run for record in runs):
        if run.is_success:
            return
        if run.status == dg.DagsterRunStatus.FAILURE and not FAILURE_TOLD.items() <= run.tags.items():
            events = (entry.dagster_event for entry in instance.all_logs(run.run_id))
            errors = (getattr(event.event_specific_data, "error", None) for event in events if event)
            cause = next((f": {error.message.strip()}" for error in errors if error), ".")
            tell_of_failure(workspace, instance, run.run_id, f"The run failed before it began{cause}")


def prune(workspace: Workspace, instance: dg.DagsterInstance, job: str) -> None:
    cutoff = datetime.now(UTC) - timedelta(days=workspace.settings.keep_logs_days)
    workspace.delete_logs_before(cutoff)
    if not is_own(workspace, instance):
        return
    history = dagster_home(workspace) / "history"
    for run_id in (record.dagster_run.run_id for record in our_runs(workspace, instance, job, 20, before=cutoff)):
        instance.delete_run(run_id)
        # SQLite storage empties a deleted run's database, and leaves the file.
        for path in history.glob(f"runs/{run_id}.db*"):
            path.unlink(missing_ok=True)
