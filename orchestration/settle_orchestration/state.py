"""How far the last run got, and whether there is anything for another to do.

Each stage notes what it was done from, and only once it is done. So a run that dies leaves work that the
next one sees, and an upgrade is one more change. Without the file, everything is rebuilt.
"""

import json
from dataclasses import asdict, dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Self

from settle_ingest.archive import Archive, sha256_of
from settle_ingest.drop import list_files
from settle_ingest.durable import write_atomically
from settle_ingest.engines import engine_for
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace
from settle_orchestration.fingerprints import fingerprint, fingerprint_of_files
from settle_orchestration.project import project_fingerprint


@dataclass
class State:
    reading: str | None = None
    """The `reading_fingerprint` under which the raw tables were filled."""
    views: str | None = None
    """The project from which the views were made."""
    audits: str | None = None
    """The project, own records and reference data with which the loaded versions were judged."""
    wanted_audits: str | None = None
    landed: str | None = None
    built: str | None = None
    published: str | None = None
    """These three are the `content_fingerprint` that each stage last finished with."""
    today: str | None = None
    last_version: int = 0
    checked_through: int = 0
    run_id: str | None = None
    """The Dagster run that holds the lock, or died holding it."""

    @classmethod
    def read(cls, workspace: Workspace) -> Self:
        try:
            return cls(**json.loads((workspace.private / "state.json").read_bytes()))
        except (FileNotFoundError, ValueError, TypeError):
            return cls()

    @classmethod
    def update(cls, workspace: Workspace, **changes: str | int | None) -> None:
        state = asdict(cls.read(workspace)) | changes
        write_atomically(workspace.private / "state.json", json.dumps(state, indent=1).encode())


@cache
def _readers() -> str:
    return fingerprint_of_files(Path(str(files("settle_ingest"))), (".py",))


def reading_fingerprint(workspace: Workspace, archive: Archive) -> str:
    """When this changes, a file might be judged differently, so the archive is loaded again from its start."""
    settings = workspace.settings
    place = (str(workspace.home), settings.spark_storage) if settings.engine == "spark" else None
    return fingerprint(_readers(), archive.withdrawals, settings.engine, place)


def content_fingerprint(workspace: Workspace, archive: Archive) -> str:
    """All that the warehouse is made from, but for the date."""
    inputs = [(str(path.relative_to(workspace.inputs)), _hash(path)) for path in list_files(workspace.inputs)]
    return fingerprint(
        reading_fingerprint(workspace, archive),
        project_fingerprint(),
        len(archive.arrivals),
        inputs,
        workspace.settings,
        _hash(workspace.decisions),
    )


def _hash(path: Path) -> str | None:
    try:
        return sha256_of(path) if path.is_file() else None
    except OSError:
        return None


def is_up_to_date(workspace: Workspace, archive: Archive) -> bool:
    published = State.read(workspace).published
    return published == content_fingerprint(workspace, archive) and engine_for(workspace).is_published()


def was_built_today(workspace: Workspace) -> bool:
    """Which reports are missing depends on the date."""
    return State.read(workspace).today == utc_now().date().isoformat()
