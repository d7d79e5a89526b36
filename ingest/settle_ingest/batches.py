"""Reads archived files into validated rows, so that no file can take the run down with it.

A large file is read in a process of its own. So is any file that was being read when a reader failed or a run died.
If that process fails too, the file is rejected.
"""

import pickle
import shutil
import signal
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path
from typing import TYPE_CHECKING

from settle_catalog.model import Catalog
from settle_ingest.formats import read_documents
from settle_ingest.formats.document import Document
from settle_ingest.handover import pick_up
from settle_ingest.reading.containers import is_large
from settle_ingest.reading.limits import check_size
from settle_ingest.rejected_files import identify_rejected
from settle_store.errors import Rejected, SettleError
from settle_store.workspace.archive import Arrival, Withdrawal

if TYPE_CHECKING:
    from settle_ingest.tables import Tables

BATCH_ROWS = 300_000
"""Enough to spread the fixed cost of each section's checks, and a few hundred MB of memory."""


@dataclass(frozen=True)
class Source:
    number: int
    """The arrival's place in the archive's log, from 1."""
    arrival: Arrival
    path: Path | None
    """None for a file that is not to be read: a forgotten one, or one over the size limit."""
    first_file_id: int = 0
    """The ID of its first document, if it has been read before."""


@dataclass
class Batch:
    sources: dict[int, Source] = field(default_factory=dict)
    documents: dict[int, Document] = field(default_factory=dict)
    """Both by the ID that each document has in the ledger."""
    tables: "Tables | None" = None
    """None if there is no report among them."""

    @property
    def last_number(self) -> int:
        return max(source.number for source in self.sources.values())


def is_withdrawn(withdrawals: Iterable[Withdrawal], arrival: Arrival, document: Document) -> bool:
    hashes = (arrival.sha256, document.content_sha256, document.part_sha256)
    return any(withdrawal.covers(arrival.name_of(document.member), hashes) for withdrawal in withdrawals)


def _documents(source: Source, catalog: Catalog, withdrawals: Sequence[Withdrawal]) -> Iterator[Document]:
    arrival = source.arrival
    if not source.path:
        try:
            check_size(arrival.size)
            yield Document()
        except Rejected as fault:
            yield Document(fault=fault)
        return
    for document in read_documents(
        source.path, arrival.name, catalog, lambda unread: not is_withdrawn(withdrawals, arrival, unread)
    ):
        if (document.report or document.is_download) and not document.issued_at:
            document.issued_at = arrival.modified_at
        document.row_count = sum(map(len, document.blocks))
        yield document


def read_batch(sources: Iterable[Source], first_id: int, catalog: Catalog, withdrawals: Sequence[Withdrawal]) -> Batch:
    """As many of the sources as make a batch."""
    batch, rows, file_id = Batch(), 0, first_id
    for source in sources:
        file_id = max(file_id, source.first_file_id)
        for document in _documents(source, catalog, withdrawals):
            batch.sources[file_id], batch.documents[file_id] = source, document
            file_id += 1
            rows += document.row_count
        if rows >= BATCH_ROWS:
            break
    if any(document.report or (document.code and not document.fault) for document in batch.documents.values()):
        # polars and pandera take a second and 150 MB, which a process that only skips a file has no need to pay.
        from settle_ingest.tables import read_tables

        def again(file_id: int) -> Document:
            documents = _documents(batch.sources[file_id], catalog, withdrawals)
            return next(document for document in documents if document.member == batch.documents[file_id].member)

        batch.tables = read_tables(batch.documents, again)
    for file_id, document in batch.documents.items():
        if isinstance(document.fault, Rejected):
            identify_rejected(document, batch.sources[file_id].arrival.name_of(document.member), catalog)
        for number, block in enumerate(document.blocks, 1):
            if number not in document.unchecked:
                block.parts.clear()
    return batch


class BatchReader:
    def __init__(
        self, catalog: Catalog, withdrawals: Sequence[Withdrawal], in_hand: Path, on_start: Callable[[Source], None]
    ) -> None:
        """`in_hand` lists the files of the batch that is being read, and so outlasts only a run that dies."""
        self._catalog = catalog
        self._withdrawals = withdrawals
        self._in_hand = in_hand
        self._handover = in_hand.with_name("handover")
        self._on_start = on_start
        self._suspects = set(self._files_in_hand())
        self._process: subprocess.Popen[bytes] | None = None

    def _files_in_hand(self) -> list[str]:
        return self._in_hand.read_text(errors="replace").split() if self._in_hand.exists() else []

    def _is_risky(self, source: Source) -> bool:
        return source.path is not None and (source.path.name in self._suspects or is_large(source.path))

    def _noted(self, sources: Iterable[Source]) -> Iterator[Source]:
        with self._in_hand.open("w", buffering=1) as note:
            for source in sources:
                self._on_start(source)
                print(source.arrival.sha256, file=note)
                yield source

    def read(self, sources: Sequence[Source], first_id: int) -> Batch:
        """The first of the sources, and perhaps more."""
        from polars.exceptions import PanicException

        if not self._is_risky(sources[0]):
            safe = takewhile(lambda source: not self._is_risky(source), sources)
            try:
                return read_batch(self._noted(safe), first_id, self._catalog, self._withdrawals)
            except (OSError, SettleError):
                raise
            except (Exception, PanicException):
                self._suspects.update(self._files_in_hand())
            finally:
                self._in_hand.unlink(missing_ok=True)
        self._on_start(sources[0])
        return self._read_apart(sources[0], first_id)

    def _read_apart(self, source: Source, first_id: int) -> Batch:
        self._handover.mkdir(exist_ok=True)
        process = self._process = self._process or subprocess.Popen(
            [sys.executable, "-P", "-m", "settle_ingest.batch_server", self._handover],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        assert process.stdin and process.stdout
        try:
            pickle.load(process.stdout)
        except EOFError:
            raise SettleError(f"A process to read {source.arrival.name} could not be started.") from None
        try:
            pickle.dump((source, first_id, self._catalog, self._withdrawals), process.stdin)
            process.stdin.flush()
            answer = pickle.load(process.stdout)
            if source.path and is_large(source.path):
                self._end_process()
            reply: Batch | OSError | str = pick_up(answer) if isinstance(answer, Path) else answer
        except (EOFError, BrokenPipeError, pickle.UnpicklingError):
            if -process.wait() in (signal.SIGINT, signal.SIGTERM):
                raise SettleError(f"The reading of {source.arrival.name} was interrupted.") from None
            reply = "its process died, most likely for lack of memory"
        if not isinstance(reply, Batch) or not self._process:
            self.close()
        if isinstance(reply, OSError):
            raise reply
        if isinstance(reply, Batch):
            return reply
        cause = f"the reader failed on it: {reply}. `settle rebuild` tries it again, and `settle forget` withdraws it."
        identify_rejected(document := Document(fault=Rejected(cause)), source.arrival.name, self._catalog)
        return Batch({first_id: source}, {first_id: document})

    def close(self) -> None:
        self._in_hand.unlink(missing_ok=True)
        self._end_process()
        shutil.rmtree(self._handover, ignore_errors=True)

    def _end_process(self) -> None:
        if self._process:
            self._process.kill()
            with suppress(BrokenPipeError):
                self._process.communicate()
        self._process = None
