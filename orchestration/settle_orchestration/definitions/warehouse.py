"""The published warehouse."""

import dagster as dg

from settle_ingest.engines import engine_for
from settle_ingest.workspace import Workspace
from settle_orchestration.dbt.graph import Graph
from settle_orchestration.definitions import outcomes
from settle_orchestration.definitions.display import as_markdown, as_text
from settle_orchestration.definitions.ingest import failing_checks
from settle_orchestration.definitions.looks import MARTS_GROUP, USERS_GROUP, Looks
from settle_orchestration.definitions.naming import Naming
from settle_orchestration.pipeline import Pipeline
from settle_orchestration.summary import Summary

_WORDS = "What commands and SQL clients read. It changes only once every model is built and every invariant holds."


def _failing(graph: Graph, pipeline: Pipeline, summary: Summary) -> dict[tuple[str, str], int]:
    """A rule's check stands as it was last run, which may be long ago. Its findings say how."""
    rules = {(it.owner or "", it.name): summary.failing_rules.get(it.name, 0) for it in graph.tests if it.is_rule}
    others = {
        (it.test.owner or "", it.test.name): it.counts["failed"]
        for it in (pipeline.build.results if pipeline.build else [])
        if not (it.passed or it.test.is_rule)
    }
    files = failing_checks(pipeline.landed) if pipeline.landed else {}
    return {name: count for name, count in rules.items() if count} | others | files


def warehouse_asset(
    workspace: Workspace, looks: Looks, models: dg.AssetsDefinition, naming: Naming
) -> dg.AssetsDefinition:
    # Not the user's models: Dagster would skip this step when one of them fails.
    ours = [spec for spec in models.specs if spec.group_name != USERS_GROUP]
    parents = {parent.asset_key for spec in ours for parent in spec.deps}
    place = engine_for(workspace).place()

    @dg.asset(
        key=naming.key("warehouse"),
        deps=[spec.key for spec in ours if spec.group_name == MARTS_GROUP or spec.key not in parents],
        description=as_markdown(f"{_WORDS} It is at {place}"),
        group_name="published",
        kinds={looks.engine},
        metadata={"path": dg.MetadataValue.path(place)},
        required_resource_keys={naming.resource},
    )
    def warehouse(context: dg.AssetExecutionContext) -> dg.MaterializeResult[None]:
        pipeline = naming.pipeline(context)
        summary = pipeline.publish()
        for warning in pipeline.warnings:
            context.log.warning(warning)
        found = outcomes.of_warehouse(summary, _failing(looks.graph, pipeline, summary))
        said = as_text(f"The warehouse was published at {place}")
        return dg.MaterializeResult(metadata={"published": said, **found, **outcomes.of_files(pipeline.files)})

    return warehouse
