"""The commands that state, compare, book and close months."""

from datetime import date, datetime
from pathlib import Path

import click

from settle.api.arguments import file_to_write
from settle.api.desk import SPLITS
from settle.cli.options import (
    DAY,
    MONTH,
    OUT,
    Command,
    customer_option,
    desk,
    format_option,
    home_option,
    storable,
)

_SUFFIXES = {"table": ".txt", "csv": ".csv", "json": ".json", "xlsx": ".xlsx"}


@click.command(cls=Command)
@click.option("--month", type=MONTH, help="The operating month.")
@click.option("--from", "first", type=MONTH, help="The first of several months.")
@click.option("--to", "last", type=MONTH, help="The last of them.")
@customer_option
@click.option("--by", type=click.Choice(SPLITS), help="Split each line item by this.")
@click.option(
    "--as-of",
    type=DAY,
    metavar="YYYY-MM-DD",
    help="As known at the end of this day in UTC, by the ISO's version times.",
)
@home_option
@format_option
def statement(
    month: date | None,
    first: date | None,
    last: date | None,
    customer: int | None,
    by: str | None,
    as_of: datetime | None,
    home: Path | None,
    output_format: str,
) -> None:
    """Print dollars by month, customer, report and line item.

    The table ends with totals and what they leave out. CSV and JSON hold the rows alone.
    """
    from settle.cli.show.books import show_statement

    if month and not (first or last):
        first = last = month
    elif month or not (first and last):
        raise click.UsageError("Give --month, or else both --from and --to.")
    if last < first:
        raise click.BadParameter("it is before --from.", param_hint="--to")
    show_statement(desk(home).statement(first, last, customer=customer, by=by, as_of=as_of), output_format)


@click.command(cls=Command)
@click.argument("first", type=MONTH, metavar="M1")
@click.argument("second", type=MONTH, metavar="M2")
@customer_option
@home_option
@format_option
def compare(first: date, second: date, customer: int | None, home: Path | None, output_format: str) -> None:
    """Say why two months differ, by quantity, rate and share.

    For example: settle compare 2026-09 2026-10
    """
    from settle.cli.show.books import show_comparison

    show_comparison(desk(home).compare(first, second, customer=customer), output_format)


@click.command(cls=Command)
@click.option("--month", type=MONTH, help="The last month to close.")
@click.option("--undo", is_flag=True, help="Reopen what the last close closed.")
@click.option("--dry-run", is_flag=True, help="Say what would happen, and record nothing.")
@click.option("--note", callback=storable, help="It is kept with the close.")
@click.option("--by", "who", callback=storable, help="Who closes. Default: your login name.")
@home_option
def close(month: date | None, undo: bool, dry_run: bool, note: str | None, who: str | None, home: Path | None) -> None:
    """Freeze what is booked for a month, and any earlier open one.

    It first says what is missing, left out, untied or waiting to load. Whatever changes afterwards is booked in
    the first open month. The close shows in settle's commands at once, and in other SQL clients after the next run.
    """
    from settle.cli.show.books import show_closing, show_reopening

    if undo:
        show_reopening(desk(home).undo_close(month, note=note, by=who, dry_run=dry_run))
    elif month:
        show_closing(desk(home).close(month, note=note, by=who, dry_run=dry_run))
    else:
        raise click.UsageError("Give --month, or --undo.")


@click.command(cls=Command)
@click.option("--month", type=MONTH, required=True, help="The book month.")
@click.option("--format", "output_format", type=click.Choice(list(_SUFFIXES)), help="Default: table, or as --out ends.")
@click.option("--out", type=OUT, help="journal.csv, .json, .xlsx or .txt.")
@home_option
def journal(month: date, output_format: str | None, out: Path | None, home: Path | None) -> None:
    """Print or write a month's entries for the general ledger.

    A positive line item credits its account in inputs/gl_accounts.csv, and debits the offset account.
    """
    from settle.cli.show.books import show_journal

    if out and output_format:
        file_to_write(out, _SUFFIXES[output_format])
    elif output_format == "xlsx":
        raise click.UsageError("A workbook needs --out.")
    show_journal(desk(home).journal(month, out=out), output_format or "table", out)


COMMANDS = (statement, compare, close, journal)
