"""Dagster's definitions: `definitions` for the workspace in `SETTLE_HOME`, and `settle_definitions` for any."""

import logging
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path

import dagster as dg

from settle_orchestration.dbt.graph import Graph
from settle_orchestration.dbt.process import current_graph
from settle_orchestration.definitions.asset_display import AssetDisplay
from settle_orchestration.definitions.automation import daily_schedule, drop_sensor
from settle_orchestration.definitions.ingest import ingest_assets, origins
from settle_orchestration.definitions.models import model_assets
from settle_orchestration.definitions.naming import Naming
from settle_orchestration.definitions.resource import failure_hook, pipeline_resource
from settle_orchestration.definitions.warehouse import warehouse_asset
from settle_orchestration.instance import dagster_home
from settle_orchestration.pipeline import Pipeline
from settle_store.existing import NoWorkspace, open_existing
from settle_store.workspace import Workspace, default_home, full_path
from settle_store.workspace.settings import Settings


def build_definitions(
    workspace: Workspace, graph: Graph, naming: Naming, log: logging.Logger | None, pipeline: Pipeline | None = None
) -> dg.Definitions:
    """`log` is None in another's instance, which chooses its own loggers. `pipeline` is given by `settle run`."""

    # The default logger prints every event, where the command wants a file and the daemon has its database.
    @dg.logger
    def run_log(_: dg.InitLoggerContext) -> logging.Logger:
        assert log
        return log

    display, hook = AssetDisplay(graph, workspace.settings.engine, is_for_the_ui=not pipeline), failure_hook(naming)
    steps = [*ingest_assets(workspace, display, naming), model_assets(display, naming)]
    steps.append(warehouse_asset(workspace, display, steps, naming))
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
        resources={naming.resource: pipeline_resource(workspace, pipeline, naming.job)},
        loggers={"run_log": run_log} if log else None,
        executor=dg.in_process_executor if log else None,
    )


def _workspace_and_graph(home: Path) -> tuple[Workspace, Graph]:
    """With no workspace, the shared lineage stands in. An error here would take the user's other definitions down."""
    try:
        workspace = open_existing(home)
    except NoWorkspace as error:
        logging.getLogger(__name__).warning("%s", error)
        with tempfile.TemporaryDirectory(prefix="settle-") as scratch:
            return Workspace(home, home / "drop", Settings()), current_graph(Workspace.open(scratch))
    return workspace, current_graph(workspace)


def settle_definitions(home: Path | str | None = None, key_prefix: str | Sequence[str] | None = None) -> dg.Definitions:
    """A workspace's definitions, to merge into anyone's. They set no default executor or logger, and make no workspace.

    `key_prefix` goes before each asset's key, and before the names of the job, the sensor and the schedule.
    """
    naming = Naming.of(key_prefix)
    workspace, graph = _workspace_and_graph(full_path(home) if home else default_home())
    return build_definitions(workspace, graph, naming, None)


@dg.definitions
def definitions() -> dg.Definitions:
    workspace, graph = _workspace_and_graph(default_home())
    is_own = Path(os.environ.get("DAGSTER_HOME", "")).resolve() == dagster_home(workspace).resolve()
    return build_definitions(workspace, graph, Naming(), logging.Logger("settle", logging.WARNING) if is_own else None)
