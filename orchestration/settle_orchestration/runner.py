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
from typing import Any

from settle_ingest.archive import Archive
from settle_ingest.drop import DropFolder, Progress
from settle_ingest.errors import SettleError
from settle_ingest.lock import run_lock
from settle_ingest.reading.clock import utc_now
from settle_ingest.recovery import unrecoverable
from settle_ingest.workspace import Workspace
from settle_orchestration.dbt_process import DbtProcess, read_manifest
from settle_orchestration.instance import dagster_environment, dagster_home, mend_instance, quick_event_log
from settle_orchestration.notify import notify
from settle_orchestration.pipeline import Pipeline, in_words
from settle_orchestration.state import State, has_work, was_built_today
from settle_orchestration.summary import Summary


@dataclass
class RunResult:
    summary: Summary
    waiting: dict[str, str]
    warnings: list[str] = field(default_factory=list)


def run(workspace: Workspace, progress: Progress, verbose: bool = False, rebuild: bool = False) -> RunResult:
    """Bring the warehouse up to date. With `rebuild`, make it anew from the archive alone."""
    with run_lock(workspace, on_wait=lambda: progress("Waiting for another run to finish", 0, 0)):
        pipeline = Pipeline(workspace, DbtProcess(workspace, verbose), progress, from_archive_alone=rebuild)
        log_path = workspace.logs / f"run-{utc_now():%Y%m%d-%H%M%S}.log"
        try:
            if rebuild:
                State.update(workspace, reading=None, published=None)
            elif result := _if_nothing_is_new(workspace):
                return result
            progress("Starting Dagster and dbt", 0, 0)
            manifest = read_manifest(workspace)
            pipeline.dbt.start()
            with _logging_to(log_path, verbose) as log:
                _materialize(pipeline, manifest, log)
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


def _if_nothing_is_new(workspace: Workspace) -> RunResult | None:
    drop = DropFolder(workspace, Archive(workspace.archive))
    if has_work(drop) or not was_built_today(workspace):
        return None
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


def _materialize(pipeline: Pipeline, manifest: dict[str, Any], log: logging.Logger) -> None:
    workspace = pipeline.workspace
    os.environ.update(dagster_environment(workspace))
    pipeline.warn(*mend_instance(workspace))
    # Imports and definitions make millions of objects that stay, and the collector would keep visiting them.
    gc.set_threshold(200_000, 20, 100)
    from dagster import DagsterExecutionInterruptedError, DagsterInstance

    from settle_orchestration.definitions import build_definitions
    from settle_orchestration.runs import FAILURE_TOLD, JOB

    # Needed later, and free now if dbt is still parsing the project.
    import_module("settle_ingest.loader")

    with quick_event_log(), DagsterInstance.from_config(str(dagster_home(workspace))) as instance:
        job = build_definitions(workspace, manifest or pipeline.dbt.manifest(), lambda: pipeline, log).resolve_job_def(
            JOB
        )
        gc.freeze()
        try:
            job.execute_in_process(instance=instance, tags=FAILURE_TOLD)
        except DagsterExecutionInterruptedError:
            raise KeyboardInterrupt from None
