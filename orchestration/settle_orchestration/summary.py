"""What a run found. It is kept, so that a run with nothing to do can say it again without a query."""

import hashlib
import json
from collections import Counter
from dataclasses import asdict, dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any, Self

from settle_ingest.engines.interface import Reader
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.durable import read_derived, write_atomically
from settle_ingest.workspace.user_files import Notice

Record = dict[str, Any]

OPEN_FINDINGS = """
    select finding_id, rule, kind, report, customer_id, operating_date, entity_name, file_name, source_line,
        column_name, reported, expected, difference, dollar_impact, detail, estimated_dispute_deadline
    from mart_discrepancies where is_latest and status = 'open'
    order by coalesce(abs(dollar_impact), -1) desc, operating_date, file_name, source_line, column_name, rule
"""
_FILES = """
    select coalesce(file_id, -1) as file_id, file_name, sha256, status, reason, needs_attention from dim_files
    union all
    select 0, file_name, sha256, status, reason, status = 'rejected' from dim_inputs where status <> 'loaded'
    order by file_id, file_name
"""
UNMATCHED_RECORDS = """
    select file_name, source_line, report, column_name, from_date, to_date from int_own_records
    where record_id not in (select record_id from int_own_record_matches)
"""
_MOST_LISTED = 1000


@dataclass
class Summary:
    """Dollars and dates are text, as in the JSON that the user's command is given."""

    files: dict[str, int]
    net_dollars: list[Record]
    open_findings: int
    largest_findings: list[Record]
    rejected_files: int
    missing_reports: int
    untied_invoice_lines: int
    unmatched_records: int
    last_month: str | None
    notices: list[Record] = field(default_factory=list)
    """Of the user's report files and models."""
    new_files: dict[str, int] = field(default_factory=dict)
    new_rejections: list[Record] = field(default_factory=list)
    new_skips: list[Record] = field(default_factory=list)
    new_finding_count: int = 0
    new_findings: list[Record] = field(default_factory=list)

    @classmethod
    def read(cls, workspace: Workspace) -> Self | None:
        """The last run's summary, in which nothing is new any more."""
        saved = read_derived(workspace.private / "summary.json", dict)
        try:
            return cls(**{name: value for name, value in saved.items() if not name.startswith("new_")})
        except TypeError:
            return None


def _as_json(records: list[Record]) -> list[Record]:
    def plain(value: object) -> object:
        if isinstance(value, Decimal):
            return f"{value:f}"
        return value.isoformat() if isinstance(value, date) else value

    return [{name: plain(value) for name, value in record.items()} for record in records]


def _as_file(notice: Notice) -> Record:
    # The hash is of what is wrong, so that a file which goes wrong in a new way is news again.
    sha256 = hashlib.sha256(f"{notice.reason} {notice.text_hash}".encode(errors="replace")).hexdigest()
    return asdict(notice) | {"file_id": 0, "sha256": sha256, "needs_attention": notice.status == "rejected"}


class Announcer:
    """Tells what is new since the last run that finished. Its memory outlives a rebuild."""

    def __init__(self, workspace: Workspace, reader: Reader, notices: list[Notice]) -> None:
        self._folder = workspace.private
        told = set(map(str, read_derived(self._folder / "announced.json", list)))
        records = [*reader.query(_FILES).records(), *map(_as_file, notices)]
        files = {f"{file['file_name']} {file['sha256']} {file['status']}": file for file in records}
        findings = reader.query(OPEN_FINDINGS).records()
        self._known = [*files, *(finding["finding_id"] for finding in findings)]
        new_files = [file for name, file in files.items() if name not in told]
        new_findings = [finding for finding in findings if finding["finding_id"] not in told]

        def listed(status: str) -> list[Record]:
            return [
                {name: file[name] for name in ("file_name", "sha256", "reason")}
                for file in new_files
                if file["status"] == status
            ]

        net = (
            "select report, sum(amount) as amount, max(month) as month from mart_monthly_statement "
            "group by 1 order by 1"
        )
        net_dollars = _as_json(reader.query(net).records())
        missing, untied, unmatched = next(
            reader.query(
                "select (select count(*) from mart_missing_reports),"
                " (select count(*) from mart_invoice_tieout where status <> 'ties'),"
                f" (select count(*) from ({UNMATCHED_RECORDS}) as unmatched)"
            ).rows
        )
        self.summary = Summary(
            files=dict(Counter(file["status"] for file in files.values() if file["file_id"])),
            net_dollars=net_dollars,
            open_findings=len(findings),
            largest_findings=_as_json(findings[:5]),
            rejected_files=sum(file["needs_attention"] for file in files.values()),
            missing_reports=missing,
            untied_invoice_lines=untied,
            unmatched_records=unmatched,
            last_month=max((row["month"][:7] for row in net_dollars), default=None),
            notices=[{"file_name": it.file_name, "status": it.status, "reason": it.reason} for it in notices],
            new_files=dict(Counter(file["status"] for file in new_files if file["file_id"])),
            new_rejections=listed("rejected"),
            new_skips=listed("skipped"),
            new_finding_count=len(new_findings),
            new_findings=_as_json(new_findings[:_MOST_LISTED]),
        )

    def remember(self) -> None:
        write_atomically(self._folder / "summary.json", json.dumps(asdict(self.summary)).encode())
        write_atomically(self._folder / "announced.json", json.dumps(self._known).encode())
