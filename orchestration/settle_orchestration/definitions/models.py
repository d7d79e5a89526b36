"""dbt's models as assets, and its tests as checks."""

import hashlib
from collections.abc import Iterator

import dagster as dg

from settle_orchestration.dbt.build import Build, BuiltModel, TestResult
from settle_orchestration.dbt.columns import columns_of, spelt_as_declared
from settle_orchestration.dbt.graph import Graph, Node
from settle_orchestration.dbt.user_models import BUILD_CHECK
from settle_orchestration.definitions import outcomes
from settle_orchestration.definitions.display import Metadata, as_text, column_schema
from settle_orchestration.definitions.events import Event, checked, materialized
from settle_orchestration.definitions.last_checks import note_failures
from settle_orchestration.definitions.looks import Looks
from settle_orchestration.definitions.naming import Naming
from settle_orchestration.pipeline import Pipeline

_BUILD_CHECK_WORDS = "The model can be built. If it cannot, the warehouse is published without its table."


def _spec(looks: Looks, model: Node, naming: Naming) -> dg.AssetSpec:
    code = looks.graph.entries[model.unique_id]["raw_code"]
    return dg.AssetSpec(
        naming.key(model.name),
        deps=[naming.key(name) for name in sorted(it.name for it in looks.graph.tables_behind(model))],
        code_version=hashlib.sha1(code.encode(), usedforsecurity=False).hexdigest(),
        skippable=True,
        **looks.of_table(model),
    )


def _check(looks: Looks, test: Node, owner: str, naming: Naming) -> dg.AssetCheckSpec:
    """No check blocks, as the gate is at `warehouse`."""
    entry = looks.graph.entries[test.unique_id]
    words = entry["config"]["meta"].get("description") or entry["description"]
    return dg.AssetCheckSpec(test.name, asset=naming.key(owner), description=looks.words(str(words or "")))


def _metadata(graph: Graph, model: BuiltModel) -> Metadata:
    figures = {"dagster/row_count": model.row_count, "seconds": model.seconds and round(model.seconds, 3)}
    words = (
        {it.name: it.description for it in columns_of(graph, graph.models[model.name])} if model.column_types else {}
    )
    columns = ((name, spelt_as_declared(kind), words.get(name, "")) for name, kind in model.column_types.items())
    return {name: value for name, value in figures.items() if value is not None} | column_schema(columns)


def _catch_up(pipeline: Pipeline, selected: set[str]) -> None:
    """Dagster orders steps only by the assets that are selected, so with a gap among those dbt's may come first."""
    if "archive" in selected:
        pipeline.take_in()
    if any(name.startswith("raw_") for name in selected):
        pipeline.land()


def _reasons_left_out(graph: Graph, pipeline: Pipeline, build: Build) -> dict[str, str]:
    """By the user's model. These definitions may be older than the edit that keeps a model from being parsed."""
    unparsed = pipeline.dbt.manifest()["left_out"]
    reasons = {name: unparsed[model.user_file] for name, model in graph.models.items() if model.user_file in unparsed}
    return reasons | build.failed


def _failure_counts(results: list[TestResult]) -> dict[tuple[str, str], int]:
    """A test that could not run counts as one failure. A rule's count comes from its findings instead."""
    return {
        (result.test.owner, result.test.name): 0 if result.passed else result.counts["failed"] or 1
        for result in results
        if result.test.owner and not result.test.is_rule
    }


def model_assets(looks: Looks, naming: Naming) -> dg.AssetsDefinition:
    graph = looks.graph
    users_models = {model.name for model in graph.models.values() if model.user_file}

    @dg.multi_asset(
        name=naming.name("dbt"),
        specs=[_spec(looks, model, naming) for model in graph.models.values()],
        check_specs=[
            *(
                _check(looks, test, test.owner, naming)
                for test in graph.tests
                if test.owner in graph.models and test.owner
            ),
            *(
                dg.AssetCheckSpec(BUILD_CHECK, asset=naming.key(name), description=_BUILD_CHECK_WORDS)
                for name in sorted(users_models)
            ),
        ],
        can_subset=True,
        required_resource_keys={naming.resource},
    )
    def models(context: dg.AssetExecutionContext) -> Iterator[Event]:
        pipeline, checks = naming.pipeline(context), context.selected_asset_check_keys
        _catch_up(pipeline, naming.tables(context.run.asset_selection or ()))
        wanted = naming.tables({*context.selected_asset_keys, *(check.asset_key for check in checks)})
        build = pipeline.start_build(wanted, naming.is_to_publish(context))
        built = build.models({check.name for check in checks})
        pipeline.progress("Checking rules", 0, 0)
        said = {} if naming.is_to_publish(context) else {"published": as_text(pipeline.why_unpublished())}
        for model in built:
            yield materialized(context, naming.key(model.name), _metadata(graph, model) | said)
        reasons = _reasons_left_out(graph, pipeline, build)
        of_users = {model.name for model in built if model.name in users_models} | reasons.keys()
        for name in sorted(of_users):
            key = dg.AssetCheckKey(naming.key(name), BUILD_CHECK)
            metadata = outcomes.of_left_out_model(reasons[name]) if name in reasons else {}
            yield checked(context, key, name not in reasons, dg.AssetCheckSeverity.ERROR, metadata)
        results = build.tests()
        counts = {(name, BUILD_CHECK): int(name in reasons) for name in of_users}
        note_failures(pipeline.workspace, counts | _failure_counts(results))
        for result in results:
            test = result.test
            if test.user_file and not (result.passed or result.error):
                pipeline.warn(f"Your test {test.name} fails. Rows: {result.counts['failed']:,}.")
            if test.owner:
                yield checked(
                    context,
                    dg.AssetCheckKey(naming.key(test.owner), test.name),
                    result.passed,
                    dg.AssetCheckSeverity.ERROR if test.is_invariant else dg.AssetCheckSeverity.WARN,
                    outcomes.of_test(result),
                )
        for notice in build.notices:
            context.log.warning("%s: %s", notice.file_name, notice.reason)

    return models
