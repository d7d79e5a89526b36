"""Putting a file in the drop folder or among the inputs, for those who cannot reach the folders."""

import os
import shutil
import time
import unicodedata
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import BinaryIO
from uuid import uuid4

from filelock import FileLock

from settle.api.conflicts import require_unchanged
from settle_ingest.reading.limits import MAX_BYTES
from settle_store.clock import utc_now
from settle_store.errors import SettleError, printable, quoted
from settle_store.raw_tables.inputs import INPUT_PLACES, INPUT_SUFFIXES
from settle_store.workspace import Workspace
from settle_store.workspace.archive import sha256_of
from settle_store.workspace.durable import sync
from settle_store.workspace.listing import is_ignored, list_files

REPORTS = "reports"
KINDS = {REPORTS: "", **{place.rstrip("/."): place for place in INPUT_PLACES}}
"""Each with the start of its files' paths in inputs/. One that ends in a dot is a single file."""
_LONGEST_NAME_BYTES = 200
_BLOCK = 1024 * 1024


@dataclass(frozen=True)
class Upload:
    file_name: str
    """As `dim_files` or `dim_inputs` will have it."""
    outcome: str
    """added, replaced, or unchanged if the same bytes were there under that name."""


def _checked(name: str) -> str:
    shown = printable(quoted(name))
    if not name.strip() or any(mark in "/\\" or unicodedata.category(mark) in ("Cc", "Cs") for mark in name):
        raise SettleError(f"{shown} is not a plain file name. Rename the file.")
    if len(name.encode()) > _LONGEST_NAME_BYTES:
        raise SettleError(f"{shown} is over the limit of {_LONGEST_NAME_BYTES} bytes for a name. Rename the file.")
    if is_ignored(name):
        raise SettleError(f"{shown} has the name of a hidden, open or unfinished file, which settle never reads.")
    return name


def _target(workspace: Workspace, kind: str, name: str) -> Path:
    if kind == REPORTS:
        return workspace.drop / name
    place, suffix = KINDS[kind], Path(name).suffix
    if suffix.lower() not in INPUT_SUFFIXES:
        raise SettleError(f"{name} would not be read. An input's name must end in {', '.join(INPUT_SUFFIXES)}.")
    return workspace.inputs / (place + name if place.endswith("/") else place[:-1] + suffix)


def _in_its_place(target: Path, kind: str) -> list[Path]:
    """gl_accounts.xlsx takes the place of gl_accounts.csv, as a run would read both."""
    if not KINDS[kind].endswith("."):
        return [target] if os.path.lexists(target) else []
    return sorted(path for path in target.parent.glob(f"{KINDS[kind]}*") if path.suffix.lower() in INPUT_SUFFIXES)


def _receive(stream: BinaryIO, scratch: Path, name: str) -> None:
    with scratch.open("xb") as file:
        while block := stream.read(_BLOCK):
            if file.tell() + len(block) > MAX_BYTES:
                raise SettleError(f"{name} is over the limit of 1 GB. Split it into smaller files.")
            file.write(block)
    sync(scratch)


def _keep_a_copy(workspace: Workspace, path: Path) -> None:
    (folder := workspace.archive / "replaced").mkdir(exist_ok=True)
    if path.exists():
        sync(Path(shutil.copy2(path, folder / f"{utc_now():%Y%m%d-%H%M%S-%f}-{path.name}")))


def upload(
    workspace: Workspace, kind: str, name: str, stream: BinaryIO, modified_at: datetime | None, replace: bool
) -> Upload:
    target = _target(workspace, kind, _checked(name))
    listed = name if kind == REPORTS else str(target.relative_to(workspace.home))
    # A run ignores a hidden file, so it never sees half of one.
    scratch = target.with_name(f".upload-{uuid4().hex}")
    try:
        _receive(stream, scratch, name)
        if modified_at:
            # A PJM download may have no time but its file's, which then decides which version is the latest.
            os.utime(scratch, (min(modified_at.replace(tzinfo=UTC).timestamp(), time.time()),) * 2)
        with FileLock(workspace.private / "uploads.lock"):
            others = _in_its_place(target, kind)
            if others == [target] and target.is_file() and sha256_of(target) == sha256_of(scratch):
                return Upload(listed, "unchanged")
            if any(path.is_dir() for path in others):
                raise SettleError(f"{listed} is the name of a folder. Rename the file.")
            if others and not replace:
                raise SettleError(
                    f"{others[0].name} is there already, with other contents. Replace it, or rename yours."
                )
            for path in others:
                _keep_a_copy(workspace, path)
            for path in set(others) - {target}:
                path.unlink()
            scratch.replace(target)
            sync(target.parent)
    except OSError as error:
        raise SettleError(f"{name} cannot be saved in {target.parent}: {error.strerror}.") from error
    finally:
        scratch.unlink(missing_ok=True)
    return Upload(listed, "replaced" if others else "added")


def input_paths(workspace: Workspace) -> dict[str, Path]:
    """By the name that `dim_inputs` has."""
    return {f"inputs/{name}": Path(entry) for name, entry in list_files(workspace.inputs).files.items()}


def remove_input(workspace: Workspace, name: str, seen: str) -> None:
    """`seen` is the SHA-256 of the file that the user looked at."""
    with FileLock(workspace.private / "uploads.lock"):
        if not (path := input_paths(workspace).get(name)):
            raise SettleError(printable(f"There is no input {name}."))
        require_unchanged(seen, sha256_of(path), "The file has changed since you opened it.")
        _keep_a_copy(workspace, path)
        path.unlink()
