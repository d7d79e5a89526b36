"""How a caller hears of long work while it goes on."""

from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from settle.api.run_result import Run
    from settle_ingest.drop import Progress


class Watcher:
    """Shows nothing. A subclass overrides what it wants to show."""

    def waiting(self) -> None:
        """Another run holds the workspace, and this call waits for it."""

    def running(self) -> "AbstractContextManager[Progress]":
        """Held during a run. It gives a function that is told the stage, how much is done, and how much there is."""
        return nullcontext(lambda stage, done, total: None)

    def did(self, sentence: str) -> None:
        """A step before a run is done, and stands even if the run fails."""

    def warn(self, sentence: str) -> None:
        """Something is amiss, and the work goes on."""

    def upgrading(self) -> AbstractContextManager[object]:
        """Held while a warehouse that an earlier release built is made again."""
        return nullcontext()

    def upgraded(self, run: "Run") -> None:
        """What that rebuild found."""
