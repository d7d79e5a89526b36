"""What a landing gives. It is apart from the landing itself, which is slow to import."""

from dataclasses import dataclass


@dataclass(frozen=True)
class FileOutcome:
    file_name: str
    status: str
    reason: str | None
    section: str | None = None
    """The section in which the file's fault lies."""


@dataclass(frozen=True)
class Landed:
    row_counts: dict[str, int]
    written: set[str]
    """The tables that have changed."""
    reports: set[str]
    """The reports that have a file."""
    stale_reports: set[str]
    standing_rejections: list[FileOutcome]
    rejected_inputs: list[FileOutcome]
    files: list[FileOutcome]
    """Those that are new, the newest first."""
    warnings: list[str]
