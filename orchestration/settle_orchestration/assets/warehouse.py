"""The published warehouse."""

import dagster as dg

from settle_orchestration.assets import PIPELINE, pipeline_of


def warehouse_asset(engine: str, models: dg.AssetsDefinition) -> dg.AssetsDefinition:
    parents = {parent.asset_key for spec in models.specs for parent in spec.deps}

    @dg.asset(
        deps=[spec.key for spec in models.specs if spec.group_name == "marts" or spec.key not in parents],
        group_name="published",
        kinds={engine},
        required_resource_keys={PIPELINE},
    )
    def warehouse(context: dg.AssetExecutionContext) -> dg.MaterializeResult[None]:
        """What commands and SQL clients read. It changes only once every model is built and every invariant holds."""
        pipeline = pipeline_of(context)
        summary = pipeline.publish()
        for warning in pipeline.warnings:
            context.log.warning(warning)
        return dg.MaterializeResult(
            metadata={
                **{f"{row['report']} net dollars": row["amount"] for row in summary.net_dollars},
                "open findings": summary.open_findings,
                "missing reports": summary.missing_reports,
            }
        )

    return warehouse
