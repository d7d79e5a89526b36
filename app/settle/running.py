"""A run at the terminal, with its progress and its summary."""

from typing import TYPE_CHECKING

from settle_store.workspace import Workspace

if TYPE_CHECKING:
    from settle_store.summary import Summary


def run_and_print(workspace: Workspace, verbose: bool, rebuild: bool = False) -> "Summary":
    from settle.progress import showing_progress
    from settle.run_summary import print_summary
    from settle_orchestration import runner

    with showing_progress(plain=verbose) as progress:
        result = runner.run(workspace, progress, verbose, rebuild)
    print_summary(workspace, result)
    return result.summary
