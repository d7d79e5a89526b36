"""Calls the user's command with an event as JSON on its standard input. No shell is involved."""

import json
import os
import subprocess
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO

from settle_store.clock import utc_now
from settle_store.errors import SettleError
from settle_store.workspace import Workspace, default_home, full_path
from settle_store.workspace.durable import read_derived
from settle_store.workspace.settings import read_settings

_FAILURE = ".settle/failure.json"


def last_failure(workspace: Workspace) -> str | None:
    """Why the last run failed, until one finishes. The workbench shows it, as its user sees no terminal."""
    error = read_derived(workspace.home / _FAILURE, dict).get("error")
    return None if error is None else str(error)


def forget_failure(workspace: Workspace) -> None:
    (workspace.home / _FAILURE).unlink(missing_ok=True)


def _log(path: Path) -> BinaryIO:
    try:
        return path.open("ab")
    except OSError:
        # Such as a full disk, which is just what the user needs to hear of.
        return Path(os.devnull).open("ab")


def notify(workspace: Workspace, event: str, **details: Any) -> str | None:
    """Gives a warning if the command fails, which is never a reason to fail a run."""
    settings = workspace.settings
    if event == "run_failed":
        with suppress(OSError):
            (workspace.home / _FAILURE).write_text(json.dumps({"error": details["error"]}))
    if not settings.notify_command:
        return None
    message = {
        "event": event,
        "workspace": str(workspace.home),
        "time": utc_now().isoformat(timespec="seconds"),
        **details,
    }
    log_path = workspace.logs / f"notify-{utc_now():%Y%m%d}.log"
    try:
        with _log(log_path) as log:
            subprocess.run(
                settings.notify_command,
                input=json.dumps(message).encode() + b"\n",
                stdout=log,
                stderr=log,
                cwd=workspace.home,
                timeout=settings.notify_timeout_seconds,
                check=True,
            )
    except (OSError, ValueError, subprocess.SubprocessError) as error:
        return f"notify_command failed for {event}: {error}"
    return None


def open_or_tell(home: Path | None, drop: Path | None) -> Workspace:
    """Open a workspace for a run. If that fails, the user's command is told, provided that it can be made out."""
    try:
        return Workspace.open(home, drop)
    except SettleError as error:
        with suppress(SettleError):
            root = full_path(home) if home else default_home()
            settings = read_settings(root / "settle.toml", only=("notify_command", "notify_timeout_seconds"))
            notify(Workspace(root, root, settings), "run_failed", run_id=None, error=str(error))
        raise
