"""The sensor and the schedule."""

import time
from contextlib import suppress
from itertools import islice

import dagster as dg

from settle_ingest import news
from settle_ingest.drop import DropFolder
from settle_orchestration.dbt.graph import Graph
from settle_orchestration.definitions.display import as_line
from settle_orchestration.definitions.naming import Naming
from settle_orchestration.definitions.runs import close_dead_run, is_own, our_runs, tell_of_early_failures
from settle_orchestration.selection import assets_for, shared_assets
from settle_store.clock import EASTERN
from settle_store.dbt_project import Project
from settle_store.errors import SettleError, printable
from settle_store.existing import NoWorkspace, open_existing
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.edits import user_stamps
from settle_store.workspace.lock import IN_PROGRESS, run_lock_if_free
from settle_store.workspace.state import State

FIRST_RETRY_SECONDS = 15
LONGEST_RETRY_SECONDS = 900
_MOST_NAMED = 5
_START_UP_SECONDS = 180
"""How long a launched run may take to reach the lock before it is taken for lost."""
_START_UP_ELSEWHERE_SECONDS = 3600
"""The same in another's instance, where a run that has left the queue may still wait for a machine."""
_OUT_OF_DATE = "The reports in use or the models have changed. A run starts once the definitions are loaded again."


def _request_or_reason(
    workspace: Workspace, instance: dg.DagsterInstance, graph: Graph, naming: Naming
) -> dg.RunRequest | str:
    close_dead_run(workspace, instance)
    runs = our_runs(workspace, instance, naming.job, limit=10)
    tell_of_early_failures(workspace, instance, runs)
    if reason := _reason_to_wait(workspace, instance, naming, runs):
        return reason
    project = Project(workspace)
    assets = shared_assets(graph)
    # Such as a drop folder that is not mounted. A run that fails is how the user gets told.
    with suppress(SettleError, OSError):
        drop = DropFolder(workspace, Archive(workspace.archive))
        stamps = user_stamps(workspace)
        is_overdue = is_own(workspace, instance) and news.has_missed_its_daily_run(workspace)
        if not (news.has_work(project, drop, needs_a_file=True) or is_overdue):
            if drop.archive.arrivals:
                # An edit that changes nothing, as to a comment, is not waiting any more.
                State.update(workspace, user_stamps=stamps)
            return _waiting_in_words(drop.waiting) or "Nothing is new."
        reports = news.expected_reports(project, drop, drop.archive)
        if project.fingerprint == graph.project:
            assets = assets_for(graph, reports, State.read(workspace).unselected)
        elif is_own(workspace, instance) and _seconds_since_change(project) < _START_UP_SECONDS:
            return _OUT_OF_DATE
        # Otherwise nobody may reload these definitions, or be able to. The shared assets are in any version of them.
    return _pause_after_failures(runs) or _request(assets, naming)


def _seconds_since_change(project: Project) -> float:
    """Since the sensor first saw this version of the project."""
    note = project.workspace.build / "awaited_project"
    if not note.exists() or note.read_bytes() != project.fingerprint.encode():
        note.write_text(project.fingerprint)
    return time.time() - note.stat().st_mtime


def _reason_to_wait(
    workspace: Workspace, instance: dg.DagsterInstance, naming: Naming, runs: list[dg.RunRecord]
) -> str | None:
    """A run that has yet to begin will take in all that is new by then."""
    if instance.get_run_records(dg.RunsFilter(job_name=naming.job, statuses=[dg.DagsterRunStatus.QUEUED]), limit=1):
        return "A run is waiting in the queue."
    patience = _START_UP_SECONDS if is_own(workspace, instance) else _START_UP_ELSEWHERE_SECONDS
    # Counted from the last change of status, so that the time in a queue is no part of it.
    changes = (run.update_timestamp.timestamp() for run in runs if not run.dagster_run.is_finished)
    return "A run is starting." if time.time() - max(changes, default=0) < patience else None


def _pause_after_failures(runs: list[dg.RunRecord]) -> str | None:
    failures = next((count for count, run in enumerate(runs) if run.dagster_run.is_success), len(runs))
    pause = min(FIRST_RETRY_SECONDS * 2 ** (failures - 1), LONGEST_RETRY_SECONDS)
    if failures and time.time() - (runs[0].end_time or runs[0].create_timestamp.timestamp()) < pause:
        return f"The last run failed. It is tried again {pause:.0f} s after it ended."
    return None


def _waiting_in_words(waiting: dict[str, str]) -> str:
    named = [f"Waiting for {name}: {why}." for name, why in islice(waiting.items(), _MOST_NAMED)]
    if len(waiting) > len(named):
        named.append(f"And for {len(waiting) - len(named):,} more.")
    return as_line(" ".join(named))


def _request(assets: list[str], naming: Naming) -> dg.RunRequest:
    # No run key: Dagster never reuses one, even after a failure, and the ledger knows what is loaded.
    return dg.RunRequest(asset_selection=list(map(naming.key, assets)))


def drop_sensor(workspace: Workspace, graph: Graph, naming: Naming) -> dg.SensorDefinition:
    @dg.sensor(
        name=naming.name("new_files"),
        description=printable(
            "Starts a run when a file, an input, a report file, a model, a setting, a decision or a close is new. "
            f"It waits for a file that is still being written. Every {workspace.settings.sensor_seconds} s it looks "
            f"in {workspace.drop}"
        ),
        job_name=naming.job,
        minimum_interval_seconds=workspace.settings.sensor_seconds,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def new_files(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        try:
            current = open_existing(workspace.home)
        except NoWorkspace:
            # A run that fails is how the user gets told.
            runs = our_runs(workspace, context.instance, naming.job, limit=10)
            reason = _reason_to_wait(workspace, context.instance, naming, runs) or _pause_after_failures(runs)
            answer = reason or _request(shared_assets(graph), naming)
        else:
            with run_lock_if_free(current) as is_free:
                answer = _request_or_reason(current, context.instance, graph, naming) if is_free else IN_PROGRESS
        return dg.SkipReason(answer) if isinstance(answer, str) else answer

    return new_files


def daily_schedule(workspace: Workspace, graph: Graph, naming: Naming) -> dg.ScheduleDefinition:
    hour, minute = map(int, workspace.settings.daily_run_at.split(":"))
    return dg.ScheduleDefinition(
        name=naming.name("daily"),
        description="Runs once a day even if nothing is new, because reports fall due with the date.",
        job_name=naming.job,
        execution_fn=lambda _: _request(assets_for(graph), naming),
        cron_schedule=f"{minute} {hour} * * *",
        execution_timezone=EASTERN,
        default_status=dg.DefaultScheduleStatus.RUNNING,
    )
