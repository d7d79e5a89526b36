"""The stages of a run. The assets call them, and report to Dagster what they return."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from settle_ingest import raw_tables
from settle_ingest.archive import Archive
from settle_ingest.drop import DropFolder, Progress
from settle_ingest.engines import Engine, engine_for
from settle_ingest.errors import SettleError
from settle_ingest.reading.clock import utc_now
from settle_ingest.recovery import take_in_and_recover, unrecoverable
from settle_ingest.workspace import Workspace
from settle_orchestration.dbt_process import DbtProcess
from settle_orchestration.fingerprints import fingerprint
from settle_orchestration.notify import notify
from settle_orchestration.project import project_fingerprint
from settle_orchestration.state import State, content_fingerprint, reading_fingerprint
from settle_orchestration.summary import Announcer, Summary


@dataclass
class Landed:
    row_counts: dict[str, int]
    standing_rejections: list[dict[str, Any]]
    input_files: list[dict[str, Any]]


def in_words(error: BaseException | None) -> str:
    return str(error) if isinstance(error, SettleError) else f"{type(error).__name__}: {error}"


@dataclass
class Pipeline:
    """The state of one run."""

    workspace: Workspace
    dbt: DbtProcess
    progress: Progress = lambda stage, done, total: None
    from_archive_alone: bool = False
    waiting: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    summary: Summary | None = None
    failure: str | None = None
    _has_started_dbt: bool = False
    _has_checked_storage: bool = False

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
        reading = reading_fingerprint(workspace, archive)
        State.update(workspace, landed=None, built=None, published=None)
        engine.withdraw()
        if State.read(workspace).reading != reading or self._discard_if_damaged(engine) or not engine.has_raw_tables():
            self._start_anew(engine, reading)
        try:
            return self._land(engine, archive)
        except OutOfStep as error:
            self._tell_of_damage([f"{error} The whole archive was loaded again."])
            self._start_anew(engine, reading)
            return self._land(engine, archive)

    def _start_anew(self, engine: Engine, reading: str | None) -> None:
        State.update(self.workspace, reading=None, views=None, audits=None, landed=None, built=None, published=None)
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
        from settle_ingest.loader import Loader
        from settle_ingest.setting_tables import setting_tables
        from settle_ingest.tables.frames import frame_of

        workspace, state, today = self.workspace, State.read(self.workspace), utc_now().date()
        # Taken before anything is read, so that an edit made during the run is news to the next one.
        content = content_fingerprint(workspace, archive)
        inputs = read_inputs(workspace.inputs)
        judged_with = [inputs[table.name].rows() for table in (raw_tables.OWN_RECORDS, raw_tables.LOSS_FACTORS)]
        audits = fingerprint(project_fingerprint(), judged_with)
        unreadable = [{"file_name": name, "reason": reason} for name, reason in state.unreadable.items()]
        with engine.landing() as landing:
            loader = Loader(workspace, archive, landing, self.progress)
            ledger = loader.load()
            self._tell_of_damage(loader.warnings)
            rejections = ledger.standing_rejections()
            listed = ((raw_tables.REJECTIONS, rejections), (raw_tables.UNREADABLE_FILES, unreadable))
            landing.replace(
                inputs
                | setting_tables(workspace, today, state.checked_through if state.audits == audits else 0)
                | {table.name: frame_of(table.columns, rows) for table, rows in listed}
            )
            landed = Landed(
                {name: landing.count(table) for name, table in raw_tables.RAW_TABLES.items()},
                rejections + unreadable,
                inputs[raw_tables.INPUT_FILES.name].to_dicts(),
            )
        State.update(
            workspace,
            landed=content,
            wanted_audits=audits,
            last_version=ledger.last_version,
            today=today.isoformat(),
        )
        return landed

    def start_dbt(self) -> None:
        """Send dbt its three commands, once. Until `models_built`, nothing that it may leave half done is trusted."""
        if self._has_started_dbt:
            return
        self._has_started_dbt = True
        self.progress("Building models", 0, 0)
        state, engine = State.read(self.workspace), engine_for(self.workspace)
        if not state.landed:
            raise SettleError("The raw tables are not landed. Materialize all assets, or run `settle run`.")
        has_views, has_audits = state.views == project_fingerprint(), state.audits == state.wanted_audits
        State.update(
            self.workspace,
            views=state.views if has_views else None,
            audits=state.audits if has_audits and engine.resumes_models else None,
            built=None,
            published=None,
        )
        engine.withdraw()
        views = ["--exclude", "config.materialized:view"] if has_views else []
        self.dbt.send("run", *views, *([] if has_audits else ["--full-refresh"]))
        self.dbt.send("run-operation", "run_summary")
        self.dbt.send("test")

    def models_built(self) -> None:
        state = State.read(self.workspace)
        State.update(
            self.workspace,
            views=project_fingerprint(),
            audits=state.wanted_audits,
            built=state.landed,
            checked_through=state.last_version,
        )

    def publish(self) -> Summary:
        workspace, engine = self.workspace, engine_for(self.workspace)
        self.progress("Publishing", 0, 0)
        if not (built := State.read(workspace).built):
            raise SettleError("The models are not built and tested. Materialize all assets, or run `settle run`.")
        self.dbt.stop()
        if self._discard_if_damaged(engine):
            raise SettleError("What was built is damaged. Materialize all assets, or run `settle run`.")
        engine.publish()
        with engine.reader() as reader:
            announcer = Announcer(workspace, reader)
        self.summary = summary = announcer.summary
        if summary.new_rejections:
            self._notify("files_rejected", files=summary.new_rejections)
        if summary.new_findings:
            self._notify("new_findings", count=summary.new_finding_count, findings=summary.new_findings)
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
