"""The published warehouse."""

from collections.abc import Iterator

import dagster as dg

from settle_orchestration.dbt.graph import Graph
from settle_orchestration.definitions import outcomes
from settle_orchestration.definitions.asset_display import MARTS_GROUP, USERS_GROUP, AssetDisplay
from settle_orchestration.definitions.display import as_markdown, as_text
from settle_orchestration.definitions.naming import Naming
from settle_store.engines import engine_for
from settle_store.summary import Summary
from settle_store.workspace import Workspace
from settle_store.workspace.state import State

_WORDS = "What commands and SQL clients read. It changes only once every model is built and every invariant holds."
_CHECK = "no_mistakes_in_your_files"
_CHECK_WORDS = "No model, test or report file of the user's is left out for a mistake."


def _failing(graph: Graph, state: State, summary: Summary, defined: set[tuple[str, str]]) -> dict[tuple[str, str], int]:
    """A check stands as it was last run, which may be long ago. For a rule, its findings say how."""
    counts = {check: state.failing_checks.get(" ".join(check), 0) for check in defined}
    counts |= {
        (str(test.owner), test.name): summary.failing_rules.get(test.name, 0) for test in graph.tests if test.is_rule
    }
    return {check: count for check, count in counts.items() if count}


def warehouse_asset(
    workspace: Workspace, display: AssetDisplay, steps: list[dg.AssetsDefinition], naming: Naming
) -> dg.AssetsDefinition:
    # Not the user's models: Dagster would skip this step when one of them fails.
    ours = [spec for spec in steps[-1].specs if spec.group_name != USERS_GROUP]
    parents = {parent.asset_key for spec in ours for parent in spec.deps}
    marts = [spec.key for spec in ours if spec.group_name == MARTS_GROUP or spec.key not in parents]
    defined = {(key.asset_key.path[-1], key.name) for step in steps for key in step.check_keys}
    place = engine_for(workspace).place()

    @dg.asset(
        key=naming.key("warehouse"),
        # A run selects no view, so a table is among these too. Without one, a failure of dbt would not skip this step.
        deps=[*marts, naming.key("int_findings")],
        description=as_markdown(f"{_WORDS} It is at {place}"),
        group_name="published",
        kinds={display.engine},
        metadata={"path": dg.MetadataValue.path(place)},
        check_specs=[dg.AssetCheckSpec(_CHECK, asset=naming.key("warehouse"), description=_CHECK_WORDS)],
        required_resource_keys={naming.resource},
    )
    def warehouse(context: dg.AssetExecutionContext) -> Iterator[dg.MaterializeResult[None]]:
        pipeline = naming.pipeline(context)
        summary = pipeline.publish()
        for warning in pipeline.warnings:
            context.log.warning(warning)
        failing = _failing(display.graph, State.read(workspace), summary, defined)
        if mistakes := [notice for notice in summary.notices if notice["status"] == "rejected"]:
            failing["warehouse", _CHECK] = len(mistakes)
        check = dg.AssetCheckResult(
            passed=not mistakes, severity=dg.AssetCheckSeverity.WARN, metadata=outcomes.of_left_out_files(mistakes)
        )
        found = outcomes.of_warehouse(summary, failing)
        said = as_text(f"The warehouse was published at {place}")
        metadata = {"published": said, **found, **outcomes.of_files(pipeline.intake.files)}
        yield dg.MaterializeResult(metadata=metadata, check_results=[check])

    return warehouse
