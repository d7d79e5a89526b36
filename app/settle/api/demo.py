"""A workspace of simulated reports."""

from dataclasses import dataclass
from pathlib import Path

from settle.api.run_result import Run
from settle.api.running import run
from settle.api.watching import Watcher
from settle.documents.review import Review, write_review
from settle.simulator.demo import REVIEW_MONTH, write_demo
from settle_store.workspace import Workspace


@dataclass(frozen=True)
class Demo:
    run: Run
    review: Review


def demo(home: Path, watcher: Watcher, verbose: bool) -> Demo:
    watcher.did(f"Simulated {write_demo(Workspace.open(home))} reports. None of this is real data.")
    # Opened again, because the demo adds to the settings.
    workspace = Workspace.open(home)
    return Demo(run(workspace, watcher, verbose), write_review(workspace, REVIEW_MONTH, home / "review.html"))
