"""The `settle` command in the test's own process, where a run takes the real stages with or without Dagster."""

import io
import sys
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from subprocess import CompletedProcess

import pytest

from settle.main import main
from settle_orchestration import runner
from settle_orchestration.dbt import process
from settle_store.engines import engine_for
from warm_dbt import Lease


def _take_stages(pipeline, *_):
    """What the assets do, less their reports to Dagster."""
    with engine_for(pipeline.workspace).writing():
        try:
            pipeline.intake.take_in()
            pipeline.intake.land()
            pipeline.dbt.start()
            build = pipeline.build((), True)
            # A rule's test only counts what fct_findings holds, for Dagster. Invariants and the user's tests all run.
            build.graph.tests = [test for test in build.graph.tests if not test.is_rule]
            list(build.run_models())
            build.start_tests(())
            list(build.tests())
            pipeline.publish()
        finally:
            pipeline.dbt.stop()


@contextmanager
def on_warm_dbt():
    """Within this, every run of this process uses the warm dbt, whether a command or the API starts it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(process, "start_server", Lease)
        yield


@contextmanager
def below_dagster():
    with on_warm_dbt(), pytest.MonkeyPatch.context() as patch:
        patch.setattr(runner, "materialize", _take_stages)
        yield


def command(arguments, cwd=None, with_dagster=False):
    stdout, stderr = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8") for _ in range(2))
    with pytest.MonkeyPatch.context() as patch, redirect_stdout(stdout), redirect_stderr(stderr):
        patch.setattr(sys, "argv", ["settle", *arguments])
        # click would name the program after the module that `python -m` ran.
        patch.setattr(sys.modules["__main__"], "__package__", None, raising=False)
        if cwd:
            patch.chdir(cwd)
        with on_warm_dbt() if with_dagster else below_dagster(), pytest.raises(SystemExit) as ending:
            main()
    for stream in (stdout, stderr):
        stream.seek(0)
    return CompletedProcess(arguments, ending.value.code or 0, stdout.read(), stderr.read())
