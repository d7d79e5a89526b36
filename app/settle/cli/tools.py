"""The commands that hand over to Dagster and dbt."""

import sys
from pathlib import Path

import click

from settle.cli.options import Command, desk, home_option, verbose_option
from settle.cli.terminal import say


@click.command(cls=Command)
@home_option
@click.option("--port", type=click.IntRange(1, 65535), default=3000, show_default=True)
@verbose_option
def ui(home: Path | None, port: int, verbose: bool) -> None:
    """Serve Dagster on 127.0.0.1, with the sensor and the daily schedule on.

    While it runs, a file in the drop folder reaches the warehouse by itself.
    """

    def tell(url: str, drop: Path) -> None:
        say(f"Dagster is at {url}, and watches {drop}. Ctrl-C stops it.")

    say("Starting Dagster…", err=True)
    desk(home).ui(port=port, verbose=verbose, on_ready=tell)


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
