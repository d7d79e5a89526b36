"""Brings the raw tables up to date: new files, and the inputs, settings and journals that have changed."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Any

from settle_ingest.drop import Progress
from settle_orchestration.dbt.project import Project
from settle_orchestration.state import State, content_fingerprint, differing, input_stamps, source_stamps, user_stamps
from settle_store import raw_tables
from settle_store.clock import eastern_today, utc_now
from settle_store.engines.interface import Engine, Landing
from settle_store.workspace.archive import Archive
from settle_store.workspace.filings import filed_records

if TYPE_CHECKING:
    import polars as pl


@dataclass(frozen=True)
class Rejection:
    file_name: str
    reason: str | None
    section: str | None = None


@dataclass(frozen=True)
class FileOutcome:
    file_name: str
    status: str
    reason: str | None


@dataclass(frozen=True)
class Landed:
    row_counts: dict[str, int]
    written: set[str]
    """The tables that have changed since the last build."""
    standing_rejections: list[Rejection]
    rejected_inputs: list[Rejection]
    files: list[FileOutcome]
    """Those that are new since the last build, the newest first."""


def _records_edit(state: State, landing: Landing, frames: Mapping[str, Any]) -> dict[str, Any]:
    from settle_ingest.own_records.edits import edited_spans

    own = raw_tables.OWN_RECORDS
    spans = edited_spans(landing.frame(own), frames[own.name]) if own.name in state.landed_sources else None
    return {} if spans is None else {"since": state.input_stamps[own.name], "spans": spans}


def _users_frames(
    project: Project, state: State, landing: Landing, stale: Iterable[str], today: date
) -> "dict[str, pl.DataFrame]":
    """The rows of the settings and of the inputs, where some table of theirs is stale."""
    from settle_ingest.inputs import read_inputs
    from settle_ingest.setting_tables import setting_tables
    from settle_store.frames import frame_of

    workspace, origins = project.workspace, {raw_tables.CORE_TABLES[name].origin for name in stale}
    frames = setting_tables(workspace, today) if "settings" in origins else {}
    if "inputs" in origins:
        earlier = landing if state.inputs_read_with == project.stamp.files else None
        frames |= read_inputs(workspace.inputs, workspace.catalog, earlier)
        own = raw_tables.OWN_RECORDS
        frames[own.name] = frames[own.name].vstack(frame_of(own.columns, filed_records(workspace)))
    return frames


def land(
    project: Project, engine: Engine, archive: Archive, progress: Progress, tell_of_damage: Callable[[list[str]], None]
) -> Landed:
    # polars and pandera take a second to import, which the sensor and the UI have no need to pay.
    from settle_ingest.loader import Loader
    from settle_store.frames import frame_of
    from settle_store.log_landing import land_logs

    workspace, state, today = project.workspace, State.read(project.workspace), utc_now().date()
    market_today = eastern_today()
    # Taken before anything is read, so that an edit made during the run is news to the next one.
    content, stamps = content_fingerprint(project, archive), input_stamps(project)
    edits, sources = user_stamps(workspace), source_stamps(project, archive, today)
    stale = differing(sources, state.landed_sources)
    # A run that dies from here on leaves these tables to be landed, and built on, again.
    sound = {name: stamp for name, stamp in state.landed_sources.items() if name not in stale}
    built = {name: stamp for name, stamp in state.built_sources.items() if name not in stale}
    State.update(workspace, landed_sources=sound, built_sources=built, inputs_read_with=None, records_edit={})
    tables = raw_tables.all_tables(workspace.catalog)
    unreadable = [Rejection(name, reason) for name, reason in state.unreadable.items()]
    with engine.landing(tables) as landing:
        loader = Loader(workspace, archive, landing, progress)
        ledger = loader.load()
        tell_of_damage(loader.warnings)
        rejections = ledger.standing_rejections() + ledger.standing_misfits()
        listed = ((raw_tables.REJECTIONS, rejections), (raw_tables.UNREADABLE_FILES, unreadable))
        frames = {table.name: frame_of(table.columns, map(vars, rows)) for table, rows in listed}
        # First, so that no claim is landed without the own records that its filing keeps.
        land_logs(workspace, landing)
        frames |= _users_frames(project, state, landing, stale, today)
        edit = _records_edit(state, landing, frames) if raw_tables.OWN_RECORDS.name in stale else state.records_edit
        landing.replace({name: frame for name, frame in frames.items() if name in stale})
        rejected_inputs = landing.frame(raw_tables.INPUT_FILES).filter(status="rejected")
        row_counts = {name: landing.count(table) for name, table in tables.items()}
    new = [it for it in ledger.files.values() if it.file_id > state.built_through_file]
    reports = {it.report for it in new if it.report}
    State.update(
        workspace,
        landed=content,
        landed_reading=project.stamp.reading,
        input_stamps=stamps,
        landed_sources=sources,
        inputs_read_with=project.stamp.files,
        records_edit=edit,
        last_version=ledger.last_version,
        last_file=len(ledger.files),
        unbuilt_reports=sorted(reports),
        reports=sorted({it.report for it in ledger.files.values() if it.report}),
        today=today.isoformat(),
        market_today=market_today.isoformat(),
        user_stamps=edits,
    )
    return Landed(
        row_counts,
        {*differing(sources, built), *(name for name, table in tables.items() if table.report in reports)},
        [Rejection(it.file_name, it.reason, it.faulty_section) for it in rejections] + unreadable,
        [Rejection(*row) for row in rejected_inputs.select("file_name", "reason").rows()],
        [FileOutcome(it.file_name, "rejected", it.reason) for it in unreadable]
        + [FileOutcome(it.file_name, str(it.status), it.reason) for it in reversed(new)],
    )
