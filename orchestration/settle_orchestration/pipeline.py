"""The stages of a run. The assets call them, and report to Dagster what they return."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from settle_ingest.drop import DropFolder, Progress
from settle_ingest.recovery import take_in_and_recover, unrecoverable
from settle_orchestration.dbt.build import Build
from settle_orchestration.dbt.process import DbtProcess
from settle_orchestration.dbt.project import Project
from settle_orchestration.landing import FileOutcome, Landed, land
from settle_orchestration.state import (
    State,
    content_fingerprint,
    reading_fingerprint,
)
from settle_store import raw_tables
from settle_store.engines import engine_for
from settle_store.engines.interface import Engine
from settle_store.errors import SettleError
from settle_store.notify import notify
from settle_store.summary import Announcer, Summary
from settle_store.workspace import Workspace, kept_logs
from settle_store.workspace.archive import Archive
from settle_store.workspace.log import clear_mendings, mendings
from settle_store.workspace.user_files import Notice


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
    landed: Landed | None = None
    build: Build | None = None
    _taken_in: tuple[int, list[str]] | None = None
    _has_checked_storage: bool = False

    @cached_property
    def dbt(self) -> DbtProcess:
        return DbtProcess(Project(self.workspace), self.verbose)

    def take_in(self) -> tuple[int, list[str]]:
        """How many files the archive has, and the names of the new ones. Once in a run, as is `land`."""
        if self._taken_in:
            return self._taken_in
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
        self._taken_in = len(archive.arrivals), [arrival.name for arrival in archive.arrivals[known:]]
        return self._taken_in

    def land(self) -> Landed:
        from settle_ingest.loader import OutOfStep

        if self.landed:
            return self.landed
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
            self.landed = land(self.dbt.project, engine, archive, self.progress, self._tell_of_damage)
        except OutOfStep as error:
            self._tell_of_damage([f"{error} The whole archive was loaded again."])
            self._start_anew(engine, reading)
            self.landed = land(self.dbt.project, engine, archive, self.progress, self._tell_of_damage)
        return self.landed

    @property
    def files(self) -> list[FileOutcome]:
        """What became of each file of this run. Those that were plainly loaded come last."""
        waiting = [FileOutcome(name, "waiting", f"{why}.") for name, why in self.waiting.items()]
        files = [*(self.landed.files if self.landed else []), *waiting]
        return sorted(files, key=lambda it: (it.status != "rejected", it.status == "loaded", not it.reason))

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

    def start_build(self, wanted: Collection[str] | None, is_to_publish: bool) -> Build:
        """Once in a run. `wanted` names the tables that were selected, and None is all."""
        if not self.build:
            self.progress("Building models", 0, 0)
            self.build = Build(self.dbt, wanted, is_to_publish)
            self.build.start()
        return self.build

    def why_unpublished(self) -> str:
        """For a run that leaves `warehouse` out."""
        project = self.dbt.project
        is_current = State.read(self.workspace).published == content_fingerprint(
            project, Archive(self.workspace.archive)
        )
        what_now = (
            "What readers see is up to date." if is_current else "To publish, materialize all or use `settle run`."
        )
        return f"The warehouse was not published, as it was not selected. {what_now}"

    def publish(self) -> Summary:
        workspace, engine = self.workspace, engine_for(self.workspace)
        self.progress("Publishing", 0, 0)
        for name in self.build.broken_invariants if self.build else []:
            raise SettleError(
                f"The invariant {name} does not hold. Run `settle rebuild`, and report it if it persists."
            )
        if not (built := (state := State.read(workspace)).built):
            raise SettleError("The models are not built and tested. Materialize all assets, or run `settle run`.")
        self.dbt.stop()
        if self._discard_if_damaged(engine):
            raise SettleError("What was built is damaged. Materialize all assets, or run `settle run`.")
        engine.publish()
        workspace.outdated_mark.unlink(missing_ok=True)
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
