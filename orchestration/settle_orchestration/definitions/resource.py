"""The resource that holds one run's state, and the hook that tells of its failure."""

from collections.abc import Iterator
from contextlib import ExitStack

import dagster as dg

from settle_orchestration.definitions.naming import Naming
from settle_orchestration.definitions.runs import close_dead_run, prune, tell_of_failure
from settle_orchestration.pipeline import Pipeline
from settle_store.engines import engine_for
from settle_store.errors import in_words
from settle_store.existing import open_existing
from settle_store.workspace import Workspace
from settle_store.workspace.lock import run_lock
from settle_store.workspace.state import State


def pipeline_resource(workspace: Workspace, given: Pipeline | None, job: str) -> dg.ResourceDefinition:
    @dg.resource(description="One run's state. Makes runs take turns, and keeps dbt's process while the run lasts.")
    def pipeline(context: dg.InitResourceContext) -> Iterator[Pipeline]:
        assert context.instance and context.run
        instance, run_id, made = context.instance, context.run.run_id, None
        with ExitStack() as stack:
            try:
                # The definitions may outlive many runs, a change of settings, and the workspace's volume.
                made = given or Pipeline(open_existing(workspace.home))
                stack.enter_context(run_lock(workspace))
                close_dead_run(made.workspace, instance)
                stack.callback(prune, made.workspace, instance, job)
                State.update(workspace, run_id=run_id)
                stack.callback(State.update, workspace, run_id=None)
                stack.enter_context(engine_for(made.workspace).writing())
                stack.callback(made.dbt.stop)
                made.dbt.start()
            except Exception as error:
                # No step has begun, so no hook will be called.
                _fail(made or Pipeline(workspace), instance, run_id, error)
                raise
            yield made
            if context.log and not (made.summary or made.failure):
                context.log.warning(made.why_unpublished())

    return pipeline


def _fail(pipeline: Pipeline, instance: dg.DagsterInstance, run_id: str, error: BaseException | None) -> None:
    pipeline.failure = in_words(error)
    pipeline.warn(tell_of_failure(pipeline.workspace, instance, run_id, pipeline.failure))


def failure_hook(naming: Naming) -> dg.HookDefinition:
    @dg.failure_hook(name=naming.name("tell_the_user"), required_resource_keys={naming.resource})
    def tell_the_user(context: dg.HookContext) -> None:
        _fail(naming.pipeline(context), context.instance, context.run_id, context.op_exception)

    return tell_the_user
