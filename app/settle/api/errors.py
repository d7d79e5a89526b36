"""The failures that a caller may want to tell from the rest."""

from pathlib import Path

from settle_store.errors import Rejected, SettleError, Skipped, with_reason


class WrongUsage(SettleError):
    """An argument is wrong whatever the workspace holds. Nothing was done."""

    def __init__(self, problem: str, argument: str | None = None) -> None:
        super().__init__(f"{argument}: {problem}" if argument else problem)
        self.problem, self.argument = problem, argument


class UnreadableFile(SettleError):
    """A file that was named holds no whole report."""

    def __init__(self, path: Path, fault: Rejected | Skipped) -> None:
        verdict = "rejected" if isinstance(fault, Rejected) else "skipped"
        super().__init__(f"{verdict} {with_reason(str(path), str(fault))}")
