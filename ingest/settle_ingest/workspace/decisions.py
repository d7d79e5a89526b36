"""Decisions on findings: a journal beside the archive, which no rebuild touches."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any

from settle_ingest.errors import SettleError
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.durable import append_to_journal, journal_lines
from settle_ingest.workspace.filings import record_filings
from settle_ingest.workspace.stored_rows import Row

STATUSES = ("open", "accepted", "disputed")
_BLOCK = 2_000_000


def read_decisions(workspace: Workspace, start: int = 0, end: int | None = None, known: int = 0) -> Iterator[list[Row]]:
    """The rows of `raw_decisions` between two bytes of the journal, some at a time. `known` rows come before."""
    with (path := workspace.decisions).open("rb") as journal:
        position = journal.seek(start)
        while block := b"".join(journal.readlines(_BLOCK))[: None if end is None else max(end - position, 0)]:
            rows: list[Row] = []
            for line, entry in journal_lines(block).items():
                try:
                    rows.append(_row(entry or {}) | {"decision_number": known + len(rows) + 1})
                except (KeyError, TypeError, ValueError):
                    line += path.read_bytes().count(b"\n", 0, position)
                    fault = f"{path}, line {line} is no decision. Delete it, or restore it from a backup."
                    raise SettleError(fault) from None
            yield rows
            position, known = position + len(block), known + len(rows)


def _row(entry: dict[str, Any]) -> dict[str, Any]:
    row = {name: entry.get(name) for name in ("finding_id", "issue_id", "difference", "status", "note", "decided_by")}
    float(row["difference"] or 0)
    if not (row["issue_id"] and row["status"] in STATUSES and all(isinstance(it, str | None) for it in row.values())):
        raise ValueError
    return row | {"decided_at": datetime.fromisoformat(entry["decided_at"])}


def record_decisions(
    workspace: Workspace,
    findings: Iterable[dict[str, Any]],
    status: str,
    note: str | None,
    who: str,
    filings: Iterable[dict[str, Any]] = (),
) -> None:
    """The findings of a case that is denied stay disputed, so the journal of findings has only its three statuses."""
    from filelock import FileLock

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
            **decision,
            "status": status if status in STATUSES else "disputed",
        }
        for finding in findings
    ]
    # Not the run's lock: a decision must not wait for a run.
    with FileLock(workspace.private / "decisions.lock"):
        record_filings(workspace, (filing | decision for filing in filings))
        append_to_journal(workspace.decisions, entries)
