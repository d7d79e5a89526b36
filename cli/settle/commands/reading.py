"""The commands that only read."""

from datetime import datetime
from pathlib import Path

import click

from settle.commands import EXIT_REJECTED, format_option, home_option, month_option
from settle.coverage import left_out, records_if_built
from settle.output import print_rows
from settle.terminal import say, with_reason
from settle_ingest.engines import engine_for
from settle_ingest.workspace import Workspace
from settle_orchestration.summary import COVERAGE

_STATEMENT_AS_OF = """
    select
        cast(date_trunc('month', operating_date) as date) as month,
        customer_id, report, line_item, cast(sum(amount) as decimal(28, 2)) as amount, iso
    from mart_daily_amounts
    where date_trunc('month', operating_date) = ?
        and cast(valid_from as date) <= ? and coalesce(cast(valid_to as date) > ?, true)
    group by all
"""


@click.command()
@click.argument("sql")
@home_option
@format_option
def query(sql: str, home: Path | None, output_format: str) -> None:
    """Run read-only SQL on the warehouse.

    For example: settle query "select * from mart_monthly_statement"
    """
    with engine_for(Workspace.open(home)).reader() as reader:
        result = reader.query(sql)
        print_rows(result.columns, result.rows, output_format)


@click.command()
@month_option
@click.option(
    "--as-of",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="YYYY-MM-DD",
    help="As known at the end of this day in UTC, by the ISO's version times.",
)
@home_option
@format_option
def statement(month: datetime, as_of: datetime | None, home: Path | None, output_format: str) -> None:
    """Print a month's dollars by customer, report and line item."""
    order = "order by customer_id, report, line_item"
    with engine_for(Workspace.open(home)).reader() as reader:
        if as_of:
            result = reader.query(f"{_STATEMENT_AS_OF} {order}", month.date(), as_of.date(), as_of.date())
        else:
            result = reader.query(f"select * from mart_monthly_statement where month = ? {order}", month.date())
        print_rows(result.columns, result.rows, output_format)
        for sentence in left_out(records_if_built(reader, COVERAGE.format("month = ?"), month.date())):
            say(sentence, err=True)


@click.command()
@home_option
def status(home: Path | None) -> None:
    """Show files, rejections, coverage, missing reports and open findings."""
    from settle.status import print_status

    print_status(Workspace.open(home))


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--section", type=click.IntRange(1), metavar="N", help="Print only this section, counted from 1.")
@format_option
def read(file: Path, section: int | None, output_format: str) -> None:
    """Parse and print one file, with no workspace.

    FILE is any ISO New England MIS report, or PJM's ARR Target Credits. Exits with 3 if it cannot be read.
    """
    from settle.file_contents import print_file
    from settle_ingest.errors import Rejected, Skipped

    try:
        print_file(file, output_format, section)
    except (Rejected, Skipped) as fault:
        verdict = "rejected" if isinstance(fault, Rejected) else "skipped"
        say(f"{verdict} {with_reason(str(file), str(fault))}", err=True)
        raise click.exceptions.Exit(EXIT_REJECTED) from None


COMMANDS = (query, statement, status, read)
