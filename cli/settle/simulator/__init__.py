"""Simulated reports, written as the ISOs write theirs: settled from unrounded figures, rounded only in print.

It shares no formula and no column list with the pipeline, so that tests can use it as a witness.
"""

from settle_ingest.workspace import Workspace

DEMO_FOLDER = "simulated"


def is_demo(workspace: Workspace) -> bool:
    return (workspace.home / "drop" / DEMO_FOLDER).exists()
