"""One dbt process for all of a test process's runs, so that dbt is imported once and a project is parsed once.

It is the product's server, kept alive between workspaces. Run as a script, this file is that process.
"""

import atexit
import gc
import json
import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

from settle_orchestration.dbt.server import answer
from settle_store.fingerprints import fingerprint_of_files

PARSES = "SETTLE_TEST_PARSES"
"""The variable that names the folder in which all test processes keep what dbt has parsed."""
_RELEASED = "released\n"


@cache
def _server():
    pipe = subprocess.PIPE
    process = subprocess.Popen([sys.executable, __file__], stdin=pipe, stdout=pipe, text=True)
    atexit.register(process.communicate)
    return process


class Lease:
    """The server, lent to one run, in place of the process that `start_server` gives."""

    def __init__(self, folder, environment, log):
        if _server().poll() is not None:
            _server.cache_clear()
        self.stdin, self.stdout, self._is_held = _server().stdin, _server().stdout, True
        print(json.dumps([str(folder), environment, log.name]), file=self.stdin, flush=True)

    def wait(self):
        while self.stdout.readline() not in (_RELEASED, ""):
            pass
        self._is_held = False

    def communicate(self):
        if self._is_held:
            print("null", file=self.stdin, flush=True)
            self.wait()


def _commands():
    """One run's. dbt's own saved parse is taken from any workspace that has had the very same project."""
    while command := json.loads(sys.stdin.readline() or "null"):
        if command[0] != "parse":
            yield command
            continue
        project = fingerprint_of_files(Path(os.environ["DBT_PROJECT_DIR"]), (".sql", ".yml", ".yaml", ".md"))
        shared, own = Path(os.environ[PARSES], project), Path(os.environ["DBT_TARGET_PATH"], "partial_parse.msgpack")
        if shared.exists() and not own.exists():
            own.parent.mkdir(exist_ok=True)
            shutil.copyfile(shared, own)
        yield command
        if own.exists() and not shared.exists():
            Path(shutil.copyfile(own, shared.with_suffix(f".{os.getpid()}"))).replace(shared)


def _serve():
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    replies = os.fdopen(os.dup(sys.stdout.fileno()), "w")
    gc.set_threshold(1_000_000, 20, 100)
    while request := sys.stdin.readline():
        folder, environment, log_path = json.loads(request)
        os.chdir(folder)
        os.environ.clear()
        os.environ.update(environment)
        with Path(log_path).open("a") as log:
            for stream in (sys.stdout, sys.stderr):
                os.dup2(log.fileno(), stream.fileno())
        answer(_commands(), replies)
        # dbt would keep the database open, and so locked, until its process ended.
        DuckDBConnectionManager.close_all_connections()
        gc.collect()
        if not gc.get_freeze_count():
            # What is left after the first run is dbt itself, which no later collection need visit.
            gc.freeze()
        sys.stdout.flush()
        print(_RELEASED, end="", file=replies, flush=True)
    os._exit(0)


if __name__ == "__main__":
    _serve()
