"""The drop folder, the archive and the raw tables, with pandera's results as checks."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from settle_ingest import raw_tables
from settle_ingest.raw_tables import RawTable
from settle_orchestration.assets import PIPELINE, pipeline_of
from settle_orchestration.pipeline import Landed

ORIGINS = [
    dg.AssetSpec(name, group_name="files", description=words)
    for name, words in {
        "drop_folder": "Where people and SFTP jobs put reports. It is read with its subfolders, and never changed.",
        "inputs": "The user's own records, invoices and loss factors.",
        "settings": "settle.toml, and the decisions made with `settle mark`.",
    }.items()
]
_SECTION_OF = {table.name: section for section, table in raw_tables.SECTION_TABLES.items()}
_CHECKS = {
    **dict.fromkeys(
        _SECTION_OF,
        ("passes_pandera", "No file stands rejected for this section's types, coded values, keys or required cells."),
    ),
    raw_tables.FILES.name: ("no_rejected_files", "No file stands rejected, for any cause."),
    raw_tables.INPUT_FILES.name: ("passes_pandera", "Every one of the user's input files can be read."),
}


def _spec(table: RawTable, engine: str) -> dg.AssetSpec:
    columns = [dg.TableColumn(column.name, column.kind.sql_type, column.description) for column in table.columns]
    return dg.AssetSpec(
        table.name,
        deps=[table.origin],
        group_name="raw",
        description=table.description,
        kinds={engine},
        metadata={"dagster/column_schema": dg.TableSchema(columns)},
    )


def _rejections(name: str, landed: Landed) -> list[dict[str, Any]]:
    if name == raw_tables.INPUT_FILES.name:
        return [file for file in landed.input_files if file["status"] == "rejected"]
    return [
        file
        for file in landed.standing_rejections
        if name == raw_tables.FILES.name or file.get("faulty_section") == _SECTION_OF[name]
    ]


def ingest_assets(engine: str) -> list[dg.AssetsDefinition]:
    @dg.asset(deps=["drop_folder"], group_name="files", required_resource_keys={PIPELINE})
    def archive(context: dg.AssetExecutionContext) -> dg.MaterializeResult[None]:
        """Every file taken in, byte for byte. All tables can be rebuilt from it and from the user's inputs."""
        return dg.MaterializeResult(metadata=dict(pipeline_of(context).take_in()))

    @dg.multi_asset(
        specs=[_spec(table, engine) for table in raw_tables.RAW_TABLES.values()],
        check_specs=[
            dg.AssetCheckSpec(check, asset=name, description=words) for name, (check, words) in _CHECKS.items()
        ],
        can_subset=True,
        required_resource_keys={PIPELINE},
    )
    def raw(context: dg.AssetExecutionContext) -> Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]:
        # A file lands whole, so every table is loaded whichever were selected.
        pipeline = pipeline_of(context)
        landed = pipeline.land()
        if not context.run.asset_selection:
            # dbt is next, and can work on the other core while Dagster records these assets.
            pipeline.start_dbt()
        for key in sorted(context.selected_asset_keys):
            yield dg.MaterializeResult(asset_key=key, metadata={"dagster/row_count": landed.row_counts[key.path[0]]})
        for check in sorted(context.selected_asset_check_keys):
            name = check.asset_key.path[0]
            rejected = _rejections(name, landed)
            yield dg.AssetCheckResult(
                asset_key=check.asset_key,
                check_name=check.name,
                passed=not rejected,
                severity=dg.AssetCheckSeverity.WARN,
                metadata={
                    "rows validated": landed.row_counts[name],
                    "rejected files": len(rejected),
                    "reasons": "\n".join(f"{file['file_name']}, {file['reason']}" for file in rejected[:20]),
                },
            )

    return [archive, raw]
