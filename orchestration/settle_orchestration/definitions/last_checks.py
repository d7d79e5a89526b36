"""The failures that each check last found, so that `warehouse` can list those of a check that its run left out."""

import json
from collections.abc import Mapping
from pathlib import Path

from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived, write_atomically

FailureCounts = Mapping[tuple[str, str], int]
"""By a check's table and its name."""


def _path(workspace: Workspace) -> Path:
    return workspace.build / "failing_checks.json"


def last_failures(workspace: Workspace) -> FailureCounts:
    saved = read_derived(_path(workspace), list)
    rows = (row for row in saved if isinstance(row, list) and list(map(type, row)) == [str, str, int])
    return {(table, check): count for table, check, count in rows}


def note_failures(workspace: Workspace, counts: FailureCounts) -> None:
    """A check that has passed has a count of 0."""
    failing = [[*check, count] for check, count in {**last_failures(workspace), **counts}.items() if count]
    write_atomically(_path(workspace), json.dumps(failing).encode())
