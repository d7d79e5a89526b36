"""dbt's own command, set up for a workspace."""

import subprocess
import sys
from collections.abc import Sequence
from contextlib import ExitStack

from settle.api.watching import Watcher
from settle_ingest.landing import land_rules
from settle_store.dbt_project import Project
from settle_store.engines import engine_for
from settle_store.errors import with_reason
from settle_store.workspace import Workspace
from settle_store.workspace.lock import run_lock
from settle_store.workspace.state import State


def run_dbt(workspace: Workspace, watcher: Watcher, arguments: Sequence[str]) -> int:
    # dbt's documentation is served from files, until Ctrl-C. Runs need not wait for that.
    uses_database = not ({"docs", "serve"} <= set(arguments) or {"--help", "-h"} & set(arguments))
    with ExitStack() as held:
        if uses_database:
            held.enter_context(run_lock(workspace, watcher.waiting))
            held.enter_context(engine_for(workspace).writing())
        project = Project(workspace)
        if uses_database:
            project.write()
            for notice in project.stamp.notices:
                watcher.warn(with_reason(notice.file_name, notice.reason))
            if project.columns_have_changed():
                watcher.warn("a report's columns have changed. Its raw tables follow in the next `settle run`.")
        if uses_database and {"run", "build", "retry", "run-operation"} & set(arguments):
            # A build of some models alone can leave the rest behind, so the next run builds all anew.
            State.update(workspace, models={}, builds=0, landed_for=None, project=None, built=None, published=None)
            if not project.columns_have_changed():
                land_rules(workspace, engine_for(workspace))
        status = subprocess.call(
            [sys.executable, "-P", "-m", "settle_orchestration.dbt.command", *arguments],
            cwd=workspace.build,
            env=project.dbt_environment() | {"SETTLE_USES_DATABASE": "1" if uses_database else ""},
        )
    return status if status >= 0 else 1
