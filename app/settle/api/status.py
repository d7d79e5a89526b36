"""The state of a workspace."""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

from settle.api import cases, findings, watchlist
from settle.api.books.closes import Close, CustomerBooks, books_of, last_close
from settle.api.cases import Case
from settle.api.coverage import Coverage, read_coverage, unchecked
from settle.api.files import FileNote, notes_on_user_files
from settle.api.findings import Finding
from settle.api.missing import MissingRange, read_missing
from settle.api.records import all_as
from settle.api.waiting import files_loaded, look_at_folders
from settle.api.watchlist import WatchEntry
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.lists import LARGEST_FINDING_FIRST
from settle_store.omissions import Caution, read_omissions
from settle_store.open_items import read_open_items
from settle_store.workspace import Workspace

_LARGEST_FINDINGS = 10

_PROBLEM_FILES = """
    select case when needs_attention or status = 'skipped' then status else 'since made good: rejected' end as status,
        file_name, reason
    from dim_files where status in ('rejected', 'skipped') or needs_attention
    union all
    select status, file_name, reason from dim_files where status = 'loaded' and reason is not null
    union all
    select status, file_name, reason from dim_inputs where status <> 'loaded'
    order by status, file_name
"""
_UNMATCHED = "select * from mart_unmatched_records order by file_name, source_line"
_NOT_TIED = """
    select * from mart_invoice_tieout where status <> 'ties'
    order by abs(coalesce(difference, not_covered)) desc, file_name, source_line
"""


@dataclass(frozen=True)
class InvoiceLine:
    """Of `mart_invoice_tieout`."""

    invoice_id: str
    report: str | None
    line_item: str | None
    invoiced: Decimal
    reported: Decimal | None
    difference: Decimal | None
    status: str
    suggested_report: str | None
    line: str | None
    not_covered: Decimal
    label: str
    note: str | None


@dataclass(frozen=True)
class UnmatchedRecord:
    """A row of `mart_unmatched_records`."""

    file_name: str
    source_line: int
    report: str
    column_name: str
    from_date: date
    to_date: date | None


@dataclass(frozen=True)
class Status:
    """Until a run has built the warehouse, the fields after `warnings` are empty."""

    home: Path
    drop: Path
    is_built: bool
    waiting: tuple[str, ...]
    """The files that are in no figure, because no run has loaded them."""
    warnings: tuple[str, ...]
    files: Mapping[str, int] = field(default_factory=dict)
    """How many have each status."""
    problem_files: tuple[FileNote, ...] = ()
    user_files: tuple[FileNote, ...] = ()
    """Of the user's report files and models."""
    coverage: tuple[Coverage, ...] = ()
    cautions: tuple[Caution, ...] = ()
    """What the dollars of `coverage` leave out, besides the `missing` reports."""
    missing: tuple[MissingRange, ...] = ()
    untied: tuple[InvoiceLine, ...] = ()
    uncovered: tuple[InvoiceLine, ...] = ()
    unmatched: tuple[UnmatchedRecord, ...] = ()
    cases: tuple[Case, ...] = ()
    """Those that are not resolved."""
    findings: Mapping[str, int] = field(default_factory=dict)
    """How many of the latest versions have each status."""
    largest_open_findings: tuple[Finding, ...] = ()
    last_close: Close | None = None
    watchlist: tuple[WatchEntry, ...] = ()
    """Its open entries."""
    open_items: tuple[Caution, ...] = ()
    """The dollars that are held, passed over by the invoices, or invoiced and not booked."""
    partly_covered: tuple[InvoiceLine, ...] = ()
    books: tuple[CustomerBooks, ...] = ()

    @property
    def outstanding(self) -> Decimal | None:
        """The dollars that disputed cases claim, and that are not repaid. None if no case has any."""
        owed = [case.outstanding for case in self.cases if case.status == "disputed" and case.outstanding]
        return sum(owed, Decimal(0)) if owed else None

    @property
    def uncovered_amount(self) -> Decimal:
        return sum((line.not_covered for line in self.uncovered), Decimal(0))


def _by_status(reader: Reader, rows: str) -> dict[str, int]:
    return {row[0]: row[1] for row in reader.query(f"select status, count(*) from {rows} group by 1 order by 1").rows}


def read_status(workspace: Workspace, reading: AbstractContextManager[tuple[Workspace, Reader]]) -> Status:
    if not engine_for(workspace).is_published():
        folders = look_at_folders(workspace)
        return Status(workspace.home, workspace.drop, False, tuple(folders.waiting(0)), tuple(folders.warnings))
    with ThreadPoolExecutor(1) as lister:
        # The folders are listed while the engine works.
        listing = lister.submit(look_at_folders, workspace)
        with reading as (_, reader):
            coverage, invoices = read_coverage(reader), all_as(InvoiceLine, reader.query(_NOT_TIED))
            finding_counts = _by_status(reader, "mart_discrepancies where is_latest")
            is_open = f"is_latest and status = 'open' order by {LARGEST_FINDING_FIRST} limit {_LARGEST_FINDINGS}"
            return Status(
                workspace.home,
                workspace.drop,
                is_built=True,
                files=_by_status(reader, "dim_files"),
                problem_files=all_as(FileNote, reader.query(_PROBLEM_FILES)),
                user_files=notes_on_user_files(workspace),
                coverage=coverage,
                cautions=(*unchecked(coverage), *read_omissions(reader)),
                missing=read_missing(reader),
                untied=tuple(line for line in invoices if line.difference is not None),
                uncovered=tuple(line for line in invoices if line.status == "not_covered"),
                partly_covered=tuple(line for line in invoices if line.status == "partly_covered"),
                unmatched=all_as(UnmatchedRecord, reader.query(_UNMATCHED)),
                cases=cases.listed(reader, "status <> 'resolved'"),
                findings=finding_counts,
                largest_open_findings=findings.where(reader, is_open) if "open" in finding_counts else (),
                last_close=last_close(reader),
                open_items=tuple(read_open_items(reader)),
                books=books_of(reader),
                watchlist=watchlist.listed(reader),
                waiting=tuple(listing.result().waiting(files_loaded(reader))),
                warnings=tuple(listing.result().warnings),
            )
