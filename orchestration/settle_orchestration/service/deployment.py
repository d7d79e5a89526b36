"""The three processes of a Dagster deployment and one beside them, each started again when it ends."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from settle_orchestration.instance import LOCATION, dagster_environment, prepare_instance
from settle_orchestration.service.guard import HOST
from settle_store.clock import utc_now
from settle_store.workspace import Workspace

_ENDINGS_TOLERATED = 2
_SETTLED_SECONDS = 120
"""A process that has lasted this long is not failing to start."""
_LONGEST_PAUSE_SECONDS = 300
_STOP_SECONDS = 20
_LONGEST_LOG_BYTES = 10_000_000


@dataclass(frozen=True)
class Companion:
    """Another server. A restart of Dagster leaves it running."""

    name: str
    arguments: list[str]
    """The first is `module:function`."""
    port: int


@dataclass
class _Part:
    name: str
    arguments: list[str]
    process: subprocess.Popen[bytes] | None = None
    started: float = 0
    due: float = 0
    endings: int = 0


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((HOST, port)) == 0


class Deployment:
    def __init__(
        self, workspace: Workspace, dagster_home: Path, port: int, companion: Companion, verbose: bool
    ) -> None:
        self.port = port
        self._ports = (port, companion.port)
        self._companion = _Part(companion.name, companion.arguments)
        self.log_path = workspace.logs / f"ui-{utc_now():%Y%m%d-%H%M%S}.log"
        self._workspace = workspace
        self._dagster_home = dagster_home
        self._verbose = verbose
        self._parts: list[_Part] = []
        self._socket: Path | None = None
        self._groups: set[int] = set()
        """Of every process that was started. A run outlives its code server, and stays in its group."""

    def log(self, words: str) -> None:
        with suppress(OSError):
            print(words, file=sys.stderr, flush=True)
        with suppress(OSError), self.log_path.open("a") as log:
            print(f"{utc_now():%Y-%m-%d %H:%M:%S} UTC settle: {words}", file=log)

    def start(self) -> None:
        for warning in prepare_instance(self._workspace):
            self.log(warning)
        # A socket's path may have only about 100 bytes, which a workspace's could exceed.
        self._socket = Path(tempfile.mkdtemp(prefix="settle-")) / "code"
        locations = self._workspace.private / "dagster-workspace.yaml"
        server = {"grpc_server": {"socket": str(self._socket), "location_name": LOCATION}}
        locations.write_text(json.dumps({"load_from": [server]}))
        code = ["--module-name", LOCATION, "--location-name", LOCATION, "--socket", str(self._socket)]
        clients = ["--workspace", str(locations)]
        self._parts = [
            _Part("Dagster's code server", ["dagster", "api", "grpc", "--use-python-environment-entry-point", *code]),
            _Part("Dagster's web server", ["dagster-webserver", *clients, "--port", str(self.port)]),
            _Part("Dagster's daemon", ["dagster-daemon", "run", *clients]),
            self._companion,
        ]

    def answers(self) -> bool:
        return all(map(_is_listening, self._ports))

    def keep_running(self) -> str | None:
        """Start whatever is not running. Says so if something ends each time that it is started."""
        assert self._socket
        now = time.monotonic()
        for part in self._parts:
            if part.process and (status := part.process.poll()) is not None:
                self.log(f"{part.name} ended with status {status}. It is started again.")
                part.process, part.due = None, now + min(2**part.endings - 1, _LONGEST_PAUSE_SECONDS)
                part.endings += 1
            elif part.process and now - part.started > _SETTLED_SECONDS:
                part.endings = 0
            is_code_server = part is self._parts[0]
            # The others would take a code server that is still loading for a broken one, and not look again soon.
            if not part.process and now >= part.due and (is_code_server or part.started or self._socket.exists()):
                if is_code_server:
                    self._socket.unlink(missing_ok=True)
                self._launch(part)
        self._signal_groups(0)
        self._bound_log()
        failing = [part.name for part in self._parts if part.endings > _ENDINGS_TOLERATED]
        return f"{failing[0]} keeps ending. Its log is {self.log_path}." if failing else None

    def _launch(self, part: _Part) -> None:
        level = "info" if self._verbose else "warning"
        with self.log_path.open("a") as log:
            output = None if self._verbose else log
            part.process = subprocess.Popen(
                [sys.executable, "-P", "-m", f"{__package__}.tethered", *part.arguments, "--log-level", level],
                cwd=self._workspace.private,
                env=dagster_environment(self._workspace, self._dagster_home),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )
        part.started = time.monotonic()
        self._groups.add(part.process.pid)

    def _bound_log(self) -> None:
        # The processes append, so the file can be emptied under them.
        if self.log_path.exists() and self.log_path.stat().st_size > _LONGEST_LOG_BYTES:
            shutil.copyfile(self.log_path, self.log_path.with_suffix(".log.1"))
            os.truncate(self.log_path, 0)

    def _signal_groups(self, number: int) -> None:
        """A group with no process left is forgotten, because the system may give its number to another."""
        for group in list(self._groups):
            try:
                os.killpg(group, number)
            except (ProcessLookupError, PermissionError):
                self._groups.remove(group)

    def reload_definitions(self) -> None:
        """The web server and the daemon notice the new code server by themselves."""
        if process := (code_server := self._parts[0]).process:
            self.log("The reports in use or the models have changed, so the definitions are loaded again.")
            process.kill()
            process.wait()
            code_server.process = None

    def restart(self) -> None:
        """A run that is in progress goes on."""
        self._kill_parts(but_for=self._companion)
        self.start()

    def _kill_parts(self, but_for: _Part | None = None) -> None:
        for part in self._parts:
            if part.process and part is not but_for:
                part.process.kill()
                part.process.wait()
        if self._socket:
            shutil.rmtree(self._socket.parent, ignore_errors=True)

    def close(self) -> None:
        self._signal_groups(signal.SIGTERM)
        try:
            deadline = time.monotonic() + _STOP_SECONDS
            while time.monotonic() < deadline and any(
                part.process and part.process.poll() is None for part in self._parts
            ):
                time.sleep(0.1)
        finally:
            self._signal_groups(signal.SIGKILL)
            self._kill_parts()
