"""The commands that hand over to Dagster and dbt."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from settle.cli.options import Command, desk, home_option, verbose_option
from settle.cli.terminal import say

if TYPE_CHECKING:
    from settle.api.serving import Service


@click.command(cls=Command)
@home_option
@click.option("--port", type=click.IntRange(1, 65535), default=3000, show_default=True, help="Dagster's.")
@click.option("--workbench-port", type=click.IntRange(1, 65535), help="Default: 100 more than --port, if that is free.")
@verbose_option
def ui(home: Path | None, port: int, workbench_port: int | None, verbose: bool) -> None:
    """Serve the workbench and Dagster on 127.0.0.1.

    The sensor and the daily schedule are on, so a file in the drop folder reaches the warehouse by itself. The
    workbench's link has its token, and whoever has that can read and decide.
    """

    def tell(service: "Service") -> None:
        say(f"Dagster is at {service.dagster_url}, and watches {service.drop}. Ctrl-C stops it.")
        say(f"Open the workbench: {service.workbench_url}")

    say("Starting the workbench and Dagster…", err=True)
    desk(home).ui(port=port, workbench_port=workbench_port, verbose=verbose, on_ready=tell)


@click.command(context_settings={"ignore_unknown_options": True, "help_option_names": []}, cls=Command)
@home_option
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
@click.pass_context
def dbt(context: click.Context, home: Path | None, arguments: tuple[str, ...]) -> None:
    """Run dbt itself, set up for this workspace.

    For example: settle dbt test --select fct_daasdt_frs

    dbt works on the private database that runs build in. What it changes is published by the next
    `settle run`. `settle dbt -- --help` and `settle dbt COMMAND --help` give dbt's own help.
    """
    if not arguments or (arguments in (("--help",), ("-h",)) and "--" not in sys.argv):
        return say(context.get_help())
    if {"--version", "-V", "-v"} & set(arguments):
        # This needs no workspace, and need not wait for a run.
        from importlib.metadata import version

        return say(f"dbt-core {version('dbt-core')}")
    raise click.exceptions.Exit(desk(home).dbt(*arguments))


COMMANDS = (ui, dbt)
