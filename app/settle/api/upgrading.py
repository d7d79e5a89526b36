"""Whatever reads the warehouse needs one that this release built."""

from settle.api.watching import Watcher
from settle_store.engines import engine_for
from settle_store.workspace import Workspace


def _is_outdated(workspace: Workspace) -> bool:
    return workspace.outdated_mark.exists() and engine_for(workspace).is_published()


def rebuild_if_outdated(workspace: Workspace, watcher: Watcher) -> None:
    if not _is_outdated(workspace):
        return
    from settle.api.running import run
    from settle_store.workspace.lock import run_lock

    with run_lock(workspace, watcher.waiting):
        if _is_outdated(workspace):
            with watcher.upgrading():
                watcher.upgraded(run(workspace, watcher, rebuild=True))
