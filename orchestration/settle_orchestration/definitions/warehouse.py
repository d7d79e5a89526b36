"""The published warehouse."""

from collections.abc import Iterator

import dagster as dg

from settle_orchestration.dbt.graph import Graph
from settle_orchestration.definitions import outcomes
from settle_orchestration.definitions.display import as_markdown, as_text
from settle_orchestration.definitions.last_checks import FailureCounts, last_failures
from settle_orchestration.definitions.looks import MARTS_GROUP, USERS_GROUP, Looks
from settle_orchestration.definitions.naming import Naming
from settle_store.engines import engine_for
from settle_store.summary import Summary
from settle_store.workspace import Workspace

_WORDS = "What commands and SQL clients read. It changes only once every model is built and every invariant holds."
_CHECK = "no_mistakes_in_your_files"
_CHECK_WORDS = "No model, test or report file of the user's is left out for a mistake."


def _failing(graph: Graph, workspace: Workspace, summary: Summary, defined: set[tuple[str, str]]) -> FailureCounts:
    """A check stands as it was last run, which may be long ago. For a rule, its findings say how."""
    rules = {
        (test.owner or "", test.name): summary.failing_rules[test.name]
        for test in graph.tests
        if test.is_rule and summary.failing_rules.get(test.name)
    }
    return rules | {check: count for check, count in last_failures(workspace).items() if check in defined}


def warehouse_asset(
    workspace: Workspace, looks: Looks, ingest: list[dg.AssetsDefinition], models: dg.AssetsDefinition, naming: Naming
) -> dg.AssetsDefinition:
    # Not the user's models: Dagster would skip this step when one of them fails.
    ours = [spec for spec in models.specs if spec.group_name != USERS_GROUP]
    parents = {parent.asset_key for spec in ours for parent in spec.deps}
    defined = {(key.asset_key.path[-1], key.name) for step in (*ingest, models) for key in step.check_keys}
    place = engine_for(workspace).place()

    @dg.asset(
        key=naming.key("warehouse"),
        deps=[spec.key for spec in ours if spec.group_name == MARTS_GROUP or spec.key not in parents],
        description=as_markdown(f"{_WORDS} It is at {place}"),
        group_name="published",
        kinds={looks.engine},
        metadata={"path": dg.MetadataValue.path(place)},
        check_specs=[dg.AssetCheckSpec(_CHECK, asset=naming.key("warehouse"), description=_CHECK_WORDS)],
        required_resource_keys={naming.resource},
    )
    def warehouse(context: dg.AssetExecutionContext) -> Iterator[dg.MaterializeResult[None]]:
        pipeline = naming.pipeline(context)
        summary = pipeline.publish()
        for warning in pipeline.warnings:
            context.log.warning(warning)
        failing = dict(_failing(looks.graph, workspace, summary, defined))
        if mistakes := [notice for notice in summary.notices if notice["status"] == "rejected"]:
            failing["warehouse", _CHECK] = len(mistakes)
        check = dg.AssetCheckResult(
            passed=not mistakes, severity=dg.AssetCheckSeverity.WARN, metadata=outcomes.of_left_out_files(mistakes)
        )
        found = outcomes.of_warehouse(summary, failing)
        said = as_text(f"The warehouse was published at {place}")
        metadata = {"published": said, **found, **outcomes.of_files(pipeline.files)}
        yield dg.MaterializeResult(metadata=metadata, check_results=[check])

    return warehouse
