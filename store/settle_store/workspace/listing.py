"""The files under a folder, and whatever there could not be looked at."""

import os
import stat
from dataclasses import dataclass, field
from operator import attrgetter
from pathlib import Path

_UNFINISHED = (".part", ".tmp", ".crdownload", ".filepart", ".partial")


@dataclass
class Listing:
    """Both are by name within the folder, in order of name, and a folder's own files first."""

    files: dict[str, os.DirEntry[str]] = field(default_factory=dict)
    """Each keeps the `stat()` that it had when it was listed."""
    unreadable: dict[str, str] = field(default_factory=dict)
    """With the reason."""


def is_ignored(name: str) -> bool:
    """Whether a file or folder is hidden, a lock, or a download in progress."""
    return name.startswith((".", "~$")) or name.lower().endswith(_UNFINISHED) or name == "__MACOSX"


def cannot_be_read(path: Path, error: OSError) -> str:
    if isinstance(error, FileNotFoundError) and path.is_symlink():
        return "it is a link to something that is not there. Mend the link or remove it."
    return f"it cannot be read: {error.strerror}."


def list_files(folder: Path, leave_out: Path | None = None) -> Listing:
    """All that is not ignored. Links to folders are followed once."""
    listing = Listing()
    visited = {os.path.realpath(folder), str(leave_out)}

    def note(name: str, path: Path, error: OSError) -> None:
        # What was there a moment ago and is gone is no fault.
        if not isinstance(error, FileNotFoundError) or path.is_symlink():
            listing.unreadable[name] = cannot_be_read(path, error)

    def walk(path: Path, prefix: str) -> None:
        try:
            with os.scandir(path) as found:
                entries = sorted((entry for entry in found if not is_ignored(entry.name)), key=attrgetter("name"))
        except OSError as error:
            return note(prefix.removesuffix("/"), path, error)
        folders = {}
        for entry in entries:
            name = prefix + os.fsencode(entry.name).decode(errors="backslashreplace")
            try:
                mode = entry.stat().st_mode
            except OSError as error:
                note(name, Path(entry), error)
                continue
            if stat.S_ISREG(mode):
                listing.files[name] = entry
            elif stat.S_ISDIR(mode) and (real := os.path.realpath(entry)) not in visited:
                visited.add(real)
                folders[name] = Path(entry)
        for name, subfolder in folders.items():
            walk(subfolder, f"{name}/")
        return None

    walk(folder, "")
    return listing
