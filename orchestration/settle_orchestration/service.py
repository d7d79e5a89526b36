"""Dagster's web server and daemon, as one service on 127.0.0.1."""

import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress

from filelock import FileLock, Timeout

from settle_ingest.errors import SettleError
from settle_ingest.lock import run_lock
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace
from settle_orchestration.dbt_process import DbtProcess
from settle_orchestration.instance import dagster_environment
from settle_orchestration.project import manifest_path

HOST = "127.0.0.1"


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
            _parse_project(workspace)
            _supervise(workspace, port, verbose, on_ready)
    except Timeout:
        raise SettleError(f"`settle ui` is already running for {workspace.home}.") from None


def _parse_project(workspace: Workspace) -> None:
    if not manifest_path(workspace).exists():
        with run_lock(workspace):
            dbt = DbtProcess(workspace)
            dbt.manifest()
            dbt.stop()


def _supervise(workspace: Workspace, port: int, verbose: bool, on_ready: Callable[[str], None]) -> None:
    command = [
        sys.executable,
        "-P",
        "-m",
        "dagster",
        "dev",
        "--module-name",
        "settle_orchestration.definitions",
    ]
    level = "info" if verbose else "warning"
    command += ["--host", HOST, "--port", str(port), "--log-level", level, "--code-server-log-level", level]
    log_path = workspace.logs / f"ui-{utc_now():%Y%m%d-%H%M%S}.log"
    with log_path.open("a") as log:
        output = None if verbose else log
        process = subprocess.Popen(
            command, cwd=workspace.private, env=dagster_environment(workspace), stdout=output, stderr=output
        )
    try:
        while process.poll() is None and not _answers(port):
            time.sleep(0.25)
        if process.poll() is None:
            on_ready(f"http://{HOST}:{port}")
        process.wait()
        raise SettleError(f"Dagster stopped by itself. Its log is {log_path}.")
    finally:
        process.terminate()
        try:
            process.wait(timeout=60)
        except subprocess.TimeoutExpired:
            process.kill()


def _answers(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0
