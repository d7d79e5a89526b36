"""The first two stages of a run: files into the archive, and the archive into the raw tables."""

from collections.abc import Callable
from dataclasses import dataclass, field

from settle_ingest import news
from settle_ingest.drop import DropFolder, Progress
from settle_ingest.landed import FileOutcome, Landed
from settle_ingest.recovery import take_in_and_recover, unrecoverable
from settle_store import raw_tables
from settle_store.dbt_project import Project
from settle_store.engines import engine_for
from settle_store.engines.interface import Engine
from settle_store.notify import notify
from settle_store.workspace import kept_logs
from settle_store.workspace.archive import Archive
from settle_store.workspace.edits import user_stamps
from settle_store.workspace.log import clear_mendings, mendings
from settle_store.workspace.state import State


@dataclass
class Intake:
    project: Project
    progress: Progress
    warn: Callable[..., None]
    from_archive_alone: bool = False
    waiting: dict[str, str] = field(default_factory=dict)
    """The files that are left for the next run, each with the reason."""
    _landed_files: list[FileOutcome] = field(default_factory=list)
    _has_checked_storage: bool = False

    @property
    def files(self) -> list[FileOutcome]:
        """What became of each file of this run. Those that were plainly loaded come last."""
        files = self._landed_files + [FileOutcome(name, "waiting", f"{why}.") for name, why in self.waiting.items()]
        return sorted(files, key=lambda file: (file.status != "rejected", file.status == "loaded", not file.reason))

    def take_in(self) -> tuple[Archive, list[str]]:
        """Gives the archive, and the names of its new files."""
        workspace = self.project.workspace
        for log in kept_logs(workspace.home).values():
            log.check()
        archive = Archive(workspace.archive)
        drop, known = DropFolder(workspace, archive), len(archive.arrivals)
        recovered = take_in_and_recover(drop, not self.from_archive_alone, self.progress)
        self._tell_of_damage(mendings(workspace.home) + recovered + unrecoverable(archive))
        clear_mendings(workspace.home)
        if not self.from_archive_alone:
            State.update(workspace, unreadable=drop.unreadable)
        self.waiting = drop.waiting
        return archive, [arrival.name for arrival in archive.arrivals[known:]]

    def land(self) -> Landed:
        project, workspace = self.project, self.project.workspace
        engine, archive = engine_for(workspace), Archive(workspace.archive)
        # Taken before anything is read, so that an edit during the run is news to the next run.
        finished = {
            "landed": news.content_fingerprint(project, archive),
            "landed_columns": project.stamp.reading,
            "has_files": bool(archive.arrivals),
            "today": news.today(),
            "user_stamps": user_stamps(workspace),
        }
        State.update(workspace, landed=None, built=None, published=None)
        engine.withdraw()
        landed = self._land_or_start_anew(engine, archive)
        self._tell_of_damage(landed.warnings)
        self._landed_files = landed.files
        project.use(landed.reports)
        if State.read(workspace).landed_for != (reports := project.reports_fingerprint):
            engine.keep_empty(project.empty_facts())
        State.update(workspace, stale_reports=sorted(landed.stale_reports), landed_for=reports, **finished)
        return landed

    def _land_or_start_anew(self, engine: Engine, archive: Archive) -> Landed:
        # polars and pandera take a second to import, which the sensor and the UI have no need to pay.
        from settle_ingest.landing import land
        from settle_ingest.loader import OutOfStep
        from settle_ingest.rereading import MustReload

        workspace = self.project.workspace
        reading = news.reading_fingerprint(workspace, archive)
        is_usable = State.read(workspace).reading == reading and not self.discard_if_damaged(engine)
        try:
            if is_usable and engine.has_raw_tables(raw_tables.CORE_TABLES):
                return land(workspace, engine, archive, self.progress)
        except OutOfStep as error:
            self._tell_of_damage([f"{error} The whole archive was loaded again."])
        except MustReload:
            pass
        self._start_anew(engine, reading)
        return land(workspace, engine, archive, self.progress)

    def _start_anew(self, engine: Engine, reading: str | None) -> None:
        nothing_done = dict.fromkeys(["reading", "landed", "landed_for", "project", "built", "published"])
        State.update(self.project.workspace, models={}, builds=0, **nothing_done)
        engine.clear()
        self._has_checked_storage = True
        State.update(self.project.workspace, reading=reading)

    def discard_if_damaged(self, engine: Engine) -> bool:
        """Looks once in a run, before anything is built on the database or published from it."""
        is_damaged = not self._has_checked_storage and engine.is_damaged()
        self._has_checked_storage = True
        if is_damaged:
            self.warn("The private database was damaged, and is made again from the archive.")
            self._start_anew(engine, None)
        return is_damaged

    def _tell_of_damage(self, warnings: list[str]) -> None:
        if warnings:
            self.warn(*warnings, notify(self.project.workspace, "workspace_damaged", warnings=warnings))
