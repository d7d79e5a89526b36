"""The drop folder: which files are new and ready, and taking them into the archive. It is never changed."""

import json
import os
import stat
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from threading import current_thread

from settle_ingest.archive import Archive, Arrival, sha256_of
from settle_ingest.durable import write_atomically
from settle_ingest.errors import SettleError
from settle_ingest.formats import read_documents
from settle_ingest.reading.clock import utc_now
from settle_ingest.reading.containers import is_ignored
from settle_ingest.reading.limits import MAX_BYTES
from settle_ingest.workspace import Workspace

Progress = Callable[[str, int, int], None]
"""Told what is being done, how much of it is, and how much there is."""

_Stamp = list[int]


def list_files(
    folder: Path, on_error: Callable[[OSError], None] | None = None, leave_out: Path | None = None
) -> list[Path]:
    """Every file under the folder that is not ignored, in order of name. Links to folders are followed once."""
    found: list[Path] = []
    visited = {folder.resolve(), leave_out}
    for root, folders, names in os.walk(folder, onerror=on_error, followlinks=True):
        fresh = []
        for name in sorted(folders):
            if not is_ignored(name) and (real := Path(root, name).resolve()) not in visited:
                visited.add(real)
                fresh.append(name)
        folders[:] = fresh
        found += [Path(root, name) for name in sorted(names) if not is_ignored(name)]
    return found


def name_within(path: Path, folder: Path) -> str:
    return os.fsencode(str(path).removeprefix(f"{folder}/")).decode(errors="backslashreplace")


def _stamp(status: os.stat_result) -> _Stamp:
    return [status.st_size, status.st_mtime_ns, status.st_ctime_ns]


@dataclass
class DropFolder:
    workspace: Workspace
    archive: Archive
    waiting: dict[str, str] = field(default_factory=dict)
    """Files left for the next run, with the reason."""

    def __post_init__(self) -> None:
        self._now = utc_now().isoformat()
        self._cache = self.workspace.private / "seen.json"
        self._known = {arrival.name: arrival.sha256 or arrival.size for arrival in self.archive.arrivals}
        # A file whose size and times are as they were is not read again.
        self._seen: dict[str, tuple[_Stamp, str | None]] = {}
        if self._cache.exists():
            self._seen = json.loads(self._cache.read_bytes())
        self._saved = dict(self._seen)

    def _paths(self) -> list[Path]:
        drop, home = self.workspace.drop, self.workspace.home
        if not drop.is_dir():
            raise SettleError(f"The drop folder {drop} does not exist or is not a folder.")
        if drop == home:
            raise SettleError("The drop folder cannot be the workspace itself. Use its drop/ folder.")
        return list_files(drop, lambda error: self._cannot_read(Path(error.filename), error), home)

    def _cannot_read(self, path: Path, error: OSError) -> None:
        self.waiting[name_within(path, self.workspace.drop)] = f"it cannot be read: {error.strerror}"

    def _judge(self, path: Path) -> Arrival | None:
        name, status = name_within(path, self.workspace.drop), path.stat()
        if not stat.S_ISREG(status.st_mode):
            return None
        stamp, sha256 = self._seen.get(name, (None, None))
        if stamp != _stamp(status):
            sha256 = sha256_of(path) if status.st_size <= MAX_BYTES else None
        is_new = self._known.get(name) != (sha256 or status.st_size)
        # A clock that is ahead must not hold a file back for ever, so a future time is judged by ctime.
        age = time.time() - (status.st_mtime if status.st_mtime <= time.time() else status.st_ctime)
        quiet = self.workspace.settings.quiet_seconds
        if is_new and age < quiet and not all(document.is_whole for document in read_documents(path, name)):
            self.waiting[name] = f"it changed in the last {quiet} s and may still be being written"
            return None
        if stamp != _stamp(status) and _stamp(path.stat()) != _stamp(status):
            self.waiting[name] = "it is being written"
            return None
        self._seen[name] = (_stamp(status), sha256)
        return Arrival(name, sha256, status.st_size, status.st_mtime_ns, self._now) if is_new else None

    def _ready(self, progress: Progress | None = None) -> Iterator[tuple[Path, Arrival]]:
        paths = self._paths()
        for done, path in enumerate(paths):
            if progress:
                progress("Archiving files", done, len(paths))
            try:
                arrival = self._judge(path)
            except OSError as error:
                self._cannot_read(path, error)
                continue
            if arrival:
                yield path, arrival

    def has_news(self) -> bool:
        found = next(self._ready(), None) is not None
        self._save()
        return found

    def take_in(self, progress: Progress | None = None) -> list[Arrival]:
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
        self._save()
        return taken

    def _save(self) -> None:
        if self._seen != self._saved:
            write_atomically(self._cache, json.dumps(self._seen).encode())
            self._saved = dict(self._seen)
