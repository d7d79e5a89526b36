"""When runs first told of each case, watchlist entry and rejection. The warehouse has no past, so it cannot say."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Self

from settle_store.fingerprints import fingerprint
from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived, write_atomically
from settle_store.workspace.stored_rows import Row

LONG_AGO = datetime(1900, 1, 1)
_FILE = "first_seen.json"


def rejection_key(file: Row) -> str:
    """A file that goes wrong in a new way is news again."""
    return fingerprint(file["file_name"], file.get("sha256"), file["reason"])


@dataclass
class FirstSeen:
    """Times are UTC. Without the file, the next run takes everything as new."""

    first: dict[str, datetime] = field(default_factory=dict)
    last: dict[str, datetime] = field(default_factory=dict)
    """When each last had news, as a case has with each new finding."""
    last_files_from: datetime | None = None
    last_files_to: datetime | None = None
    """The first and the last arrival of the last run that had new files. They differ after a run that failed."""

    @classmethod
    def read(cls, workspace: Workspace) -> Self:
        saved = read_derived(workspace.private / _FILE, dict)
        try:
            first, last = (
                {key: datetime.fromisoformat(time) for key, time in saved[name].items()} for name in ("first", "last")
            )
            start, end = (saved[name] for name in ("last_files_from", "last_files_to"))
            return cls(first, last, start and datetime.fromisoformat(start), end and datetime.fromisoformat(end))
        except (AttributeError, KeyError, TypeError, ValueError):
            return cls()

    def write(self, workspace: Workspace) -> None:
        write_atomically(workspace.private / _FILE, json.dumps(vars(self), default=str).encode())

    def note(self, keys: Iterable[str], now: datetime) -> None:
        for key in keys:
            self.first.setdefault(key, now)
            self.last[key] = now

    def note_arrivals(self, times: Iterable[datetime | None]) -> datetime | None:
        """Given those of all files. Gives the first that no run has told of, if there is one."""
        if new := [time for time in times if time and time > (self.last_files_to or LONG_AGO)]:
            self.last_files_from, self.last_files_to = min(new), max(new)
        return min(new, default=None)

    def keep_only(self, keys: set[str]) -> None:
        """What goes and comes back is new again."""
        for times in (self.first, self.last):
            for key in times.keys() - keys:
                del times[key]

    def is_new(self, key: str, since: datetime) -> bool:
        return key in self.first and self.first[key] >= since

    def has_news(self, key: str, since: datetime) -> bool:
        return key in self.last and self.last[key] >= since
