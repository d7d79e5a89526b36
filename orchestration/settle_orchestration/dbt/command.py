"""`python -m settle_orchestration.dbt.command ARGS`: dbt's own command line, without the parts that use the network."""

import os
import sys
from contextlib import nullcontext
from importlib.metadata import version

import click
from dbt.cli.main import cli

from settle_store.engines import engine_for
from settle_store.errors import SettleError
from settle_store.workspace import Workspace

_NO_PACKAGES = "settle's dbt project uses no packages, so nothing is downloaded."


def _print_version(context: click.Context, _: click.Parameter, is_asked: bool) -> None:
    if is_asked and not context.resilient_parsing:
        click.echo(f"dbt-core {version('dbt-core')}")
        context.exit()


def _keep_version_offline(command: click.Command) -> None:
    """Every command has --version, -V and -v, which would ask PyPI for the newest release."""
    for option in command.params:
        if "--version" in option.opts:
            option.callback = _print_version
    for subcommand in command.commands.values() if isinstance(command, click.Group) else ():
        _keep_version_offline(subcommand)


def _install_nothing(add_package: object = None, **_: object) -> None:
    if add_package:
        raise click.UsageError(_NO_PACKAGES)
    click.echo(_NO_PACKAGES)


if __name__ == "__main__":
    _keep_version_offline(cli)
    cli.commands["deps"].callback = _install_nothing
    try:
        with engine_for(Workspace.open()).dbt_session() if os.environ.get("SETTLE_USES_DATABASE") else nullcontext():
            cli.main(sys.argv[1:], prog_name="settle dbt")
    except SettleError as error:
        sys.exit(f"settle: {error}")
