"""The commands of the watchlist."""

from pathlib import Path

import click

from settle.cli.options import Command, customer_option, desk, format_option, home_option, storable


@click.command(cls=Command)
@click.option("--all", "with_all", is_flag=True, help="Also list those that are dismissed, or in a case.")
@customer_option
@home_option
@format_option
def watchlist(with_all: bool, customer: int | None, home: Path | None, output_format: str) -> None:
    """List load and output that depart from their own history.

    An entry is a reason to ask the meter reader, and never a finding. Its dollars are an estimate.
    """
    from settle.cli.show.watchlist import show_watchlist

    show_watchlist(desk(home).watchlist(all=with_all, customer=customer), output_format)


@click.command(cls=Command)
@click.argument("ids", metavar="ID...", nargs=-1, required=True)
@click.option("--undo", is_flag=True, help="Put them back.")
@click.option("--note", callback=storable, help="Why. It is kept with the decision.")
@click.option("--by", "who", callback=storable, help="Who decided. Default: your login name.")
@home_option
def dismiss(ids: tuple[str, ...], undo: bool, note: str | None, who: str | None, home: Path | None) -> None:
    """Take entries off the watchlist.

    An entry comes back if its daily size more than doubles.
    """
    from settle.cli.show.watchlist import show_dismissal

    show_dismissal(desk(home).dismiss(*ids, undo=undo, note=note, by=who))


COMMANDS = (watchlist, dismiss)
