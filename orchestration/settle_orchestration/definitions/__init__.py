"""Dagster's definitions: `definitions` for the workspace in `SETTLE_HOME`, and `settle_definitions` for any."""

import logging
import os
from collections.abc import Callable, Sequence
from pathlib import Path

import dagster as dg

from settle_ingest.workspace import Workspace
from settle_orchestration.dbt.graph import Graph
from settle_orchestration.dbt.process import current_manifest
from settle_orchestration.definitions.automation import daily_schedule, drop_sensor
from settle_orchestration.definitions.ingest import ingest_assets, origins
from settle_orchestration.definitions.looks import Looks
from settle_orchestration.definitions.models import model_assets
from settle_orchestration.definitions.naming import Naming
from settle_orchestration.definitions.resource import failure_hook, pipeline_resource
from settle_orchestration.definitions.warehouse import warehouse_asset
from settle_orchestration.instance import dagster_home
from settle_orchestration.pipeline import Pipeline


def build_definitions(
    workspace: Workspace,
    graph: Graph,
    naming: Naming,
    new_pipeline: Callable[[], Pipeline],
    log: logging.Logger | None,
    is_for_the_ui: bool = True,
) -> dg.Definitions:
    """`log` is None in another's instance, where loggers and the default executor are theirs to choose."""

    # The default logger prints every event, where the command wants a file and the daemon has its database.
    @dg.logger
    def run_log(_: dg.InitLoggerContext) -> logging.Logger:
        assert log
        return log

    looks, hook = Looks(graph, workspace.settings.engine, is_for_the_ui), failure_hook(naming)
    models = model_assets(looks, naming)
    steps = [*ingest_assets(workspace, looks, naming), models, warehouse_asset(workspace, looks, models, naming)]
    return dg.Definitions(
        # The hook is on the assets, because the UI's Materialize button runs them in a job of Dagster's own.
        assets=[*origins(workspace, naming), *(step.with_hooks({hook}) for step in steps)],
        jobs=[
            dg.define_asset_job(
                naming.job,
                # Not every asset, which would take in those that these definitions are merged with.
                selection=dg.AssetSelection.assets(*steps),
                description="Takes in new files, checks them and publishes the warehouse.",
                config={"loggers": {"run_log": {}}} if log else None,
                executor_def=dg.in_process_executor,
            )
        ],
        sensors=[drop_sensor(workspace, graph, naming)],
        schedules=[daily_schedule(workspace, graph, naming)],
        resources={naming.resource: pipeline_resource(workspace, new_pipeline, naming.job)},
        loggers={"run_log": run_log} if log else None,
        executor=dg.in_process_executor if log else None,
    )


def _definitions_of(workspace: Workspace, naming: Naming, log: logging.Logger | None) -> dg.Definitions:
    # The definitions may outlive many runs, and a change of settings.
    return build_definitions(
        workspace, Graph(current_manifest(workspace)), naming, lambda: Pipeline(Workspace.open(workspace.home)), log
    )


def settle_definitions(home: Path | str | None = None, key_prefix: str | Sequence[str] | None = None) -> dg.Definitions:
    """A workspace's definitions, to merge into anyone's. They set no default executor or logger.

    `key_prefix` goes before each asset's key, and before the names of the job, the sensor and the schedule.
    """
    return _definitions_of(Workspace.open(home), Naming.of(key_prefix), None)


@dg.definitions
def definitions() -> dg.Definitions:
    workspace = Workspace.open()
    is_own = Path(os.environ.get("DAGSTER_HOME", "")).resolve() == dagster_home(workspace).resolve()
    return _definitions_of(workspace, Naming(), logging.Logger("settle", logging.WARNING) if is_own else None)
