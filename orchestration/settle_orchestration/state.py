"""How far the last run got, and whether there is anything for another to do.

Each stage notes what it was done from, and only once it is done. So a run that dies leaves work that the
next one sees, and an upgrade is one more change. Without the file, everything is rebuilt.
"""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from datetime import date
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, Self

from settle_ingest.drop import DropFolder
from settle_orchestration.dbt.project import Project
from settle_store import raw_tables
from settle_store.clock import eastern_today, utc_now
from settle_store.engines import engine_for
from settle_store.fingerprints import fingerprint, fingerprint_of_files
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive, sha256_of
from settle_store.workspace.durable import read_derived, write_atomically
from settle_store.workspace.listing import list_files
from settle_store.workspace.log import mendings
from settle_store.workspace.log_changes import log_tables


@dataclass
class State:
    reading: str | None = None
    """The `reading_fingerprint` under which the raw tables were filled."""
    landed_reading: str | None = None
    """The part of that which the report files give."""
    input_stamps: dict[str, str] = field(default_factory=dict)
    """The own records and reference data that were landed."""
    landed_sources: dict[str, str] = field(default_factory=dict)
    built_sources: dict[str, str] = field(default_factory=dict)
    """The `source_stamps` of the tables as they are landed, and as the last build that finished found them."""
    inputs_read_with: str | None = None
    """The project under which the landed inputs were read."""
    records_edit: dict[str, Any] = field(default_factory=dict)
    """If it is known: the `spans` of days in which the landed own records differ from those of the stamp `since`."""
    project: str | None = None
    """The project that was last built."""
    models: dict[str, str] = field(default_factory=dict)
    """The fingerprint from which each model was made."""
    landed: str | None = None
    built: str | None = None
    published: str | None = None
    """These three are the `content_fingerprint` that each stage last finished with."""
    today: str | None = None
    market_today: str | None = None
    last_version: int = 0
    checked_through: int = 0
    last_file: int = 0
    built_through_file: int = 0
    """The last version and the last file that are landed, and those of the last build that finished."""
    unbuilt_reports: list[str] = field(default_factory=list)
    """The reports of the files between."""
    reports: list[str] = field(default_factory=list)
    """The reports of all landed files."""
    build_notices: list[dict[str, Any]] = field(default_factory=list)
    """The user's models that the last build left out."""
    user_stamps: dict[str, str] = field(default_factory=dict)
    """The inputs, report files and settings that were landed, by path."""
    run_id: str | None = None
    """The Dagster run that holds the lock, or died holding it."""
    unreadable: dict[str, str] = field(default_factory=dict)
    """What could not be opened in the drop folder, with the reason."""

    @classmethod
    def read(cls, workspace: Workspace) -> Self:
        saved = read_derived(workspace.private / "state.json", dict)
        kinds = {name: str | None if value is None else type(value) for name, value in asdict(cls()).items()}
        is_sound = all(name in kinds and isinstance(value, kinds[name]) for name, value in saved.items())
        return cls(**saved) if is_sound else cls()

    @classmethod
    def update(cls, workspace: Workspace, **changes: object) -> None:
        state = asdict(cls.read(workspace)) | changes
        write_atomically(workspace.private / "state.json", json.dumps(state, indent=1).encode())


@cache
def _readers() -> str:
    return fingerprint(
        *(
            fingerprint_of_files(Path(str(files(it))), (".py",))
            for it in ("settle_ingest", "settle_store", "settle_catalog")
        )
    )


def reading_fingerprint(project: Project, archive: Archive) -> str:
    """When this changes, a file might be judged differently, so the archive is loaded again from its start."""
    workspace, settings = project.workspace, project.workspace.settings
    place = (str(workspace.home), settings.spark_storage) if settings.engine == "spark" else None
    return fingerprint(_readers(), project.stamp.reading, archive.withdrawals, settings.engine, place)


def _input_hashes(workspace: Workspace) -> dict[str, str | None]:
    return {name: _hash(Path(entry)) for name, entry in list_files(workspace.inputs).files.items()}


def _by_table(workspace: Workspace, hashes: dict[str, str | None]) -> dict[str, str]:
    stamps = {
        table.name: fingerprint([entry for entry in hashes.items() if entry[0].startswith(place)])
        for place, table in raw_tables.INPUT_PLACES.items()
    }
    # The own records include the copies that filings keep.
    own = raw_tables.OWN_RECORDS.name
    return stamps | {own: fingerprint(stamps[own], workspace.filings.check())}


def input_stamps(project: Project) -> dict[str, str]:
    """By the raw table that they fill. A change to these has loaded versions judged again."""
    stamps = _by_table(project.workspace, _input_hashes(project.workspace))
    own, factors = raw_tables.OWN_RECORDS.name, raw_tables.LOSS_FACTORS.name
    return {own: fingerprint(stamps[own], project.stamp.aiming), factors: stamps[factors]}


def source_stamps(project: Project, archive: Archive, today: date) -> dict[str, str]:
    """What each raw table of no one report is made from."""
    workspace, hashes = project.workspace, _input_hashes(project.workspace)
    by_origin = {
        "archive": (len(archive.arrivals), State.read(workspace).unreadable),
        "inputs": (hashes, list_files(workspace.inputs).unreadable),
        "settings": (workspace.settings, workspace.report_files.files),
    }
    journals: dict[str, object] = {}
    for log, tables in log_tables(workspace).items():
        journals |= dict.fromkeys((table.name for table in tables), log.check())
    own: dict[str, object] = {
        **_by_table(workspace, hashes),
        **journals,
        raw_tables.LOGS.name: journals,
        raw_tables.REPORT_SETTINGS.name: (by_origin["settings"], today, eastern_today()),
    }
    return {
        name: fingerprint(project.stamp.files, own.get(name, by_origin[table.origin]))
        for name, table in raw_tables.CORE_TABLES.items()
    }


def differing(now: Mapping[str, str], before: Mapping[str, str]) -> list[str]:
    return [name for name, stamp in now.items() if before.get(name) != stamp]


def user_stamps(workspace: Workspace) -> dict[str, str]:
    folders = (folder for folder in (workspace.inputs, workspace.home / "reports") if folder.is_dir())
    files = ((f"{it.name}/{name}", entry) for it in folders for name, entry in list_files(it).files.items())
    return {name: str(_hash(Path(entry))) for name, entry in files} | {"settle.toml": fingerprint(workspace.settings)}


def edits_since_last_run(workspace: Workspace) -> list[str]:
    """The paths of the inputs, report files and settings that have been added, changed or removed."""
    return sorted({name for name, _ in user_stamps(workspace).items() ^ State.read(workspace).user_stamps.items()})


def content_fingerprint(project: Project, archive: Archive) -> str:
    """All that the warehouse is made from, but for the date."""
    workspace = project.workspace
    return fingerprint(
        reading_fingerprint(project, archive),
        project.stamp,
        archive.arrivals,
        State.read(workspace).unreadable,
        _input_hashes(workspace),
        list_files(workspace.inputs).unreadable,
        workspace.settings,
        [log.check() for log in log_tables(workspace)],
    )


def _hash(path: Path) -> str | None:
    try:
        return sha256_of(path) if path.is_file() else None
    except OSError:
        return None


def has_work(project: Project, drop: DropFolder) -> bool:
    """Whether a run would take in, mend or publish anything."""
    workspace, archive = drop.workspace, drop.archive
    if drop.has_news():
        return True
    state, (unlisted, gone) = State.read(workspace), archive.discrepancies()
    if any(map(archive.holds, unlisted)) or any(arrival.sha256 in drop.hashes for arrival in gone):
        return True
    is_current = drop.unreadable == state.unreadable and state.published == content_fingerprint(project, archive)
    return bool(mendings(workspace.home)) or not (is_current and engine_for(workspace).is_as_published())


def was_built_today(workspace: Workspace) -> bool:
    """Which reports are missing depends on the date, and which deadlines have passed on the ISO's date."""
    state = State.read(workspace)
    return (state.today, state.market_today) == (utc_now().date().isoformat(), eastern_today().isoformat())
