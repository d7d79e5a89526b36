"""The published warehouse."""

import dagster as dg

from settle_orchestration.definitions.models import USERS_GROUP
from settle_orchestration.definitions.naming import Naming


def warehouse_asset(engine: str, models: dg.AssetsDefinition, naming: Naming) -> dg.AssetsDefinition:
    # Not the user's models: Dagster would skip this step when one of them fails.
    ours = [spec for spec in models.specs if spec.group_name != USERS_GROUP]
    parents = {parent.asset_key for spec in ours for parent in spec.deps}

    @dg.asset(
        key=naming.key("warehouse"),
        deps=[spec.key for spec in ours if spec.group_name == "marts" or spec.key not in parents],
        group_name="published",
        kinds={engine},
        required_resource_keys={naming.resource},
    )
    def warehouse(context: dg.AssetExecutionContext) -> dg.MaterializeResult[None]:
        """What commands and SQL clients read. It changes only once every model is built and every invariant holds."""
        pipeline = naming.pipeline(context)
        summary = pipeline.publish()
        for warning in pipeline.warnings:
            context.log.warning(warning)
        return dg.MaterializeResult(
            metadata={
                **{f"{row['report']} net dollars": row["amount"] for row in summary.net_dollars},
                "open cases": summary.open_cases,
                "open findings": summary.open_findings,
                "missing reports": summary.missing_reports,
                "unchecked files, in no total": summary.files.get("unchecked", 0),
            }
        )

    return warehouse
