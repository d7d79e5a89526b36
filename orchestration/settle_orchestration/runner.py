"""One run, as the command starts it. Dagster is imported only if there is something to do."""

import logging
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from uuid import uuid4

from settle_ingest import news
from settle_ingest.drop import DropFolder, Progress
from settle_ingest.recovery import unrecoverable
from settle_orchestration.instance import databases_kept_open, home_for_dagster, prepare_instance
from settle_orchestration.pipeline import Pipeline
from settle_orchestration.selection import assets_for
from settle_store.clock import utc_now
from settle_store.errors import SettleError, in_words
from settle_store.notify import notify
from settle_store.summary import Summary
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.lock import run_lock
from settle_store.workspace.state import State


@dataclass
class RunResult:
    summary: Summary
    waiting: dict[str, str]
    warnings: list[str] = field(default_factory=list)


def run(workspace: Workspace, progress: Progress, verbose: bool = False, rebuild: bool = False) -> RunResult:
    """Bring the warehouse up to date. With `rebuild`, make it anew from the archive alone."""
    with run_lock(workspace, on_wait=lambda: progress("Waiting for another run to finish", 0, 0)):
        pipeline = Pipeline(workspace, progress, verbose, rebuild)
        log_path = workspace.logs / f"run-{utc_now():%Y%m%d-%H%M%S}.log"
        try:
            drop = DropFolder(workspace, Archive(workspace.archive))
            if rebuild:
                State.update(workspace, reading=None, published=None)
            else:
                if drop.new_names():
                    # It takes a while to tell whether the files are whole, and they mostly are.
                    pipeline.dbt.launch()
                if summary := news.summary_if_nothing_is_new(pipeline.project, drop):
                    return RunResult(summary, drop.waiting, unrecoverable(drop.archive))
            progress("Starting Dagster and dbt", 0, 0)
            pipeline.dbt.launch()
            reports = news.expected_reports(pipeline.project, None if rebuild else drop, drop.archive)
            pipeline.dbt.start()
            with _logging_to(log_path, verbose) as log, home_for_dagster(workspace) as dagster_home:
                materialize(pipeline, reports, log, dagster_home)
        except Exception as error:
            if not pipeline.failure:
                pipeline.failure = in_words(error)
                pipeline.warn(notify(workspace, "run_failed", run_id=None, error=pipeline.failure))
        finally:
            pipeline.dbt.stop()
    if pipeline.failure or not pipeline.summary:
        where = [f"The run's log is {log_path}."] if log_path.exists() else []
        raise SettleError("\n".join([pipeline.failure or "The run was stopped.", *pipeline.warnings, *where]))
    return RunResult(pipeline.summary, pipeline.intake.waiting, pipeline.warnings)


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


def materialize(pipeline: Pipeline, reports: set[str], log: logging.Logger, dagster_home: Path) -> None:
    workspace = pipeline.workspace
    pipeline.warn(*prepare_instance(workspace))
    import dagster as dg

    from settle_orchestration.definitions import build_definitions
    from settle_orchestration.definitions.naming import Naming
    from settle_orchestration.definitions.runs import FAILURE_TOLD

    # Needed later, and free now if dbt is still parsing the project.
    import_module("settle_ingest.landing")

    with dg.DagsterInstance.local_temp(str(dagster_home)) as instance:
        graph, naming = pipeline.dbt.graph(), Naming()
        definitions = build_definitions(workspace, graph, naming, log, pipeline)
        assets = list(map(naming.key, assets_for(graph, reports, State.read(workspace).unselected)))
        job = definitions.resolve_job_def(naming.job)
        # Asking for the events of a run makes its database.
        instance.all_logs(run_id := str(uuid4()))
        try:
            with databases_kept_open(dagster_home, run_id):
                job.execute_in_process(instance=instance, tags=FAILURE_TOLD, asset_selection=assets, run_id=run_id)
        except dg.DagsterExecutionInterruptedError:
            raise KeyboardInterrupt from None
