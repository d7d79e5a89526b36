"""The drop folder: which files are new and ready, and taking them into the archive. It is never changed."""

import json
import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from threading import current_thread

from settle_ingest.reading.limits import MAX_BYTES
from settle_store.clock import utc_now
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive, Arrival, sha256_of
from settle_store.workspace.durable import read_derived, write_atomically
from settle_store.workspace.listing import Listing, cannot_be_read, list_files

Progress = Callable[[str, int, int], None]
"""Told what is being done, how much of it is, and how much there is."""

_Stamp = list[int]


def _stamp(status: os.stat_result) -> _Stamp:
    return [status.st_size, status.st_mtime_ns, status.st_ctime_ns]


def _read_seen(path: Path) -> dict[str, tuple[_Stamp, str | None]]:
    seen = {}
    for name, entry in read_derived(path, dict).items():
        match entry:
            case [[int(), int(), int()] as stamp, str() | None as sha256]:
                seen[name] = (list(stamp), sha256)
    return seen


def _shows_itself_whole(path: Path, name: str, workspace: Workspace) -> bool:
    # `settle status` lists the drop folder too, and has no time to import the readers.
    from settle_ingest.formats import ends_whole, read_documents
    from settle_ingest.reading.containers import is_large

    catalog = workspace.catalog
    try:
        return (
            ends_whole(path)
            if is_large(path)
            else all(document.is_whole for document in read_documents(path, name, catalog))
        )
    except Exception:
        # The loader rejects such a file by name, once it has lain still.
        return False


@dataclass
class DropFolder:
    workspace: Workspace
    archive: Archive
    waiting: dict[str, str] = field(default_factory=dict)
    """Files left for the next run, with the reason."""
    unreadable: dict[str, str] = field(default_factory=dict)
    """Files and folders that cannot be opened, and so not archived either, with the reason."""

    def __post_init__(self) -> None:
        self._now = utc_now().isoformat()
        self._cache = self.workspace.private / "seen.json"
        self._known = {arrival.name: arrival.sha256 or arrival.size for arrival in self.archive.arrivals}
        # A file whose size and times are as they were is not read again.
        self._seen = _read_seen(self._cache)
        self._saved = dict(self._seen)
        self.hashes: set[str | None] = set()
        """Of the files that have been looked at."""

    def last_seen_as(self, sha256: str) -> tuple[str, int] | None:
        """The name and the modification time that a file with these bytes had here."""
        return next(((name, stamp[1]) for name, (stamp, found) in self._seen.items() if found == sha256), None)

    def _listing(self) -> Listing:
        drop, home = self.workspace.drop, self.workspace.home
        if not drop.is_dir():
            raise SettleError(f"The drop folder {drop} does not exist or is not a folder.")
        if drop == home:
            raise SettleError("The drop folder cannot be the workspace itself. Use its drop/ folder.")
        listing = list_files(drop, leave_out=home)
        if "" in listing.unreadable:
            raise SettleError(f"The drop folder {drop}: {listing.unreadable['']}")
        self.unreadable = listing.unreadable
        return listing

    def _news(self, progress: Progress | None = None) -> Iterator[tuple[Path, os.stat_result, Arrival]]:
        """The files that the archive does not have under their names."""
        files = self._listing().files
        for done, (name, entry) in enumerate(files.items()):
            if progress:
                progress("Archiving files", done, len(files))
            status = entry.stat()
            stamp, sha256 = self._seen.get(name, (None, None))
            try:
                if stamp != _stamp(status):
                    sha256 = sha256_of(Path(entry)) if status.st_size <= MAX_BYTES else None
                    if _stamp(Path(entry).stat()) != _stamp(status):
                        self.waiting[name] = "it is being written"
                        continue
                    self._seen[name] = (_stamp(status), sha256)
            except FileNotFoundError:
                continue
            except OSError as error:
                self.unreadable[name] = cannot_be_read(Path(entry), error)
                continue
            self.hashes.add(sha256)
            if self._known.get(name) != (sha256 or status.st_size):
                yield Path(entry), status, Arrival(name, sha256, status.st_size, status.st_mtime_ns, self._now)

    def _ready(self, progress: Progress | None = None) -> Iterator[tuple[Path, Arrival]]:
        quiet = self.workspace.settings.quiet_seconds
        for path, status, arrival in self._news(progress):
            # A clock that is ahead must not hold a file back for ever, so a future time is judged by ctime.
            age = time.time() - (status.st_mtime if status.st_mtime <= time.time() else status.st_ctime)
            if age >= quiet or _shows_itself_whole(path, arrival.name, self.workspace):
                yield path, arrival
            else:
                self.waiting[arrival.name] = f"it changed in the last {quiet} s and may still be being written"

    def new_names(self) -> list[str]:
        """Whether or not they are ready. Nothing is written, so this needs no lock."""
        return [*(arrival.name for _, _, arrival in self._news()), *self.waiting]

    def has_news(self) -> bool:
        found = next(self._ready(), None) is not None
        self.remember_hashes()
        return found

    def take_in(self, progress: Progress | None = None) -> None:
        def keep(path: Path, arrival: Arrival) -> bool:
            return arrival.sha256 is None or self.archive.keep(path, arrival.sha256, current_thread().name)

        # Most of a copy's time is waiting for the disk to confirm it.
        with ThreadPoolExecutor(4, "copier") as copiers:
            copies = [(arrival, copiers.submit(keep, path, arrival)) for path, arrival in self._ready(progress)]
        taken = []
        for arrival, copy in copies:
            if copy.result():
                taken.append(arrival)
            else:
                self.waiting[arrival.name] = "it is being written"
                del self._seen[arrival.name]
        self.archive.record_arrivals(taken)
        self.remember_hashes()

    def remember_hashes(self) -> None:
        if self._seen != self._saved:
            write_atomically(self._cache, json.dumps(self._seen).encode())
            self._saved = dict(self._seen)
