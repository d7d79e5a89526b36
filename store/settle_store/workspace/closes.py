"""Closes: a log of what each one froze, and of each that was undone. Nothing in it is derived again."""

import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date
from itertools import islice

from settle_catalog.tables import RawTable
from settle_store.clock import utc_now
from settle_store.raw_tables import CLOSED_DAYS, CLOSED_ENTRIES, CLOSES
from settle_store.workspace import Workspace
from settle_store.workspace.stored_rows import FAULTS, Row, as_text, columns_from_text, from_text

_PARTS = {"entries": CLOSED_ENTRIES, "days": CLOSED_DAYS}
_ROWS_AT_A_TIME = 20_000


def _apply(entry: Row, standing: list[Row]) -> bool:
    """Whether the entry follows from those before it."""
    last = standing[-1]["close_month"] if standing else None
    if "undone_month" in entry:
        return date.fromisoformat(entry["undone_month"]) == last and bool(standing.pop())
    parts = {name: columns_from_text(table, entry[name]) for name, table in _PARTS.items()}
    standing.append(close := from_text(CLOSES, entry) | parts)
    return bool(close["previous_month"] == last and close["close_month"] > (last or date.min))


def standing_closes(workspace: Workspace) -> list[Row]:
    """In order. Each has the columns of `raw_closes`, and its `entries` and `days` by column."""
    standing: list[Row] = []
    # One line at a time, as each holds a whole month.
    for number, line in enumerate(workspace.closes.lines(), 1):
        try:
            fault = None if _apply(json.loads(line), standing) else "does not follow from the lines before it"
        except FAULTS:
            fault = "is no close"
        if fault:
            raise workspace.closes.refusal(number, fault)
    return standing


def read_closes(workspace: Workspace) -> Iterator[tuple[RawTable, list[Row]]]:
    """The rows of the three tables, some at a time."""
    closes = standing_closes(workspace)
    for name, table in _PARTS.items():
        parts = (close.pop(name) for close in closes)
        rows = (dict(zip(part, row, strict=True)) for part in parts for row in zip(*part.values(), strict=True))
        while some := list(islice(rows, _ROWS_AT_A_TIME)):
            yield table, some
    yield CLOSES, closes


@contextmanager
def closes_lock(workspace: Workspace) -> Iterator[None]:
    """Held from reading what is open until it is recorded, so that two closes cannot book one dollar."""
    from filelock import FileLock

    with FileLock(workspace.private / "closes.lock"):
        yield


def record_close(workspace: Workspace, close: Row, entries: Iterable[Row], days: Iterable[Row]) -> None:
    """One line, so that a kill leaves all of a close or none."""
    parts = {
        "entries": [as_text(CLOSED_ENTRIES, row) for row in entries],
        "days": [as_text(CLOSED_DAYS, row) for row in days],
    }
    workspace.closes.append([as_text(CLOSES, close) | parts])


def record_undo(workspace: Workspace, month: date, who: str, note: str | None) -> None:
    when = str(utc_now().replace(microsecond=0))
    workspace.closes.append([{"undone_month": str(month), "undone_by": who, "undone_at": when, "note": note}])
