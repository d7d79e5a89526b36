"""The drop folder, the archive and the raw tables, with pandera's results as checks."""

from collections.abc import Iterator, Mapping
from typing import Any

import dagster as dg

from settle_ingest import raw_tables
from settle_orchestration.dbt.manifests import Manifest
from settle_orchestration.dbt.user_models import file_of
from settle_orchestration.definitions.events import Event, checked, materialized
from settle_orchestration.definitions.naming import Naming
from settle_orchestration.pipeline import Landed

_ORIGINS = {
    "drop_folder": "Where people and SFTP jobs put reports. It is read with its subfolders, and never changed.",
    "inputs": "The user's own records, invoices, loss factors and chart of accounts.",
    "settings": "settle.toml, and what `settle mark` and `settle close` have recorded.",
}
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


def origins(naming: Naming) -> list[dg.AssetSpec]:
    return [dg.AssetSpec(naming.key(name), group_name="files", description=words) for name, words in _ORIGINS.items()]


def _check_of(table: str) -> tuple[str, str] | None:
    return _CHECKS.get(table) if table in raw_tables.CORE_TABLES else _OF_SECTION


def _spec(source: Mapping[str, Any], engine: str, naming: Naming) -> dg.AssetSpec:
    columns = [dg.TableColumn(name, it["data_type"], it["description"]) for name, it in source["columns"].items()]
    return dg.AssetSpec(
        naming.key(source["name"]),
        deps=[naming.key(source["config"]["meta"]["origin"])],
        group_name="raw",
        description=source["description"],
        kinds={engine},
        metadata={"dagster/column_schema": dg.TableSchema(columns)},
        skippable=True,
    )


def _check_result(context: dg.AssetExecutionContext, check: dg.AssetCheckKey, landed: Landed) -> Event:
    table = check.asset_key.path[-1]
    rejected = [
        file
        for file in (landed.rejected_inputs if table == raw_tables.INPUT_FILES.name else landed.standing_rejections)
        if table in raw_tables.CORE_TABLES or table == f"raw_{file.section}"
    ]
    metadata = {
        "rows validated": landed.row_counts.get(table, 0),
        "rejected files": len(rejected),
        "reasons": "\n".join(f"{file.file_name}, {file.reason}" for file in rejected[:20]),
    }
    return checked(context, check, not rejected, dg.AssetCheckSeverity.WARN, metadata)


def _models_of_run(context: dg.AssetExecutionContext, naming: Naming) -> tuple[bool, set[str] | None]:
    """Whether dbt is sure to be next, and the tables that are selected. None is all."""
    if context.run.asset_selection is None:
        return context.run.job_name == naming.job and not context.run.step_keys_to_execute, None
    tables = naming.tables(context.run.asset_selection)
    return "stg_files" in tables, tables


def ingest_assets(manifest: Manifest, engine: str, naming: Naming) -> list[dg.AssetsDefinition]:
    sources = [source for source in manifest["sources"].values() if not file_of(source)]
    checks = {source["name"]: check for source in sources if (check := _check_of(source["name"]))}

    @dg.asset(
        key=naming.key("archive"),
        deps=[naming.key("drop_folder")],
        group_name="files",
        required_resource_keys={naming.resource},
    )
    def archive(context: dg.AssetExecutionContext) -> dg.MaterializeResult[None]:
        """Every file taken in, byte for byte. All tables can be rebuilt from it and from the user's inputs."""
        return dg.MaterializeResult(metadata=dict(naming.pipeline(context).take_in()))

    @dg.multi_asset(
        name=naming.name("raw"),
        specs=[_spec(source, engine, naming) for source in sources],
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
        is_dbt_next, selected = _models_of_run(context, naming)
        if is_dbt_next:
            # It can work on the other core while Dagster records these assets.
            pipeline.start_build(selected)
        # A file lands whole, so a table may be written that was not selected.
        tables = sorted(landed.written | naming.tables(context.selected_asset_keys) & landed.row_counts.keys())
        for table in tables:
            yield materialized(context, naming.key(table), {"dagster/row_count": landed.row_counts[table]})
        keys = {dg.AssetCheckKey(naming.key(table), check[0]) for table in tables if (check := _check_of(table))}
        for key in sorted(keys | context.selected_asset_check_keys):
            yield _check_result(context, key, landed)

    return [archive, raw]
