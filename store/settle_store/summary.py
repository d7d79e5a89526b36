"""What a run found. It is kept, so that a run with nothing to do can say it again without a query."""

from dataclasses import dataclass, field
from typing import Any, Self

from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived

Record = dict[str, Any]


@dataclass
class Summary:
    """Dollars and dates are text, as in the JSON that the user's command is given."""

    files: dict[str, int]
    net_dollars: list[Record]
    open_findings: int
    open_cases: int
    """Those with an open finding, even if the rest are filed."""
    largest_cases: list[Record]
    rejected_files: int
    missing_reports: int
    untied_invoice_lines: int
    unmatched_records: int
    last_month: str | None
    notices: list[Record] = field(default_factory=list)
    """Of the user's report files and models."""
    coverage: list[Record] = field(default_factory=list)
    left_out: list[Record] = field(default_factory=list)
    """The fields of each `Caution`."""
    open_items: list[Record] = field(default_factory=list)
    """Likewise."""
    missing_ranges: list[Record] = field(default_factory=list)
    misfit_files: int = 0
    """Those that are unchecked because they do not fit their report file."""
    uncovered_invoice_lines: int = 0
    suggested_codes: list[Record] = field(default_factory=list)
    failing_rules: dict[str, int] = field(default_factory=dict)
    """How many findings each has in the latest versions, whatever was decided of them."""
    files_by_customer_name: dict[str, int] = field(default_factory=dict)
    """Of those that are loaded."""
    watchlist: list[Record] = field(default_factory=list)
    """Its open entries, the largest first."""
    small_cases: int = 0
    small_case_dollars: str = "0"
    """Of the open cases that are summed and not listed."""
    standing: Record = field(default_factory=lambda: {"since": None, "files": {}, "items": []})
    """The fields of `Changes`, with only those that hold until they are dealt with."""
    new_changes: Record | None = None
    new_watchlist: list[Record] = field(default_factory=list)
    new_files: dict[str, int] = field(default_factory=dict)
    new_rejections: list[Record] = field(default_factory=list)
    new_skips: list[Record] = field(default_factory=list)
    new_misfits: list[Record] = field(default_factory=list)
    new_notes: list[Record] = field(default_factory=list)
    """The loaded files that differ from their report file."""
    new_finding_count: int = 0
    new_findings: list[Record] = field(default_factory=list)
    new_cases: list[Record] = field(default_factory=list)
    """Those of the new findings."""
    new_deadlines: list[Record] = field(default_factory=list)
    """The cases whose deadline has come near."""
    new_watchlist_deadlines: list[Record] = field(default_factory=list)

    @classmethod
    def read(cls, workspace: Workspace) -> Self | None:
        """The last run's summary, in which nothing is new any more."""
        saved = read_derived(workspace.private / "summary.json", dict)
        try:
            return cls(**{name: value for name, value in saved.items() if not name.startswith("new_")})
        except TypeError:
            return None
