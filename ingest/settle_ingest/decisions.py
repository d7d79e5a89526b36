"""Decisions on findings: a journal beside the archive, which no rebuild touches."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from settle_ingest.durable import append_to_journal, read_journal
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace

STATUSES = ("open", "accepted", "disputed")


def read_decisions(workspace: Workspace) -> list[dict[str, Any]]:
    """The rows of `raw_decisions`."""
    return [
        entry | {"decision_number": number, "decided_at": datetime.fromisoformat(entry["decided_at"])}
        for number, entry in enumerate(read_journal(workspace.decisions), 1)
    ]


def record_decisions(
    workspace: Workspace, findings: Iterable[dict[str, Any]], status: str, note: str | None, who: str
) -> None:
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
        }
        for finding in findings
    ]
    # Not the run's lock: a decision must not wait for a run.
    with FileLock(workspace.private / "decisions.lock"):
        append_to_journal(workspace.decisions, entries)
