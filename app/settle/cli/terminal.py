"""Writing to the terminal. A user's text is shown, and never obeyed."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, redirect_stdout
from typing import TYPE_CHECKING

import click

from settle.api.watching import Watcher
from settle.documents.rows import WRITERS
from settle.wording import table
from settle_store.errors import printable

if TYPE_CHECKING:
    from settle.api.run_result import Run
    from settle_ingest.drop import Progress


def say(text: str = "", err: bool = False) -> None:
    click.echo("\n".join(map(printable, text.split("\n"))), err=err)


def say_each(lines: Iterable[str], indent: str = "", err: bool = False) -> None:
    """A line break within one of them is spelt out."""
    for line in lines:
        say(indent + printable(line), err)


def warn(*warnings: object) -> None:
    for warning in warnings:
        say(f"Warning: {warning}", err=True)


def print_rows(columns: Sequence[str], rows: Iterable[Sequence[object]], output_format: str) -> None:
    if output_format == "table":
        say(table(columns, rows))
    else:
        WRITERS[output_format](sys.stdout, columns, rows)


class TerminalWatcher(Watcher):
    def __init__(self, verbose: bool) -> None:
        self._verbose = verbose

    def waiting(self) -> None:
        say("Waiting for a run to finish…", err=True)

    def running(self) -> "AbstractContextManager[Progress]":
        from settle.cli.progress import showing_progress

        return showing_progress(plain=self._verbose)

    def did(self, sentence: str) -> None:
        say(sentence)

    def warn(self, sentence: str) -> None:
        warn(sentence)

    @contextmanager
    def upgrading(self) -> Iterator[None]:
        # The command's own output may be CSV or JSON that a program reads.
        with redirect_stdout(sys.stderr):
            say("An earlier release built this warehouse. It is made again from the archive, this once.")
            yield
            say()

    def upgraded(self, run: "Run") -> None:
        from settle.cli.show.run import show_run

        show_run(run)
