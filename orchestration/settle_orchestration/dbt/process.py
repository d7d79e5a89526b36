"""dbt in a process of its own, which starts up on another core while Dagster loads and files land.

dagster-dbt is not used, because its runner calls `dbt --version`, which asks the network.
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from settle_orchestration.dbt.graph import Graph
from settle_store import users_models
from settle_store.dbt_project import Project
from settle_store.engines import engine_for
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.lock import run_lock, run_lock_if_free

_JAVA_FRAME = re.compile(r"\n *(\t|\\t)(at |\.\.\. ).*")


@dataclass
class NodeResult:
    unique_id: str
    status: str
    failures: int | None
    message: str | None


@dataclass
class Outcome:
    results: list[NodeResult]
    logged: list[str]
    """What macros logged."""
    error: str | None
    """Why the command as a whole failed."""


def _saved_graph(project: Project) -> Graph | None:
    graph = Graph.read(project.graph_path)
    return graph if graph and graph.project == project.fingerprint else None


def current_graph(workspace: Workspace) -> Graph:
    """Parsing rewrites the project, which must not happen under a run. That run has saved its own graph."""
    project = Project(workspace)
    with run_lock_if_free(workspace) as is_free:
        if not is_free and (graph := Graph.read(project.graph_path)):
            return graph
        with run_lock(workspace):
            dbt = DbtProcess(project)
            try:
                return _saved_graph(project) or dbt.graph()
            finally:
                dbt.stop()


def start_server(folder: Path, environment: dict[str, str], log: IO[str] | None) -> "subprocess.Popen[str]":
    command, pipe = [sys.executable, "-P", "-m", f"{__package__}.server"], subprocess.PIPE
    return subprocess.Popen(command, cwd=folder, env=environment, stdin=pipe, stdout=pipe, stderr=log, text=True)


class DbtProcess:
    def __init__(self, project: Project, verbose: bool = False) -> None:
        self.project = project
        self._verbose = verbose
        self._log = project.workspace.logs / "dbt.log"
        self._log_start = 0
        self._process: subprocess.Popen[str] | None = None
        self._parsed: str | None = None
        """The fingerprint of the project that dbt was last told to parse."""
        self._is_parsing = False
        self._graph: Graph | None = None
        self._left_out: dict[str, str] = {}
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
            self._process = start_server(self.project.workspace.build, environment, None if self._verbose else log)

    def start(self) -> None:
        """Write the project and have dbt begin to parse it, unless dbt already has this very project."""
        if self._parsed == (wanted := self.project.fingerprint):
            return
        self.launch()
        self._finish_parsing()
        self._parsed, self._graph = wanted, _saved_graph(self.project)
        self._left_out = dict(self._graph.left_out) if self._graph else {}
        self._parse()

    def _parse(self) -> None:
        self.project.write(self._left_out)
        self._write(["parse"] if self._graph else ["parse", "--write-json"])
        self._is_parsing = True

    def graph(self) -> Graph:
        """Waits for dbt only if this project has never been parsed."""
        self.start()
        if not self._graph:
            self._finish_parsing()
        assert self._graph
        return self._graph

    def _finish_parsing(self) -> None:
        """A file of the user's with which the project cannot be used is left out, and dbt parses again."""
        while self._is_parsing:
            error, self._is_parsing = self.outcome().error, False
            if error:
                blamed = users_models.blamed_for(error, self.project.user_files.texts.keys() - self._left_out.keys())
                if not blamed:
                    raise self.failure(error)
            elif self._graph:
                return
            else:
                manifest = json.loads((self.project.workspace.build / "target" / "manifest.json").read_bytes())
                if not (blamed := users_models.misfits(manifest, self.project.landed_tables())):
                    self._graph = Graph.of_manifest(str(self._parsed), manifest, self._left_out)
                    return self._graph.save(self.project.graph_path)
            self._left_out |= blamed
            self._graph = None
            self._parse()

    def send(self, *arguments: str) -> None:
        """Start a command. Commands run in turn, and each has one `outcome`."""
        self._finish_parsing()
        self._write(arguments)

    def _write(self, command: Sequence[str] | None) -> None:
        assert self._process and self._process.stdin
        self._unanswered += 1
        # If the process has ended, reading its reply says so.
        with suppress(BrokenPipeError):
            print(json.dumps(command), file=self._process.stdin, flush=True)

    def _read(self) -> Any:
        assert self._process and self._process.stdout
        if not (line := self._process.stdout.readline()):
            raise self.failure("its process ended")
        return json.loads(line)

    def finished_nodes(self) -> Iterator[NodeResult]:
        """Those of the oldest unanswered command, each as dbt finishes it. The command's `outcome` follows."""
        return (NodeResult(*result) for result in iter(self._read, None))

    def outcome(self) -> Outcome:
        """Passes over the finished nodes that nobody has asked for."""
        while not isinstance(reply := self._read(), dict):
            pass
        self._unanswered -= 1
        return Outcome([NodeResult(*result) for result in reply["results"]], reply["logged"], reply["error"])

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
            if self._parsed and not self._unanswered:
                self._write(None)
                self._process.wait()
            self._process.communicate()
        self._process, self._parsed, self._is_parsing, self._unanswered = None, None, False, 0
