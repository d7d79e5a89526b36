"""`settle ui`: Dagster's three processes and the workbench, as one service on 127.0.0.1 that looks after itself."""

import signal
import socket
import time
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from settle_orchestration.dbt.process import current_graph
from settle_orchestration.instance import home_for_dagster
from settle_orchestration.service.deployment import Companion, Deployment
from settle_orchestration.service.guard import HOST
from settle_orchestration.service.watchdog import CHECK_SECONDS, Watchdog
from settle_store.dbt_project import Project
from settle_store.errors import SettleError
from settle_store.existing import open_existing
from settle_store.workspace import Workspace
from settle_store.workspace.lock import run_lock_if_free


def serve(workspace: Workspace, port: int, companion: Companion, verbose: bool, on_ready: Callable[[], None]) -> None:
    """Returns when told to stop by SIGINT or SIGTERM."""
    try:
        socket.create_server((HOST, port)).close()
    except OSError as error:
        raise SettleError(f"Port {port} cannot be used: {error.strerror}. Choose another with --port.") from error
    try:
        with FileLock(workspace.private / "ui.lock", blocking=False), suppress(KeyboardInterrupt):
            # A shell starts a background job with SIGINT ignored. Dagster would inherit that, and never stop.
            for number in (signal.SIGINT, signal.SIGTERM):
                signal.signal(number, signal.default_int_handler)
            with (
                home_for_dagster(workspace) as dagster_home,
                closing(Deployment(workspace, dagster_home, port, companion, verbose)) as deployment,
            ):
                watchdog = Watchdog(workspace, deployment)
                try:
                    _supervise(workspace, deployment, watchdog, on_ready)
                except Exception as error:
                    watchdog.tell("service_failed", error=str(error))
                    raise
    except Timeout:
        raise SettleError(f"`settle ui` is already running for {workspace.home}.") from None


def _reload_if_changed(home: Path, deployment: Deployment, loaded: str) -> str:
    """Report files, models and a report's first file change the lineage. Gives the fingerprint of what is loaded."""
    # The watchdog tells of settings that cannot be read, and a run of whatever else is wrong.
    with suppress(SettleError, OSError), run_lock_if_free(workspace := open_existing(home)) as is_free:
        if is_free and Project(workspace).fingerprint != loaded:
            loaded = current_graph(workspace).project
            deployment.reload_definitions()
    return loaded


def _supervise(workspace: Workspace, deployment: Deployment, watchdog: Watchdog, on_ready: Callable[[], None]) -> None:
    loaded = current_graph(workspace).project
    deployment.start()
    while not deployment.answers():
        if failure := deployment.keep_running():
            raise SettleError(failure)
        time.sleep(0.25)
    on_ready()
    checked = time.monotonic()
    while True:
        for _ in range(CHECK_SECONDS):
            time.sleep(1)
            watchdog.tend()
        seconds, checked = round(time.monotonic() - checked), time.monotonic()
        watchdog.check(seconds)
        loaded = _reload_if_changed(workspace.home, deployment, loaded)
