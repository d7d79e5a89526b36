"""The drop folder, the archive and the raw tables, with pandera's results as checks."""

from collections.abc import Iterator

import dagster as dg

from settle_orchestration.dbt.graph import Node
from settle_orchestration.definitions import outcomes
from settle_orchestration.definitions.display import as_line, as_markdown, listed
from settle_orchestration.definitions.events import Event, checked, materialized
from settle_orchestration.definitions.last_checks import FailureCounts, note_failures
from settle_orchestration.definitions.looks import Looks
from settle_orchestration.definitions.naming import Naming
from settle_orchestration.landing import Landed, Rejection
from settle_store import raw_tables
from settle_store.workspace import Workspace

_MOST_LOGGED = 20
_OF_SECTION = (
    "passes_pandera",
    "No file stands rejected or unchecked for this section's types, coded values, keys or required cells.",
)
_CHECKS = {
    raw_tables.FILES.name: (
        "no_rejected_files",
        "No file stands rejected, or unchecked because it does not fit its report file.",
    ),
    raw_tables.INPUT_FILES.name: ("passes_pandera", "Every one of the user's input files can be read."),
}


def origins(workspace: Workspace, naming: Naming) -> list[dg.AssetSpec]:
    places = {
        "drop_folder": (
            workspace.drop,
            "Where people and SFTP jobs put reports. It is read with its subfolders, and never changed.",
        ),
        "inputs": (workspace.inputs, "The user's own records, invoices, loss factors and chart of accounts."),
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


def _spec(looks: Looks, source: Node, naming: Naming) -> dg.AssetSpec:
    origin = looks.graph.entries[source.unique_id]["config"]["meta"]["origin"]
    return dg.AssetSpec(naming.key(source.name), deps=[naming.key(origin)], skippable=True, **looks.of_table(source))


def _rejections_of(table: str, landed: Landed) -> list[Rejection]:
    return [
        file
        for file in (landed.rejected_inputs if table == raw_tables.INPUT_FILES.name else landed.standing_rejections)
        if table in raw_tables.CORE_TABLES or table == f"raw_{file.section}"
    ]


def _failure_counts(landed: Landed) -> FailureCounts:
    return {
        (table, check[0]): len(_rejections_of(table, landed))
        for table in landed.row_counts
        if (check := _check_of(table))
    }


def _check_result(context: dg.AssetExecutionContext, check: dg.AssetCheckKey, landed: Landed) -> Event:
    table = check.asset_key.path[-1]
    rejected, are_inputs = _rejections_of(table, landed), table == raw_tables.INPUT_FILES.name
    metadata = {"rows validated": landed.row_counts.get(table, 0), **outcomes.of_rejections(rejected, are_inputs)}
    return checked(context, check, not rejected, dg.AssetCheckSeverity.WARN, metadata)


def _models_of_run(context: dg.AssetExecutionContext, naming: Naming) -> tuple[bool, set[str] | None]:
    """Whether dbt is sure to be next, and the tables that are selected. None is all."""
    if context.run.asset_selection is None:
        return context.run.job_name == naming.job and not context.run.step_keys_to_execute, None
    tables = naming.tables(context.run.asset_selection)
    return "stg_files" in tables, tables


def _tell_of_files(context: dg.AssetExecutionContext, naming: Naming) -> None:
    if files := naming.pipeline(context).files:
        context.log_event(dg.AssetObservation(naming.key("drop_folder"), metadata=outcomes.of_files(files)))
    for file in (it for it in files[:_MOST_LOGGED] if it.reason):
        context.log.warning("%s", as_line(f"{file.file_name} is {file.status}: {file.reason}"))


def ingest_assets(workspace: Workspace, looks: Looks, naming: Naming) -> list[dg.AssetsDefinition]:
    sources = [node for node in looks.graph.nodes.values() if node.kind == "source" and not node.user_file]
    checks = {source.name: check for source in sources if (check := _check_of(source.name))}

    @dg.asset(
        key=naming.key("archive"),
        deps=[naming.key("drop_folder")],
        group_name="files",
        metadata={"path": dg.MetadataValue.path(workspace.archive)},
        required_resource_keys={naming.resource},
    )
    def archive(context: dg.AssetExecutionContext) -> dg.MaterializeResult[None]:
        """Every file taken in, byte for byte. All tables can be rebuilt from it and from the user's inputs."""
        pipeline = naming.pipeline(context)
        files, new = pipeline.take_in()
        names = listed("taken in", [{"file": name} for name in new], outcomes.MOST_FILES)
        counts = {"files": files, "new files": len(new), "waiting": len(pipeline.waiting)}
        return dg.MaterializeResult(metadata=counts | names)

    @dg.multi_asset(
        name=naming.name("raw"),
        specs=[_spec(looks, source, naming) for source in sources],
        check_specs=[
            dg.AssetCheckSpec(check, asset=naming.key(name), description=words)
            for name, (check, words) in checks.items()
        ],
        can_subset=True,
        required_resource_keys={naming.resource},
    )
    def raw(context: dg.AssetExecutionContext) -> Iterator[Event]:
        pipeline = naming.pipeline(context)
        landed = pipeline.land()
        note_failures(pipeline.workspace, _failure_counts(landed))
        is_dbt_next, selected = _models_of_run(context, naming)
        if is_dbt_next:
            # It can work on the other core while Dagster records these assets.
            pipeline.start_build(selected, naming.is_to_publish(context))
        _tell_of_files(context, naming)
        # A file lands whole, so a table may be written that was not selected.
        tables = sorted(landed.written | naming.tables(context.selected_asset_keys) & landed.row_counts.keys())
        for table in tables:
            files = outcomes.of_files(pipeline.files) if table == raw_tables.FILES.name else {}
            yield materialized(context, naming.key(table), {"dagster/row_count": landed.row_counts[table], **files})
        keys = {dg.AssetCheckKey(naming.key(table), check[0]) for table in tables if (check := _check_of(table))}
        for key in sorted(keys | context.selected_asset_check_keys):
            yield _check_result(context, key, landed)

    return [archive, raw]
