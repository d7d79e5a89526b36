"""The one lock that a workspace's runs share, whether the command or the daemon starts them."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from filelock import BaseFileLock, FileLock, Timeout

from settle_store.workspace import Workspace

IN_PROGRESS = "A run is in progress."


def _lock(workspace: Workspace) -> BaseFileLock:
    # A singleton can be entered again, so the command may hold it around the Dagster run that it starts.
    return FileLock(workspace.private / "run.lock", is_singleton=True)


def _say_waiting() -> None:
    print("Waiting for a run to finish…", file=sys.stderr)


@contextmanager
def run_lock(workspace: Workspace, on_wait: Callable[[], None] = _say_waiting) -> Iterator[None]:
    """Wait for the lock. The system frees it when its holder dies."""
    lock = _lock(workspace)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        on_wait()
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


@contextmanager
def run_lock_if_free(workspace: Workspace) -> Iterator[bool]:
    lock = _lock(workspace)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        yield False
        return
    try:
        yield True
    finally:
        lock.release()
