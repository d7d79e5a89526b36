"""Writes that a kill or a full disk cannot leave half done."""

import json
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import get_ident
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
    scratch = scratch or path.with_name(f".{path.name}.{os.getpid()}-{get_ident()}.tmp")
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


def checksum(path: Path, byte_count: int | None = None) -> int:
    """The CRC-32 of a file, or of its first bytes."""
    so_far = 0
    with path.open("rb") as stream:
        while block := stream.read(_BLOCK if byte_count is None else min(_BLOCK, byte_count - stream.tell())):
            so_far = zlib.crc32(block, so_far)
    return so_far


def read_derived(path: Path, kind: type) -> Any:
    """A JSON file that can be made again. One that is missing or damaged is an empty `kind`."""
    try:
        found = json.loads(path.read_bytes())
    except (FileNotFoundError, ValueError, RecursionError):
        return kind()
    return found if isinstance(found, kind) else kind()


def append_durably(path: Path, content: bytes) -> None:
    with path.open("ab") as stream:
        stream.write(content)
    sync(path)
    sync(path.parent)
