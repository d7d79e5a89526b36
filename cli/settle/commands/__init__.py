"""The commands, and the options and exit statuses that they share."""

from datetime import datetime
from pathlib import Path

import click

EXIT_REJECTED = 3
EXIT_OPEN_FINDINGS = 4

home_option = click.option(
    "--home",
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


def _check_month(context: click.Context, option: click.Parameter, month: datetime) -> datetime:
    if not 1900 <= month.year < 3000:
        raise click.BadParameter(f"no report is of the year {month.year}.")
    return month


month_option = click.option(
    "--month",
    type=click.DateTime(["%Y-%m"]),
    callback=_check_month,
    required=True,
    metavar="YYYY-MM",
    help="The operating month.",
)
verbose_option = click.option("--verbose", "-v", is_flag=True, help="Print Dagster's and dbt's logs too.")
