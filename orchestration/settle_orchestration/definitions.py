"""Dagster's definitions, for the workspace in `SETTLE_HOME`."""

import logging
import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import dagster as dg

from settle_ingest.lock import run_lock
from settle_ingest.workspace import Workspace
from settle_orchestration.assets import PIPELINE
from settle_orchestration.assets.ingest import ORIGINS, ingest_assets
from settle_orchestration.assets.models import model_assets
from settle_orchestration.assets.warehouse import warehouse_asset
from settle_orchestration.automation import daily_schedule, drop_sensor
from settle_orchestration.dbt_process import DbtProcess, parse_project, read_manifest
from settle_orchestration.instance import dagster_home
from settle_orchestration.pipeline import Pipeline, in_words
from settle_orchestration.runs import JOB, close_dead_run, prune, tell_of_failure
from settle_orchestration.state import State


def _pipeline_resource(workspace: Workspace, new_pipeline: Callable[[], Pipeline]) -> dg.ResourceDefinition:
    @dg.resource(description="One run's state. Makes runs take turns, and keeps dbt's process while the run lasts.")
    def pipeline(context: dg.InitResourceContext) -> Iterator[Pipeline]:
        assert context.instance and context.run
        instance, run_id, made = context.instance, context.run.run_id, None
        with ExitStack() as stack:
            try:
                made = new_pipeline()
                stack.enter_context(run_lock(workspace))
                close_dead_run(made.workspace, instance)
                stack.callback(prune, made.workspace, instance)
                State.update(workspace, run_id=run_id)
                stack.callback(State.update, workspace, run_id=None)
                stack.callback(made.dbt.stop)
                made.dbt.start()
            except Exception as error:
                # No step has begun, so no hook will be called.
                _fail(made or Pipeline(workspace, DbtProcess(workspace)), instance, run_id, error)
                raise
            yield made

    return pipeline


def _fail(pipeline: Pipeline, instance: dg.DagsterInstance, run_id: str, error: BaseException | None) -> None:
    pipeline.failure = in_words(error)
    pipeline.warn(tell_of_failure(pipeline.workspace, instance, run_id, pipeline.failure))


@dg.failure_hook(required_resource_keys={PIPELINE})
def tell_the_user(context: dg.HookContext) -> None:
    _fail(getattr(context.resources, PIPELINE), context.instance, context.run_id, context.op_exception)


def build_definitions(
    workspace: Workspace,
    manifest: dict[str, Any],
    new_pipeline: Callable[[], Pipeline],
    log: logging.Logger | None,
) -> dg.Definitions:
    """`log` is None in another's instance, where loggers and the default executor are theirs to choose."""

    # The default logger prints every event, where the command wants a file and the daemon has its database.
    @dg.logger
    def run_log(_: dg.InitLoggerContext) -> logging.Logger:
        assert log
        return log

    engine = workspace.settings.engine
    models = model_assets(manifest)
    steps = [*ingest_assets(engine), models, warehouse_asset(engine, models)]
    return dg.Definitions(
        # The hook is on the assets, because the UI's Materialize button runs them in a job of Dagster's own.
        assets=[*ORIGINS, *(step.with_hooks({tell_the_user}) for step in steps)],
        jobs=[
            dg.define_asset_job(
                JOB,
                # Not every asset, which would take in those that these definitions are merged with.
                selection=dg.AssetSelection.assets(*steps),
                description="Takes in new files, checks them and publishes the warehouse.",
                config={"loggers": {"run_log": {}}} if log else None,
                executor_def=dg.in_process_executor,
            )
        ],
        sensors=[drop_sensor(workspace, JOB)],
        schedules=[daily_schedule(workspace, JOB)],
        resources={PIPELINE: _pipeline_resource(workspace, new_pipeline)},
        loggers={"run_log": run_log} if log else None,
        executor=dg.in_process_executor if log else None,
    )


@dg.definitions
def definitions() -> dg.Definitions:
    workspace = Workspace.open()

    def new_pipeline() -> Pipeline:
        # The definitions may outlive many runs, and a change of settings.
        current = Workspace.open(workspace.home)
        return Pipeline(current, DbtProcess(current))

    is_own = Path(os.environ.get("DAGSTER_HOME", "")).resolve() == dagster_home(workspace).resolve()
    log = logging.Logger("settle", logging.WARNING) if is_own else None
    return build_definitions(workspace, read_manifest(workspace) or parse_project(workspace), new_pipeline, log)
