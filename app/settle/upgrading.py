"""A command that reads the warehouse needs one that this release built."""

import sys
from contextlib import redirect_stdout
from pathlib import Path

from settle.running import run_and_print
from settle.terminal import say
from settle_store.engines import engine_for
from settle_store.workspace import Workspace


def open_for_reading(home: Path | None) -> Workspace:
    workspace = Workspace.open(home)
    rebuild_if_outdated(workspace)
    return workspace


def rebuild_if_outdated(workspace: Workspace) -> None:
    if not (workspace.outdated_mark.exists() and engine_for(workspace).is_published()):
        return
    from settle_store.workspace.lock import run_lock

    # The command's own output may be CSV or JSON that a program reads.
    with run_lock(workspace), redirect_stdout(sys.stderr):
        if workspace.outdated_mark.exists():
            say("An earlier release built this warehouse. It is made again from the archive, this once.")
            run_and_print(workspace, verbose=False, rebuild=True)
            say("")
