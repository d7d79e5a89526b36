"""The commands that only read."""

from pathlib import Path

import click

from settle import Settle
from settle.api.desk import EXPORT_FORMATS
from settle.cli.options import Command, desk, format_option, home_option
from settle.cli.terminal import print_rows, say, say_each
from settle_store.errors import counted


@click.command(cls=Command)
@click.argument("sql")
@home_option
@format_option
def query(sql: str, home: Path | None, output_format: str) -> None:
    """Run read-only SQL on the warehouse.

    For example: settle query "select * from mart_monthly_statement"
    """
    with desk(home).stream(sql) as result:
        print_rows(result.columns, result.rows, output_format)


@click.command(cls=Command)
@home_option
def status(home: Path | None) -> None:
    """Show files, rejections, coverage, missing reports, cases and open findings."""
    from settle.cli.show.status import show_status

    show_status(desk(home).status())


@click.command(cls=Command)
@click.argument("tables", metavar="[TABLE]...", nargs=-1)
@click.option("--out", type=click.Path(file_okay=False, path_type=Path), required=True, metavar="DIR")
@click.option("--format", "kind", type=click.Choice(EXPORT_FORMATS), default="parquet", show_default=True)
@home_option
def export(tables: tuple[str, ...], out: Path, kind: str, home: Path | None) -> None:
    """Write tables as files, one for each, with exact decimals.

    With no TABLE, it writes every dim_, fct_ and mart_ table.
    """
    from settle.wording.cautions import of_all_history

    done = desk(home).export(*tables, out=out, format=kind)
    say(f"Wrote {counted(len(done.files), 'file')} to {out}.")
    if done.has_versions:
        say("Every version is there. Filter on is_latest before you sum a table that has it.", err=True)
    say_each(of_all_history(done.cautions), err=True)


@click.command(cls=Command)
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--section", type=click.IntRange(1), metavar="N", help="Print only this section, counted from 1.")
@format_option
def read(file: Path, section: int | None, output_format: str) -> None:
    """Parse and print one file, with no workspace.

    FILE is any report of ISO New England or PJM, or PJM's bill. Exits with 3 if it cannot be read.
    """
    from settle.cli.show.contents import show_contents

    show_contents(Settle.read(file, section=section), output_format)


COMMANDS = (query, status, export, read)
