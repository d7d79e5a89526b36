"""A run, and what it found."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from pydantic import TypeAdapter

from settle.api.cases import Case
from settle.api.coverage import Coverage, misspelt_reports, unchecked
from settle.api.files import FileNote
from settle.api.missing import MissingRange
from settle.api.watching import Watcher
from settle.simulator import count_simulated
from settle_orchestration import runner
from settle_store.omissions import Caution
from settle_store.workspace import Workspace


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


def run(workspace: Workspace, watcher: Watcher, verbose: bool = False, rebuild: bool = False) -> Run:
    with watcher.running() as progress:
        result = runner.run(workspace, progress, verbose, rebuild)
    summary = result.summary
    coverage = TypeAdapter(list[Coverage]).validate_python(summary.coverage)
    codes = ((line["report"], line["suggested_report"]) for line in summary.suggested_codes)
    noted = {"unchecked": summary.new_misfits, "loaded": summary.new_notes, "skipped": summary.new_skips}
    reshaped = {
        "home": workspace.home,
        "drop": workspace.drop,
        "rejected": [file | {"status": "rejected"} for file in summary.new_rejections],
        "noted": [file | {"status": status} for status, files in noted.items() for file in files],
        "waiting": result.waiting,
        "warnings": result.warnings,
        "has_simulated": bool(count_simulated(summary.files_by_customer_name)),
        "last_month": summary.last_month and f"{summary.last_month}-01",
        "cautions": [*unchecked(coverage), *summary.left_out, *misspelt_reports(codes)],
        "missing": summary.missing_ranges,
    }
    # A summary is kept as JSON, in which dollars and dates are text.
    return TypeAdapter(Run).validate_python(vars(summary) | reshaped)
