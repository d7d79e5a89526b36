"""dbt's models as assets, and its tests as checks."""

import json
from collections.abc import Iterator, Mapping
from graphlib import TopologicalSorter
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, dbt_assets

from settle_ingest.errors import SettleError
from settle_orchestration.assets import PIPELINE, pipeline_of
from settle_orchestration.dbt_process import NodeResult

_SUMMARY = "run_summary "


class _Translator(DagsterDbtTranslator):
    def get_asset_key(self, dbt_resource_props: Mapping[str, Any]) -> dg.AssetKey:
        return dg.AssetKey(dbt_resource_props["name"])

    def get_group_name(self, dbt_resource_props: Mapping[str, Any]) -> str | None:
        return str(dbt_resource_props["fqn"][1])

    def get_description(self, dbt_resource_props: Mapping[str, Any]) -> str:
        return str(dbt_resource_props["description"])


def _require_success(results: list[NodeResult]) -> None:
    for result in results:
        name = result.unique_id.split(".")[2]
        if result.status == "fail":
            raise SettleError(
                f"The invariant {name} does not hold. Run `settle rebuild`, and report it if it persists."
            )
        if result.status == "error":
            raise SettleError(f"dbt failed in {name}: {result.message}")


def model_assets(manifest: Mapping[str, Any]) -> dg.AssetsDefinition:
    @dbt_assets(manifest=manifest, name="dbt", dagster_dbt_translator=_Translator(), required_resource_keys={PIPELINE})
    def models(
        context: dg.AssetExecutionContext,
    ) -> Iterator[dg.MaterializeResult[None] | dg.AssetCheckResult]:
        # Only a whole build can be published, so every model is brought up to date whichever were selected.
        pipeline = pipeline_of(context)
        dbt = pipeline.dbt
        pipeline.start_dbt()
        built = dbt.outcome().results
        _require_success(built)
        summarised = dbt.outcome()
        _require_success(summarised.results)
        summary = next(
            json.loads(line.removeprefix(_SUMMARY)) for line in summarised.logged if line.startswith(_SUMMARY)
        )

        pipeline.progress("Checking rules", 0, 0)
        seconds = {manifest["nodes"][result.unique_id]["name"]: round(result.seconds, 3) for result in built}
        for key in _in_order(context, manifest):
            metadata = {
                "dagster/row_count": summary[key.path[0]]["rows"],
                "seconds": seconds.get(key.path[0], 0.0),
            }
            yield dg.MaterializeResult(asset_key=key, metadata=metadata)

        tested = dbt.outcome().results
        checks = {check.name: check for check in context.selected_asset_check_keys}
        for result in tested:
            if check := checks.get(manifest["nodes"][result.unique_id]["name"]):
                counts = summary.get(check.name, {})
                is_rule = "kind" in manifest["nodes"][result.unique_id]["config"]["meta"]
                yield dg.AssetCheckResult(
                    asset_key=check.asset_key,
                    check_name=check.name,
                    passed=result.status == "pass",
                    severity=dg.AssetCheckSeverity.WARN if is_rule else dg.AssetCheckSeverity.ERROR,
                    metadata={"failed": result.failures or 0}
                    | {outcome: counts.get(outcome, 0) for outcome in ("passed", "not_checkable") if is_rule},
                )
        _require_success(tested)
        pipeline.models_built()

    return models


def _in_order(context: dg.AssetExecutionContext, manifest: Mapping[str, Any]) -> list[dg.AssetKey]:
    """The selected models, each after its parents, so that Dagster does not take a child for stale."""
    keys = [dg.AssetKey(node.split(".")[-1]) for node in TopologicalSorter(manifest["parent_map"]).static_order()]
    selected = context.selected_asset_keys
    return [key for key in keys if key in selected]
