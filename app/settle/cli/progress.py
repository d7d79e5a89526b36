"""Progress on standard error: a live bar at a terminal, and a line for each stage elsewhere."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING

from settle.cli.terminal import say
from settle_ingest.drop import Progress

if TYPE_CHECKING:
    import rich.progress


@contextmanager
def showing_progress(plain: bool) -> Iterator[Progress]:
    stages: list[str] = []
    bar: rich.progress.Progress | None = None

    def show(stage: str, done: int, total: int) -> None:
        nonlocal bar
        is_new = stages[-1:] != [stage]
        stages[:] = [stage]
        if plain or not sys.stderr.isatty():
            if is_new:
                say(f"{stage}…", err=True)
            return
        bar = bar or stack.enter_context(_bar())
        if is_new:
            for task in bar.task_ids:
                bar.remove_task(task)
            bar.add_task(stage, total=total or None)
        bar.update(bar.task_ids[0], completed=done)

    with ExitStack() as stack:
        yield show


def _bar() -> "rich.progress.Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, SpinnerColumn, TaskProgressColumn

    columns = (SpinnerColumn(), "{task.description}", BarColumn(), TaskProgressColumn())
    return Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4)
