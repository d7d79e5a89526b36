"""One run, as the command starts it. Dagster is imported only if there is something to do."""

import gc
import logging
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path

from settle_ingest.drop import DropFolder, Progress
from settle_ingest.recovery import unrecoverable
from settle_orchestration.dbt.graph import Graph
from settle_orchestration.dbt.process import DbtProcess
from settle_orchestration.instance import dagster_environment, home_for_dagster, mend_instance
from settle_orchestration.pipeline import Pipeline, in_words
from settle_orchestration.selection import assets_with_something_new
from settle_orchestration.state import State, has_work, user_stamps, was_built_today
from settle_store.clock import utc_now
from settle_store.errors import SettleError
from settle_store.notify import notify
from settle_store.summary import Summary
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.lock import run_lock


@dataclass
class RunResult:
    summary: Summary
    waiting: dict[str, str]
    warnings: list[str] = field(default_factory=list)


def run(workspace: Workspace, progress: Progress, verbose: bool = False, rebuild: bool = False) -> RunResult:
    """Bring the warehouse up to date. With `rebuild`, make it anew from the archive alone."""
    # Imports and definitions make millions of objects that stay, and the collector would keep visiting them.
    gc.set_threshold(200_000, 20, 100)
    with run_lock(workspace, on_wait=lambda: progress("Waiting for another run to finish", 0, 0)):
        pipeline = Pipeline(workspace, progress, verbose, from_archive_alone=rebuild)
        log_path = workspace.logs / f"run-{utc_now():%Y%m%d-%H%M%S}.log"
        try:
            if rebuild:
                State.update(workspace, reading=None, published=None)
            elif result := _if_nothing_is_new(pipeline.dbt):
                return result
            progress("Starting Dagster and dbt", 0, 0)
            pipeline.dbt.start()
            with _logging_to(log_path, verbose) as log, home_for_dagster(workspace) as dagster_home:
                _materialize(pipeline, log, dagster_home)
        except Exception as error:
            if not pipeline.failure:
                pipeline.failure = in_words(error)
                pipeline.warn(notify(workspace, "run_failed", run_id=None, error=pipeline.failure))
        finally:
            pipeline.dbt.stop()
    if pipeline.failure or not pipeline.summary:
        where = [f"The run's log is {log_path}."] if log_path.exists() else []
        raise SettleError("\n".join([pipeline.failure or "The run was stopped.", *pipeline.warnings, *where]))
    return RunResult(pipeline.summary, pipeline.waiting, pipeline.warnings)


def _if_nothing_is_new(dbt: DbtProcess) -> RunResult | None:
    project, workspace = dbt.project, dbt.project.workspace
    drop = DropFolder(workspace, Archive(workspace.archive))
    if drop.new_names():
        # It takes a while to tell whether they are whole, and they mostly are.
        dbt.launch()
    stamps = user_stamps(workspace)
    if has_work(project, drop) or not was_built_today(workspace):
        return None
    if stamps != State.read(workspace).user_stamps:
        # An edit that changes nothing, as to a comment, is not waiting any more.
        State.update(workspace, user_stamps=stamps)
    summary = Summary.read(workspace)
    return RunResult(summary, drop.waiting, unrecoverable(drop.archive)) if summary else None


@contextmanager
def _logging_to(path: Path, verbose: bool) -> Iterator[logging.Logger]:
    log = logging.Logger("settle", logging.DEBUG)
    handlers: list[logging.Handler] = [logging.FileHandler(path, encoding="utf-8")]
    handlers += [logging.StreamHandler(sys.stderr)] if verbose else []
    for handler in handlers:
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        log.addHandler(handler)
    # On a full disk the log fails too, and must not bury the real error under its own.
    logging.raiseExceptions = False
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: log.warning("%s", message)
            yield log
    except Exception:
        log.exception("The run failed.")
        raise
    finally:
        handlers[0].close()


def _materialize(pipeline: Pipeline, log: logging.Logger, dagster_home: Path) -> None:
    workspace = pipeline.workspace
    os.environ.update(dagster_environment(workspace, dagster_home))
    pipeline.warn(*mend_instance(workspace))
    from dagster import DagsterExecutionInterruptedError

    from settle_orchestration.command_instance import command_instance
    from settle_orchestration.definitions import build_definitions
    from settle_orchestration.definitions.naming import Naming
    from settle_orchestration.definitions.runs import FAILURE_TOLD

    # Needed later, and free now if dbt is still parsing the project.
    import_module("settle_ingest.loader")

    with command_instance(dagster_home) as instance:
        graph, naming = Graph(pipeline.dbt.manifest()), Naming()
        definitions = build_definitions(workspace, graph, naming, lambda: pipeline, log, is_for_the_ui=False)
        job, drop = definitions.resolve_job_def(naming.job), DropFolder(workspace, Archive(workspace.archive))
        assets = assets_with_something_new(pipeline.dbt.project, graph, drop)
        gc.freeze()
        try:
            job.execute_in_process(instance=instance, tags=FAILURE_TOLD, asset_selection=list(map(naming.key, assets)))
        except DagsterExecutionInterruptedError:
            raise KeyboardInterrupt from None
