"""The commands that only read."""

from pathlib import Path

import click

from settle.commands import EXIT_REJECTED, format_option, home_option
from settle.output import print_rows
from settle.terminal import say, with_reason
from settle.upgrading import open_for_reading
from settle_store.engines import engine_for


@click.command()
@click.argument("sql")
@home_option
@format_option
def query(sql: str, home: Path | None, output_format: str) -> None:
    """Run read-only SQL on the warehouse.

    For example: settle query "select * from mart_monthly_statement"
    """
    with engine_for(open_for_reading(home)).reader() as reader:
        result = reader.query(sql)
        print_rows(result.columns, result.rows, output_format)


@click.command()
@home_option
def status(home: Path | None) -> None:
    """Show files, rejections, coverage, missing reports, cases and open findings."""
    from settle.status import print_status

    print_status(open_for_reading(home))


@click.command()
@click.argument("tables", metavar="[TABLE]...", nargs=-1)
@click.option("--out", type=click.Path(file_okay=False, path_type=Path), required=True, metavar="DIR")
@click.option("--format", "kind", type=click.Choice(["parquet", "csv", "xlsx"]), default="parquet", show_default=True)
@home_option
def export(tables: tuple[str, ...], out: Path, kind: str, home: Path | None) -> None:
    """Write tables as files, one for each, with exact decimals.

    With no TABLE, it writes every dim_, fct_ and mart_ table.
    """
    from settle.export import export_tables

    export_tables(open_for_reading(home), tables, out, kind)


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--section", type=click.IntRange(1), metavar="N", help="Print only this section, counted from 1.")
@format_option
def read(file: Path, section: int | None, output_format: str) -> None:
    """Parse and print one file, with no workspace.

    FILE is any ISO New England MIS report, or PJM's ARR Target Credits. Exits with 3 if it cannot be read.
    """
    from settle.file_contents import print_file
    from settle_store.errors import Rejected, Skipped

    try:
        print_file(file, output_format, section)
    except (Rejected, Skipped) as fault:
        verdict = "rejected" if isinstance(fault, Rejected) else "skipped"
        say(f"{verdict} {with_reason(str(file), str(fault))}", err=True)
        raise click.exceptions.Exit(EXIT_REJECTED) from None


COMMANDS = (query, status, export, read)
