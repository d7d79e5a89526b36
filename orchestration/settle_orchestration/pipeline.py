"""The stages of a run. The assets call them, and report to Dagster what they return."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from settle_ingest import raw_tables
from settle_ingest.archive import Archive
from settle_ingest.drop import DropFolder, Progress
from settle_ingest.engines import engine_for
from settle_ingest.errors import SettleError
from settle_ingest.reading.clock import utc_now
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


@dataclass
class Pipeline:
    workspace: Workspace
    dbt: DbtProcess
    progress: Progress = lambda stage, done, total: None
    from_archive_alone: bool = False
    waiting: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    summary: Summary | None = None
    failure: str | None = None
    _has_started_dbt: bool = False

    def take_in(self) -> Counter[str]:
        archive = Archive(self.workspace.archive)
        drop = DropFolder(self.workspace, archive)
        taken = [] if self.from_archive_alone else drop.take_in(self.progress)
        self.waiting = drop.waiting
        return Counter({"files": len(archive.arrivals), "new files": len(taken), "waiting": len(drop.waiting)})

    def land(self) -> Landed:
        # polars and pandera take a second to import, which the sensor and the UI have no need to pay.
        from settle_ingest.inputs import read_inputs
        from settle_ingest.loader import Loader
        from settle_ingest.setting_tables import setting_tables
        from settle_ingest.tables.frames import frame_of

        workspace, engine, archive = (
            self.workspace,
            engine_for(self.workspace),
            Archive(self.workspace.archive),
        )
        # Taken before anything is read, so that an edit made during the run is news to the next one.
        content, reading = content_fingerprint(workspace, archive), reading_fingerprint(workspace, archive)
        today = utc_now().date()
        State.update(workspace, landed=None, built=None, published=None)
        engine.withdraw()
        if State.read(workspace).reading != reading or not engine.has_raw_tables():
            State.update(workspace, reading=None, views=None, audits=None)
            engine.clear()
            State.update(workspace, reading=reading)
        inputs = read_inputs(workspace.inputs)
        judged_with = [inputs[table.name].rows() for table in (raw_tables.OWN_RECORDS, raw_tables.LOSS_FACTORS)]
        audits, state = fingerprint(project_fingerprint(), judged_with), State.read(workspace)
        with engine.landing() as landing:
            ledger = Loader(archive, landing).load(self.progress)
            rejections = ledger.standing_rejections()
            landing.replace(
                inputs
                | setting_tables(workspace, today, state.checked_through if state.audits == audits else 0)
                | {raw_tables.REJECTIONS.name: frame_of(raw_tables.REJECTIONS.columns, rejections)}
            )
            landed = Landed(
                {name: landing.count(table) for name, table in raw_tables.RAW_TABLES.items()},
                rejections,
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

    def fail(self, run_id: str | None, error: BaseException | None) -> None:
        self.failure = str(error) if isinstance(error, SettleError) else f"{type(error).__name__}: {error}"
        self._notify("run_failed", run_id=run_id, error=self.failure)

    def _notify(self, event: str, **details: Any) -> None:
        if warning := notify(self.workspace, event, **details):
            self.warnings.append(warning)
