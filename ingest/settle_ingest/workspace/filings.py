"""Filed cases: a log of what was claimed, which outlives the records and the findings that it came from."""

from collections.abc import Iterable

from settle_catalog.tables import RawTable
from settle_ingest.raw_tables import CASE_CLAIMS, CASE_FILINGS
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.stored_rows import FAULTS, Row, as_text, from_text

STATUSES = ("open", "accepted", "disputed", "denied")


def read_filings(workspace: Workspace) -> dict[RawTable, list[Row]]:
    filings: list[Row] = []
    claims: list[Row] = []
    for line, entry in enumerate(workspace.filings.entries(), 1):
        number = {"filing_number": str(len(filings) + 1)}
        try:
            entry = entry | number
            filings.append(from_text(CASE_FILINGS, entry))
            claims += [
                from_text(CASE_CLAIMS, claim | number | {"case_id": entry["case_id"]}) for claim in entry["claims"]
            ]
            STATUSES.index(entry["status"])
        except FAULTS:
            raise workspace.filings.refusal(line, "is no filing") from None
    return {CASE_FILINGS: filings, CASE_CLAIMS: claims}


def record_filings(workspace: Workspace, filings: Iterable[Row]) -> None:
    """Each has the columns of `raw_case_filings`, and its `claims`. The caller holds the lock on decisions."""
    entries = [
        as_text(CASE_FILINGS, filing, "filing_number")
        | {"claims": [as_text(CASE_CLAIMS, it, "filing_number", "case_id") for it in filing["claims"]]}
        for filing in filings
    ]
    workspace.filings.append(entries)
