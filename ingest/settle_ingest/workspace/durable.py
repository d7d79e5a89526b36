"""Writes that a kill or a full disk cannot leave half done."""

import json
import os
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

_BLOCK = 1024 * 1024


def sync(path: Path) -> None:
    """Put a file, or a folder's list of names, on the disk."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


@contextmanager
def replacing(path: Path, scratch: Path | None = None) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` only if the block succeeds."""
    scratch = scratch or path.with_name(f".{path.name}.{os.getpid()}.tmp")
    scratch.unlink(missing_ok=True)
    try:
        yield scratch
        sync(scratch)
        scratch.replace(path)
        sync(path.parent)
    finally:
        scratch.unlink(missing_ok=True)


def write_atomically(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def checksum(path: Path, start: int = 0, end: int | None = None, so_far: int = 0) -> int:
    """The CRC-32 of these bytes of a file, given that of the bytes before them."""
    with path.open("rb") as stream:
        stream.seek(start)
        while block := stream.read(_BLOCK if end is None else min(_BLOCK, end - stream.tell())):
            so_far = zlib.crc32(block, so_far)
    return so_far


def read_derived(path: Path, kind: type) -> Any:
    """A JSON file that can be made again. One that is missing or damaged is an empty `kind`."""
    try:
        found = json.loads(path.read_bytes())
    except (FileNotFoundError, ValueError, RecursionError):
        return kind()
    return found if isinstance(found, kind) else kind()


def _entry(line: bytes) -> dict[str, Any] | None:
    try:
        entry = json.loads(line)
    except (ValueError, RecursionError):
        return None
    return entry if isinstance(entry, dict) else None


def journal_lines(content: bytes) -> dict[int, dict[str, Any] | None]:
    """The entries of a JSON Lines file by line number, with None for a damaged one.

    Blank lines are passed over. So is a last line that a kill cut off, which never counted.
    """
    *lines, last = content.split(b"\n")
    lines += [last] if _entry(last) is not None else []
    # One parse of all the lines takes a third of the time of one for each.
    with suppress(ValueError, RecursionError):
        entries = json.loads(b"[" + b",".join(lines) + b"]")
        if len(entries) == len(lines) and all(isinstance(entry, dict) for entry in entries):
            return dict(enumerate(entries, 1))
    return {number: _entry(line) for number, line in enumerate(lines, 1) if line.strip()}


def _as_lines(entries: Iterable[dict[str, Any]]) -> bytes:
    return b"".join(json.dumps(entry).encode() + b"\n" for entry in entries)


def write_journal(path: Path, entries: Iterable[dict[str, Any]]) -> None:
    write_atomically(path, _as_lines(entries))


def append_to_journal(path: Path, entries: Iterable[dict[str, Any]]) -> None:
    """Add entries after the last whole one. The caller holds a lock."""
    with path.open("a+b") as journal:
        start, content = journal.tell(), b""
        while start and b"\n" not in content:
            start = journal.seek(max(start - max(_BLOCK, len(content)), 0))
            content = journal.read()
        last_line = content.rfind(b"\n") + 1
        # An editor may save a whole entry with no line break after it.
        is_unended = _entry(content[last_line:]) is not None
        if not is_unended:
            journal.truncate(start + last_line)
        journal.write(b"\n" * is_unended + _as_lines(entries))
        journal.flush()
        os.fsync(journal.fileno())
    sync(path.parent)
