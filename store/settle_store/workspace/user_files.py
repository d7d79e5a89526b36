"""The user's report files and models as text, and what a run has to say about one."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from settle_store.text import NOT_TEXT, decode
from settle_store.workspace.listing import cannot_be_read, list_files

_MOST_BYTES = 2_000_000


@dataclass(frozen=True)
class Notice:
    file_name: str
    """Its path in the workspace."""
    status: Literal["rejected", "skipped", "replacing"]
    reason: str
    text_hash: str = ""


@dataclass(frozen=True)
class UserFiles:
    texts: dict[str, str]
    """By their paths in the folder."""
    notices: list[Notice]
    """Of those that could not be read."""


def read_user_files(folder: Path, suffixes: tuple[str, ...]) -> UserFiles:
    if not folder.is_dir() and not folder.is_symlink():
        return UserFiles({}, [])
    listing = list_files(folder)
    notices = [Notice(f"{folder.name}/{name}", "rejected", reason) for name, reason in listing.unreadable.items()]
    texts = {}
    for name, entry in listing.files.items():
        path, shown = Path(entry), f"{folder.name}/{name}"
        try:
            if path.suffix.lower() not in suffixes:
                if any(suffix in name.lower() for suffix in suffixes):
                    notices.append(Notice(shown, "skipped", f"its name does not end in {' or '.join(suffixes)}."))
            elif entry.stat().st_size > _MOST_BYTES:
                notices.append(Notice(shown, "rejected", f"it is over the limit of {_MOST_BYTES // 10**6} MB."))
            elif decoded := decode(path.read_bytes()):
                texts[name] = str(decoded).replace("\r\n", "\n").replace("\r", "\n")
            else:
                notices.append(Notice(shown, "rejected", f"{NOT_TEXT} Save it as UTF-8."))
        except OSError as error:
            notices.append(Notice(shown, "rejected", cannot_be_read(path, error)))
    return UserFiles(texts, notices)
