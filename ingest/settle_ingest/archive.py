"""The archive: every file taken in, byte for byte, and a journal of what happened in what order."""

import hashlib
import shutil
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from settle_ingest.durable import append_to_journal, read_journal, replacing
from settle_ingest.reading.clock import utc_now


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


@dataclass(frozen=True)
class Withdrawal:
    sha256: str | None
    """Of a file as it was dropped, or of what is packed in one."""
    name: str | None
    """Set where only the copy under this name is withdrawn."""

    def covers(self, file: Mapping[str, Any]) -> bool:
        """`file` is a row of the ledger."""
        names = (None, file["file_name"], file["file_name"].removesuffix(f"/{file['member']}"))
        return self.name in names and self.sha256 in (file["sha256"], file["content_sha256"] or file["sha256"])


def sha256_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


class Archive:
    """Whoever changes it holds the workspace's lock."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.arrivals: list[Arrival] = []
        self.withdrawals: list[Withdrawal] = []
        for entry in read_journal(folder / "journal.jsonl"):
            self._apply(entry)

    def _apply(self, entry: dict[str, Any]) -> None:
        if entry["event"] == "arrived":
            self.arrivals.append(Arrival(**entry["file"]))
        elif entry["event"] == "forgotten":
            self.withdrawals.append(Withdrawal(**entry["file"]))
        else:
            self.withdrawals.remove(Withdrawal(**entry["file"]))

    def _record(self, event: str, files: Iterable[Arrival | Withdrawal]) -> None:
        entries = [{"event": event, "at": utc_now().isoformat(), "file": asdict(file)} for file in files]
        if entries:
            append_to_journal(self.folder / "journal.jsonl", entries)
        for entry in entries:
            self._apply(entry)

    def path(self, sha256: str) -> Path:
        return self.folder / "files" / sha256

    def keep(self, source: Path, sha256: str, slot: str) -> bool:
        """Copy the file in, unless it no longer has this hash. Copies that run at once need different slots."""
        target = self.path(sha256)
        target.parent.mkdir(exist_ok=True)
        if target.exists() and sha256_of(target) == sha256:
            return True
        try:
            with replacing(target, self.folder / f".incoming-{slot}") as scratch:
                shutil.copyfile(source, scratch)
                if sha256_of(scratch) != sha256:
                    raise FileNotFoundError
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
