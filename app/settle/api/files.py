"""What there is to say about a file."""

from dataclasses import dataclass

from settle_store.summary import Summary
from settle_store.workspace import Workspace


@dataclass(frozen=True)
class FileNote:
    file_name: str
    status: str
    reason: str


def notes_on_user_files(workspace: Workspace) -> tuple[FileNote, ...]:
    """What the last run said of the user's report files and models."""
    last_run = Summary.read(workspace)
    return tuple(FileNote(**notice) for notice in last_run.notices) if last_run else ()


def files_with_mistakes(workspace: Workspace) -> list[FileNote]:
    """The user's report files and models that the last run could not use."""
    return [note for note in notes_on_user_files(workspace) if note.status == "rejected"]
