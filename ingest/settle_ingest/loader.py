"""Lands what the archive holds and the ledger does not, in order of arrival and in bounded batches."""

from bisect import bisect
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from functools import lru_cache
from itertools import count
from operator import attrgetter

import polars as pl

from settle_ingest.batch_rows import rows_to_land
from settle_ingest.batches import Batch, BatchReader, Source
from settle_ingest.drop import DropFolder, Progress
from settle_ingest.formats.document import Document
from settle_ingest.invoices.bills import BillLedger
from settle_ingest.ledger import FileRecord, FileVersion, Ledger
from settle_ingest.price_ledger import PriceDay, PriceLedger
from settle_ingest.recovery import restore_from_drop
from settle_ingest.rereading import Rereading
from settle_ingest.tables import Frames
from settle_store import raw_tables
from settle_store.engines.interface import Landing
from settle_store.errors import Rejected, SettleError, some_of
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive
from settle_store.workspace.state import State

_Write = Callable[[dict[str, pl.DataFrame], dict[str, Iterator[pl.DataFrame]]], None]


class OutOfStep(SettleError):
    """What is loaded is not what the archive's log lists, so it cannot be added to."""


class Loader:
    def __init__(
        self, workspace: Workspace, archive: Archive, landing: Landing, progress: Progress = lambda *_: None
    ) -> None:
        self.warnings: list[str] = []
        self.read_again: set[int] = set()
        """The IDs of the files whose rows were replaced, because a report file had changed."""
        self._workspace = workspace
        self._archive = archive
        self._landing = landing
        self._progress = progress
        self._reader = BatchReader(
            workspace.catalog, archive.withdrawals, workspace.private / "in_hand.txt", self._start_reading
        )
        self._batch_of = lru_cache(maxsize=64)(self._read_alone)
        self._done = 0
        """How many arrivals earlier runs have loaded."""
        self._first_file_ids: dict[int, int] = {}
        """By the number of each arrival that has been read."""

    def load(self) -> Ledger:
        """Raises `OutOfStep` or `MustReload` if the raw tables must be cleared first."""
        files, versions = self._landed()
        rereading = Rereading(self._workspace.catalog, self._landing, files, versions)
        self._prices = PriceLedger(PriceDay(**row) for row in self._landing.read(raw_tables.PRICE_DAYS))
        self._bills = BillLedger(self._landing.frame(raw_tables.BILL_LINES))
        self._done = self._check_against_log(files)
        self._first_file_ids = {record.arrival: record.file_id for record in reversed(files)}
        with closing(self._reader):
            if rereading.reports:
                self._reread(rereading)
                files, versions = self._landed()
                rereading.finish(versions)
            self._check_row_count(versions)
            new_ids = count(max((version.version_id for version in versions), default=0) + 1)
            self._ledger = Ledger(self._workspace.catalog, files, versions, self._rows_of, new_ids)
            numbers = range(self._done + 1, len(self._archive.arrivals) + 1)
            self._land(self._batches(numbers), self._landing.append)
        return self._ledger

    def _landed(self) -> tuple[list[FileRecord], list[FileVersion]]:
        files = (FileRecord(**row) for row in self._landing.read(raw_tables.FILES))
        versions = (FileVersion(**row) for row in self._landing.read(raw_tables.HOLDINGS))
        return sorted(files, key=attrgetter("file_id")), sorted(versions, key=attrgetter("file_id", "version_id"))

    def _reread(self, rereading: Rereading) -> None:
        rereading.start(State.read(self._workspace).builds + 1)
        self._ledger = Ledger(self._workspace.catalog, [], [], self._rows_of, rereading.version_ids())
        self._land(map(rereading.part_to_replace, self._batches(rereading.arrivals())), rereading.write)
        self.read_again = set(self._ledger.files)

    def _check_against_log(self, files: list[FileRecord]) -> int:
        """How many of the log's arrivals are loaded, provided that they are its first."""
        loaded = {record.arrival: record for record in files}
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

    def _check_row_count(self, versions: list[FileVersion]) -> None:
        held = sum(version.row_count - version.unchecked_row_count for version in versions if version.is_source)
        sections = [table for table in raw_tables.all_tables(self._workspace.catalog).values() if table.report]
        if held != (landed := sum(map(self._landing.count, sections))):
            raise OutOfStep(f"The raw tables had {landed:,} rows, where the files have {held:,}.")

    def _batches(self, numbers: Iterable[int]) -> Iterator[Batch]:
        """Each must be in the ledger before the next is asked for, because new files are numbered from there."""
        pending = list(map(self._source, numbers))
        while pending:
            yield self._next_batch(pending)

    def _next_batch(self, pending: list[Source]) -> Batch:
        """Takes its sources off the list."""
        batch = self._reader.read(pending, pending[0].first_file_id or len(self._ledger.files) + 1)
        for file_id, source in batch.sources.items():
            self._first_file_ids.setdefault(source.number, file_id)
        del pending[: bisect(pending, batch.last_number, key=attrgetter("number"))]
        return batch

    def _land(self, batches: Iterator[Batch], write: _Write) -> None:
        # One batch is written while the next is read.
        with ThreadPoolExecutor(1) as writer:
            written: Future[None] | None = None
            for batch in batches:
                catalog, withdrawals = self._workspace.catalog, self._archive.withdrawals
                tables, sliced = rows_to_land(batch, self._ledger, self._prices, self._bills, catalog, withdrawals)
                del batch
                if written:
                    written.result()
                written = writer.submit(write, tables, sliced)
                del tables, sliced
            if written:
                written.result()

    def _source(self, number: int) -> Source:
        arrival = self._archive.arrivals[number - 1]
        is_read = arrival.sha256 and not self._archive.is_forgotten(arrival)
        path = self._archive.path(arrival.sha256 or "") if is_read else None
        return Source(number, arrival, path, self._first_file_ids.get(number, 0))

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

    def _read_alone(self, number: int) -> Batch:
        return self._reader.read([self._source(number)], self._first_file_ids[number])

    def _rows_of(self, file_id: int) -> tuple[Document, Frames]:
        record = self._ledger.files[file_id]
        batch = self._batch_of(record.arrival)
        if not batch.tables:
            raise Rejected(f"{record.file_name} has the same version, and could not be read again to compare them.")
        return batch.documents[file_id], {name: batch.tables.rows_of(file_id, name) for name in batch.tables.frames}
