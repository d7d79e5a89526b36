"""The stages of a run. The assets call them, and report to Dagster what they return."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from settle_ingest import raw_tables
from settle_ingest.engines import engine_for
from settle_ingest.engines.interface import Engine, Landing
from settle_ingest.errors import SettleError
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.archive import Archive
from settle_ingest.workspace.closes import count_lines
from settle_ingest.workspace.drop import DropFolder, Progress
from settle_ingest.workspace.recovery import take_in_and_recover, unrecoverable
from settle_ingest.workspace.user_files import Notice
from settle_orchestration.dbt.build import Build
from settle_orchestration.dbt.process import DbtProcess
from settle_orchestration.dbt.project import Project
from settle_orchestration.notify import notify
from settle_orchestration.state import (
    State,
    content_fingerprint,
    differing,
    input_stamps,
    reading_fingerprint,
    source_stamps,
    user_stamps,
)
from settle_orchestration.summary import Announcer, Summary


@dataclass(frozen=True)
class Rejection:
    file_name: str
    reason: str | None
    section: str | None = None


@dataclass(frozen=True)
class Landed:
    row_counts: dict[str, int]
    written: set[str]
    """The tables that have changed since the last build."""
    standing_rejections: list[Rejection]
    rejected_inputs: list[Rejection]


def in_words(error: BaseException | None) -> str:
    return str(error) if isinstance(error, SettleError) else f"{type(error).__name__}: {error}"


def _records_edit(state: State, landing: Landing, frames: Mapping[str, Any]) -> dict[str, Any]:
    from settle_ingest.own_records.edits import edited_spans

    own = raw_tables.OWN_RECORDS
    spans = edited_spans(landing.frame(own), frames[own.name]) if own.name in state.landed_sources else None
    return {} if spans is None else {"since": state.input_stamps[own.name], "spans": spans}


@dataclass
class Pipeline:
    """The state of one run."""

    workspace: Workspace
    progress: Progress = lambda stage, done, total: None
    verbose: bool = False
    from_archive_alone: bool = False
    waiting: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    summary: Summary | None = None
    failure: str | None = None
    _build: Build | None = None
    _has_checked_storage: bool = False

    @cached_property
    def dbt(self) -> DbtProcess:
        return DbtProcess(Project(self.workspace), self.verbose)

    def take_in(self) -> Counter[str]:
        archive = Archive(self.workspace.archive)
        drop, known = DropFolder(self.workspace, archive), len(archive.arrivals)
        self._tell_of_damage(
            take_in_and_recover(drop, not self.from_archive_alone, self.progress) + unrecoverable(archive)
        )
        if not self.from_archive_alone:
            State.update(self.workspace, unreadable=drop.unreadable)
        self.waiting, files = drop.waiting, len(archive.arrivals)
        return Counter({"files": files, "new files": files - known, "waiting": len(drop.waiting)})

    def land(self) -> Landed:
        # polars and pandera take a second to import, which the sensor and the UI have no need to pay.
        from settle_ingest.loader import OutOfStep

        workspace, engine, archive = self.workspace, engine_for(self.workspace), Archive(self.workspace.archive)
        reading = reading_fingerprint(self.dbt.project, archive)
        State.update(workspace, landed=None, built=None, published=None)
        engine.withdraw()
        tables = raw_tables.all_tables(workspace.catalog)
        if (
            State.read(workspace).reading != reading
            or self._discard_if_damaged(engine)
            or not engine.has_raw_tables(tables)
        ):
            self._start_anew(engine, reading)
        try:
            return self._land(engine, archive)
        except OutOfStep as error:
            self._tell_of_damage([f"{error} The whole archive was loaded again."])
            self._start_anew(engine, reading)
            return self._land(engine, archive)

    def _start_anew(self, engine: Engine, reading: str | None) -> None:
        State.update(
            self.workspace,
            reading=None,
            models={},
            landed_sources={},
            built_sources={},
            inputs_read_with=None,
            built_through_file=0,
            checked_through=0,
            landed=None,
            built=None,
            published=None,
        )
        engine.clear()
        self._has_checked_storage = True
        State.update(self.workspace, reading=reading)

    def _discard_if_damaged(self, engine: Engine) -> bool:
        """Once in a run, before anything is built on it or published."""
        is_damaged = not self._has_checked_storage and engine.is_damaged()
        self._has_checked_storage = True
        if is_damaged:
            self.warn("The private database was damaged, and is made again from the archive.")
            self._start_anew(engine, None)
        return is_damaged

    def _land(self, engine: Engine, archive: Archive) -> Landed:
        from settle_ingest.inputs import read_inputs
        from settle_ingest.journal_landing import land_journals
        from settle_ingest.loader import Loader
        from settle_ingest.setting_tables import setting_tables
        from settle_ingest.tables.frames import frame_of

        workspace, state, today = self.workspace, State.read(self.workspace), utc_now().date()
        # Taken before anything is read, so that an edit made during the run is news to the next one.
        content, stamps = content_fingerprint(self.dbt.project, archive), input_stamps(workspace)
        edits, sources = user_stamps(workspace), source_stamps(self.dbt.project, archive, today)
        stale, project = differing(sources, state.landed_sources), self.dbt.project.stamp.files
        # A run that dies from here on leaves these tables to be landed, and built on, again.
        sound = {name: stamp for name, stamp in state.landed_sources.items() if name not in stale}
        built = {name: stamp for name, stamp in state.built_sources.items() if name not in stale}
        State.update(workspace, landed_sources=sound, built_sources=built, inputs_read_with=None, records_edit={})
        tables = raw_tables.all_tables(workspace.catalog)
        unreadable = [Rejection(name, reason) for name, reason in state.unreadable.items()]
        if (close_lines := count_lines(workspace)) < state.close_lines:
            self._tell_of_damage(
                [f"{workspace.closes} has lost lines, so a closed month may be open again. Restore it from a backup."]
            )
        with engine.landing(tables) as landing:
            loader = Loader(workspace, archive, landing, self.progress)
            ledger = loader.load()
            self._tell_of_damage(loader.warnings)
            rejections = ledger.standing_rejections() + ledger.standing_misfits()
            listed = ((raw_tables.REJECTIONS, rejections), (raw_tables.UNREADABLE_FILES, unreadable))
            frames = {table.name: frame_of(table.columns, map(vars, rows)) for table, rows in listed}
            if any(tables[name].origin == "settings" for name in stale):
                frames |= setting_tables(workspace, today)
            if any(tables[name].origin == "inputs" for name in stale):
                earlier = landing if state.inputs_read_with == project else None
                frames |= read_inputs(workspace.inputs, workspace.catalog, earlier)
            edit = _records_edit(state, landing, frames) if raw_tables.OWN_RECORDS.name in stale else state.records_edit
            landing.replace({name: frame for name, frame in frames.items() if name in stale})
            land_journals(workspace, landing)
            rejected_inputs = landing.frame(raw_tables.INPUT_FILES).filter(status="rejected")
            row_counts = {name: landing.count(table) for name, table in tables.items()}
        reports = {it.report for it in ledger.files.values() if it.file_id > state.built_through_file and it.report}
        State.update(
            workspace,
            landed=content,
            landed_reading=self.dbt.project.stamp.reading,
            input_stamps=stamps,
            landed_sources=sources,
            inputs_read_with=project,
            records_edit=edit,
            last_version=ledger.last_version,
            last_file=len(ledger.files),
            unbuilt_reports=sorted(reports),
            reports=sorted({it.report for it in ledger.files.values() if it.report}),
            today=today.isoformat(),
            user_stamps=edits,
            close_lines=close_lines,
        )
        return Landed(
            row_counts,
            {*differing(sources, built), *(name for name, table in tables.items() if table.report in reports)},
            [Rejection(it.file_name, it.reason, it.faulty_section) for it in rejections] + unreadable,
            [Rejection(*row) for row in rejected_inputs.select("file_name", "reason").rows()],
        )

    def start_build(self, wanted: Collection[str] | None) -> Build:
        """Once in a run. `wanted` names the tables that were selected, and None is all."""
        if not self._build:
            self.progress("Building models", 0, 0)
            self._build = Build(self.dbt, wanted)
            self._build.start()
        return self._build

    def publish(self) -> Summary:
        workspace, engine = self.workspace, engine_for(self.workspace)
        self.progress("Publishing", 0, 0)
        for name in self._build.broken_invariants if self._build else []:
            raise SettleError(
                f"The invariant {name} does not hold. Run `settle rebuild`, and report it if it persists."
            )
        if not (built := (state := State.read(workspace)).built):
            raise SettleError("The models are not built and tested. Materialize all assets, or run `settle run`.")
        self.dbt.stop()
        if self._discard_if_damaged(engine):
            raise SettleError("What was built is damaged. Materialize all assets, or run `settle run`.")
        engine.publish()
        notices = [*self.dbt.project.stamp.notices, *(Notice(**notice) for notice in state.build_notices)]
        with engine.reader() as reader:
            announcer = Announcer(workspace, reader, notices)
        self.summary = summary = announcer.summary
        if summary.new_rejections:
            self._notify("files_rejected", files=summary.new_rejections)
        if summary.new_misfits:
            self._notify("files_unchecked", files=summary.new_misfits)
        if summary.new_findings:
            self._notify(
                "new_findings", cases=summary.new_cases, count=summary.new_finding_count, findings=summary.new_findings
            )
        if summary.new_deadlines:
            self._notify("deadline_near", cases=summary.new_deadlines)
        announcer.remember()
        State.update(workspace, published=built)
        return summary

    def warn(self, *warnings: str | None) -> None:
        self.warnings += filter(None, warnings)

    def _tell_of_damage(self, warnings: list[str]) -> None:
        if warnings:
            self.warn(*warnings)
            self._notify("workspace_damaged", warnings=warnings)

    def _notify(self, event: str, **details: Any) -> None:
        self.warn(notify(self.workspace, event, **details))
