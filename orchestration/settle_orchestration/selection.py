"""The assets that a run is launched with. Dagster writes events for all that is selected, so idle reports are left out.

This is a forecast, from the names of the new files. A run builds whatever else proves to need it.
"""

from settle_ingest.drop import DropFolder
from settle_orchestration.dbt.graph import Graph
from settle_orchestration.dbt.project import Project
from settle_orchestration.state import State, differing, input_stamps, reading_fingerprint, source_stamps
from settle_store.clock import utc_now
from settle_store.raw_tables import CORE_TABLES

_ALWAYS = ("archive", "warehouse")


def shared_assets(graph: Graph) -> list[str]:
    """Those of no one report, and none of the user's. The date alone may change them."""
    tables = graph.with_something_new((), ())
    return [*_ALWAYS, *(name for name in tables if name not in graph.models or not graph.models[name].user_file)]


def assets_with_something_new(project: Project, graph: Graph, drop: DropFolder) -> list[str]:
    state = State.read(project.workspace)
    names = "\n".join(drop.new_names()).lower()
    drop.remember_hashes()
    reports = {code for word, code in project.stamp.name_hints.items() if word in names}
    if state.reading == reading_fingerprint(project, drop.archive):
        changed = differing(graph.fingerprints(input_stamps(project)), state.models)
        sources = differing(source_stamps(project, drop.archive, utc_now().date()), state.built_sources)
        if names or drop.unreadable != state.unreadable:
            sources += [name for name, table in CORE_TABLES.items() if table.origin == "archive"]
    else:
        # The whole archive is loaded again. A report that loses its last file is selected, to clear its checks.
        reports.update(state.reports)
        changed = [name for name, model in graph.models.items() if not model.report]
        sources = list(CORE_TABLES)
    return [*_ALWAYS, *graph.with_something_new({*reports, *state.unbuilt_reports}, changed, sources)]
