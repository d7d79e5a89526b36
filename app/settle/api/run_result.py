"""What a run found."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from settle.api.cases import Case
from settle.api.coverage import Coverage
from settle.api.files import FileNote
from settle.api.missing import MissingRange
from settle.api.watchlist import WatchEntry
from settle_store.changes import Changes
from settle_store.omissions import Caution


@dataclass(frozen=True)
class CitedFinding:
    finding_id: str
    kind: str
    basis: str
    file_name: str
    source_line: int | None


@dataclass(frozen=True)
class LargeCase(Case):
    largest_finding: CitedFinding


@dataclass(frozen=True)
class Run:
    """What is new since the run before, and then the state of the whole warehouse."""

    home: Path
    drop: Path
    new_files: Mapping[str, int]
    """How many have each status."""
    rejected: tuple[FileNote, ...]
    """The files, report files and models that this run rejected."""
    noted: tuple[FileNote, ...]
    """The other new files that come with a reason: unchecked, loaded or skipped."""
    new_finding_count: int
    waiting: Mapping[str, str]
    """The files that are left for the next run, each with the reason."""
    warnings: tuple[str, ...]
    files: Mapping[str, int]
    has_simulated: bool
    last_month: date | None
    """The last that has dollars."""
    coverage: tuple[Coverage, ...]
    cautions: tuple[Caution, ...]
    missing: tuple[MissingRange, ...]
    open_findings: int
    open_cases: int
    largest_cases: tuple[LargeCase, ...]
    rejected_files: int
    misfit_files: int
    untied_invoice_lines: int
    uncovered_invoice_lines: int
    unmatched_records: int
    watchlist: tuple[WatchEntry, ...]
    """Its open entries."""
    small_cases: int
    small_case_dollars: Decimal
    """Of the open cases that are summed and not listed."""
    open_items: tuple[Caution, ...]
    """The dollars that are held, passed over by the invoices, or invoiced and not booked."""
    changes: Changes
    """What this run changed."""
