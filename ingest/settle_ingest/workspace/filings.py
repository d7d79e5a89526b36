"""Filed cases: a journal of what was claimed, which outlives the records and the findings that it came from."""

from collections.abc import Iterable

from settle_catalog.tables import RawTable
from settle_ingest.errors import SettleError
from settle_ingest.raw_tables import CASE_CLAIMS, CASE_FILINGS
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.durable import append_to_journal, journal_lines
from settle_ingest.workspace.stored_rows import FAULTS, Row, as_text, from_text

STATUSES = ("open", "accepted", "disputed", "denied")


def read_filings(workspace: Workspace) -> dict[RawTable, list[Row]]:
    path = workspace.filings
    filings: list[Row] = []
    claims: list[Row] = []
    for line, entry in journal_lines(path.read_bytes() if path.exists() else b"").items():
        number = {"filing_number": str(len(filings) + 1)}
        try:
            entry = (entry or {}) | number
            filings.append(from_text(CASE_FILINGS, entry))
            claims += [
                from_text(CASE_CLAIMS, claim | number | {"case_id": entry["case_id"]}) for claim in entry["claims"]
            ]
            STATUSES.index(entry["status"])
        except FAULTS:
            raise SettleError(f"{path}, line {line} is no filing. Delete it, or restore it from a backup.") from None
    return {CASE_FILINGS: filings, CASE_CLAIMS: claims}


def record_filings(workspace: Workspace, filings: Iterable[Row]) -> None:
    """Each has the columns of `raw_case_filings`, and its `claims`. The caller holds the lock on decisions."""
    entries = [
        as_text(CASE_FILINGS, filing, "filing_number")
        | {"claims": [as_text(CASE_CLAIMS, it, "filing_number", "case_id") for it in filing["claims"]]}
        for filing in filings
    ]
    if entries:
        append_to_journal(workspace.filings, entries)
