"""What the API tells of as it works, shown at the terminal."""

import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, redirect_stdout
from typing import TYPE_CHECKING

from settle.api.watching import Watcher
from settle.cli.terminal import say, warn

if TYPE_CHECKING:
    from settle.api.run_result import Run
    from settle_ingest.drop import Progress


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
