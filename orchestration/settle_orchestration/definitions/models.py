"""dbt's models as assets, and its tests as checks."""

import hashlib
from collections.abc import Iterator

import dagster as dg

from settle_orchestration.dbt.graph import Graph, Node
from settle_orchestration.definitions.events import Event, checked, materialized
from settle_orchestration.definitions.naming import Naming

USERS_GROUP = "yours"


def _spec(graph: Graph, model: Node, engine: str, naming: Naming) -> dg.AssetSpec:
    entry, file = graph.entries[model.unique_id], model.user_file
    columns = [dg.TableColumn(name, it["data_type"] or "?", it["description"]) for name, it in entry["columns"].items()]
    return dg.AssetSpec(
        naming.key(model.name),
        deps=[naming.key(name) for name in sorted(it.name for it in graph.tables_behind(model))],
        description=entry["description"] or (f"From models/{file}." if file else ""),
        group_name=USERS_GROUP if file else entry["fqn"][-2],
        kinds={"dbt", engine},
        code_version=hashlib.sha1(entry["raw_code"].encode(), usedforsecurity=False).hexdigest(),
        metadata={"dagster/table_name": entry["alias"]}
        | ({"dagster/column_schema": dg.TableSchema(columns)} if columns else {}),
        skippable=True,
    )


def _check(graph: Graph, test: Node, owner: str, naming: Naming) -> dg.AssetCheckSpec:
    """No check blocks, as the gate is at `warehouse`."""
    entry = graph.entries[test.unique_id]
    words = entry["config"]["meta"].get("description") or entry["description"]
    return dg.AssetCheckSpec(test.name, asset=naming.key(owner), description=str(words) if words else None)


def model_assets(graph: Graph, engine: str, naming: Naming) -> dg.AssetsDefinition:
    @dg.multi_asset(
        name=naming.name("dbt"),
        specs=[_spec(graph, model, engine, naming) for model in graph.models.values()],
        check_specs=[
            _check(graph, it, it.owner, naming) for it in graph.tests if it.owner in graph.models and it.owner
        ],
        can_subset=True,
        required_resource_keys={naming.resource},
    )
    def models(context: dg.AssetExecutionContext) -> Iterator[Event]:
        pipeline = naming.pipeline(context)
        build = pipeline.start_build(naming.tables(context.selected_asset_keys))
        built = build.models({check.name for check in context.selected_asset_check_keys})
        pipeline.progress("Checking rules", 0, 0)
        for model in built:
            figures = {"dagster/row_count": model.row_count, "seconds": model.seconds and round(model.seconds, 3)}
            yield materialized(context, naming.key(model.name), {k: v for k, v in figures.items() if v is not None})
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
