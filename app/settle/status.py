"""What `settle status` prints."""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from operator import itemgetter

from settle import coverage, missing
from settle.books.left_out import first_few
from settle.books.state import closed_in_words, last_close
from settle.cases import print_cases
from settle.findings import kind_of
from settle.run_summary import by_status
from settle.terminal import cited, counted, dollars, plain, say, table, with_reason
from settle.waiting import Folders, files_loaded, look_at_folders
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.errors import printable
from settle_store.omissions import read_omissions
from settle_store.summary import CASE_ORDER, COVERAGE, MISSING_RANGES, OPEN_FINDINGS, Summary
from settle_store.workspace import Workspace

_MOST = 10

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
_UNMATCHED = """
    select file_name, source_line, report, column_name, from_date, to_date from mart_unmatched_records
    order by file_name, source_line
"""
_NOT_TIED = """
    select * from mart_invoice_tieout where status <> 'ties'
    order by abs(coalesce(difference, invoiced)) desc, file_name, source_line
"""


def print_status(workspace: Workspace) -> None:
    engine = engine_for(workspace)
    say(f"Workspace: {workspace.home}")
    if not engine.is_published():
        say(f"There are no finished tables to read. Put reports in {workspace.drop}, and run `settle run`.")
        return _print_waiting(look_at_folders(workspace), loaded=0)
    # The folders are listed while the engine works.
    with ThreadPoolExecutor(1) as lister:
        folders = lister.submit(look_at_folders, workspace)
        with engine.reader() as reader:
            _print_files(reader)
            _print_notices(workspace)
            _print_coverage(reader)
            _print_missing(reader)
            _print_invoices(reader)
            _print_unmatched(reader)
            _print_cases(reader)
            _print_findings(reader)
            _print_close(reader)
            loaded = files_loaded(reader)
    _print_waiting(folders.result(), loaded)


def _print_waiting(folders: Folders, loaded: int) -> None:
    if names := folders.waiting(loaded):
        say(
            f"\n{counted(len(names), 'file')} waiting, and in no figure above. Run `settle run`, or see to `settle ui`."
        )
        for name in names[:_MOST]:
            say(f"  {printable(name)}")
        _more(len(names), "the drop folder")
    for warning in folders.warnings:
        say(f"Warning: {warning}", err=True)


def _more(count: int, where: str) -> None:
    if count > _MOST:
        say(f"  … and {count - _MOST:,} more in {where}")


def _print_files(reader: Reader) -> None:
    counts = {row[0]: row[1] for row in reader.query("select status, count(*) from dim_files group by status").rows}
    say(f"\nFiles: {by_status(counts) or 'none'}.")
    for status, group in groupby(reader.query(_PROBLEM_FILES).rows, key=itemgetter(0)):
        files = list(group)
        for _, name, reason in files if status == "rejected" else files[:_MOST]:
            say(f"  {status} {with_reason(name, reason)}")
        if status != "rejected":
            _more(len(files), "dim_files")


def _print_notices(workspace: Workspace) -> None:
    if (summary := Summary.read(workspace)) and summary.notices:
        say("\nYour report files and models:")
        for notice in summary.notices:
            status = "" if notice["status"] == "replacing" else f"{notice['status']} "
            say(f"  {status}{with_reason(notice['file_name'], notice['reason'])}")


def _print_coverage(reader: Reader) -> None:
    if rows := reader.query(COVERAGE.format("true")).records():
        say(f"\nNet dollars in the latest versions, credits positive:\n{coverage.dollars_table(rows)}")
        for sentence in (*coverage.left_out(rows), *first_few(read_omissions(reader))):
            say(sentence)


def _print_missing(reader: Reader) -> None:
    ranges = reader.query(MISSING_RANGES.format("true")).records()
    say(f"\n{', '.join(missing.in_brief(ranges)) or '0 missing reports'}.")
    for has_stopped, group in groupby(ranges, key=itemgetter("has_stopped")):
        lines = list(map(missing.in_words, group))
        for line in lines[:_MOST]:
            say(f"  {line}")
        _more(len(lines), "mart_missing_reports")
        if has_stopped:
            say(f"  {missing.HOW_TO_END}")


def _print_invoices(reader: Reader) -> None:
    lines = reader.query(_NOT_TIED).records()
    uncovered = [line for line in lines if line["status"] == "not_covered"]
    if untied := [line for line in lines if line["status"] != "not_covered"]:
        say(f"\n{counted(len(untied), 'untied invoice line')}.")
        _print_lines(untied, ["invoiced", "reported", "difference"])
    if uncovered:
        amount = dollars(sum(line["invoiced"] for line in uncovered))
        say(f"\n{counted(len(uncovered), 'invoice line')} not covered by a checked report, of {amount} dollars net.")
        _print_lines(uncovered, ["invoiced"])
        for sentence in coverage.suggestions(uncovered):
            say(f"  {printable(sentence)}")


def _print_lines(lines: list[coverage.Record], figures: list[str]) -> None:
    shown = [
        (it["invoice_id"], it["report"], it["line_item"], *(dollars(it[name]) for name in figures), it["status"])
        for it in lines[:_MOST]
    ]
    headers = ["invoice", "report", "line item", *figures, "status"]
    say(table(headers, shown, right=range(3, 3 + len(figures)), indent="  "))
    _more(len(lines), "mart_invoice_tieout")


def _print_unmatched(reader: Reader) -> None:
    rows = list(reader.query(_UNMATCHED).rows)
    if rows:
        verb = "matches" if len(rows) == 1 else "match"
        say(f"\n{counted(len(rows), 'line')} of your own records {verb} no loaded row. Check the dates and IDs.")
        shown = [(cited(f"inputs/{name}", line), *rest) for name, line, *rest in rows[:_MOST]]
        say(table(["record", "report", "column", "from", "to"], shown, indent="  "))
        _more(len(rows), "inputs/")


def _print_cases(reader: Reader) -> None:
    found = reader.query(f"select * from mart_cases where status <> 'resolved' {CASE_ORDER}").records()
    if not found:
        return
    counts = Counter(case["status"] for case in found)
    decided = "".join(f", {count:,} {status}" for status, count in sorted(counts.items()) if status != "open")
    owed = [case["outstanding"] for case in found if case["status"] == "disputed" and case["outstanding"]]
    outstanding = f" {dollars(sum(owed))} dollars are claimed and outstanding." if owed else ""
    say(f"\n{counted(counts['open'], 'open case')}{decided}.{outstanding}")
    live = [case for case in found if case["open_findings"] or case["status"] == "disputed"]
    print_cases(live[:_MOST])
    _more(len(live), "`settle cases`")


def _print_finding(finding: coverage.Record) -> None:
    if finding["dollar_impact"] is not None:
        size = f"off by {dollars(finding['dollar_impact'])} dollars"
    elif finding["difference"] is not None:
        size = f"off by {plain(finding['difference'])}"
    else:
        size = finding["detail"]
    say(printable(f"  {finding['finding_id']}  {kind_of(finding)}, {finding['column_name']}: {size}"))
    say(printable(f"  {' ' * len(finding['finding_id'])}  {cited(finding['file_name'], finding['source_line'])}"))


def _print_findings(reader: Reader) -> None:
    sql = "select status, count(*) from mart_discrepancies where is_latest group by status order by status"
    counts = {row[0]: row[1] for row in reader.query(sql).rows}
    open_count = counts.pop("open", 0)
    decided = "".join(f", {count:,} {status}" for status, count in counts.items())
    say(f"\n{counted(open_count, 'open finding')}{decided}.")
    if open_count:
        for finding in reader.query(f"select * {OPEN_FINDINGS} limit {_MOST}").records():
            _print_finding(finding)
        _more(open_count, "mart_discrepancies")


def _print_close(reader: Reader) -> None:
    if close := last_close(reader):
        say(f"\nThe books are closed through {close['month']:%Y-%m}, {closed_in_words(close)}.")
