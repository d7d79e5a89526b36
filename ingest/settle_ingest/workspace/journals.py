"""What `mark` and `close` have recorded since the journals were landed. It shows without a run."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from settle_catalog.tables import RawTable
from settle_ingest import raw_tables
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.closes import read_closes
from settle_ingest.workspace.decisions import read_decisions
from settle_ingest.workspace.durable import checksum
from settle_ingest.workspace.filings import read_filings
from settle_ingest.workspace.stored_rows import Row


@dataclass(frozen=True)
class Mark:
    """A row of `raw_journals`."""

    file_name: str
    byte_count: int = 0
    checksum: int = 0
    row_count: int = 0


@dataclass(frozen=True)
class Change:
    workspace: Workspace
    path: Path
    kept: Mark
    """The start of the journal, whose landed rows still hold."""
    now: Mark

    @property
    def tables(self) -> tuple[RawTable, ...]:
        return journal_tables(self.workspace)[self.path]

    def new_rows(self) -> Iterator[tuple[RawTable, list[Row]]]:
        """Those after the kept ones. A table may come several times, or not at all."""
        workspace, kept = self.workspace, self.kept
        if self.path == workspace.filings:
            yield from read_filings(workspace).items()
        elif self.path == workspace.closes:
            yield from read_closes(workspace)
        elif self.now.byte_count:
            for rows in read_decisions(workspace, kept.byte_count, self.now.byte_count, kept.row_count):
                yield raw_tables.DECISIONS, rows


def journal_tables(workspace: Workspace) -> dict[Path, tuple[RawTable, ...]]:
    return {
        workspace.decisions: (raw_tables.DECISIONS,),
        workspace.filings: (raw_tables.CASE_FILINGS, raw_tables.CASE_CLAIMS),
        workspace.closes: (raw_tables.CLOSES, raw_tables.CLOSED_ENTRIES, raw_tables.CLOSED_DAYS),
    }


def _ends_a_line(path: Path, length: int) -> bool:
    with path.open("rb") as journal:
        journal.seek(max(length - 1, 0))
        return journal.read(1) == b"\n"


def changes_since(workspace: Workspace, landed: Iterable[Row]) -> Iterator[Change]:
    """Given the rows of `raw_journals`. Decisions are many, so those that are only added to are read from their end."""
    marks = {row["file_name"]: Mark(**row) for row in landed}
    for path in journal_tables(workspace):
        mark, nothing = marks.get(path.name), Mark(path.name)
        size = path.stat().st_size if path.exists() else 0
        shared = min(size, mark.byte_count if mark else 0)
        of_start = checksum(path, 0, shared) if size else 0
        now = Mark(path.name, size, checksum(path, shared, size, of_start) if size else 0)
        if not mark or (mark.byte_count, mark.checksum) != (shared, of_start):
            yield Change(workspace, path, nothing, now)
        elif size > shared:
            is_added_to = path == workspace.decisions and _ends_a_line(path, shared)
            yield Change(workspace, path, mark if is_added_to else nothing, now)
