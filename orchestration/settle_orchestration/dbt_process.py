"""dbt in a process of its own, started early and kept for the run.

dagster-dbt's own runner calls `dbt --version`, which asks the network, and pays for dbt's start-up after
Dagster's. This one starts up on the second core while Dagster loads and files land.
"""

import json
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from settle_ingest.durable import read_derived
from settle_ingest.errors import SettleError
from settle_ingest.workspace import Workspace
from settle_orchestration.project import dbt_environment, manifest_path


@dataclass
class NodeResult:
    unique_id: str
    status: str
    seconds: float
    failures: int | None
    message: str | None


@dataclass
class Outcome:
    results: list[NodeResult]
    logged: list[str]
    """What macros logged."""


def read_manifest(workspace: Workspace) -> dict[str, Any]:
    """Empty until the project has been parsed. One that is damaged is removed, so that dbt writes it again."""
    if not (path := manifest_path(workspace)).exists():
        return {}
    manifest: dict[str, Any] = read_derived(path, dict)
    if manifest.keys() >= {"nodes", "parent_map"}:
        return manifest
    path.unlink(missing_ok=True)
    return {}


def parse_project(workspace: Workspace) -> dict[str, Any]:
    dbt = DbtProcess(workspace)
    try:
        return dbt.manifest()
    finally:
        dbt.stop()


class DbtProcess:
    def __init__(self, workspace: Workspace, verbose: bool = False) -> None:
        self._workspace = workspace
        self._verbose = verbose
        self._process: subprocess.Popen[str] | None = None
        self._is_parsed = False
        self._unanswered = 0

    def start(self) -> "subprocess.Popen[str]":
        if not self._process:
            environment = dbt_environment(self._workspace) | {
                "DBT_LOG_LEVEL": "info" if self._verbose else "none",
                "DBT_LOG_LEVEL_FILE": "info",
                "DBT_WRITE_JSON": "false",
                "DBT_USE_COLORS_FILE": "false",
            }
            with (self._workspace.logs / "dbt.log").open("a") as log:
                self._process = subprocess.Popen(
                    [
                        sys.executable,
                        "-P",
                        "-m",
                        "settle_orchestration.dbt_server",
                        manifest_path(self._workspace),
                    ],
                    cwd=self._workspace.build,
                    env=environment,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=None if self._verbose else log,
                    text=True,
                )
        return self._process

    def manifest(self) -> dict[str, Any]:
        """Starts the process, and waits for it only if the project has not been parsed before."""
        manifest = read_manifest(self._workspace)
        self.start()
        if not manifest:
            self._await_parse()
        return manifest or read_manifest(self._workspace)

    def _await_parse(self) -> None:
        if not self._is_parsed:
            self._reply()
            self._is_parsed = True

    def send(self, *arguments: str) -> None:
        """Start a command. Commands run in turn, and each has one `outcome`."""
        self._await_parse()
        self._write(arguments)
        self._unanswered += 1

    def _write(self, command: tuple[str, ...] | None) -> None:
        commands = self.start().stdin
        assert commands
        # If the process has ended, reading its reply says so.
        with suppress(BrokenPipeError):
            print(json.dumps(command), file=commands, flush=True)

    def outcome(self) -> Outcome:
        reply = self._reply()
        self._unanswered -= 1
        return Outcome([NodeResult(**result) for result in reply["results"]], reply["logged"])

    def _reply(self) -> dict[str, Any]:
        replies = self.start().stdout
        assert replies
        reply: dict[str, Any] = json.loads(replies.readline() or '{"error": "its process ended"}')
        if reply["error"]:
            raise SettleError(f"dbt failed: {reply['error']}\nIts log is {self._workspace.logs / 'dbt.log'}.")
        return reply

    def stop(self) -> None:
        """Returns once dbt has let go of the database. Work that nobody has waited for is cut short."""
        if self._process:
            if self._is_parsed and not self._unanswered:
                self._write(None)
                self._process.wait()
            self._process.communicate()
        self._process, self._is_parsed, self._unanswered = None, False, 0
