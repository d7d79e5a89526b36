"""Whether a run has anything to do, and which assets it is launched with."""

from settle_ingest.drop import DropFolder
from settle_orchestration.dbt.graph import Graph
from settle_orchestration.dbt.project import Project, release
from settle_store import raw_tables
from settle_store.clock import eastern_today, utc_now
from settle_store.engines import engine_for
from settle_store.fingerprints import fingerprint
from settle_store.workspace.archive import Archive
from settle_store.workspace.edits import inputs_fingerprint
from settle_store.workspace.log import mendings
from settle_store.workspace.log_changes import log_tables
from settle_store.workspace.state import State


def reading_fingerprint(project: Project, archive: Archive) -> str:
    """When this changes, any file might be read differently, so the archive is loaded again from its start."""
    workspace, settings = project.workspace, project.workspace.settings
    place = (str(workspace.home), settings.spark_storage) if settings.engine == "spark" else None
    return fingerprint(release(), archive.withdrawals, settings.engine, place)


def content_fingerprint(project: Project, archive: Archive) -> str:
    """Of all that the warehouse is made from, but for the date."""
    workspace = project.workspace
    return fingerprint(
        reading_fingerprint(project, archive),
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


def has_work(project: Project, drop: DropFolder) -> bool:
    """Whether a run would take in, mend or publish anything."""
    workspace, archive = drop.workspace, drop.archive
    if drop.has_news():
        return True
    state, (unlisted, gone) = State.read(workspace), archive.discrepancies()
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
    is_reloading = state.reading != reading_fingerprint(project, archive)
    project.use(reports | archived)
    return {code for code in project.reports if is_reloading or code in reports or code not in state.reports}


def shared_assets(graph: Graph) -> list[str]:
    """The assets of every run. No view is among them, because a view shows new rows as it stands."""
    tables = [name for name, model in graph.models.items() if model.kind != "view" and not model.user_file]
    return ["archive", raw_tables.STALE_DAYS.name, *tables, "warehouse"]


def assets_for(project: Project, graph: Graph, reports: set[str]) -> list[str]:
    """Dagster writes events for all that is selected, so the raw tables of idle reports are left out."""
    unselected = State.read(project.workspace).unselected
    raw = (
        source.name
        for source in graph.sources
        if source.name in unselected or (source.origin == "archive" and source.report in {None, *reports})
    )
    users_models = (name for name, model in graph.models.items() if model.user_file)
    return list(dict.fromkeys([*shared_assets(graph), *raw, *users_models]))
