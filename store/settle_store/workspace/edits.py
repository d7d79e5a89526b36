"""Tells whether the user has edited an input, a report file or a setting."""

from pathlib import Path

from settle_store.fingerprints import fingerprint
from settle_store.workspace import Workspace
from settle_store.workspace.archive import sha256_of
from settle_store.workspace.listing import list_files
from settle_store.workspace.state import State


def _hashes(folder: Path) -> dict[str, str]:
    """By each file's path in the workspace. What cannot be read has the reason in place of a hash."""
    if not folder.is_dir():
        return {}
    listing = list_files(folder)
    hashes = dict(listing.unreadable)
    for name, entry in listing.files.items():
        try:
            hashes[name] = sha256_of(Path(entry)) if entry.is_file() else "not a file"
        except OSError as error:
            hashes[name] = str(error.strerror)
    return {f"{folder.name}/{name}": sha256 for name, sha256 in hashes.items()}


def inputs_fingerprint(workspace: Workspace) -> str:
    return fingerprint(_hashes(workspace.inputs), list_files(workspace.inputs).unreadable)


def user_stamps(workspace: Workspace) -> dict[str, str]:
    settings = {"settle.toml": fingerprint(workspace.settings)}
    return _hashes(workspace.inputs) | _hashes(workspace.home / "reports") | settings


def edits_since_last_run(workspace: Workspace) -> list[str]:
    """The paths of the inputs, report files and settings that have been added, changed or removed."""
    return sorted({name for name, _ in user_stamps(workspace).items() ^ State.read(workspace).user_stamps.items()})
