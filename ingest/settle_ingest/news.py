"""Whether a run has anything to do, and which reports' files it will load."""

from datetime import timedelta

from settle_catalog.clocks import EASTERN_TIME
from settle_ingest.drop import DropFolder
from settle_store.clock import eastern_today, utc_now
from settle_store.dbt_project import Project, release
from settle_store.engines import engine_for
from settle_store.fingerprints import fingerprint, fingerprint_of_code
from settle_store.notify import forget_failure
from settle_store.summary import Summary
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.edits import inputs_fingerprint, user_stamps
from settle_store.workspace.log import mendings
from settle_store.workspace.log_changes import log_tables
from settle_store.workspace.state import State


def reading_fingerprint(workspace: Workspace, archive: Archive) -> str:
    """When this changes, any file might be read differently, so the archive is loaded again from its start."""
    settings = workspace.settings
    place = (str(workspace.home), settings.spark_storage) if settings.engine == "spark" else None
    return fingerprint(release(), fingerprint_of_code("settle_ingest"), archive.withdrawals, settings.engine, place)


def content_fingerprint(project: Project, archive: Archive) -> str:
    """Of all that the warehouse is made from, but for the date."""
    workspace = project.workspace
    return fingerprint(
        reading_fingerprint(project.workspace, archive),
        project.stamp,
        archive.arrivals,
        State.read(workspace).unreadable,
        inputs_fingerprint(workspace),
        workspace.settings,
        [log.check() for log in log_tables(workspace)],
    )


def today() -> str:
    """Which reports are missing depends on the date in UTC, and which deadlines have passed on the ISO's date."""
    return f"{utc_now().date()} {eastern_today()}"


def has_missed_its_daily_run(workspace: Workspace) -> bool:
    """By over an hour, as when the service was off. Late reports and deadlines are then those of an earlier day."""
    hour, minute = map(int, workspace.settings.daily_run_at.split(":"))
    due_on = EASTERN_TIME.day_at(utc_now() - timedelta(hours=hour + 1, minutes=minute))
    state = State.read(workspace)
    return bool(state.has_files and state.today and state.today.split()[-1] < str(due_on))


def has_work(project: Project, drop: DropFolder, needs_a_file: bool = False) -> bool:
    """Whether a run would take in, mend or publish anything. With `needs_a_file`, a new workspace waits for one."""
    workspace, archive = drop.workspace, drop.archive
    if drop.has_news():
        return True
    state, (unlisted, gone) = State.read(workspace), archive.discrepancies()
    if needs_a_file and not (archive.arrivals or state.has_files or unlisted):
        return drop.unreadable != state.unreadable
    if any(map(archive.holds, unlisted)) or any(arrival.sha256 in drop.hashes for arrival in gone):
        return True
    is_current = drop.unreadable == state.unreadable and state.published == content_fingerprint(project, archive)
    return bool(mendings(workspace.home)) or not (is_current and engine_for(workspace).is_as_published())


def expected_reports(project: Project, drop: DropFolder | None, archive: Archive) -> set[str]:
    """The reports whose files the next run will load, going by the files' names. They are put in use."""
    reports = project.reports_named_in(drop.new_names() if drop else [])
    if drop:
        drop.remember_hashes()
    state = State.read(project.workspace)
    archived = project.reports_named_in(arrival.name for arrival in archive.arrivals)
    is_reloading = state.reading != reading_fingerprint(project.workspace, archive)
    project.use(reports | archived)
    return {code for code in project.reports if is_reloading or code in reports or code not in state.reports}


def summary_if_nothing_is_new(project: Project, drop: DropFolder) -> Summary | None:
    """The last run's, if it still holds today."""
    workspace, stamps = drop.workspace, user_stamps(drop.workspace)
    if has_work(project, drop) or State.read(workspace).today != today():
        return None
    # An edit that changes nothing, as to a comment, is not waiting any more.
    State.update(workspace, user_stamps=stamps)
    forget_failure(workspace)
    return Summary.read(workspace)
