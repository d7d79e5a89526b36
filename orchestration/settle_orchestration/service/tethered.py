"""`python -m … COMMAND ARGS`: a command or `module:function` that ends, with its runs, if the supervisor is killed."""

import os
import signal
import sys
import threading
import time
from importlib.metadata import entry_points
from pkgutil import resolve_name

from settle_orchestration.service.web_server import run_guarded

_GRACE_SECONDS = 20


def _end_with(supervisor: int) -> None:
    while os.getppid() == supervisor:
        time.sleep(1)
    # The supervisor starts each command in a group of its own.
    os.killpg(os.getpid(), signal.SIGTERM)
    time.sleep(_GRACE_SECONDS)
    os.killpg(os.getpid(), signal.SIGKILL)


if __name__ == "__main__":
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    del sys.argv[0]
    if ":" in (name := sys.argv[0]):
        command = resolve_name(name)
    else:
        (command,) = (entry.load() for entry in entry_points(group="console_scripts", name=name))
    if name == "dagster-webserver":
        run_guarded(command)
    else:
        command()
