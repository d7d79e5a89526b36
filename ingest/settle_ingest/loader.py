"""Lands what the archive holds and the ledger does not, in order of arrival and in bounded batches."""

from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import asdict, dataclass, field
from datetime import datetime
from functools import lru_cache

import polars as pl

from settle_ingest import raw_tables
from settle_ingest.archive import Archive, Arrival, sha256_of
from settle_ingest.drop import Progress
from settle_ingest.engines import Landing
from settle_ingest.errors import Clash, Rejected, SettleError, Skipped
from settle_ingest.formats import read_documents
from settle_ingest.formats.document import Document
from settle_ingest.ledger import Holding, Ledger, Record, claims
from settle_ingest.reading.limits import check_size
from settle_ingest.reports import REPORTS
from settle_ingest.tables import Frames, Tables, read_tables
from settle_ingest.tables.frames import frame_of

BATCH_ROWS = 300_000
"""Enough to spread the fixed cost of each section's checks, and a few hundred MB of memory."""


@dataclass
class _Batch:
    documents: dict[int, Document] = field(default_factory=dict)
    records: list[Record] = field(default_factory=list)
    rows: int = 0


class Loader:
    def __init__(self, archive: Archive, landing: Landing) -> None:
        self._archive = archive
        self._landing = landing
        self._rows_of = lru_cache(maxsize=64)(self._read_again)
        holdings = [Holding(**row) for row in landing.read(raw_tables.HOLDINGS)]
        self._ledger = Ledger(landing.read(raw_tables.FILES), holdings, self._rows_of)

    def load(self, progress: Progress | None = None) -> Ledger:
        # One batch is written while the next is read.
        with ThreadPoolExecutor(1) as writer:
            written: Future[None] | None = None
            for batch in self._batches(progress):
                tables = self._judge(batch)
                if written:
                    written.result()
                written = writer.submit(self._landing.append, tables)
            if written:
                written.result()
        return self._ledger

    def _batches(self, progress: Progress | None) -> Iterator[_Batch]:
        files = self._ledger.files
        done = max((record["arrival"] for record in files.values()), default=0)
        pending = self._archive.arrivals[done:]
        batch = _Batch()
        for index, arrival in enumerate(pending):
            if progress:
                progress("Loading files", index, len(pending))
            for document in self._documents(arrival):
                record = _record(len(files) + 1, done + index + 1, arrival, document)
                files[record["file_id"]] = record
                batch.records.append(record)
                if any(withdrawal.covers(record) for withdrawal in self._archive.withdrawals):
                    record.update(status="forgotten", reason="withdrawn with `settle forget`.")
                else:
                    batch.documents[record["file_id"]] = document
                    batch.rows += sum(map(len, document.blocks))
            if batch.rows >= BATCH_ROWS or index == len(pending) - 1:
                yield batch
                batch = _Batch()

    def _documents(self, arrival: Arrival) -> Iterator[Document]:
        if arrival.sha256 is None:
            try:
                check_size(arrival.size)
            except Rejected as fault:
                yield Document(fault=fault)
            return
        path = self._archive.path(arrival.sha256)
        if not path.is_file() or sha256_of(path) != arrival.sha256:
            raise SettleError(
                f"The archive's copy of {arrival.name} is missing or changed. "
                f"Copy the original, or a backup, to {path}."
            )
        for document in read_documents(path, arrival.name):
            if document.report and not document.issued_at:
                document.issued_at = arrival.modified_at
            yield document

    def _read_again(self, file_id: int) -> Frames:
        record = self._ledger.files[file_id]
        documents = self._documents(self._archive.arrivals[record["arrival"] - 1])
        document = next(document for document in documents if document.member == record["member"])
        return read_tables({file_id: document}).frames

    def _judge(self, batch: _Batch) -> dict[str, pl.DataFrame]:
        tables = read_tables(batch.documents)
        holdings: list[Holding] = []
        for file_id, document in batch.documents.items():
            record = self._ledger.files[file_id]
            try:
                if document.fault or not document.report:
                    raise document.fault or Skipped("no report.")
                claimed = claims(file_id, document, document.report, tables.frames)
                _describe_by_rows(record, claimed)
                holdings += self._ledger.judge(record, claimed)
                extras = [name for binding in tables.bindings[file_id] for name in binding.unknown.values()]
                if extras and record["status"] == "duplicate":
                    record["reason"] += f" Its undocumented columns are in the archive alone: {', '.join(extras)}."
            except Rejected as fault:
                record.update(status="rejected", reason=str(fault), faulty_section=fault.section)
                record["is_clash"] = isinstance(fault, Clash)
            except Skipped as fault:
                record.update(status="skipped", reason=str(fault))
        sources = [holding for holding in holdings if holding.is_source]
        return self._section_rows(tables, sources) | {
            raw_tables.UNKNOWN_COLUMNS.name: _unknown_columns(tables, sources),
            raw_tables.HOLDINGS.name: frame_of(raw_tables.HOLDINGS.columns, map(asdict, holdings)),
            raw_tables.FILES.name: frame_of(raw_tables.FILES.columns, batch.records),
        }

    def _section_rows(self, tables: Tables, sources: list[Holding]) -> dict[str, pl.DataFrame]:
        """The rows of new versions alone, each with its version and its file's name."""
        names = [self._ledger.files[holding.file_id]["file_name"] for holding in sources]
        versions = frame_of(raw_tables.HOLDINGS.columns, map(asdict, sources)).with_columns(
            file_name=pl.Series(names, dtype=pl.Enum(sorted(set(names)))), operating_date="settlement_date"
        )
        landed = {}
        for report in REPORTS.values():
            on = ["file_id", "customer_id", "operating_date"] if report.versions_by_day else ["file_id"]
            ours = versions.filter(report=report.code).select(*on, "version_id", "file_name")
            for section in report.sections:
                if section.name in tables.frames:
                    table = raw_tables.SECTION_TABLES[section.name]
                    rows = tables.frames[section.name].join(ours, on, maintain_order="left")
                    landed[table.name] = rows.select(column.name for column in table.columns)
        return landed


def _record(file_id: int, number: int, arrival: Arrival, document: Document) -> Record:
    return {
        "file_id": file_id,
        "arrival": number,
        "file_name": "/".join(filter(None, [arrival.name, document.member])),
        "member": document.member,
        "sha256": arrival.sha256,
        "content_sha256": document.content_sha256,
        "report": document.code,
        "customer_id": document.customer_id,
        "customer_name": document.customer_name,
        "settlement_date": document.first_date,
        "last_date": document.last_date,
        "dates_line": document.dates_line,
        "version": document.issued_at,
        "is_clash": False,
        "row_count": 0,
        "modified_at": arrival.modified_at,
        "arrived_at": datetime.fromisoformat(arrival.arrived_at),
    }


def _describe_by_rows(record: Record, claimed: list[Holding]) -> None:
    """PJM names the customer's ID only on its rows, and a bare table has no dates but theirs."""
    if len(customers := {claim.customer_id for claim in claimed}) == 1:
        record["customer_id"] = customers.pop()
    if claimed and not (record["settlement_date"] and record["last_date"]):
        record["settlement_date"] = min(claim.settlement_date for claim in claimed)
        record["last_date"] = max(claim.last_date for claim in claimed)
        record["dates_line"] = None


def _unknown_columns(tables: Tables, sources: list[Holding]) -> pl.DataFrame:
    return frame_of(
        raw_tables.UNKNOWN_COLUMNS.columns,
        (
            {
                "version_id": holding.version_id,
                "section": binding.section.name,
                "column_name": name,
                "source_line": binding.block.line,
            }
            for holding in sources
            for binding in tables.bindings[holding.file_id]
            for name in binding.unknown.values()
        ),
    )
