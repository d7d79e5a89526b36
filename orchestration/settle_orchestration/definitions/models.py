"""dbt's models as assets, and its tests as checks."""

from collections.abc import Iterator, Mapping
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator, DbtProject, dbt_assets

from settle_orchestration.dbt.manifests import Manifest
from settle_orchestration.dbt.user_models import file_of
from settle_orchestration.definitions.events import Event, checked, materialized
from settle_orchestration.definitions.naming import Naming

USERS_GROUP = "yours"


class _Translator(DagsterDbtTranslator):
    def __init__(self, naming: Naming) -> None:
        super().__init__()
        self._naming = naming

    def get_asset_key(self, dbt_resource_props: Mapping[str, Any]) -> dg.AssetKey:
        return self._naming.key(dbt_resource_props["name"])

    def get_group_name(self, dbt_resource_props: Mapping[str, Any]) -> str | None:
        return USERS_GROUP if file_of(dbt_resource_props) else str(dbt_resource_props["fqn"][-2])

    def get_description(self, dbt_resource_props: Mapping[str, Any]) -> str:
        file = file_of(dbt_resource_props)
        return str(dbt_resource_props["description"] or (f"From models/{file}." if file else ""))

    def get_asset_check_spec(
        self, asset_spec: dg.AssetSpec, manifest: Mapping[str, Any], unique_id: str, project: DbtProject | None
    ) -> dg.AssetCheckSpec | None:
        """No check blocks, as the gate is at `warehouse`. Nor has it other parents: a rule's model is no asset."""
        spec = super().get_asset_check_spec(asset_spec, manifest, unique_id, project)
        return spec and dg.AssetCheckSpec(
            spec.name, asset=spec.asset_key, description=spec.description, metadata=spec.metadata
        )


def model_assets(manifest: Manifest, naming: Naming) -> dg.AssetsDefinition:
    @dbt_assets(
        manifest=manifest,
        name=naming.name("dbt"),
        dagster_dbt_translator=_Translator(naming),
        required_resource_keys={naming.resource},
    )
    def models(context: dg.AssetExecutionContext) -> Iterator[Event]:
        pipeline = naming.pipeline(context)
        build = pipeline.start_build(naming.tables(context.selected_asset_keys))
        built = build.models({check.name for check in context.selected_asset_check_keys})
        pipeline.progress("Checking rules", 0, 0)
        for model in built:
            rows = {} if model.row_count is None else {"dagster/row_count": model.row_count}
            yield materialized(context, naming.key(model.name), rows | {"seconds": round(model.seconds, 3)})
        for result in build.tests():
            test = result.test
            if test.user_file and not (result.passed or result.error):
                pipeline.warn(f"Your test {test.name} fails. Rows: {result.counts['failed']:,}.")
            if test.owner:
                yield checked(
                    context,
                    dg.AssetCheckKey(naming.key(test.owner), test.name),
                    result.passed,
                    dg.AssetCheckSeverity.ERROR if test.is_invariant else dg.AssetCheckSeverity.WARN,
                    result.counts | ({"error": result.error} if result.error else {}),
                )
        for notice in build.notices:
            context.log.warning("%s: %s", notice.file_name, notice.reason)

    return models
