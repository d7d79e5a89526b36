"""The lines of a log. Each is a JSON object that ends in a seal: the CRC-32 of all the log's bytes before it.

So a line that is cut, edited, moved or put in by hand is known without a second copy to compare it with.
"""

import json
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from settle_store.workspace.durable import checksum

Entry = dict[str, Any]

_OPENING = b', "seal": "'
_ENDING = b'%08x"}\n'
_ENDING_BYTES = len(_ENDING % 0)


@dataclass(frozen=True)
class End:
    """Where a log ends, or once ended."""

    byte_count: int = 0
    checksum: int = 0
    """The seal of the line that ends there."""

    def after(self, start: bytes) -> "End":
        """The end of a next line, given all of that line before its seal."""
        so_far = zlib.crc32(_ENDING % self.checksum, self.checksum) if self.byte_count else 0
        return End(self.byte_count + len(start) + _ENDING_BYTES, zlib.crc32(start, so_far))

    def is_in(self, path: Path) -> bool:
        """Whether a sound log begins with the lines that ended here."""
        return not self.byte_count or _ending_at(path, self.byte_count) == _ENDING % self.checksum


def _ending_at(path: Path, byte_count: int) -> bytes:
    with path.open("rb") as log:
        log.seek(max(byte_count - _ENDING_BYTES, 0))
        return log.read(_ENDING_BYTES)


def sealed(entries: Iterable[Entry], end: End) -> Iterator[bytes]:
    """The lines that follow a log's end."""
    for entry in entries:
        start = json.dumps({name: value for name, value in entry.items() if name != "seal"}).encode()[:-1] + _OPENING
        end = end.after(start)
        yield start + _ENDING % end.checksum


def sound_end(path: Path) -> End | None:
    """None unless the last seal vouches for the whole file."""
    if not path.exists() or not (size := path.stat().st_size):
        return End()
    end = End(size, checksum(path, max(size - _ENDING_BYTES, 0)))
    return end if end.is_in(path) else None


def parsed(line: bytes) -> Entry | None:
    try:
        entry = json.loads(line)
    except (ValueError, RecursionError):
        return None
    return entry if isinstance(entry, dict) else None


@dataclass(frozen=True)
class Copy:
    """One of a log's two files, read a line at a time. Blank lines and an editor's line breaks count for nothing."""

    path: Path
    sound: list[bytes]
    """The lines before the first that its seal does not vouch for."""
    doubtful: dict[int, bytes]
    """That line and those after it, by line number."""
    end: End

    @classmethod
    def read(cls, path: Path) -> Self:
        sound: list[bytes] = []
        doubtful: dict[int, bytes] = {}
        end = End()
        content = path.read_bytes().removeprefix("\N{ZERO WIDTH NO-BREAK SPACE}".encode()) if path.exists() else b""
        for number, text in enumerate(content.splitlines(), 1):
            if text.strip():
                line = text.strip() + b"\n"
                later = end.after(line[:-_ENDING_BYTES])
                if doubtful or not line.endswith(_ENDING % later.checksum):
                    doubtful[number] = line
                else:
                    sound.append(line)
                    end = later
        return cls(path, sound, doubtful, end)

    @property
    def lines(self) -> list[bytes]:
        return [*self.sound, *self.doubtful.values()]

    @property
    def entries_begun(self) -> int:
        return sum(b"{" in line for line in self.lines)

    @property
    def has_seals(self) -> bool:
        return any(_OPENING in line for line in self.lines)
