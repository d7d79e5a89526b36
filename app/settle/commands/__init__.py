"""The commands, and the options and exit statuses that they share."""

import getpass
from datetime import date, datetime
from pathlib import Path

import click

from settle.terminal import say
from settle_store.errors import printable
from settle_store.workspace import default_home, full_path
from settle_store.workspace.log import mendings

EXIT_REJECTED = 3
EXIT_OPEN_FINDINGS = 4


def _warn_of_mended_logs_at_the_end(context: click.Context, option: click.Parameter, home: Path | None) -> Path | None:
    """Any command may mend a log as it reads it. A run tells of that itself, and so leaves nothing to say here."""

    def warn() -> None:
        for warning in mendings(full_path(home) if home else default_home()):
            say(printable(f"Warning: {warning}"), err=True)

    context.call_on_close(warn)
    return home


home_option = click.option(
    "--home",
    callback=_warn_of_mended_logs_at_the_end,
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="The workspace. Default: $SETTLE_HOME, or else ./workspace.",
)
format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(["table", "csv", "json"]),
    default="table",
    show_default=True,
)


class _Month(click.ParamType[date]):
    name = "YYYY-MM"

    def convert(self, value: str, param: click.Parameter | None, ctx: click.Context | None) -> date:
        month: datetime = click.DateTime(["%Y-%m"]).convert(value, param, ctx)
        if not 1900 <= month.year < 3000:
            self.fail(f"no report is of the year {month.year}.", param, ctx)
        return month.date()


MONTH = _Month()
"""Gives the month's first day."""
OUT = click.Path(dir_okay=False, path_type=Path)

customer_option = click.option(
    "--customer", type=click.IntRange(0, 2**63 - 1), metavar="ID", help="Only this customer's."
)
verbose_option = click.option("--verbose", "-v", is_flag=True, help="Print Dagster's and dbt's logs too.")


def check_out(out: Path, *suffixes: str) -> None:
    if out.suffix.lower() not in suffixes:
        raise click.BadParameter(f"the name must end in {' or '.join(suffixes)}.", param_hint="--out")
    if not out.parent.is_dir():
        raise click.BadParameter(f"the folder {out.parent} does not exist.", param_hint="--out")


def storable(context: click.Context, option: click.Parameter, text: str | None) -> str | None:
    """Bytes that are not UTF-8 would reach a log, and no engine could read it back."""
    try:
        (text or "").encode()
    except UnicodeEncodeError:
        raise click.BadParameter("the text is not UTF-8.") from None
    return text


def login_name() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return "unknown"
