"""The drop folder, the archive and the raw tables, with pandera's results as checks."""

from collections.abc import Iterator

import dagster as dg

from settle_ingest.landed import FileOutcome, Landed
from settle_orchestration.dbt.graph import Node
from settle_orchestration.definitions import outcomes
from settle_orchestration.definitions.asset_display import AssetDisplay
from settle_orchestration.definitions.display import as_line, as_markdown, listed
from settle_orchestration.definitions.events import Event, checked, materialized, note_failures
from settle_orchestration.definitions.naming import Naming
from settle_store import raw_tables
from settle_store.fingerprints import fingerprint
from settle_store.workspace import Workspace
from settle_store.workspace.state import State

_MOST_LOGGED = 20
_NOT_FROM_ARCHIVE = {name for name, table in raw_tables.CORE_TABLES.items() if table.origin != "archive"}
_OF_SECTION = (
    "passes_pandera",
    "No file stands rejected or unchecked for this section's types, coded values, keys or required cells.",
)
_CHECKS = {
    raw_tables.FILES.name: ("no_rejected_files", "No file stands rejected, or unchecked for not fitting its report."),
    raw_tables.INPUT_FILES.name: ("passes_pandera", "Every one of the user's input files can be read."),
}


def origins(workspace: Workspace, naming: Naming) -> list[dg.AssetSpec]:
    places = {
        "drop_folder": (workspace.drop, "Where reports are put. It is read with its subfolders, and never changed."),
        "inputs": (workspace.inputs, "The user's own records, invoices, assets, loss factors and chart of accounts."),
        "settings": (workspace.home, "settle.toml, and the decisions, filings and closes that have been recorded."),
    }
    return [
        dg.AssetSpec(
            naming.key(name),
            group_name="files",
            description=as_markdown(f"{words} It is at {path}"),
            metadata={"path": dg.MetadataValue.path(path)},
        )
        for name, (path, words) in places.items()
    ]


def _check_of(table: str) -> tuple[str, str] | None:
    return _CHECKS.get(table) if table in raw_tables.CORE_TABLES else _OF_SECTION


def _spec(display: AssetDisplay, source: Node, naming: Naming) -> dg.AssetSpec:
    origins = ["archive", "inputs", "settings"] if source.name == raw_tables.STALE_DAYS.name else [str(source.origin)]
    deps = list(map(naming.key, origins))
    return dg.AssetSpec(naming.key(source.name), deps=deps, skippable=True, **display.of_table(source))


def _rejections_of(table: str, landed: Landed) -> list[FileOutcome]:
    files = landed.rejected_inputs if table == raw_tables.INPUT_FILES.name else landed.standing_rejections
    return [file for file in files if table in raw_tables.CORE_TABLES or table == f"raw_{file.section}"]


def _check_result(context: dg.AssetExecutionContext, check: dg.AssetCheckKey, landed: Landed) -> Event:
    table = check.asset_key.path[-1]
    rejected, are_inputs = _rejections_of(table, landed), table == raw_tables.INPUT_FILES.name
    metadata = {"rows validated": landed.row_counts.get(table, 0), **outcomes.of_rejections(rejected, are_inputs)}
    return checked(context, check, not rejected, is_error=False, metadata=metadata)


def _tell_of_files(context: dg.AssetExecutionContext, naming: Naming) -> None:
    if files := naming.pipeline(context).intake.files:
        context.log_event(dg.AssetObservation(naming.key("drop_folder"), metadata=outcomes.of_files(files)))
    for file in (file for file in files[:_MOST_LOGGED] if file.reason):
        context.log.warning("%s", as_line(f"{file.file_name} is {file.status}: {file.reason}"))


def ingest_assets(workspace: Workspace, display: AssetDisplay, naming: Naming) -> list[dg.AssetsDefinition]:
    """Dagster orders steps by the selected assets alone, which may have a gap. The priorities order them then."""
    sources = display.graph.sources
    not_assets = raw_tables.CORE_TABLES.keys() - {source.name for source in sources}
    checks = {source.name: check for source in sources if (check := _check_of(source.name))}

    @dg.asset(
        key=naming.key("archive"),
        deps=[naming.key("drop_folder")],
        group_name="files",
        metadata={"path": dg.MetadataValue.path(workspace.archive)},
        required_resource_keys={naming.resource},
        op_tags={"dagster/priority": 3},
    )
    def archive(context: dg.AssetExecutionContext) -> dg.MaterializeResult[None]:
        """Every file taken in, byte for byte. All tables can be rebuilt from it and from the user's inputs."""
        pipeline = naming.pipeline(context)
        archive, new = pipeline.intake.take_in()
        names = listed("taken in", [{"file": name} for name in new], outcomes.MOST_FILES)
        counts = {"files": len(archive.arrivals), "new files": len(new), "waiting": len(pipeline.intake.waiting)}
        # A new file outdates no other report's raw tables. Only the withdrawal of a file has them all loaded again.
        version = dg.DataVersion(fingerprint(archive.withdrawals))
        return dg.MaterializeResult(metadata=counts | names, data_version=version)

    @dg.multi_asset(
        name=naming.name("raw"),
        specs=[_spec(display, source, naming) for source in sources],
        check_specs=[
            dg.AssetCheckSpec(check, asset=naming.key(name), description=words)
            for name, (check, words) in checks.items()
        ],
        can_subset=True,
        required_resource_keys={naming.resource},
        op_tags={"dagster/priority": 2},
    )
    def raw(context: dg.AssetExecutionContext) -> Iterator[Event]:
        pipeline = naming.pipeline(context)
        landed, selected = pipeline.intake.land(), naming.tables(context.selected_asset_keys)
        # A report's first file brings it into the project, which dbt parses while Dagster records these assets.
        pipeline.dbt.start()
        _tell_of_files(context, naming)
        all_checks = {(table, check[0]) for table in landed.row_counts if (check := _check_of(table))}
        note_failures(pipeline.workspace, {check: len(_rejections_of(check[0], landed)) for check in all_checks})
        # A file lands whole, so a table may be written that was not selected.
        state = State.read(pipeline.workspace)
        written = landed.written if state.builds else {*landed.written, *raw_tables.CORE_TABLES}
        tables = sorted((written | selected) & landed.row_counts.keys() - not_assets)
        # Dagster would call such a table unsynced after the archive's next file, so the next run selects it.
        unselected = {*state.unselected, *(name for name in tables if name not in _NOT_FROM_ARCHIVE)} - selected
        State.update(pipeline.workspace, unselected=sorted(unselected))
        for table in tables:
            files = outcomes.of_files(pipeline.intake.files) if table == raw_tables.FILES.name else {}
            yield materialized(context, naming.key(table), {"dagster/row_count": landed.row_counts[table], **files})
        keys = {dg.AssetCheckKey(naming.key(table), check) for table, check in all_checks if table in tables}
        for key in sorted(keys | context.selected_asset_check_keys):
            yield _check_result(context, key, landed)

    return [archive, raw]
