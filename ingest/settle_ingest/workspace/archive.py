"""The archive: every file taken in, byte for byte, and a journal of what happened in what order."""

import hashlib
import os
import re
import shutil
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from settle_ingest.errors import SettleError
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace.durable import append_to_journal, journal_lines, replacing, write_journal

_SHA256 = re.compile("[0-9a-f]{64}")


@dataclass(frozen=True)
class Arrival:
    name: str
    sha256: str | None
    """None for a file over the size limit, which is neither read nor kept."""
    size: int
    modified_ns: int
    arrived_at: str

    @property
    def modified_at(self) -> datetime:
        return datetime(1970, 1, 1) + timedelta(microseconds=self.modified_ns // 1000)

    def name_of(self, member: str) -> str:
        return "/".join(filter(None, [self.name, member]))


@dataclass(frozen=True)
class Withdrawal:
    sha256: str | None
    """Of a file as it was dropped, or of what is packed in one."""
    name: str | None
    """Set where only the copy under this name is withdrawn."""

    def covers(self, file_name: str, hashes: Collection[str | None]) -> bool:
        """`hashes` are those of the file and of all that it came in."""
        is_named = self.name is None or f"{file_name}/".startswith(f"{self.name}/")
        return is_named and (self.sha256 in hashes if self.sha256 else not any(hashes))


_SUBJECTS: dict[str, type[Arrival | Withdrawal]] = {"arrived": Arrival, "forgotten": Withdrawal, "restored": Withdrawal}


def sha256_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _subject(entry: dict[str, Any] | None) -> Arrival | Withdrawal | None:
    """What an entry of the journal is about, or None if it is damaged."""
    with suppress(KeyError, TypeError, ValueError):
        subject = entry and _SUBJECTS[entry["event"]](**entry["file"])
        if isinstance(subject, Arrival):
            datetime.fromisoformat(subject.arrived_at)
            if [type(subject.name), type(subject.size), type(subject.modified_ns)] != [str, int, int]:
                return None
        if subject and (subject.sha256 is None or _SHA256.fullmatch(subject.sha256)):
            return subject
    return None


class Archive:
    """Whoever changes it holds the workspace's lock.

    The journal is written twice, so that entries which one copy loses are still known from the other.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._journal, self._copy = folder / "journal.jsonl", folder / "journal.copy.jsonl"
        self.arrivals: list[Arrival] = []
        self.withdrawals: list[Withdrawal] = []
        self._entries: list[dict[str, Any]] = []
        self.lost: list[Arrival | Withdrawal] = []
        """What only the journal's copy has. It counts as if the journal had it, and `mend_journal` writes it back."""
        # The copy is written second and read first, so a run that is writing never seems to have lost an entry.
        copy, journal = (path.read_bytes() if path.exists() else b"" for path in (self._copy, self._journal))
        self._copies_agree = copy == journal
        lines = journal_lines(journal)
        if not self._copies_agree:
            lines = self._with_lost(lines, journal_lines(copy))
        for number, entry in lines.items():
            if not (entry and (subject := _subject(entry))):
                raise SettleError(
                    f"{self._journal}, line {number} is damaged. Restore it from a backup. If you have none, "
                    "delete the line: a file that it listed is found again, and one that it forgot comes back."
                )
            self._apply(entry, subject)

    def _with_lost(
        self, lines: dict[int, dict[str, Any] | None], copied: dict[int, dict[str, Any] | None]
    ) -> dict[int, dict[str, Any] | None]:
        ours, theirs = ({repr(entry): entry for entry in side.values()} for side in (lines, copied))

        def is_sound(key: str, entry: dict[str, Any] | None) -> bool:
            """Either copy may be the garbled one, so an arrival that only one has needs its file to vouch for it."""
            subject = _subject(entry)
            if isinstance(subject, Arrival) and subject.sha256 and not (key in ours and key in theirs):
                return self.path(subject.sha256).exists()
            return subject is not None

        merged = {key: entry for key, entry in (theirs | ours).items() if is_sound(key, entry)}
        self.lost = [subject for key, entry in merged.items() if key not in ours and (subject := _subject(entry))]
        return dict(enumerate(merged.values(), 1)) if self.lost else lines

    def _apply(self, entry: dict[str, Any], subject: Arrival | Withdrawal) -> None:
        self._entries.append(entry)
        if isinstance(subject, Arrival):
            self.arrivals.append(subject)
        elif entry["event"] == "forgotten":
            self.withdrawals.append(subject)
        elif subject in self.withdrawals:
            self.withdrawals.remove(subject)

    def mend_journal(self) -> None:
        if self.lost:
            write_journal(self._journal, self._entries)
        if not self._copies_agree:
            with replacing(self._copy) as scratch:
                scratch.write_bytes(self._journal.read_bytes() if self._journal.exists() else b"")
        self.lost, self._copies_agree = [], True

    def _record(self, event: str, files: Iterable[Arrival | Withdrawal]) -> None:
        subjects = list(files)
        entries = [{"event": event, "at": utc_now().isoformat(), "file": asdict(file)} for file in subjects]
        if entries:
            self.mend_journal()
            append_to_journal(self._journal, entries)
            append_to_journal(self._copy, entries)
        for entry, subject in zip(entries, subjects, strict=True):
            self._apply(entry, subject)

    def path(self, sha256: str) -> Path:
        return self.folder / "files" / sha256

    def holds(self, sha256: str) -> bool:
        return self.path(sha256).is_file() and sha256_of(self.path(sha256)) == sha256

    def is_forgotten(self, arrival: Arrival) -> bool:
        return any(withdrawal.covers(arrival.name, [arrival.sha256]) for withdrawal in self.withdrawals)

    def discrepancies(self) -> tuple[list[str], list[Arrival]]:
        """The files that the journal does not list, and the arrivals whose file is gone or of another size."""
        sizes = {}
        with suppress(FileNotFoundError), os.scandir(self.folder / "files") as entries:
            sizes = {entry.name: entry.stat().st_size for entry in entries if entry.is_file()}
        unlisted = sizes.keys() - {arrival.sha256 for arrival in self.arrivals}
        gone = [arrival for arrival in self.arrivals if arrival.sha256 and sizes.get(arrival.sha256) != arrival.size]
        return sorted(filter(_SHA256.fullmatch, unlisted)), [file for file in gone if not self.is_forgotten(file)]

    def keep(self, source: Path, sha256: str, slot: str) -> bool:
        """Copy the file in, unless it no longer has this hash. Copies that run at once need different slots."""
        target = self.path(sha256)
        target.parent.mkdir(exist_ok=True)
        if self.holds(sha256):
            return True
        try:
            with replacing(target, self.folder / f".incoming-{slot}") as scratch:
                shutil.copyfile(source, scratch)
                if sha256_of(scratch) != sha256:
                    raise FileNotFoundError
                # A PJM file may have no time but this one, and the journal may be lost.
                os.utime(scratch, ns=(source.stat().st_mtime_ns,) * 2)
                scratch.chmod(0o444)
        except FileNotFoundError:
            return False
        return True

    def record_arrivals(self, arrivals: Iterable[Arrival]) -> None:
        self._record("arrived", arrivals)

    def forget(self, withdrawal: Withdrawal) -> None:
        self._record("forgotten", [withdrawal])

    def restore(self, withdrawals: Iterable[Withdrawal]) -> None:
        self._record("restored", withdrawals)
