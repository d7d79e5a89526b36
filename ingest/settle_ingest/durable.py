"""Writes that a kill or a full disk cannot leave half done."""

import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from settle_ingest.errors import SettleError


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


def read_journal(path: Path) -> list[dict[str, Any]]:
    """The entries of a JSON Lines file. A last line with no line break was cut off, and never counted."""
    lines = path.read_bytes().split(b"\n")[:-1] if path.exists() else []
    entries = []
    for number, line in enumerate(lines, 1):
        try:
            entries.append(json.loads(line))
        except ValueError as error:
            raise SettleError(f"{path}, line {number} is damaged. Restore it from a backup.") from error
    return entries


def append_to_journal(path: Path, entries: Iterable[dict[str, Any]]) -> None:
    """Add entries after the last whole line. The caller holds a lock."""
    with path.open("a+b") as journal:
        journal.seek(0)
        journal.truncate(journal.read().rfind(b"\n") + 1)
        journal.write(b"".join(json.dumps(entry).encode() + b"\n" for entry in entries))
        journal.flush()
        os.fsync(journal.fileno())
    sync(path.parent)
