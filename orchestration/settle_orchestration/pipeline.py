"""The stages of a run. The assets call them, and report to Dagster what they return."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from settle_ingest.drop import DropFolder, Progress
from settle_ingest.landed import FileOutcome, Landed
from settle_ingest.recovery import take_in_and_recover, unrecoverable
from settle_orchestration import news
from settle_orchestration.dbt.build import Build
from settle_orchestration.dbt.process import DbtProcess
from settle_orchestration.dbt.project import Project
from settle_store import raw_tables
from settle_store.engines import engine_for
from settle_store.engines.interface import Engine
from settle_store.errors import SettleError
from settle_store.notify import notify
from settle_store.summary import Announcer, Summary
from settle_store.workspace import Workspace, kept_logs
from settle_store.workspace.archive import Archive
from settle_store.workspace.edits import user_stamps
from settle_store.workspace.log import clear_mendings, mendings
from settle_store.workspace.state import State
from settle_store.workspace.user_files import Notice

_WHAT_NOW = "Materialize all assets, or run `settle run`."


def in_words(error: BaseException | None) -> str:
    return str(error) if isinstance(error, SettleError) else f"{type(error).__name__}: {error}"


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
    _landed_files: list[FileOutcome] = field(default_factory=list)
    _build: Build | None = None
    _has_checked_storage: bool = False

    @cached_property
    def dbt(self) -> DbtProcess:
        return DbtProcess(Project(self.workspace), self.verbose)

    @property
    def files(self) -> list[FileOutcome]:
        """What became of each file of this run. Those that were plainly loaded come last."""
        files = self._landed_files + [FileOutcome(name, "waiting", f"{why}.") for name, why in self.waiting.items()]
        return sorted(files, key=lambda file: (file.status != "rejected", file.status == "loaded", not file.reason))

    def take_in(self) -> tuple[Archive, list[str]]:
        """Gives the archive, and the names of its new files."""
        home = self.workspace.home
        for log in kept_logs(home).values():
            log.check()
        archive = Archive(self.workspace.archive)
        drop, known = DropFolder(self.workspace, archive), len(archive.arrivals)
        recovered = take_in_and_recover(drop, not self.from_archive_alone, self.progress)
        self._tell_of_damage(mendings(home) + recovered + unrecoverable(archive))
        clear_mendings(home)
        if not self.from_archive_alone:
            State.update(self.workspace, unreadable=drop.unreadable)
        self.waiting = drop.waiting
        return archive, [arrival.name for arrival in archive.arrivals[known:]]

    def land(self) -> Landed:
        # polars and pandera take a second to import, which the sensor and the UI have no need to pay.
        from settle_ingest.landing import land
        from settle_ingest.loader import OutOfStep
        from settle_ingest.rereading import MustReload

        workspace, project, engine = self.workspace, self.dbt.project, engine_for(self.workspace)
        archive = Archive(workspace.archive)
        reading = news.reading_fingerprint(project, archive)
        # Taken before anything is read, so that an edit during the run is news to the next run.
        finished = {
            "landed": news.content_fingerprint(project, archive),
            "has_files": bool(archive.arrivals),
            "landed_columns": project.stamp.reading,
            "today": news.today(),
            "user_stamps": user_stamps(workspace),
        }
        State.update(workspace, landed=None, built=None, published=None)
        engine.withdraw()
        if (
            State.read(workspace).reading != reading
            or self._discard_if_damaged(engine)
            or not engine.has_raw_tables(raw_tables.CORE_TABLES)
        ):
            self._start_anew(engine, reading)
        try:
            landed = land(workspace, engine, archive, self.progress)
        except (OutOfStep, MustReload) as error:
            if isinstance(error, OutOfStep):
                self._tell_of_damage([f"{error} The whole archive was loaded again."])
            self._start_anew(engine, reading)
            landed = land(workspace, engine, archive, self.progress)
        self._tell_of_damage(landed.warnings)
        project.use(landed.reports)
        if State.read(workspace).landed_for != project.reports_fingerprint:
            engine.keep_empty(project.empty_facts())
        State.update(
            workspace, stale_reports=sorted(landed.stale_reports), landed_for=project.reports_fingerprint, **finished
        )
        self._landed_files = landed.files
        return landed

    def _start_anew(self, engine: Engine, reading: str | None) -> None:
        nothing_done = dict.fromkeys(["reading", "landed", "built", "published", "landed_for"])
        State.update(self.workspace, models={}, builds=0, **nothing_done)
        engine.clear()
        self._has_checked_storage = True
        State.update(self.workspace, reading=reading)

    def _discard_if_damaged(self, engine: Engine) -> bool:
        """Looks once in a run, before anything is built on the database or published from it."""
        is_damaged = not self._has_checked_storage and engine.is_damaged()
        self._has_checked_storage = True
        if is_damaged:
            self.warn("The private database was damaged, and is made again from the archive.")
            self._start_anew(engine, None)
        return is_damaged

    def build(self, wanted: Collection[str] | None, is_to_publish: bool) -> Build:
        """`wanted` names the tables that were selected, and None is all."""
        state, project = State.read(self.workspace), self.dbt.project
        if not state.landed or state.landed_for != project.reports_fingerprint:
            raise SettleError(f"The raw tables are not landed. {_WHAT_NOW}")
        self.progress("Building models", 0, 0)
        self._build = Build(self.dbt, wanted, is_to_publish)
        return self._build

    def why_unpublished(self) -> str:
        """For a run that leaves `warehouse` out."""
        content = news.content_fingerprint(self.dbt.project, Archive(self.workspace.archive))
        is_current = State.read(self.workspace).published == content
        then = "What readers see is up to date." if is_current else "To publish, materialize all or use `settle run`."
        return f"The warehouse was not published, as it was not selected. {then}"

    def publish(self) -> Summary:
        workspace, engine, state = self.workspace, engine_for(self.workspace), State.read(self.workspace)
        self.progress("Publishing", 0, 0)
        if self._build and (broken := self._build.broken_invariants):
            advice = "Run `settle rebuild`, and report it if it persists."
            raise SettleError(f"The invariant {broken[0]} does not hold. {advice}")
        if not state.built:
            raise SettleError(f"The models are not built and tested. {_WHAT_NOW}")
        self.dbt.stop()
        if self._discard_if_damaged(engine):
            raise SettleError(f"What was built is damaged. {_WHAT_NOW}")
        engine.publish()
        workspace.outdated_mark.unlink(missing_ok=True)
        left_out = (Notice(f"models/{name}", "rejected", reason) for name, reason in state.left_out.items())
        with engine.reader() as reader:
            announcer = Announcer(workspace, reader, [*self.dbt.project.stamp.notices, *left_out])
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
        State.update(workspace, published=state.built)
        return summary

    def warn(self, *warnings: str | None) -> None:
        self.warnings += filter(None, warnings)

    def _tell_of_damage(self, warnings: list[str]) -> None:
        if warnings:
            self.warn(*warnings)
            self._notify("workspace_damaged", warnings=warnings)

    def _notify(self, event: str, **details: Any) -> None:
        self.warn(notify(self.workspace, event, **details))
