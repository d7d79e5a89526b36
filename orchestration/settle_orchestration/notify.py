"""Calls the user's command with an event as JSON on its standard input. No shell is involved."""

import json
import subprocess
from typing import Any

from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace


def notify(workspace: Workspace, event: str, **details: Any) -> str | None:
    """Gives a warning if the command fails, which is never a reason to fail a run."""
    settings = workspace.settings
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
        with log_path.open("ab") as log:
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
