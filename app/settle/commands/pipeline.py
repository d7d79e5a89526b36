"""The commands that change the warehouse."""

from pathlib import Path

import click

from settle.commands import EXIT_OPEN_FINDINGS, EXIT_REJECTED, home_option, verbose_option
from settle.running import run_and_print
from settle.terminal import say
from settle_store.errors import some_of
from settle_store.workspace import Workspace, kept_logs


@click.command()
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
    from settle_store.notify import open_or_tell

    summary = run_and_print(open_or_tell(home, drop), verbose)
    if summary.new_rejections:
        raise click.exceptions.Exit(EXIT_REJECTED)
    if strict and summary.open_findings:
        raise click.exceptions.Exit(EXIT_OPEN_FINDINGS)


@click.command()
@home_option
@verbose_option
def demo(home: Path | None, verbose: bool) -> None:
    """Try settle on simulated reports.

    Writes a few months of several reports, with some errors and a resettlement, and own records,
    invoices and accounts that serve as templates. Then runs the pipeline and writes a month's review page.
    """
    from settle.review import write_review
    from settle.simulator.demo import REVIEW_MONTH, write_demo

    say(f"Simulated {write_demo(Workspace.open(home))} reports. None of this is real data.")
    workspace = Workspace.open(home)
    run_and_print(workspace, verbose)
    page = workspace.home / "review.html"
    write_review(workspace, REVIEW_MONTH, page)
    say(f"\nOpen the review of {REVIEW_MONTH:%B %Y} in a browser: {page}")


@click.command()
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
    workspace = Workspace.open(home)
    if trust:
        unreadable = kept_logs(workspace.home)[trust].trust()
        say(f"Took {trust} as it stands. What it replaces is kept in archive/damaged/.")
        if unreadable:
            say(f"These lines could not be read, and are left out: {some_of(list(map(str, unreadable)))}.")
    run_and_print(workspace, verbose, rebuild=True)


@click.command()
@click.argument("file")
@home_option
@click.option("--undo", is_flag=True, help="Let a forgotten file in again.")
@verbose_option
def forget(file: str, home: Path | None, undo: bool, verbose: bool) -> None:
    """Withdraw a file that was dropped by mistake, and rebuild without it.

    FILE is its name as `settle status` or dim_files shows it, its path, or the start of its SHA-256. It stays
    in the archive, and stays out of the warehouse even if it is still in the drop folder.
    """
    from settle import forgetting
    from settle_store.workspace.lock import run_lock

    workspace = Workspace.open(home)
    with run_lock(workspace):
        done, forgotten = (forgetting.restore(workspace, file), None) if undo else forgetting.forget(workspace, file)
        say(done)
        run_and_print(workspace, verbose, rebuild=True)
        for name in forgetting.copies_still_loaded(workspace, forgotten) if forgotten else []:
            say(f"\nThe same version is loaded from {name}. Forget that too if its dollars should go.")


COMMANDS = (demo, run, rebuild, forget)
