"""A log of what cannot be worked out again: arrivals, decisions, filings or closes. It is only ever added to.

Each log is kept twice, every line is sealed, and its length is noted a third time among the working files. Whoever
reads a log checks it first. Damage is mended from the other copy, or else the log is refused.
"""

import json
import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path

from settle_store.clock import utc_now
from settle_store.errors import SettleError, some_of
from settle_store.workspace.durable import append_durably, read_derived, replacing, write_atomically
from settle_store.workspace.sealing import Copy, End, Entry, parsed, sealed, sound_end

_MENDED = ".settle/mended.json"


def mendings(home: Path) -> list[str]:
    """A warning for each log that has been mended since a run last told of them."""
    return list(map(str, read_derived(home / _MENDED, list)))


def clear_mendings(home: Path) -> None:
    (home / _MENDED).unlink(missing_ok=True)


@dataclass(frozen=True)
class Log:
    home: Path
    name: str
    """The log's path in the workspace."""
    describe: Callable[[Entry], str] = field(compare=False)
    """An entry in a few words. It raises KeyError, TypeError or ValueError on what is no entry."""
    may_lose_lines: bool = False
    """Whether its owner can find again what both copies have lost."""

    @property
    def path(self) -> Path:
        return self.home / self.name

    @property
    def copy(self) -> Path:
        return self.home / "archive" / f"{self.path.stem}.copy.jsonl"

    @property
    def _length_note(self) -> Path:
        return self.home / ".settle" / f"{self.path.stem}.length.json"

    def refusal(self, line: int, fault: str) -> SettleError:
        """For a line that is sealed and yet makes no sense, as one that was typed and then trusted may."""
        return SettleError(
            f"{self.path}, line {line} {fault}. Restore the file from a backup or correct the line, "
            f"and then run `settle rebuild --trust {self.name}`."
        )

    def check(self) -> End:
        """Where the log ends, once it is known to be whole. Lines after that are still being written."""
        if end := self._end_if_whole():
            return end
        with self._lock():
            return self._mend()

    def lines(self) -> Iterator[bytes]:
        if unread := self.check().byte_count:
            with self.path.open("rb") as log:
                while line := log.readline(unread):
                    unread -= len(line)
                    yield line

    def entries(self) -> list[Entry]:
        # One parse of all the lines takes a third of the time of one for each.
        entries: list[Entry] = json.loads(b"[" + b",".join(self.lines()) + b"]")
        return entries

    def append(self, entries: Iterable[Entry]) -> None:
        with self._lock():
            end = self._mend()
            if lines := b"".join(sealed(entries, end)):
                # With the length noted first, a line that a kill cuts off is known never to have counted.
                self._note_length(end.byte_count)
                append_durably(self.path, lines)
                append_durably(self.copy, lines)
                self._note_length(end.byte_count + len(lines))

    def trust(self) -> list[int]:
        """Seal the log as it stands, on the user's word. Gives the numbers of the lines that are no entries."""
        with self._lock():
            copies = self._copies()
            entries, unreadable = self._readable(copies[0] if self.path.exists() else copies[1])
            self._replace(copies, list(sealed(entries, End())))
        return unreadable

    def seal_format_1(self) -> None:
        """Format 1 had no seals. A damaged log of that format stays unsealed, so reading it fails."""
        with self._lock():
            copies = self._copies()
            if any(copy.has_seals for copy in copies):
                return
            if whole := [entries for entries, unreadable in map(self._readable, copies) if entries and not unreadable]:
                longest = max(whole, key=len)
                self._write(list(sealed(longest, End())))

    def _lock(self) -> AbstractContextManager[object]:
        from filelock import FileLock

        return FileLock(self.home / ".settle" / f"{self.path.stem}.log.lock")

    def _copies(self) -> tuple[Copy, Copy]:
        return Copy.read(self.path), Copy.read(self.copy)

    def _noted_length(self) -> int | None:
        length = read_derived(self._length_note, dict).get("byte_count")
        return length if isinstance(length, int) else None

    def _note_length(self, byte_count: int) -> None:
        if self._noted_length() != byte_count:
            write_atomically(self._length_note, json.dumps({"byte_count": byte_count}).encode())

    def _end_if_whole(self) -> End | None:
        end = sound_end(self.path)
        return end if end and end.byte_count == (self._noted_length() or 0) and end == sound_end(self.copy) else None

    def _mend(self) -> End:
        if end := self._end_if_whole():
            return end
        ours, theirs = copies = self._copies()
        worse, best = sorted(copies, key=lambda copy: len(copy.sound))
        if best.sound[: len(worse.sound)] != worse.sound:
            raise SettleError(
                f"{self.path} and its copy {self.copy} tell different histories. Delete the one that is not this "
                f"workspace's, or keep the first with `settle rebuild --trust {self.name}`."
            )
        noted = self._noted_length()
        if noted is None:
            is_whole = all(copy.entries_begun <= len(best.sound) for copy in copies)
        else:
            is_whole = best.end.byte_count >= noted
        if not is_whole:
            return self._go_on_or_refuse(copies)
        kept = self._replace(copies, best.sound)
        if lost := self._described(best.sound, but_for=ours.lines):
            self._tell(f"{self.name} had lost or changed {some_of(lost)}. It was mended from its copy.{kept}")
        elif ours.doubtful:
            self._tell(f"{self.name}, line {min(ours.doubtful)} was not as settle wrote it, and was mended.{kept}")
        elif theirs.doubtful or theirs.end.byte_count < (noted or 0):
            self._tell(f"The copy of {self.name} in archive/ was damaged, and was made again.{kept}")
        return best.end

    def _go_on_or_refuse(self, copies: tuple[Copy, Copy]) -> End:
        """Neither copy has all that was written."""
        fuller = max(copies, key=lambda copy: copy.entries_begun)
        entries, unreadable = self._readable(fuller)
        if not self.may_lose_lines or set(unreadable) - {max(fuller.doubtful, default=0)}:
            damaged = next((copy for copy in copies if copy.doubtful), None)
            fault = (
                f"{damaged.path}, line {min(damaged.doubtful)} is not as settle wrote it"
                if damaged
                else f"{self.path} has lost its last lines"
            )
            raise SettleError(
                f"{fault}, and the other copy cannot mend it. Restore the file from a backup. If you have none, "
                f"`settle rebuild --trust {self.name}` goes on with the lines that can still be read."
            )
        kept = self._replace(copies, list(sealed(entries, End())))
        self._tell(
            f"Both copies of {self.name} were damaged. A file that was withdrawn with `settle forget` may be "
            f"loaded again.{kept}"
        )
        return self._mend()

    def _description(self, line: bytes) -> str | None:
        try:
            return self.describe(parsed(line) or {})
        except (KeyError, TypeError, ValueError):
            return None

    def _described(self, lines: list[bytes], but_for: list[bytes]) -> list[str]:
        known = set(but_for)
        return list(dict.fromkeys(self._description(line) or "a line" for line in lines if line not in known))

    def _readable(self, copy: Copy) -> tuple[list[Entry], list[int]]:
        """The entries, sealed or not, and the numbers of the other lines."""
        numbered = dict(enumerate(copy.sound, 1)) | copy.doubtful
        unreadable = [number for number, line in numbered.items() if not self._description(line)]
        return [json.loads(numbered[number]) for number in sorted(numbered.keys() - unreadable)], unreadable

    def _replace(self, copies: tuple[Copy, Copy], lines: list[bytes]) -> str:
        """Gives a sentence on where the lines that go are kept, if any do."""
        staying, places = set(lines), []
        for copy in copies:
            if not staying.issuperset(copy.lines):
                place = self.home / "archive" / "damaged" / f"{utc_now():%Y%m%d-%H%M%S-%f}-{copy.path.name}"
                place.parent.mkdir(exist_ok=True)
                with replacing(place) as scratch:
                    shutil.copyfile(copy.path, scratch)
                places.append(os.path.relpath(place, self.home))
        self._write(lines)
        return f" The damaged file is kept as {places[0]}." if places else ""

    def _write(self, lines: list[bytes]) -> None:
        content = b"".join(lines)
        for path in (self.path, self.copy):
            if not path.exists() or path.read_bytes() != content:
                write_atomically(path.resolve(), content)
        self._note_length(len(content))

    def _tell(self, warning: str) -> None:
        write_atomically(self.home / _MENDED, json.dumps([*mendings(self.home), warning]).encode())
