"""The commands that change the warehouse."""

from datetime import datetime
from pathlib import Path

import click

from settle.cli.options import (
    DAY,
    EXIT_OPEN_FINDINGS,
    EXIT_REJECTED,
    Command,
    desk,
    format_option,
    home_option,
    storable,
    verbose_option,
)
from settle.cli.terminal import say
from settle_store.workspace import kept_logs


@click.command(cls=Command)
@home_option
@click.option(
    "--drop",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Read this folder instead of the workspace's drop folder.",
)
@click.option("--strict", is_flag=True, help="Exit with 4 if the latest versions have open findings.")
@verbose_option
def run(home: Path | None, drop: Path | None, strict: bool, verbose: bool) -> None:
    """Load new files, check them, and publish the warehouse.

    Exits with 3 if this run rejected a file, a report file or a model. The rest is published all the same.
    """
    from settle.cli.show.run import show_run

    show_run(done := desk(home, verbose).run(drop=drop, verbose=verbose))
    if done.rejected:
        raise click.exceptions.Exit(EXIT_REJECTED)
    if strict and done.open_findings:
        raise click.exceptions.Exit(EXIT_OPEN_FINDINGS)


@click.command(cls=Command)
@click.option("--since", type=DAY, metavar="YYYY-MM-DD", help="All runs from the start of this day on, in UTC.")
@home_option
@format_option
def changes(since: datetime | None, home: Path | None, output_format: str) -> None:
    """Say what the last run with new files changed, and what to do next.

    That is new days, resettlements, closed months that were touched, new cases and watchlist entries, near deadlines,
    and files that were rejected or are late.
    """
    from settle.cli.show.changes import show_changes

    show_changes(desk(home).changes(since=since), output_format)


@click.command(cls=Command)
@home_option
@verbose_option
def demo(home: Path | None, verbose: bool) -> None:
    """Try settle on simulated reports.

    Writes a few months of several reports, with some errors and a resettlement, and own records,
    invoices and accounts that serve as templates. Then runs the pipeline and writes a month's review page.
    """
    from settle.cli.show.run import show_run

    done = desk(home, verbose).demo(verbose=verbose)
    show_run(done.run)
    say(f"\nOpen the review of {done.review.month:%B %Y} in a browser: {done.review.path}")


@click.command(cls=Command)
@home_option
@click.option(
    "--trust",
    type=click.Choice(list(kept_logs(Path()))),
    help="First take this log as it now stands, though it is damaged or was edited. For when there is no backup.",
)
@verbose_option
def rebuild(home: Path | None, trust: str | None, verbose: bool) -> None:
    """Make every table anew from the archive and the inputs.

    The drop folder is not read. Decisions on findings and closes are kept.
    """
    from settle.cli.show.run import show_run

    show_run(desk(home, verbose).rebuild(trust=trust, verbose=verbose))


@click.command(cls=Command)
@click.argument("file")
@home_option
@click.option("--undo", is_flag=True, help="Let a forgotten file in again.")
@click.option("--note", callback=storable, help="It is kept in mart_activity.")
@click.option("--by", "who", callback=storable, help="Who forgets. Default: your login name.")
@verbose_option
def forget(file: str, home: Path | None, undo: bool, note: str | None, who: str | None, verbose: bool) -> None:
    """Withdraw a file that was dropped by mistake, and rebuild without it.

    FILE is its name as `settle status` or dim_files shows it, its path, or the start of its SHA-256. It stays
    in the archive, and stays out of the warehouse even if it is still in the drop folder.
    """
    from settle.cli.show.run import show_run

    if undo:
        return show_run(desk(home, verbose).undo_forget(file, note=note, by=who, verbose=verbose))
    done = desk(home, verbose).forget(file, note=note, by=who, verbose=verbose)
    show_run(done.run)
    for name in done.copies_still_loaded:
        say(f"\nThe same version is loaded from {name}. Forget that too if its dollars should go.")


COMMANDS = (demo, run, changes, rebuild, forget)
