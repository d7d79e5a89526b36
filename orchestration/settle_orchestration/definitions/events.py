"""What a step reports. A run is launched with a forecast of what is new, and reports what it did beyond that too."""

from collections.abc import Mapping

import dagster as dg

from settle_orchestration.definitions.display import Metadata
from settle_store.workspace import Workspace
from settle_store.workspace.state import State

Event = dg.MaterializeResult[None] | dg.AssetMaterialization | dg.AssetCheckResult | dg.AssetCheckEvaluation
_NO_VERSION = dg.DataVersion("INITIAL")
"""A view has no data of its own. This is the version that Dagster gives it in a run that does not select it."""


def materialized(
    context: dg.AssetExecutionContext, key: dg.AssetKey, metadata: Metadata, is_view: bool = False
) -> Event:
    if key in context.selected_asset_keys:
        return dg.MaterializeResult(asset_key=key, metadata=metadata, data_version=_NO_VERSION if is_view else None)
    return dg.AssetMaterialization(key, metadata=metadata)


def checked(
    context: dg.AssetExecutionContext, check: dg.AssetCheckKey, passed: bool, is_error: bool, metadata: Metadata
) -> Event:
    severity = dg.AssetCheckSeverity.ERROR if is_error else dg.AssetCheckSeverity.WARN
    if check in context.selected_asset_check_keys:
        return dg.AssetCheckResult(
            asset_key=check.asset_key, check_name=check.name, passed=passed, severity=severity, metadata=metadata
        )
    return dg.AssetCheckEvaluation(check.asset_key, check.name, passed, metadata, severity=severity)


def note_failures(workspace: Workspace, counts: Mapping[tuple[str, str], int]) -> None:
    """By each check's table and name, so that `warehouse` can list a failing check that its own run left out."""
    noted = State.read(workspace).failing_checks | {" ".join(check): count for check, count in counts.items()}
    State.update(workspace, failing_checks={check: count for check, count in noted.items() if count})
