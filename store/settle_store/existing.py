"""Opens a workspace for what runs unattended. Only a command makes one."""

import os
from pathlib import Path

from settle_store.errors import SettleError
from settle_store.workspace import Workspace


class NoWorkspace(SettleError):
    """A volume that is not mounted looks like a new workspace, whose empty warehouse would pass every check."""


def open_existing(home: Path) -> Workspace:
    if not any(os.access(home / name, os.F_OK) for name in ("format_version", "settle.toml")):
        raise NoWorkspace(
            f"There is no workspace at {home}. If it is on a volume, check that the volume is mounted. "
            "To start a new workspace there, run `settle run` once with that folder as --home."
        )
    return Workspace.open(home)
