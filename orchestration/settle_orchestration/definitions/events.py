"""What a step reports. A run is launched with a forecast of what is new, and reports what it did beyond that too."""

from collections.abc import Mapping
from typing import Any

import dagster as dg

Event = dg.MaterializeResult[None] | dg.AssetMaterialization | dg.AssetCheckResult | dg.AssetCheckEvaluation


def materialized(context: dg.AssetExecutionContext, key: dg.AssetKey, metadata: Mapping[str, Any]) -> Event:
    if key in context.selected_asset_keys:
        return dg.MaterializeResult(asset_key=key, metadata=metadata)
    return dg.AssetMaterialization(key, metadata=metadata)


def checked(
    context: dg.AssetExecutionContext,
    check: dg.AssetCheckKey,
    passed: bool,
    severity: dg.AssetCheckSeverity,
    metadata: Mapping[str, Any],
) -> Event:
    if check in context.selected_asset_check_keys:
        return dg.AssetCheckResult(
            asset_key=check.asset_key, check_name=check.name, passed=passed, severity=severity, metadata=metadata
        )
    return dg.AssetCheckEvaluation(check.asset_key, check.name, passed, metadata, severity=severity)
