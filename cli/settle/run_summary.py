"""What `settle run` prints when it is done."""

import shlex
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from settle.simulator import is_demo
from settle.terminal import cited, counted, dollars, plain, printable, say, table, with_reason
from settle_ingest.workspace import Workspace, default_home

if TYPE_CHECKING:
    from settle_orchestration.runner import RunResult

_STATUSES = ("loaded", "duplicate", "rejected", "skipped", "forgotten")
_MOST = 10


def by_status(counts: dict[str, int]) -> str:
    return ", ".join(f"{counts[status]:,} {status}" for status in _STATUSES if counts.get(status))


def print_findings(findings: list[dict[str, Any]]) -> None:
    for finding in findings:
        if finding["dollar_impact"] is not None:
            size = f"off by {dollars(finding['dollar_impact'])} dollars"
        elif finding["difference"] is not None:
            size = f"off by {plain(Decimal(finding['difference']))}"
        else:
            size = finding["detail"]
        say(printable(f"  {finding['finding_id']}  {finding['kind']}, {finding['column_name']}: {size}"))
        say(printable(f"  {' ' * len(finding['finding_id'])}  {cited(finding['file_name'], finding['source_line'])}"))


def _print_some(lines: list[str]) -> None:
    for line in lines[:_MOST]:
        say(f"  {line}")
    if len(lines) > _MOST:
        say(f"  … and {len(lines) - _MOST:,} more")


def print_summary(workspace: Workspace, result: "RunResult") -> None:
    summary = result.summary
    say(f"Files: {by_status(summary.new_files) or 'nothing new'}. In all: {by_status(summary.files) or 'none'}.")
    _print_some([f"rejected {with_reason(file['file_name'], file['reason'])}" for file in summary.new_rejections])
    _print_some([f"skipped {with_reason(file['file_name'], file['reason'])}" for file in summary.new_skips])
    _print_some([f"left for the next run {with_reason(name, why)}." for name, why in result.waiting.items()])
    for warning in result.warnings:
        say(f"Warning: {warning}", err=True)
    if not summary.net_dollars and not summary.files:
        return say(f"\nNext: put reports in {workspace.drop}, and run `settle run` again.")

    simulated = ", simulated reports included" if is_demo(workspace) else ""
    say(f"\nNet dollars in the latest versions, credits positive{simulated}:")
    rows = [(row["report"], row["amount"]) for row in summary.net_dollars]
    rows.append(("Total", sum((Decimal(amount) for _, amount in rows), Decimal(0))))
    say(table([], [(report, dollars(amount)) for report, amount in rows], right=[1], indent="  "))

    say(f"\n{counted(summary.open_findings, 'open finding')}{'. The largest:' if summary.open_findings else '.'}")
    print_findings(summary.largest_findings)

    problems = {
        "rejected file": summary.rejected_files,
        "missing report": summary.missing_reports,
        "untied invoice line": summary.untied_invoice_lines,
        "unmatched own record": summary.unmatched_records,
    }
    steps = [
        (f"settle explain {finding['finding_id']}", "the largest finding") for finding in summary.largest_findings[:1]
    ]
    if any(problems.values()):
        steps.append(("settle status", ", ".join(counted(count, noun) for noun, count in problems.items() if count)))
    if summary.last_month:
        steps.append((f"settle report --month {summary.last_month} --out review.html", "the month's review"))
    steps.append(("settle ui", "lineage and checks, and runs that start by themselves"))
    where = "" if workspace.home == default_home() else f", with --home {shlex.quote(str(workspace.home))}"
    say(f"\nNext{where}:\n" + table([], steps, indent="  "))
