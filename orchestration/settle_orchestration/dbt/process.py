"""dbt in a process of its own, started early and kept for the run.

dagster-dbt's own runner calls `dbt --version`, which asks the network, and pays for dbt's start-up after
Dagster's. This one starts up on the second core while Dagster loads and files land.
"""

import json
import re
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from settle_orchestration.dbt import user_models
from settle_orchestration.dbt.manifests import Manifest, last_manifest, read_manifest, save_manifest
from settle_orchestration.dbt.project import Project
from settle_store.engines import engine_for
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.lock import run_lock, run_lock_if_free

_JAVA_FRAME = re.compile(r"\n *(\t|\\t)(at |\.\.\. ).*")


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
    error: str | None
    """Why the command as a whole failed."""


def parse_project(project: Project) -> Manifest:
    """The caller holds the lock."""
    if manifest := read_manifest(project):
        return manifest
    dbt = DbtProcess(project)
    try:
        return dbt.manifest()
    finally:
        dbt.stop()


def current_manifest(workspace: Workspace) -> Manifest:
    """Parsing rewrites the project, which must not happen under a run. That run has left its own parse."""
    with run_lock_if_free(workspace) as is_free:
        if not is_free and (manifest := last_manifest(workspace)):
            return manifest
        with run_lock(workspace):
            return parse_project(Project(workspace))


class DbtProcess:
    def __init__(self, project: Project, verbose: bool = False) -> None:
        self.project = project
        self._verbose = verbose
        self._log = project.workspace.logs / "dbt.log"
        self._log_start = 0
        self._parsed_to = project.workspace.build / "parsed.json"
        self._process: subprocess.Popen[str] | None = None
        self._manifest: Manifest = {}
        self._left_out: dict[str, str] = {}
        self._is_started = False
        self._is_parsed = False
        self._unanswered = 0

    def launch(self) -> None:
        """Have dbt begin to start up. It touches nothing yet."""
        if self._process:
            return
        environment = self.project.dbt_environment() | {
            "DBT_LOG_LEVEL": "info" if self._verbose else "none",
            "DBT_LOG_LEVEL_FILE": "info",
            "DBT_WRITE_JSON": "false",
            "DBT_USE_COLORS": "false",
            "DBT_USE_COLORS_FILE": "false",
        }
        with self._log.open("a") as log:
            self._log_start = log.tell()
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", f"{__package__}.server"],
                cwd=self.project.workspace.build,
                env=environment,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=None if self._verbose else log,
                text=True,
            )

    def start(self) -> None:
        """Write the project, and have dbt begin to parse it."""
        if self._is_started:
            return
        self.launch()
        self._is_started = True
        self._manifest = read_manifest(self.project)
        self._left_out = dict(self._manifest.get("left_out", {}))
        self._send_parse()

    def _send_parse(self) -> None:
        self.project.write(self._left_out)
        self._write(("parse",) if self._manifest else ("parse", str(self._parsed_to)))

    def manifest(self) -> Manifest:
        """Waits for dbt only if this project has not been parsed before."""
        self.start()
        if not self._manifest:
            self._await_parse()
        return self._manifest

    def _await_parse(self) -> None:
        """A file of the user's with which the project cannot be used is left out, and dbt parses again."""
        while not self._is_parsed:
            reply, manifest = self._reply(), self._manifest
            if reply.error:
                remaining = self.project.user_files.texts.keys() - self._left_out.keys()
                if not (blamed := user_models.blamed_for(reply.error, remaining)):
                    raise self.failure(reply.error)
            else:
                manifest = manifest or json.loads(self._parsed_to.read_bytes())
                blamed = user_models.misfits(manifest)
            if blamed:
                self._left_out |= blamed
                self._manifest = {}
                self._send_parse()
            else:
                self._manifest = self._manifest or save_manifest(self.project, manifest, self._left_out)
                self._parsed_to.unlink(missing_ok=True)
                self._is_parsed = True

    def send(self, *arguments: str, nodes: Sequence[str] = ()) -> None:
        """Start a command on the nodes with these unique IDs. Commands run in turn, and each has one `outcome`."""
        self.start()
        self._await_parse()
        self._write(arguments, nodes)
        self._unanswered += 1

    def _write(self, command: tuple[str, ...] | None, nodes: Sequence[str] = ()) -> None:
        assert self._process and self._process.stdin
        # If the process has ended, reading its reply says so.
        with suppress(BrokenPipeError):
            print(json.dumps(command and [command, nodes]), file=self._process.stdin, flush=True)

    def outcome(self) -> Outcome:
        reply = self._reply()
        self._unanswered -= 1
        return reply

    def _reply(self) -> Outcome:
        assert self._process and self._process.stdout
        if not (line := self._process.stdout.readline()):
            raise self.failure("its process ended")
        reply = json.loads(line)
        return Outcome([NodeResult(**result) for result in reply["results"]], reply["logged"], reply["error"])

    def failure(self, error: str, node: str | None = None) -> SettleError:
        """When Java runs out of memory, dbt hears only that Spark has stopped. The cause is in the log."""
        engine, logged = engine_for(self.project.workspace), ""
        with suppress(OSError):
            logged = self._log.read_bytes()[self._log_start :].decode(errors="replace")
        cause = engine.memory_advice if engine.memory_error in error + logged else _JAVA_FRAME.sub("", error).rstrip()
        return SettleError(f"dbt failed{f' in {node}' if node else ''}: {cause}\nIts log is {self._log}.")

    def stop(self) -> None:
        """Returns once dbt has let go of the database. Work that nobody has waited for is cut short."""
        if self._process:
            if self._is_parsed and not self._unanswered:
                self._write(None)
                self._process.wait()
            self._process.communicate()
        self._process, self._is_started, self._is_parsed, self._unanswered = None, False, False, 0
