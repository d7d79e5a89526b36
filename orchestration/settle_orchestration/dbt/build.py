"""One run's work in dbt: the models that are out of date or were asked for, and then their tests."""

import json
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from settle_orchestration.dbt.graph import Node
from settle_orchestration.dbt.process import DbtProcess, NodeResult, Outcome
from settle_store.engines import engine_for
from settle_store.users_models import in_brief
from settle_store.workspace.state import State

_SUMMARY = "run_summary "


@dataclass(frozen=True)
class BuiltModel:
    model: Node
    row_count: int | None
    column_types: dict[str, str]
    """Only of a user's model, whose columns nothing else knows."""


@dataclass(frozen=True)
class TestResult:
    test: Node
    passed: bool
    counts: dict[str, int]
    error: str | None
    first_failures: list[dict[str, Any]] = field(repr=False)
    """A rule's largest findings, as text."""


def _reads_new_rows(model: Node, stale_reports: Collection[str]) -> bool:
    """A view shows new rows as it stands. A user's view may have the time or a query's answer written into it."""
    return bool(model.user_file) or (model.kind != "view" and (not model.report or model.report in stale_reports))


class Build:
    """Call `run_models`, `start_tests` and `tests` in turn. dbt works on while Dagster records what each gives."""

    def __init__(self, dbt: DbtProcess, wanted: Collection[str], is_to_publish: bool) -> None:
        """`wanted` names the tables that were selected. Only publishing takes more than they need."""
        self._dbt, self._workspace = dbt, dbt.project.workspace
        self.graph = graph = dbt.graph()
        self._state = state = State.read(self._workspace)
        changed = {name for name, model in graph.models.items() if state.models.get(name) != model.fingerprint}
        self._changed = changed
        is_behind = bool(changed) or state.built != state.landed
        due = changed | {
            name for name, model in graph.models.items() if is_behind and _reads_new_rows(model, state.stale_reports)
        }
        self._is_whole = True
        """Whether every model will be up to date. A partial build saves no state."""
        self._is_gate = is_to_publish or is_behind
        """Whether every shared test is to run."""
        if not is_to_publish:
            upstream = graph.upstream_of(wanted)
            self._is_whole = due <= upstream
            self._is_gate &= self._is_whole
            due &= upstream
        self._chosen = [model for name, model in graph.models.items() if name in due or name in wanted]
        self._made = [model for model in self._chosen if model.name in due or model.user_file or model.kind == "table"]
        views = (model for model in self._made if model.kind == "view" and not (model.user_file or model.is_fact))
        self._uncounted = {model.name for model in views} - set(wanted)
        self._only_stale_days = state.builds > 0
        self._our_tests: list[Node] = []
        self._users_tests: list[Node] = []
        self._summary: dict[str, dict[str, Any]] = {}
        self.failed: dict[str, str] = {}
        """The user's models that could not be built, each with the reason."""
        self.left_out = {name: f"it is left out: {reason}" for name, reason in graph.left_out.items()}
        """The user's files that have a mistake, each with the reason."""
        self.broken_invariants: list[str] = []

    def _send(self, command: str, nodes: list[Node], *options: str) -> None:
        if nodes:
            # A user's model may have the name of one of our folders.
            names = (f"{node.name},settle.user" if node.user_file and command == "run" else node.name for node in nodes)
            variables = json.dumps({"only_stale_days": self._only_stale_days})
            self._dbt.send(command, "--select", *names, "--indirect-selection", "empty", "--vars", variables, *options)

    def _outcome(self) -> Outcome:
        """Of a command of settle's own, whose failure fails the run."""
        outcome = self._dbt.outcome()
        if outcome.error:
            raise self._dbt.failure(outcome.error)
        for result in outcome.results:
            if result.status == "error" and not getattr(self.graph.nodes.get(result.unique_id), "user_file", None):
                raise self._dbt.failure(str(result.message), result.unique_id.split(".")[2])
        return outcome

    def _users_results(self, nodes: list[Node]) -> list[NodeResult]:
        """The user's nodes have commands of their own, so that nothing which they do stops the rest."""
        outcome = self._dbt.outcome() if nodes else Outcome([], [], None)
        found = {result.unique_id: result for result in outcome.results}
        return [found.get(node.unique_id) or NodeResult(node.unique_id, "error", None, outcome.error) for node in nodes]

    def _operate(self, macro: str, **arguments: object) -> None:
        self._dbt.send("run-operation", macro, "--args", json.dumps(arguments))

    def run_models(self) -> Iterator[BuiltModel]:
        """Gives each view that was not selected as it is made. The other models wait for their row counts."""
        if self._made or self._is_gate:
            # If dbt dies, the next run makes the changed and dropped models again, even if the edit is undone.
            stamps = {name: model.fingerprint for name, model in self.graph.models.items() if name not in self._changed}
            project = self._state.project if self._state.project == self.graph.project else None
            State.update(self._workspace, models=stamps, project=project, built=None, published=None)
            engine_for(self._workspace).withdraw()
        ours = [model for model in self._made if not model.user_file]
        self._send("run", ours, *([] if self._only_stale_days else ["--full-refresh"]))
        if ours:
            for result in self._dbt.finished_nodes():
                model = self.graph.nodes[result.unique_id]
                if result.status == "success" and model.name in self._uncounted:
                    yield BuiltModel(model, None, {})
            self._outcome()
        self._run_users_models()
        if self.failed or (self._made and self._state.project != self.graph.project):
            self._operate("drop_leftovers", failed=sorted(self.failed), landed=self._dbt.project.landed_tables())
            self._outcome()

    def start_tests(self, wanted_tests: Collection[str]) -> list[BuiltModel]:
        """Gives the other models that were selected or built, and the views with new rows to test, parents first."""
        for test in self.graph.tests:
            if self._is_to_run(test, wanted_tests):
                (self._users_tests if test.user_file else self._our_tests).append(test)
        views = {name for name, model in self.graph.models.items() if model.kind == "view"}
        tested = {test.owner for test in self._our_tests}
        shown = (({model.name for model in self._chosen} - self.failed.keys()) | (views & tested)) - self._uncounted
        built = [model for name, model in self.graph.models.items() if name in shown]
        self._operate(
            "run_summary",
            counted=[model.name for model in built if model.kind != "view"],
            facts=[model.name for model in built if model.is_fact],
            described=[model.name for model in built if model.user_file],
            has_rules=any(test.is_rule for test in self._our_tests),
        )
        self._send("test", self._our_tests, "--no-populate-cache")
        self._send("test", self._users_tests)
        logged = self._outcome().logged
        self._summary = next(json.loads(line.removeprefix(_SUMMARY)) for line in logged if line.startswith(_SUMMARY))
        counts, columns = self._summary["counts"], self._summary["columns"]
        return [BuiltModel(node, counts.get(node.name, {}).get("rows"), columns.get(node.name, {})) for node in built]

    def _run_users_models(self) -> None:
        models = [model for model in self._made if model.user_file]
        has_new_logic = any(model.kind == "incremental" and model.name in self._changed for model in models)
        self._send("run", models, *(["--full-refresh"] if has_new_logic else []))
        for model, result in zip(models, self._users_results(models), strict=True):
            if result.status != "success":
                reason = "a model that it reads has failed." if result.status == "skipped" else in_brief(result.message)
                self.failed[model.name] = reason
                self.left_out[str(model.user_file)] = f"it is left out: {reason}"

    def _is_to_run(self, test: Node, wanted: Collection[str]) -> bool:
        if any(self.graph.nodes[parent].name in self.failed for parent in test.parents):
            return False
        is_idle = self._state.builds and test.report and test.report not in self._state.stale_reports
        return test.name in wanted or (self._is_gate and not is_idle)

    def tests(self) -> Iterator[TestResult]:
        """Each as dbt finishes it. The build's state is saved after the last."""
        if waiting := {test.unique_id: test for test in self._our_tests}:
            for result in self._dbt.finished_nodes():
                if result.status != "error":
                    yield self._result_of(waiting.pop(result.unique_id), result)
            self._outcome()
        if waiting:
            raise self._dbt.failure(f"it did not run {min(test.name for test in waiting.values())}")
        yield from map(self._result_of, self._users_tests, self._users_results(self._users_tests))
        if self._is_whole and not self.broken_invariants:
            State.update(
                self._workspace,
                models={name: node.fingerprint for name, node in self.graph.models.items() if name not in self.failed},
                project=self.graph.project,
                built=self._state.landed,
                builds=self._state.builds + 1,
                stale_reports=[],
                left_out=self.left_out if self._is_gate else self._state.left_out,
            )

    def _result_of(self, test: Node, result: NodeResult) -> TestResult:
        counts, first_failures = {"failed": result.failures or 0}, []
        if test.is_rule:
            outcomes = self._summary["counts"].get(test.name, {})
            counts |= {outcome: outcomes.get(outcome, 0) for outcome in ("passed", "not_checkable")}
            first_failures = self._summary["failures"].get(test.name, [])
        error = in_brief(result.message) if result.status == "error" else None
        if error:
            self.left_out[str(test.user_file)] = f"{test.name} cannot run: {error}"
        elif test.is_invariant and result.status != "pass":
            self.broken_invariants.append(test.name)
        return TestResult(test, result.status == "pass", counts, error, first_failures)
