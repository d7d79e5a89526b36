"""Decisions on findings: a log beside the archive, which no rebuild touches."""

import json
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from datetime import datetime
from typing import Any

from settle_store.clock import utc_now
from settle_store.workspace import Workspace
from settle_store.workspace.filings import record_filings
from settle_store.workspace.stored_rows import Row

STATUSES = ("open", "accepted", "disputed")
_BLOCK = 2_000_000


def read_decisions(workspace: Workspace, start: int, end: int, known: int) -> Iterator[list[Row]]:
    """The rows of `raw_decisions` between two bytes of the log, some at a time. `known` rows come before."""
    with workspace.decisions.path.open("rb") as log:
        position = log.seek(start)
        while block := b"".join(log.readlines(_BLOCK))[: max(end - position, 0)]:
            rows: list[Row] = []
            for number, entry in enumerate(json.loads(b"[" + b",".join(block.splitlines()) + b"]"), known + 1):
                try:
                    rows.append(_row(entry) | {"decision_number": number})
                except (KeyError, TypeError, ValueError):
                    raise workspace.decisions.refusal(number, "is no decision") from None
            yield rows
            position, known = position + len(block), known + len(rows)


def _row(entry: dict[str, Any]) -> dict[str, Any]:
    names = ("finding_id", "issue_id", "difference", "status", "note", "decided_by", "payment_impact")
    row = {name: entry.get(name) for name in names}
    float(row["difference"] or 0)
    float(0 if row["payment_impact"] is None else row["payment_impact"])
    if not (
        row["issue_id"] and row["status"] in STATUSES and all(isinstance(value, str | None) for value in row.values())
    ):
        raise ValueError
    return row | {"decided_at": datetime.fromisoformat(entry["decided_at"])}


def decisions_lock(workspace: Workspace) -> AbstractContextManager[object]:
    """Not the run's lock, as a decision must not wait for a run. Its holder may take it again."""
    from filelock import FileLock

    return FileLock(workspace.private / "decisions.lock", is_singleton=True)


def record_decisions(
    workspace: Workspace,
    findings: Iterable[dict[str, Any]],
    status: str,
    note: str | None,
    who: str,
    filings: Iterable[dict[str, Any]] = (),
) -> None:
    """The findings of a case that is denied stay disputed, so the log of findings has only its three statuses."""
    decision = {
        "status": status,
        "note": note,
        "decided_by": who,
        "decided_at": utc_now().isoformat(timespec="seconds"),
    }
    entries = [
        {
            "finding_id": finding["finding_id"],
            "issue_id": finding["issue_id"],
            "difference": None if finding["difference"] is None else f"{finding['difference']:f}",
            "payment_impact": str(finding.get("payment_impact") or "0.00"),
            **decision,
            "status": status if status in STATUSES else "disputed",
        }
        for finding in findings
    ]
    with decisions_lock(workspace):
        record_filings(workspace, (filing | decision for filing in filings))
        workspace.decisions.append(entries)
