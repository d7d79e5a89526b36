"""Enters a batch's files in the ledger, and gives the rows that they add to the raw tables."""

from collections.abc import Iterator, Sequence
from datetime import datetime

import polars as pl

from settle_catalog.bills import BILL
from settle_catalog.model import Catalog, Report
from settle_catalog.prices import PRICE_FILES
from settle_catalog.tables import RawTable, section_table
from settle_ingest.batches import BATCH_ROWS, Batch, Source, is_withdrawn
from settle_ingest.formats.document import Document
from settle_ingest.invoices.bills import BillLedger
from settle_ingest.ledger import FileRecord, FileVersion, Ledger, claims
from settle_ingest.price_ledger import PriceDay, PriceLedger
from settle_ingest.tables import Tables, shortfalls
from settle_ingest.tables.calendar import version_day
from settle_ingest.tables.unchecked_cells import cell_frames, column_records
from settle_store import raw_tables
from settle_store.errors import Clash, Placeholder, Rejected, Skipped
from settle_store.frames import frame_of, frame_of_objects
from settle_store.workspace.archive import Withdrawal


def rows_to_land(
    batch: Batch,
    ledger: Ledger,
    prices: PriceLedger,
    bills: BillLedger,
    catalog: Catalog,
    withdrawals: Sequence[Withdrawal],
) -> tuple[dict[str, pl.DataFrame], dict[str, Iterator[pl.DataFrame]]]:
    """Rows by table: the ledger's whole, and the reports' a slice at a time."""
    tables = batch.tables or Tables({}, {})
    records = [_record(file_id, batch.sources[file_id], document) for file_id, document in batch.documents.items()]
    ledger.files |= {record.file_id: record for record in records}
    versions: list[FileVersion] = []
    price_days: list[PriceDay] = []
    price_rows: list[pl.DataFrame] = []
    bill_lines: list[pl.DataFrame] = []
    for record, source, document in zip(records, batch.sources.values(), batch.documents.values(), strict=True):
        if is_withdrawn(withdrawals, source.arrival, document):
            record.status = "forgotten"
            record.reason = "withdrawn with `settle forget`."
            continue
        try:
            if (file := PRICE_FILES.get(document.code or "")) and document.report and not document.fault:
                days, new_rows = prices.admit(record, file, _rows_of(tables, record, file.layout), ledger.files)
                price_days += days
                price_rows.append(new_rows)
            elif document.code == BILL.code and document.report and not document.fault:
                bill_lines.append(bills.admit(record, _rows_of(tables, record, BILL), ledger.files))
            else:
                versions += _admit(ledger, record, document, tables)
        except Rejected as fault:
            record.status = "rejected"
            record.reason = str(fault)
            record.faulty_section = fault.section
            record.is_clash = isinstance(fault, Clash)
        except Skipped as fault:
            record.status = "skipped"
            record.reason = str(fault)
    sources = [version for version in versions if version.is_source]
    checked = [version for version in sources if version.is_checked]
    unchecked = {
        version.version_id: found.of_version(version.days)
        for version in sources
        if (found := batch.documents[version.file_id]).unchecked
    }
    rows = {
        raw_tables.UNKNOWN_COLUMNS.name: _unknown_columns(tables, checked),
        raw_tables.UNKNOWN_DOLLARS.name: _unknown_dollars(tables, versions),
        raw_tables.UNCHECKED_COLUMNS.name: frame_of(raw_tables.UNCHECKED_COLUMNS.columns, column_records(unchecked)),
        raw_tables.PRICE_DAYS.name: frame_of_objects(raw_tables.PRICE_DAYS.columns, price_days),
        raw_tables.HOLDINGS.name: frame_of_objects(raw_tables.HOLDINGS.columns, versions),
        raw_tables.FILES.name: frame_of_objects(raw_tables.FILES.columns, records),
    }
    return rows, _section_rows(ledger, catalog, tables, checked) | {
        raw_tables.UNCHECKED_CELLS.name: cell_frames(unchecked),
        raw_tables.PRICES.name: iter(price_rows),
        raw_tables.BILL_LINES.name: iter(bill_lines),
    }


def _rows_of(tables: Tables, record: FileRecord, layout: Report) -> pl.DataFrame | None:
    name = layout.sections[0].name
    return tables.rows_of(record.file_id, name) if name in tables.frames else None


def _admit(ledger: Ledger, record: FileRecord, document: Document, tables: Tables) -> list[FileVersion]:
    if isinstance(document.fault, Placeholder) and (held := ledger.file_with_version_of(record)):
        raise Skipped(f"it holds no report, and the version that it is named for is loaded from {held}.")
    if document.fault or not document.code:
        raise document.fault or Skipped("no report.")
    bindings = tables.bindings[record.file_id] if document.is_checked else []
    claimed = claims(record.file_id, document, tables)
    _describe_by_rows(record, claimed)
    versions = ledger.admit(record, claimed, document.is_checked)
    extras = [name for binding in bindings for name in binding.unknown.values()]
    if extras and record.status == "duplicate":
        record.reason = f"{record.reason} Its undocumented columns are in the archive alone: {', '.join(extras)}."
    if record.status != "duplicate":
        record.reason = shortfalls.in_words(document, bindings)
        record.faulty_section = document.misfit.section if document.misfit else None
    if document.report and document.is_checked and not document.is_download:
        record.absent_sections = shortfalls.absent_sections(document.report, bindings)
    return versions


def _section_rows(
    ledger: Ledger, catalog: Catalog, tables: Tables, sources: list[FileVersion]
) -> dict[str, Iterator[pl.DataFrame]]:
    """The rows of new versions alone, each with its version and its file's name."""
    names = [ledger.files[version.file_id].file_name for version in sources]
    versions = frame_of_objects(raw_tables.HOLDINGS.columns, sources).with_columns(
        file_name=pl.Series(names, dtype=pl.Enum(sorted(set(names))))
    )
    landed = {}
    for report in catalog.reports.values():
        on = ["file_id", "customer_id", "settlement_date"] if report.versions_by_day else ["file_id"]
        ours = versions.filter(report=report.code).select(*on, "version_id", "file_name")
        for section in report.sections:
            if section.name in tables.frames:
                table = section_table(report, section)
                rows = tables.frames[section.name]
                dated = rows.with_columns(version_day(report)) if report.versions_by_day else rows
                landed[table.name] = _joined(dated, ours, on, table)
    return landed


def _joined(rows: pl.DataFrame, versions: pl.DataFrame, on: list[str], table: RawTable) -> Iterator[pl.DataFrame]:
    for part in rows.iter_slices(BATCH_ROWS):
        if len(new := part.join(versions, on, maintain_order="left")):
            yield new.select(column.name for column in table.columns)


def _record(file_id: int, source: Source, document: Document) -> FileRecord:
    arrival = source.arrival
    return FileRecord(
        file_id=file_id,
        arrival=source.number,
        file_name=arrival.name_of(document.member),
        member=document.member,
        sha256=arrival.sha256,
        content_sha256=document.content_sha256,
        part_sha256=document.part_sha256,
        report=document.code,
        customer_id=document.customer_id,
        customer_name=document.customer_name,
        settlement_date=document.first_date,
        last_date=document.last_date,
        dates_line=document.dates_line,
        version=document.issued_at,
        modified_at=arrival.modified_at,
        arrived_at=datetime.fromisoformat(arrival.arrived_at),
        subaccount_id=document.subaccount_id,
        title=document.title,
        iso=document.market.code if document.code else None,
        names_itself=document.names_itself,
    )


def _describe_by_rows(record: FileRecord, claimed: list[FileVersion]) -> None:
    """PJM names the customer's ID only on its rows, and a bare table has no dates but theirs."""
    if len(customers := {claim.customer_id for claim in claimed}) == 1:
        record.customer_id = customers.pop()
    if claimed and not (record.settlement_date and record.last_date):
        record.settlement_date = min(claim.settlement_date for claim in claimed)
        record.last_date = max(claim.last_date for claim in claimed)
        record.dates_line = None


def _unknown_columns(tables: Tables, sources: list[FileVersion]) -> pl.DataFrame:
    return frame_of(
        raw_tables.UNKNOWN_COLUMNS.columns,
        (
            {
                "version_id": version.version_id,
                "section": binding.section.name,
                "column_name": name,
                "source_line": binding.block.line,
            }
            for version in sources
            for binding in tables.bindings[version.file_id]
            for name in binding.unknown.values()
        ),
    )


def _unknown_dollars(tables: Tables, versions: list[FileVersion]) -> pl.DataFrame:
    """Of copies too: a later download may add a column to a version that is loaded."""
    return frame_of(
        raw_tables.UNKNOWN_DOLLARS.columns,
        (
            vars(column) | {"file_id": version.file_id, "version_id": version.version_id}
            for version in versions
            for column in tables.unknown_dollars.get(version.file_id, [])
            if column.customer_and_day in (None, (version.customer_id, version.settlement_date))
        ),
    )
