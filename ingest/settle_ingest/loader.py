"""Lands what the archive holds and the ledger does not, in order of arrival and in bounded batches."""

from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from datetime import datetime
from functools import lru_cache

import polars as pl

from settle_catalog.tables import RawTable, section_table
from settle_ingest.batches import BATCH_ROWS, Batch, BatchReader, Source, is_withdrawn
from settle_ingest.drop import DropFolder, Progress
from settle_ingest.formats.document import Document
from settle_ingest.ledger import FileRecord, FileVersion, Ledger, claims
from settle_ingest.recovery import restore_from_drop
from settle_ingest.tables import Frames, Tables, shortfalls
from settle_ingest.tables.unchecked_cells import cell_frames, column_records
from settle_store import raw_tables
from settle_store.engines.interface import Landing
from settle_store.errors import Clash, Placeholder, Rejected, SettleError, Skipped, some_of
from settle_store.frames import frame_of
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive


class OutOfStep(SettleError):
    """What is loaded is not what the archive's log lists, so it cannot be added to."""


class Loader:
    def __init__(
        self, workspace: Workspace, archive: Archive, landing: Landing, progress: Progress = lambda *_: None
    ) -> None:
        self.warnings: list[str] = []
        self._workspace = workspace
        self._archive = archive
        self._landing = landing
        self._progress = progress
        self._reader = BatchReader(
            workspace.catalog, archive.withdrawals, workspace.private / "in_hand.txt", self._start_reading
        )
        self._batch_of = lru_cache(maxsize=64)(self._read_again)
        versions = [FileVersion(**row) for row in landing.read(raw_tables.HOLDINGS)]
        self._ledger = Ledger(
            workspace.catalog, [FileRecord(**row) for row in landing.read(raw_tables.FILES)], versions, self._rows_of
        )
        self._done = self._check_against_log()
        held = sum(version.row_count - version.unchecked_row_count for version in versions if version.is_source)
        sections = [table for table in raw_tables.all_tables(workspace.catalog).values() if table.report]
        if held != (landed := sum(map(landing.count, sections))):
            raise OutOfStep(f"The raw tables had {landed:,} rows, where the files have {held:,}.")

    def _check_against_log(self) -> int:
        """How many of the log's arrivals are loaded, provided that they are its first."""
        loaded = {record.arrival: record for record in self._ledger.files.values()}
        if len(loaded) <= len(self._archive.arrivals) and all(
            (record := loaded.get(number))
            and (record.sha256, record.file_name) == (arrival.sha256, arrival.name_of(record.member))
            for number, arrival in enumerate(self._archive.arrivals[: len(loaded)], 1)
        ):
            return len(loaded)
        listed = {arrival.sha256 for arrival in self._archive.arrivals}
        gone = [record.file_name for record in loaded.values() if record.sha256 not in listed]
        lack = f" The archive no longer has {some_of(gone)}, whose dollars are now in no total." if gone else ""
        raise OutOfStep(f"What was loaded did not agree with the archive's log.{lack}")

    def load(self) -> Ledger:
        pending = [self._source(number) for number in range(self._done + 1, len(self._archive.arrivals) + 1)]
        # One batch is written while the next is read.
        with closing(self._reader), ThreadPoolExecutor(1) as writer:
            written: Future[None] | None = None
            while pending:
                batch = self._reader.read(pending, len(self._ledger.files) + 1)
                del pending[: batch.last_number - pending[0].number + 1]
                tables, sliced = self._rows_to_land(batch)
                del batch
                if written:
                    written.result()
                written = writer.submit(self._landing.append, tables, sliced)
                del tables, sliced
            if written:
                written.result()
        return self._ledger

    def _source(self, number: int) -> Source:
        arrival = self._archive.arrivals[number - 1]
        is_read = arrival.sha256 and not self._archive.is_forgotten(arrival)
        return Source(number, arrival, self._archive.path(arrival.sha256 or "") if is_read else None)

    def _start_reading(self, source: Source) -> None:
        if source.number > self._done:
            self._progress("Loading files", source.number - self._done - 1, len(self._archive.arrivals) - self._done)
        if not source.path or self._archive.holds(source.path.name):
            return
        name = source.arrival.name
        if not restore_from_drop(DropFolder(self._workspace, self._archive), source.arrival):
            raise SettleError(
                f"The archive's copy of {name} is missing or changed. Drop the original again, "
                f"copy a backup to {source.path}, or withdraw it with `settle forget`."
            )
        self.warnings.append(f"The archive's copy of {name} was damaged. It was taken again from the drop folder.")

    def _read_again(self, number: int) -> Batch:
        first_id = min(file_id for file_id, record in self._ledger.files.items() if record.arrival == number)
        return self._reader.read([self._source(number)], first_id)

    def _rows_of(self, file_id: int) -> tuple[Document, Frames]:
        record = self._ledger.files[file_id]
        batch = self._batch_of(record.arrival)
        if not batch.tables:
            raise Rejected(f"{record.file_name} has the same version, and could not be read again to compare them.")
        return batch.documents[file_id], {
            name: rows.filter(file_id=file_id) for name, rows in batch.tables.frames.items()
        }

    def _rows_to_land(self, batch: Batch) -> tuple[dict[str, pl.DataFrame], dict[str, Iterator[pl.DataFrame]]]:
        """Rows by table: the ledger's whole, and the reports' a slice at a time."""
        tables = batch.tables or Tables({}, {})
        records = [_record(file_id, batch.sources[file_id], document) for file_id, document in batch.documents.items()]
        self._ledger.files |= {record.file_id: record for record in records}
        versions: list[FileVersion] = []
        for record, source, document in zip(records, batch.sources.values(), batch.documents.values(), strict=True):
            if is_withdrawn(self._archive.withdrawals, source.arrival, document):
                record.status = "forgotten"
                record.reason = "withdrawn with `settle forget`."
                continue
            try:
                versions += self._admit(record, document, tables)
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
            version.version_id: found for version in sources if (found := batch.documents[version.file_id]).unchecked
        }
        rows = {
            raw_tables.UNKNOWN_COLUMNS.name: _unknown_columns(tables, checked),
            raw_tables.UNKNOWN_DOLLARS.name: _unknown_dollars(tables, versions),
            raw_tables.UNCHECKED_COLUMNS.name: frame_of(
                raw_tables.UNCHECKED_COLUMNS.columns, column_records(unchecked)
            ),
            raw_tables.HOLDINGS.name: frame_of(raw_tables.HOLDINGS.columns, map(vars, versions)),
            raw_tables.FILES.name: frame_of(raw_tables.FILES.columns, map(vars, records)),
        }
        return rows, self._section_rows(tables, checked) | {raw_tables.UNCHECKED_CELLS.name: cell_frames(unchecked)}

    def _admit(self, record: FileRecord, document: Document, tables: Tables) -> list[FileVersion]:
        if isinstance(document.fault, Placeholder) and (held := self._ledger.file_with_version_of(record)):
            raise Skipped(f"it holds no report, and the version that it is named for is loaded from {held}.")
        if document.fault or not document.code:
            raise document.fault or Skipped("no report.")
        bindings = tables.bindings[record.file_id] if document.is_checked else []
        claimed = claims(record.file_id, document, tables)
        _describe_by_rows(record, claimed)
        versions = self._ledger.admit(record, claimed)
        extras = [name for binding in bindings for name in binding.unknown.values()]
        if extras and record.status == "duplicate":
            record.reason = f"{record.reason} Its undocumented columns are in the archive alone: {', '.join(extras)}."
        if record.status != "duplicate":
            record.reason = shortfalls.in_words(document, bindings)
            record.faulty_section = document.misfit.section if document.misfit else None
        if document.report and document.is_checked and not document.report.versions_by_day:
            record.absent_sections = shortfalls.absent_sections(document.report, bindings)
        return versions

    def _section_rows(self, tables: Tables, sources: list[FileVersion]) -> dict[str, Iterator[pl.DataFrame]]:
        """The rows of new versions alone, each with its version and its file's name."""
        names = [self._ledger.files[version.file_id].file_name for version in sources]
        versions = frame_of(raw_tables.HOLDINGS.columns, map(vars, sources)).with_columns(
            file_name=pl.Series(names, dtype=pl.Enum(sorted(set(names)))), operating_date="settlement_date"
        )
        landed = {}
        for report in self._workspace.catalog.reports.values():
            on = ["file_id", "customer_id", "operating_date"] if report.versions_by_day else ["file_id"]
            ours = versions.filter(report=report.code).select(*on, "version_id", "file_name")
            for section in report.sections:
                if section.name in tables.frames:
                    table = section_table(report, section)
                    landed[table.name] = _joined(tables.frames[section.name], ours, on, table)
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
