"""Filed cases: a log of what was claimed, with the figures that each claim rests on.

A filing's entry has its `claims`, the findings of `others` on the same lines, and the own `records` behind both. A
finding's `record` is a place in `records`. An entry with `progress` is no filing: it has what a forgotten file repaid.
"""

from collections.abc import Iterable, Iterator

from settle_catalog.model import Catalog
from settle_catalog.tables import RawTable
from settle_store.raw_tables import CASE_CLAIMS, CASE_FILINGS, CASE_PROGRESS, OWN_RECORDS
from settle_store.workspace import Workspace
from settle_store.workspace.stored_rows import FAULTS, Row, as_text, from_text

STATUSES = ("open", "accepted", "disputed", "denied")
_AS_FILED = " as filed, copy "
_NOT_STORED = ("filing_number", "case_id", "filed_record", "is_of_another_case")


def _findings_of(entry: Row, records: list[Row]) -> Iterator[Row]:
    of_filing = {name: entry[name] for name in ("filing_number", "case_id")}
    for findings, is_of_another_case in ((entry["claims"], None), (entry.get("others", []), True)):
        for finding in findings:
            filed_record = records[finding["record"]]["filed_record"] if "record" in finding else None
            row = from_text(CASE_CLAIMS, finding | of_filing)
            float(row["difference"] or 0)
            yield row | {"filed_record": filed_record, "is_of_another_case": is_of_another_case}


def _read(workspace: Workspace) -> tuple[dict[RawTable, list[Row]], list[Row]]:
    """The log's raw tables, and the own records of the filings that have not been withdrawn."""
    tables: dict[RawTable, list[Row]] = {CASE_FILINGS: [], CASE_CLAIMS: [], CASE_PROGRESS: []}
    records_by_case: dict[str, list[Row]] = {}
    record_count = 0
    for line, entry in enumerate(workspace.filings.entries(), 1):
        try:
            entry = entry | {"filing_number": str(len(tables[CASE_FILINGS]) + 1)}
            if "progress" in entry:
                tables[CASE_PROGRESS] += [from_text(CASE_PROGRESS, step) for step in entry["progress"]]
                continue
            STATUSES.index(entry["status"])
            tables[CASE_FILINGS].append(from_text(CASE_FILINGS, entry))
            records = [
                from_text(OWN_RECORDS, record) | {"filed_record": number}
                for number, record in enumerate(entry.get("records", []), record_count + 1)
            ]
            tables[CASE_CLAIMS] += _findings_of(entry, records)
        except (*FAULTS, IndexError):
            raise workspace.filings.refusal(line, "is no filing") from None
        record_count += len(records)
        earlier = [] if entry["status"] == "open" else records_by_case.get(entry["case_id"], [])
        records_by_case[entry["case_id"]] = earlier + records
    return tables, [record for records in records_by_case.values() for record in records]


def read_filings(workspace: Workspace) -> dict[RawTable, list[Row]]:
    return _read(workspace)[0]


def _has_column(catalog: Catalog, record: Row) -> bool:
    """The user may have changed the report file since the filing."""
    report = catalog.reports.get(record["report"])
    sections = [section for section in report.sections if section.name in record["sections"].split()] if report else []
    return any(column.label == record["column_name"] for section in sections for column in section.columns)


def filed_records(workspace: Workspace) -> list[Row]:
    """Rows for `raw_own_records`. Each has a file name of its own, because a record is known by its file and line."""
    return [
        record | {"file_name": f"{record['file_name'].partition(_AS_FILED)[0]}{_AS_FILED}{record['filed_record']}"}
        for record in _read(workspace)[1]
        if _has_column(workspace.catalog, record)
    ]


def _stored(table: RawTable, row: Row) -> Row:
    stored = {name: text for name, text in as_text(table, row, *_NOT_STORED).items() if text is not None}
    return stored | ({"record": row["record"]} if "record" in row else {})


def record_filings(workspace: Workspace, filings: Iterable[Row]) -> None:
    """Each has the columns of `raw_case_filings`, and the three lists. The caller holds the lock on decisions."""
    lists = {"claims": CASE_CLAIMS, "others": CASE_CLAIMS, "records": OWN_RECORDS}
    entries = [
        as_text(CASE_FILINGS, filing, "filing_number")
        | {name: [_stored(table, row) for row in filing.get(name, [])] for name, table in lists.items()}
        for filing in filings
    ]
    workspace.filings.append(entries)


def record_progress(workspace: Workspace, forgotten: str, steps: Iterable[Row]) -> None:
    """Each has the columns of `raw_case_progress`."""
    workspace.filings.append([{"forgotten": forgotten, "progress": [as_text(CASE_PROGRESS, step) for step in steps]}])
