"""The stages of a run. The assets call them, and report to Dagster what they return."""

from collections.abc import Collection

from settle_ingest.drop import Progress
from settle_ingest.intake import Intake
from settle_ingest.news import content_fingerprint
from settle_orchestration.dbt.build import Build
from settle_orchestration.dbt.process import DbtProcess
from settle_store.announcing import announce
from settle_store.dbt_project import Project
from settle_store.engines import engine_for
from settle_store.errors import SettleError
from settle_store.summary import Summary
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.state import State
from settle_store.workspace.user_files import Notice

_WHAT_NOW = "Materialize all assets, or run `settle run`."


class Pipeline:
    def __init__(
        self, workspace: Workspace, progress: Progress = lambda *_: None, verbose: bool = False, rebuild: bool = False
    ) -> None:
        self.workspace, self.progress, self.project = workspace, progress, Project(workspace)
        self.intake = Intake(self.project, progress, self.warn, from_archive_alone=rebuild)
        self.dbt = DbtProcess(self.project, verbose)
        self.warnings: list[str] = []
        self.summary: Summary | None = None
        self.failure: str | None = None
        self._build: Build | None = None

    def warn(self, *warnings: str | None) -> None:
        self.warnings += filter(None, warnings)

    def build(self, wanted: Collection[str], is_to_publish: bool) -> Build:
        """`wanted` names the tables that were selected."""
        state = State.read(self.workspace)
        if not state.landed or state.landed_for != self.project.reports_fingerprint:
            raise SettleError(f"The raw tables are not landed. {_WHAT_NOW}")
        self.progress("Building models", 0, 0)
        self._build = Build(self.dbt, wanted, is_to_publish)
        return self._build

    def why_unpublished(self) -> str:
        """For a run that leaves `warehouse` out."""
        content = content_fingerprint(self.project, Archive(self.workspace.archive))
        is_current = State.read(self.workspace).published == content
        then = "What readers see is up to date." if is_current else "To publish, materialize all or use `settle run`."
        return f"The warehouse was not published, as it was not selected. {then}"

    def publish(self) -> Summary:
        workspace, engine, state = self.workspace, engine_for(self.workspace), State.read(self.workspace)
        self.progress("Publishing", 0, 0)
        if self._build and (broken := self._build.broken_invariants):
            advice = "Run `settle rebuild`, and report it if it persists."
            raise SettleError(f"The invariant {min(broken)} does not hold. {advice}")
        if not state.built:
            raise SettleError(f"The models are not built and tested. {_WHAT_NOW}")
        self.dbt.stop()
        if self.intake.discard_if_damaged(engine):
            raise SettleError(f"What was built is damaged. {_WHAT_NOW}")
        engine.publish()
        workspace.outdated_mark.unlink(missing_ok=True)
        left_out = (Notice(f"models/{name}", "rejected", reason) for name, reason in state.left_out.items())
        self.summary = announce(workspace, [*self.project.stamp.notices, *left_out], self.warn)
        State.update(workspace, published=state.built)
        return self.summary
