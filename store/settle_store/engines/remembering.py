"""Keeps the answers to queries for as long as no run, decision or close can have changed them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from settle_store.engines import engine_for
from settle_store.engines.interface import Reader, Result
from settle_store.fingerprints import fingerprint
from settle_store.workspace import Workspace
from settle_store.workspace.log_changes import log_tables

if TYPE_CHECKING:
    import pyarrow as pa

_MOST_CELLS = 1_000_000
_CELLS_OF_A_KEY = 50


def stamp_of(workspace: Workspace) -> str:
    """It changes with whatever a reader could see. Spark has no one file, but each run writes its summary."""
    paths = [workspace.warehouse, workspace.private / "summary.json", *(log.path for log in log_tables(workspace))]
    found = ((path.name, path.stat()) for path in paths if path.exists())
    return fingerprint(workspace.settings, [(name, at.st_ino, at.st_size, at.st_mtime_ns) for name, at in found])


@dataclass
class _Answers:
    stamp: str = ""
    results: dict[str, tuple[list[str], list[Sequence[Any]]]] = field(default_factory=dict)
    cells: int = 0


class Memory:
    """Threads may share one. A reader that began with older answers keeps those to itself."""

    def __init__(self) -> None:
        self._answers = _Answers()

    @contextmanager
    def reader(self, workspace: Workspace) -> Iterator[Reader]:
        """The warehouse is opened only for a query that has not been answered."""
        answers, stamp = self._answers, stamp_of(workspace)
        if answers.stamp != stamp or answers.cells > _MOST_CELLS:
            answers = self._answers = _Answers(stamp)
        with ExitStack() as stack:
            yield _Reader(workspace, answers, stack)


@dataclass
class _Reader:
    workspace: Workspace
    answers: _Answers
    stack: ExitStack

    @cached_property
    def _opened(self) -> Reader:
        return self.stack.enter_context(engine_for(self.workspace).reader())

    def query(self, sql: str, *parameters: object) -> Result:
        if not (found := self.answers.results.get(key := repr((sql, parameters)))):
            result = self._opened.query(sql, *parameters)
            found = self.answers.results[key] = result.columns, list(result.rows)
            self.answers.cells += _CELLS_OF_A_KEY + len(found[0]) * len(found[1])
        return Result(found[0], iter(found[1]))

    def table_names(self) -> list[str]:
        return self._opened.table_names()

    def batches(self, table: str) -> pa.RecordBatchReader:
        return self._opened.batches(table)
