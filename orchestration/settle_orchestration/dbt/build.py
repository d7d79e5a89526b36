"""One run's work in dbt: the models that have something new or were asked for, and then their tests."""

import json
from collections.abc import Collection
from dataclasses import asdict, dataclass
from typing import Any

from settle_orchestration.dbt.graph import Graph, Node, has_new_logic, must_judge_again
from settle_orchestration.dbt.process import DbtProcess, NodeResult, Outcome
from settle_orchestration.dbt.user_models import in_brief
from settle_orchestration.state import State, differing
from settle_store.engines import engine_for
from settle_store.errors import SettleError
from settle_store.raw_tables import OWN_RECORDS
from settle_store.workspace.user_files import Notice

_SUMMARY = "run_summary "


@dataclass(frozen=True)
class BuiltModel:
    name: str
    seconds: float | None
    """None for a view that did not have to be made again."""
    row_count: int | None
    column_types: dict[str, str]
    """Only of a user's model, whose columns nothing else knows."""


@dataclass(frozen=True)
class TestResult:
    test: Node
    passed: bool
    counts: dict[str, int]
    error: str | None
    first_failures: list[dict[str, Any]]
    """A rule's largest findings, as text."""


class Build:
    """`start`, `models` and `tests` are called in turn. dbt works on while Dagster records what each gives."""

    def __init__(self, dbt: DbtProcess, wanted: Collection[str] | None, is_to_publish: bool) -> None:
        """`wanted` names the tables that were selected. None is all. Only publishing takes more than they need."""
        self._dbt = dbt
        self._workspace = dbt.project.workspace
        self._graph = graph = Graph(dbt.manifest())
        self._state = state = State.read(self._workspace)
        if not state.landed or state.landed_reading != dbt.project.stamp.reading:
            raise SettleError("The raw tables are not landed. Materialize all assets, or run `settle run`.")
        self._stamps = graph.fingerprints(state.input_stamps)
        changed = differing(self._stamps, state.models)
        sources = differing(state.landed_sources, state.built_sources)
        is_behind = changed or state.built != state.landed
        needed = set(graph.with_something_new(state.unbuilt_reports, changed, sources) if is_behind else [])
        self._is_whole = True
        """Whether all will be up to date. If not, what is built counts for as little as if the run had died."""
        self._is_gate = is_to_publish or wanted is None or bool(is_behind)
        """Whether every shared test is to run."""
        if not is_to_publish and wanted is not None:
            roots = (it for it in graph.nodes.values() if (it.owner if it.kind == "test" else it.name) in wanted)
            within = graph.needed_by(roots)
            self._is_whole = needed & graph.models.keys() <= within
            self._is_gate &= self._is_whole
            needed &= within
        self._chosen = [it for name, it in graph.models.items() if name in needed or wanted is None or name in wanted]
        # A view shows new rows as it stands. A user's may have the time or a query's answer written into it.
        self._made = [it for it in self._chosen if it.kind != "view" or it.user_file or it.name in changed]
        keeping = [node for node in self._made if node.kind == "incremental"]
        self._judged_again = [
            it.name for it in keeping if must_judge_again(self._stamps[it.name], state.models.get(it.name))
        ]
        amended = self._amendable([it.name for it in keeping if it.name in self._judged_again and not it.user_file])
        self._vars = json.dumps(
            {
                "checked_through": state.checked_through,
                "refresh": [name for name in self._judged_again if name not in amended],
                "amend": dict.fromkeys(amended, state.records_edit.get("spans")),
                "has_new_logic": any(has_new_logic(self._stamps[it.name], state.models.get(it.name)) for it in keeping),
            }
        )
        self._summary: dict[str, dict[str, Any]] = {}
        self.failed: dict[str, str] = {}
        """The user's models that could not be built, each with the reason."""
        self._tests: list[list[Node]] = []
        self.notices = [_left_out(name, reason) for name, reason in graph.manifest["left_out"].items()]
        self.broken_invariants: list[str] = []

    def _amendable(self, names: list[str]) -> list[str]:
        """Those that would be up to date but for the last edit to the own records."""
        state = self._state
        if not (names and state.records_edit and engine_for(self._workspace).deletes_rows):
            return []
        before = self._graph.fingerprints(state.input_stamps | {OWN_RECORDS.name: state.records_edit["since"]})
        return [name for name in names if not must_judge_again(before[name], state.models.get(name))]

    def _send(self, command: str, nodes: list[Node]) -> None:
        if nodes:
            self._dbt.send(command, "--vars", self._vars, nodes=[node.unique_id for node in nodes])

    def _ours(self, outcome: Outcome) -> Outcome:
        if outcome.error:
            raise self._dbt.failure(outcome.error)
        for result in outcome.results:
            if result.status == "error":
                raise self._dbt.failure(str(result.message), result.unique_id.split(".")[2])
        return outcome

    def _operate(self, macro: str, **arguments: object) -> None:
        self._dbt.send("run-operation", macro, "--args", json.dumps(arguments))

    def start(self) -> None:
        if not (self._made or self._is_gate):
            return
        engine = engine_for(self._workspace)
        # Clear the stamps of what a crash in dbt could leave half made, so that the next run makes it anew.
        at_risk = [
            node.name
            for node in self._made
            if node.name in self._judged_again or node.kind != "incremental" or not engine.resumes_models
        ]
        kept = {name: stamp for name, stamp in self._state.models.items() if name not in at_risk}
        State.update(self._workspace, models=kept, built=None, published=None)
        engine.withdraw()
        self._send("run", [node for node in self._made if not node.user_file])

    def models(self, wanted_tests: Collection[str]) -> list[BuiltModel]:
        """Those that were built and the views that have new rows, each after its parents."""
        results = self._ours(self._dbt.outcome()).results if any(not it.user_file for it in self._made) else []
        results += self._users_models()
        seconds = {it.unique_id: it.seconds for it in results if it.status == "success"}
        built = [node for node in self._chosen if node.unique_id in seconds or node not in self._made]
        if self.failed or self._graph.manifest["stamp"] != self._state.project:
            self._operate("drop_leftovers", failed=sorted(self.failed))
            self._ours(self._dbt.outcome())
        self._tests = self._tests_of({node.name for node in built}, wanted_tests)
        self._operate(
            "run_summary",
            # A user's view may fail when it is read.
            models=[it.name for it in built if not it.user_file or it.kind != "view"],
            described=[it.name for it in built if it.user_file],
            has_rules=any(test.is_rule for test in self._tests[0]),
        )
        for group in self._tests:
            self._send("test", group)
        logged = self._ours(self._dbt.outcome()).logged
        self._summary = next(json.loads(line.removeprefix(_SUMMARY)) for line in logged if line.startswith(_SUMMARY))
        counts, columns = self._summary["counts"], self._summary["columns"]
        return [
            BuiltModel(
                it.name, seconds.get(it.unique_id), counts.get(it.name, {}).get("rows"), columns.get(it.name, {})
            )
            for it in built
        ]

    def _users_results(self, nodes: list[Node]) -> list[NodeResult]:
        """The user's nodes have commands of their own, so that nothing which they do stops the rest."""
        outcome = self._dbt.outcome() if nodes else Outcome([], [], None)
        found = {result.unique_id: result for result in outcome.results}
        return [found.get(it.unique_id) or NodeResult(it.unique_id, "error", 0, None, outcome.error) for it in nodes]

    def _users_models(self) -> list[NodeResult]:
        self._send("run", nodes := [node for node in self._chosen if node.user_file])
        results = self._users_results(nodes)
        for node, result in zip(nodes, results, strict=True):
            if result.status != "success":
                reason = "a model that it reads has failed." if result.status == "skipped" else in_brief(result.message)
                self.failed[node.name] = reason
                self.notices.append(_left_out(node.user_file, reason))
        return results

    def _tests_of(self, built: set[str], wanted: Collection[str]) -> list[list[Node]]:
        """Ours, and then the user's."""

        def reads_a_failure(test: Node) -> bool:
            return any(self._graph.nodes[it].name in self.failed for it in test.parents if it in self._graph.nodes)

        tests = [test for test in self._graph.tests if self._is_gate or test.name in wanted]
        # A report with no file has its tables, so that queries work, and no row to test.
        filled = {name for name in built if self._graph.models[name].report in self._state.reports}
        # A shared test may read more than the table that it is a check on.
        filled |= {name for name, model in self._graph.models.items() if built and not model.report}
        return [
            [test for test in tests if not test.user_file and (test.owner in filled or test.name in wanted)],
            [test for test in tests if test.user_file and not reads_a_failure(test)],
        ]

    def tests(self) -> list[TestResult]:
        ours, theirs = self._tests
        tested = []
        results = self._ours(self._dbt.outcome()).results if ours else []
        if untested := {test.unique_id for test in ours} - {result.unique_id for result in results}:
            raise self._dbt.failure(f"it did not run {min(untested)}")
        for result in (*results, *self._users_results(theirs)):
            test = self._graph.nodes[result.unique_id]
            counts = {"failed": result.failures or 0}
            if test.is_rule:
                counts |= {
                    it: self._summary["counts"].get(test.name, {}).get(it, 0) for it in ("passed", "not_checkable")
                }
            error = in_brief(result.message) if result.status == "error" else None
            first = self._summary["failures"].get(test.name, []) if test.is_rule else []
            tested.append(TestResult(test, result.status == "pass", counts, error, first))
            if error:
                self.notices.append(Notice(f"models/{test.user_file}", "rejected", f"{test.name} cannot run: {error}"))
            elif result.status != "pass" and test.is_invariant:
                self.broken_invariants.append(test.name)
        if self._is_whole and not self.broken_invariants:
            self._note_success()
        return tested

    def _note_success(self) -> None:
        State.update(
            self._workspace,
            models={name: stamp for name, stamp in self._stamps.items() if name not in self.failed},
            project=self._graph.manifest["stamp"],
            built=self._state.landed,
            built_sources=self._state.landed_sources,
            checked_through=self._state.last_version,
            built_through_file=self._state.last_file,
            unbuilt_reports=[],
            build_notices=list(map(asdict, self.notices)) if self._is_gate else self._state.build_notices,
        )


def _left_out(file: str | None, reason: str) -> Notice:
    return Notice(f"models/{file}", "rejected", f"it is left out: {reason}")
