"""Decisions on findings: a journal beside the archive, which no rebuild touches."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from settle_catalog.tables import RawTable
from settle_ingest.errors import SettleError
from settle_ingest.raw_tables import DECISIONS
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.closes import read_closes
from settle_ingest.workspace.durable import append_to_journal, journal_lines
from settle_ingest.workspace.filings import read_filings, record_filings

STATUSES = ("open", "accepted", "disputed")


def read_decisions(workspace: Workspace) -> list[dict[str, Any]]:
    """The rows of `raw_decisions`."""
    path, rows = workspace.decisions, list[dict[str, Any]]()
    for line, entry in journal_lines(path.read_bytes() if path.exists() else b"").items():
        try:
            rows.append(_row(entry or {}) | {"decision_number": len(rows) + 1})
        except (KeyError, TypeError, ValueError):
            raise SettleError(f"{path}, line {line} is no decision. Delete it, or restore it from a backup.") from None
    return rows


def decided_tables(workspace: Workspace) -> dict[RawTable, list[dict[str, Any]]]:
    """The rows that `mark` and `close` have made, which need no run to show. A journal not yet begun is left out."""
    decisions = {DECISIONS: read_decisions(workspace)} if workspace.decisions.exists() else {}
    filings = read_filings(workspace) if workspace.filings.exists() else {}
    return decisions | filings | (read_closes(workspace) if workspace.closes.exists() else {})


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
