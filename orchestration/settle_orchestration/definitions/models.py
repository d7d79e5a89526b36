"""dbt's models as assets, and its tests as checks."""

import warnings
from collections.abc import Iterator
from functools import cache

import dagster as dg

from settle_orchestration.dbt.build import Build, BuiltModel
from settle_orchestration.dbt.graph import Graph, Node
from settle_orchestration.definitions import outcomes
from settle_orchestration.definitions.asset_display import AssetDisplay
from settle_orchestration.definitions.display import Metadata, as_text, column_schema
from settle_orchestration.definitions.events import Event, checked, materialized, note_failures
from settle_orchestration.definitions.naming import Naming
from settle_store.users_models import BUILD_CHECK

_BUILD_CHECK_WORDS = "The model can be built. If it cannot, the warehouse is published without its table."


def _spec(display: AssetDisplay, model: Node, naming: Naming) -> dg.AssetSpec:
    return dg.AssetSpec(
        naming.key(model.name),
        deps=[naming.key(display.graph.nodes[parent].name) for parent in model.parents],
        code_version=model.fingerprint,
        skippable=True,
        # A view shows its parents' new rows as it stands, so Dagster must not call it unsynced.
        is_virtual=model.kind == "view",
        **display.of_table(model),
    )


def _check_specs(display: AssetDisplay, naming: Naming) -> Iterator[dg.AssetCheckSpec]:
    """No check blocks, because the gate is at `warehouse`."""
    graph = display.graph
    for test in graph.tests:
        if test.owner and test.owner in graph.models:
            yield dg.AssetCheckSpec(
                test.name, asset=naming.key(test.owner), description=display.words(test.description)
            )
    for name in (name for name, model in graph.models.items() if model.user_file):
        yield dg.AssetCheckSpec(BUILD_CHECK, asset=naming.key(name), description=_BUILD_CHECK_WORDS)


def _metadata(built: BuiltModel) -> Metadata:
    count = {} if built.row_count is None else {"dagster/row_count": built.row_count}
    words = {name: description for name, _, description in built.model.columns}
    columns = (
        (name, kind.lower().replace(",", ", "), words.get(name, "")) for name, kind in built.column_types.items()
    )
    return count | column_schema(columns)


def _reasons_left_out(graph: Graph, build: Build) -> dict[str, str]:
    """By the user's model. These definitions may be older than the edit that keeps a model from being parsed."""
    unparsed = build.graph.left_out
    reasons = {name: unparsed[model.user_file] for name, model in graph.models.items() if model.user_file in unparsed}
    return reasons | build.failed


def model_assets(display: AssetDisplay, naming: Naming) -> dg.AssetsDefinition:
    graph = display.graph

    def models(context: dg.AssetExecutionContext) -> Iterator[Event]:
        pipeline, checks = naming.pipeline(context), context.selected_asset_check_keys
        wanted = naming.tables({*context.selected_asset_keys, *(check.asset_key for check in checks)})
        build = pipeline.build(wanted, naming.is_to_publish(context))
        # Not asked before the build has begun, which is what outdates the published warehouse.
        why_unpublished = cache(pipeline.why_unpublished)

        def event_of(built: BuiltModel) -> Event:
            said = {} if naming.is_to_publish(context) else {"published": as_text(why_unpublished())}
            key = naming.key(built.model.name)
            return materialized(context, key, _metadata(built) | said, built.model.kind == "view")

        yield from map(event_of, build.run_models())
        built_models = build.start_tests({check.name for check in checks})
        pipeline.progress("Checking rules", 0, 0)
        yield from map(event_of, built_models)

        reasons, failures = _reasons_left_out(graph, build), {}
        for name in sorted({built.model.name for built in built_models if built.model.user_file} | reasons.keys()):
            key, failures[name, BUILD_CHECK] = dg.AssetCheckKey(naming.key(name), BUILD_CHECK), int(name in reasons)
            metadata = outcomes.of_left_out_model(reasons[name]) if name in reasons else {}
            yield checked(context, key, name not in reasons, is_error=True, metadata=metadata)
        for result in build.tests():
            test = result.test
            if test.user_file and not (result.passed or result.error):
                pipeline.warn(f"Your test {test.name} fails. Rows: {result.counts['failed']:,}.")
            if test.owner:
                # A test that could not run counts as one failure. A rule's count comes from its findings instead.
                failures[test.owner, test.name] = 0 if result.passed or test.is_rule else result.counts["failed"] or 1
                key = dg.AssetCheckKey(naming.key(test.owner), test.name)
                yield checked(context, key, result.passed, test.is_invariant, outcomes.of_test(result))
        note_failures(pipeline.workspace, failures)
        for name, reason in build.left_out.items():
            context.log.warning("models/%s: %s", name, reason)

    with warnings.catch_warnings(action="ignore", category=dg.PreviewWarning):
        return dg.multi_asset(
            name=naming.name("dbt"),
            specs=[_spec(display, model, naming) for model in graph.models.values()],
            check_specs=list(_check_specs(display, naming)),
            can_subset=True,
            required_resource_keys={naming.resource},
            op_tags={"dagster/priority": 1},
        )(models)
