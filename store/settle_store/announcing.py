"""Sums up a published warehouse, and tells the user's command what is new since the last run that finished."""

import hashlib
import json
from collections import Counter
from collections.abc import Callable
from dataclasses import asdict
from datetime import date
from decimal import Decimal
from itertools import islice

from settle_store.changes import STANDING, Changes, changes_from, rejected_files
from settle_store.clock import utc_now
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.lists import CASE_ORDER, COVERAGE, LARGEST_FINDING_FIRST, MISSING_RANGES, WATCHLIST, warning_period
from settle_store.notify import forget_failure, notify
from settle_store.omissions import read_omissions
from settle_store.open_items import read_open_items
from settle_store.summary import Record, Summary
from settle_store.workspace import Workspace
from settle_store.workspace.durable import read_derived, write_atomically
from settle_store.workspace.first_seen import LONG_AGO, FirstSeen, rejection_key
from settle_store.workspace.user_files import Notice

_OPEN_BY_CASE = f"""
    select case_id, string_agg(finding_id, ' '), min_by(finding_id, ({LARGEST_FINDING_FIRST})),
        min(estimated_dispute_deadline) filter (where estimated_dispute_deadline between date '{{}}' and date '{{}}')
    from mart_discrepancies where is_latest and status = 'open' group by case_id
"""
"""The only pass over `mart_discrepancies`. A case whose first days are past their deadline may have later ones."""
_TOLD_OF_A_FINDING = """
    finding_id, rule, kind, report, customer_id, operating_date, entity_name, file_name, source_line, column_name,
    reported, expected, difference, dollar_impact, detail, estimated_dispute_deadline, basis
"""
_FILES = """
    select coalesce(file_id, -1) as file_id, file_name, sha256, status, reason, needs_attention, arrived_at
    from dim_files
    union all
    select 0, file_name, sha256, status, reason, status = 'rejected', null from dim_inputs where status <> 'loaded'
    order by file_id, file_name
"""
_LISTED_CASES = f"select * from mart_cases where open_findings > 0 and not is_small {CASE_ORDER}"
_SUGGESTED_CODES = """
    select distinct report, suggested_report from mart_invoice_tieout where suggested_report is not null order by report
"""
_MOST_LISTED = 1000
_LARGEST_CASES = 10
_WARNED = "deadline of "


def _as_json(records: list[Record]) -> list[Record]:
    def plain(value: object) -> object:
        if isinstance(value, Decimal):
            return f"{value:f}"
        return value.isoformat() if isinstance(value, date) else value

    return [{name: plain(value) for name, value in record.items()} for record in records]


def _changes_as_json(changes: Changes) -> Record:
    items = _as_json([vars(item) | {"lines": _as_json(list(map(vars, item.lines)))} for item in changes])
    return _as_json([vars(changes) | {"items": items}])[0]


def _late_key(run: Record) -> str:
    return f"late {run['report']} {run['customer_id']} {run['subaccount_id']} {run['first_date']}"


def _as_listed(notice: Notice) -> Record:
    return {"file_name": notice.file_name, "status": notice.status, "reason": notice.reason}


def _counts(reader: Reader, by: str, rows: str) -> dict[str, int]:
    return {row[0]: row[1] for row in reader.query(f"select {by}, count(*) from {rows} group by 1").rows}


def _as_file(notice: Notice) -> Record:
    # The hash is of what is wrong, so that a file which goes wrong in a new way is news again.
    sha256 = hashlib.sha256(f"{notice.reason} {notice.text_hash}".encode(errors="replace")).hexdigest()
    return asdict(notice) | {"file_id": 0, "sha256": sha256, "needs_attention": notice.status == "rejected"}


class _OpenFindings:
    """Only their IDs leave the warehouse, and the whole rows of those few that a run lists."""

    def __init__(self, reader: Reader, warning_days: int) -> None:
        self._reader = reader
        self.case_of: dict[str, str] = {}
        self.largest_of_case: dict[str, str] = {}
        self.near_deadlines: dict[str, date] = {}
        for case_id, ids, largest, deadline in reader.query(_OPEN_BY_CASE.format(*warning_period(warning_days))).rows:
            self.case_of |= dict.fromkeys(ids.split(), case_id)
            self.largest_of_case[case_id] = largest
            if deadline:
                self.near_deadlines[case_id] = deadline

    def largest(self, ids: set[str]) -> set[str]:
        """Of these findings, as many as a notification lists."""
        if len(ids) <= _MOST_LISTED:
            return ids
        in_order = f"select finding_id from fct_findings where is_latest order by {LARGEST_FINDING_FIRST}"
        return set(islice((name for (name,) in self._reader.query(in_order).rows if name in ids), _MOST_LISTED))

    def rows(self, ids: set[str]) -> list[Record]:
        """The largest first."""
        if not ids:
            return []
        listed = ", ".join(f"'{name}'" for name in ids)
        sql = f"select {_TOLD_OF_A_FINDING} from fct_findings where finding_id in ({listed})"
        found = self._reader.query(f"{sql} order by {LARGEST_FINDING_FIRST}").records()
        return _as_json([finding | {"case_id": self.case_of[finding["finding_id"]]} for finding in found])


class Announcer:
    """Tells what is new since the last run that finished. Its memory outlives a rebuild."""

    def __init__(self, workspace: Workspace, reader: Reader, notices: list[Notice]) -> None:
        self._workspace, self._folder = workspace, workspace.private
        told = set(map(str, read_derived(self._folder / "announced.json", list)))
        records = [*reader.query(_FILES).records(), *map(_as_file, notices)]
        files = {f"{file['file_name']} {file['sha256']} {file['status']}": file for file in records}
        new_files = [file for name, file in files.items() if name not in told]
        findings = _OpenFindings(reader, workspace.settings.deadline_warning_days)
        new_findings, near = findings.case_of.keys() - told, findings.near_deadlines
        with_news = {findings.case_of[name] for name in new_findings}
        newly_near = {case_id for case_id in near if f"{_WARNED}{case_id}" not in told}
        cases = reader.query(_LISTED_CASES).records() if findings.case_of else []
        largest_cases = cases[:_LARGEST_CASES]
        new_cases = [case for case in cases if case["case_id"] in with_news][:_MOST_LISTED]
        near_cases = [case for case in cases if case["case_id"] in newly_near]
        examples = findings.rows({findings.largest_of_case[case["case_id"]] for case in largest_cases})
        example_of = {finding["case_id"]: finding for finding in examples}
        warned = {name for name in told if name.startswith(_WARNED)} | {f"{_WARNED}{case_id}" for case_id in near}
        watchlist = reader.query(WATCHLIST.format("status = 'open'")).records()
        first, last = warning_period(workspace.settings.deadline_warning_days)
        due = {f"{_WARNED}{entry['watch_id']}": entry for entry in watchlist if first <= entry["deadline"] <= last}
        self._known = [*files, *findings.case_of, *sorted({*warned, *due}), *(entry["watch_id"] for entry in watchlist)]
        small = "select count(*), coalesce(sum(amount), 0) from mart_cases where open_findings > 0 and is_small"
        small_cases, small_dollars = next(reader.query(small).rows) if workspace.settings.small_case_dollars else (0, 0)

        def listed(status: str, only_with: str = "status") -> list[Record]:
            return [
                {name: file[name] for name in ("file_name", "sha256", "reason")}
                for file in new_files
                if file["status"] == status and file[only_with]
            ]

        net = (
            "select report, sum(amount) as amount, max(month) as month from mart_monthly_statement "
            "group by 1 order by 1"
        )
        net_dollars = _as_json(reader.query(net).records())
        ranges = reader.query(MISSING_RANGES.format("true")).records()
        untied, uncovered, unmatched = next(
            reader.query(
                "select count(nullif(status in ('differs', 'no_reports'), false)),"
                " count(nullif(status = 'not_covered', false)),"
                " (select count(*) from mart_unmatched_records where not is_loss_factor) from mart_invoice_tieout"
            ).rows
        )
        rejected = rejected_files(reader, map(_as_listed, notices))
        late = set(map(_late_key, ranges))
        named = {*late, *map(rejection_key, rejected), *(entry["watch_id"] for entry in watchlist)}
        self._seen = seen = FirstSeen.read(workspace)
        if told and not seen.last_files_to:
            # An earlier release kept no times.
            old_files = [file for name, file in files.items() if name in told]
            old_cases = (case_id for name, case_id in findings.case_of.items() if name in told)
            seen.note([*old_cases, *named & told, *map(rejection_key, old_files)], LONG_AGO)
            arrivals = filter(None, (file.get("arrived_at") for file in old_files))
            seen.last_files_from = seen.last_files_to = max(arrivals, default=None)
        is_newly_late = not late <= seen.first.keys()
        seen.keep_only(named | findings.largest_of_case.keys())
        seen.note(with_news | (named - seen.first.keys()), now := utc_now())
        changes = changes_from(
            reader,
            seen.note_arrivals(file.get("arrived_at") for file in records) or now,
            seen,
            cases=cases,
            near=near,
            entries=watchlist,
            rejected=rejected,
            missing=ranges,
            warning_days=workspace.settings.deadline_warning_days,
        )
        is_newly_due = bool(near_cases or due.keys() - told)
        self.has_news = is_newly_late or is_newly_due or any(change.kind not in STANDING for change in changes)
        troubled = Counter(file["status"] for file in files.values() if file["needs_attention"])
        self.summary = Summary(
            files=dict(Counter(file["status"] for file in files.values() if file["file_id"])),
            net_dollars=net_dollars,
            open_findings=len(findings.case_of),
            open_cases=len(findings.largest_of_case),
            largest_cases=[case | {"largest_finding": example_of[case["case_id"]]} for case in _as_json(largest_cases)],
            rejected_files=troubled["rejected"],
            missing_reports=sum(days["reports"] for days in ranges),
            untied_invoice_lines=untied,
            unmatched_records=unmatched,
            last_month=max((row["month"][:7] for row in net_dollars), default=None),
            notices=list(map(_as_listed, notices)),
            coverage=_as_json(reader.query(COVERAGE.format("true")).records()),
            left_out=_as_json(list(map(asdict, read_omissions(reader)))),
            open_items=_as_json(list(map(asdict, read_open_items(reader)))),
            missing_ranges=_as_json(ranges),
            misfit_files=troubled["unchecked"],
            uncovered_invoice_lines=uncovered,
            suggested_codes=reader.query(_SUGGESTED_CODES).records() if uncovered else [],
            failing_rules=_counts(reader, "rule", "fct_findings where is_latest"),
            files_by_customer_name=_counts(reader, "coalesce(customer_name, '')", "dim_files where status = 'loaded'"),
            watchlist=_as_json(watchlist[:_MOST_LISTED]),
            small_cases=small_cases,
            small_case_dollars=str(small_dollars),
            standing=_changes_as_json(Changes(None, {}, tuple(item for item in changes if item.kind in STANDING))),
            new_changes=_changes_as_json(changes),
            new_watchlist=_as_json([entry for entry in watchlist if entry["watch_id"] not in told][:_MOST_LISTED]),
            new_watchlist_deadlines=_as_json([entry for name, entry in due.items() if name not in told]),
            new_files=dict(Counter(file["status"] for file in new_files if file["file_id"])),
            new_rejections=listed("rejected"),
            new_skips=listed("skipped"),
            new_misfits=listed("unchecked", only_with="needs_attention"),
            new_notes=listed("loaded", only_with="reason"),
            new_finding_count=len(new_findings),
            new_findings=findings.rows(findings.largest(new_findings)),
            new_cases=_as_json(new_cases),
            new_deadlines=_as_json([case | {"next_deadline": near[case["case_id"]]} for case in near_cases]),
        )

    def remember(self) -> None:
        self._seen.write(self._workspace)
        write_atomically(self._folder / "summary.json", json.dumps(vars(self.summary)).encode())
        write_atomically(self._folder / "announced.json", json.dumps(self._known, separators=(",", ":")).encode())


def announce(workspace: Workspace, notices: list[Notice], warn: Callable[[str | None], None]) -> Summary:
    """Sum up the published warehouse, and tell the user's command what is new in it."""
    with engine_for(workspace).reader() as reader:
        announcer = Announcer(workspace, reader, notices)
    summary = announcer.summary
    if announcer.has_news:
        warn(notify(workspace, "changes", **summary.new_changes or {}))
    if summary.new_rejections:
        warn(notify(workspace, "files_rejected", files=summary.new_rejections))
    if summary.new_misfits:
        warn(notify(workspace, "files_unchecked", files=summary.new_misfits))
    if findings := summary.new_findings:
        warn(
            notify(
                workspace, "new_findings", cases=summary.new_cases, count=summary.new_finding_count, findings=findings
            )
        )
    if summary.new_deadlines:
        warn(notify(workspace, "deadline_near", cases=summary.new_deadlines))
    if summary.new_watchlist:
        warn(notify(workspace, "new_on_watchlist", entries=summary.new_watchlist))
    if summary.new_watchlist_deadlines:
        warn(notify(workspace, "watchlist_deadline_near", entries=summary.new_watchlist_deadlines))
    announcer.remember()
    forget_failure(workspace)
    return summary
