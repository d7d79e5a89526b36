"""`settle ui`: Dagster's code server, web server and daemon, as one service on 127.0.0.1 that looks after itself."""

import signal
import socket
import time
from collections.abc import Callable
from contextlib import closing, suppress

from filelock import FileLock, Timeout

from settle_ingest.errors import SettleError
from settle_ingest.lock import run_lock
from settle_ingest.workspace import Workspace
from settle_orchestration.dbt_process import parse_project, read_manifest
from settle_orchestration.service.deployment import HOST, Deployment
from settle_orchestration.service.watchdog import CHECK_SECONDS, Watchdog


def serve(workspace: Workspace, port: int, verbose: bool, on_ready: Callable[[str], None]) -> None:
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
            with closing(Deployment(workspace, port, verbose)) as deployment:
                watchdog = Watchdog(workspace, deployment)
                try:
                    _parse_project(workspace)
                    _supervise(deployment, watchdog, on_ready)
                except Exception as error:
                    watchdog.tell("service_failed", error=str(error))
                    raise
    except Timeout:
        raise SettleError(f"`settle ui` is already running for {workspace.home}.") from None


def _parse_project(workspace: Workspace) -> None:
    if not read_manifest(workspace):
        with run_lock(workspace):
            parse_project(workspace)


def _supervise(deployment: Deployment, watchdog: Watchdog, on_ready: Callable[[str], None]) -> None:
    deployment.start()
    while not deployment.answers():
        if failure := deployment.keep_running():
            raise SettleError(failure)
        time.sleep(0.25)
    on_ready(f"http://{HOST}:{deployment.port}")
    checked = time.monotonic()
    while True:
        for _ in range(CHECK_SECONDS):
            time.sleep(1)
            watchdog.tend()
        seconds, checked = round(time.monotonic() - checked), time.monotonic()
        watchdog.check(seconds)
