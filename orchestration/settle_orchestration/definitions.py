"""Dagster's definitions, for the workspace in `SETTLE_HOME`."""

import logging
from collections.abc import Iterator

import dagster as dg

from settle_ingest.lock import run_lock
from settle_ingest.workspace import Workspace
from settle_orchestration.assets import RUN_LOCK
from settle_orchestration.assets.ingest import ORIGINS, ingest_assets
from settle_orchestration.assets.models import model_assets
from settle_orchestration.assets.warehouse import warehouse_asset
from settle_orchestration.automation import daily_schedule, drop_sensor
from settle_orchestration.dbt_process import DbtProcess
from settle_orchestration.instance import close_dead_run
from settle_orchestration.pipeline import Pipeline
from settle_orchestration.state import State

JOB = "settle"


def build_definitions(pipeline: Pipeline, log: logging.Logger | None = None) -> dg.Definitions:
    workspace = pipeline.workspace

    @dg.resource(description="Makes runs take turns, and keeps dbt's process for as long as the run lasts.")
    def lock(context: dg.InitResourceContext) -> Iterator[None]:
        assert context.instance and context.run
        with run_lock(workspace):
            close_dead_run(workspace, context.instance)
            State.update(workspace, run_id=context.run.run_id)
            try:
                pipeline.dbt.start()
                yield
            finally:
                pipeline.dbt.stop()
                State.update(workspace, run_id=None)

    @dg.failure_hook
    def tell_the_user(context: dg.HookContext) -> None:
        pipeline.fail(context.run_id, context.op_exception)

    # The default logger prints every event, where the command wants a file and the daemon has its database.
    @dg.logger
    def run_log(_: dg.InitLoggerContext) -> logging.Logger:
        return log or logging.Logger("settle", logging.WARNING)

    models = model_assets(pipeline)
    steps = [*ingest_assets(pipeline), models, warehouse_asset(pipeline, models)]
    return dg.Definitions(
        # The hook is on the assets, because the UI's Materialize button runs them in a job of Dagster's own.
        assets=[*ORIGINS, *(step.with_hooks({tell_the_user}) for step in steps)],
        jobs=[
            dg.define_asset_job(
                JOB,
                description="Takes in new files, checks them and publishes the warehouse.",
                config={"loggers": {"run_log": {}}},
            )
        ],
        sensors=[drop_sensor(workspace, JOB)],
        schedules=[daily_schedule(workspace, JOB)],
        resources={RUN_LOCK: lock},
        loggers={"run_log": run_log},
        executor=dg.in_process_executor,
    )


@dg.definitions
def definitions() -> dg.Definitions:
    workspace = Workspace.open()
    dbt = DbtProcess(workspace)
    dbt.manifest()
    dbt.stop()
    return build_definitions(Pipeline(workspace, dbt))
