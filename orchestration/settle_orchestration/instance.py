"""The workspace's own Dagster instance."""

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from importlib.resources import files
from pathlib import Path
from string import Template

from settle_store.workspace import Workspace
from settle_store.workspace.durable import write_atomically

LOCATION = "settle_orchestration.definitions"

_DATABASES = ("history/runs.db", "history/runs/index.db", "schedules/schedules.db")


def dagster_home(workspace: Workspace) -> Path:
    return workspace.private / "dagster"


@contextmanager
def home_for_dagster(workspace: Workspace) -> Iterator[Path]:
    """A path to `dagster_home` that Dagster can use.

    Dagster puts the path in SQLite's URL as it is, where % and ? would name other files. Such a path is reached through
    a temporary link.
    """
    if not {"%", "?"} & set(str(home := dagster_home(workspace))):
        yield home
        return
    with tempfile.TemporaryDirectory(prefix="settle-") as folder:
        (link := Path(folder, "dagster")).symlink_to(home)
        yield link


def dagster_environment(workspace: Workspace, usable_home: Path) -> dict[str, str]:
    """`usable_home` is from `home_for_dagster`."""
    places = {"SETTLE_HOME": str(workspace.home), "DAGSTER_HOME": str(usable_home)}
    return {**os.environ, **places, "DAGSTER_DISABLE_TELEMETRY": "1"}


def _is_damaged(path: Path, thorough: bool) -> bool:
    try:
        with closing(sqlite3.connect(f"{path.as_uri()}?mode=rw", uri=True)) as database:
            database.execute("pragma table_list").fetchall()
            return thorough and database.execute("pragma quick_check(1)").fetchall() != [("ok",)]
    except sqlite3.DatabaseError as error:
        return getattr(error, "sqlite_errorcode", 0) & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
    except UnicodeDecodeError:
        # SQLite's message quotes the garbled schema.
        return True


def damaged_databases(workspace: Workspace, thorough: bool) -> list[Path]:
    """Those of the instance as a whole, and not those of single runs."""
    paths = (dagster_home(workspace) / name for name in _DATABASES)
    return [path for path in paths if _is_damaged(path, thorough)]


@contextmanager
def databases_kept_open(home: Path, run_id: str) -> Iterator[None]:
    """Dagster connects anew for each event, and SQLite folds its log into the file when the last connection ends."""
    with ExitStack() as stack:
        for name in (*_DATABASES, f"history/runs/{run_id}.db"):
            stack.enter_context(closing(sqlite3.connect(home / name))).execute("pragma schema_version").fetchall()
        yield


def prepare_instance(workspace: Workspace) -> list[str]:
    """Write its settings, and remove what is damaged, which Dagster then makes anew. Warns if history is lost."""
    (home := dagster_home(workspace)).mkdir(exist_ok=True)
    template = Template(files("settle_orchestration").joinpath("dagster.yaml").read_text(encoding="utf-8"))
    config, path = template.substitute(keep_logs_days=workspace.settings.keep_logs_days).encode(), home / "dagster.yaml"
    if not path.exists() or path.read_bytes() != config:
        write_atomically(path, config)
    if damaged := damaged_databases(workspace, thorough=True):
        for folder in ("history", "schedules"):
            shutil.rmtree(home / folder, ignore_errors=True)
        return [f"{damaged[0]} was damaged, so Dagster's history of runs begins again. No data is lost."]
    for path in home.glob("history/runs/*.db"):
        if _is_damaged(path, thorough=False):
            for file in path.parent.glob(f"{path.name}*"):
                file.unlink(missing_ok=True)
    return []
