"""The commands that hand over to Dagster and dbt."""

import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import click

from settle.commands import home_option, verbose_option
from settle.terminal import say, with_reason
from settle_store.engines import engine_for
from settle_store.workspace import Workspace


@click.command()
@home_option
@click.option("--port", type=click.IntRange(1, 65535), default=3000, show_default=True)
@verbose_option
def ui(home: Path | None, port: int, verbose: bool) -> None:
    """Serve Dagster on 127.0.0.1, with the sensor and the daily schedule on.

    While it runs, a file in the drop folder reaches the warehouse by itself.
    """
    from settle_orchestration.service import serve

    workspace = Workspace.open(home)
    say("Starting Dagster…", err=True)
    serve(
        workspace,
        port,
        verbose,
        lambda url: say(f"Dagster is at {url}, and watches {workspace.drop}. Ctrl-C stops it."),
    )


@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": []})
@home_option
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
@click.pass_context
def dbt(context: click.Context, home: Path | None, arguments: tuple[str, ...]) -> None:
    """Run dbt itself, set up for this workspace.

    For example: settle dbt test --select fct_daasdt_frs

    dbt works on the private database that runs build in. What it changes is published by the next
    `settle run`. `settle dbt -- --help` and `settle dbt COMMAND --help` give dbt's own help.
    """
    from settle_orchestration.dbt.project import Project
    from settle_store.workspace.lock import run_lock
    from settle_store.workspace.state import State

    if not arguments or (arguments in (("--help",), ("-h",)) and "--" not in sys.argv):
        return say(context.get_help())
    if {"--version", "-V", "-v"} & set(arguments):
        # This needs no workspace, and need not wait for a run.
        from importlib.metadata import version

        return say(f"dbt-core {version('dbt-core')}")
    workspace = Workspace.open(home)
    # dbt's documentation is served from files, until Ctrl-C. Runs need not wait for that.
    uses_database = not ({"docs", "serve"} <= set(arguments) or {"--help", "-h"} & set(arguments))
    with ExitStack() as held:
        if uses_database:
            held.enter_context(run_lock(workspace))
            held.enter_context(engine_for(workspace).writing())
        project = Project(workspace)
        if uses_database:
            project.write()
            for notice in project.stamp.notices:
                say(f"Warning: {with_reason(notice.file_name, notice.reason)}", err=True)
            if project.columns_have_changed():
                say(
                    "Warning: a report's columns have changed. Its raw tables follow in the next `settle run`.",
                    err=True,
                )
        if uses_database and {"run", "build", "retry", "run-operation"} & set(arguments):
            # A build of some models alone can leave the rest behind, so the next run builds all anew.
            State.update(workspace, models={}, builds=0, built=None, published=None)
        status = subprocess.call(
            [sys.executable, "-P", "-m", "settle_orchestration.dbt.command", *arguments],
            cwd=workspace.build,
            env=project.dbt_environment() | {"SETTLE_USES_DATABASE": "1" if uses_database else ""},
        )
    raise click.exceptions.Exit(status if status >= 0 else 1)


COMMANDS = (ui, dbt)
