"""What `settle run` prints when it is done."""

import shlex
from typing import TYPE_CHECKING

from settle import coverage, missing
from settle.books.left_out import Omission, first_few
from settle.cases import print_cases
from settle.simulator import count_simulated
from settle.terminal import counted, say, table, with_reason
from settle_store.errors import printable
from settle_store.workspace import Workspace, default_home

if TYPE_CHECKING:
    from settle_orchestration.runner import RunResult

_STATUSES = ("loaded", "unchecked", "duplicate", "rejected", "skipped", "forgotten")
_MOST = 10


def by_status(counts: dict[str, int]) -> str:
    return ", ".join(f"{counts[status]:,} {status}" for status in _STATUSES if counts.get(status))


def _print_some(lines: list[str]) -> None:
    for line in lines[:_MOST]:
        say(f"  {line}")
    if len(lines) > _MOST:
        say(f"  … and {len(lines) - _MOST:,} more")


def print_summary(workspace: Workspace, result: "RunResult") -> None:
    summary = result.summary
    say(f"Files: {by_status(summary.new_files) or 'nothing new'}. In all: {by_status(summary.files) or 'none'}.")
    _print_some([f"rejected {with_reason(file['file_name'], file['reason'])}" for file in summary.new_rejections])
    _print_some([f"unchecked {with_reason(file['file_name'], file['reason'])}" for file in summary.new_misfits])
    _print_some([f"loaded {with_reason(file['file_name'], file['reason'])}" for file in summary.new_notes])
    _print_some([f"skipped {with_reason(file['file_name'], file['reason'])}" for file in summary.new_skips])
    _print_some([f"left for the next run {with_reason(name, why)}." for name, why in result.waiting.items()])
    for warning in result.warnings:
        say(f"Warning: {warning}", err=True)
    if not summary.net_dollars and not summary.files:
        return say(f"\nNext: put reports in {workspace.drop}, and run `settle run` again.")

    simulated = ", simulated reports included" if count_simulated(summary.files_by_customer_name) else ""
    say(f"\nNet dollars in the latest versions, credits positive{simulated}:")
    say(coverage.dollars_table(summary.coverage))
    omissions = first_few([Omission(**omission) for omission in summary.left_out])
    for sentence in (*coverage.left_out(summary.coverage), *omissions, *coverage.suggestions(summary.suggested_codes)):
        say(printable(sentence))
    if summary.missing_ranges:
        say("\nMissing reports:")
        _print_some(list(map(missing.in_words, summary.missing_ranges)))

    cases = f"{counted(summary.open_cases, 'open case')}, with " * bool(summary.open_cases)
    say(f"\n{cases}{counted(summary.open_findings, 'open finding')}{'. The largest:' if cases else '.'}")
    print_cases(summary.largest_cases[:5])

    problems = {
        "rejected file": summary.rejected_files,
        "unfit file": summary.misfit_files,
        "untied invoice line": summary.untied_invoice_lines,
        "uncovered invoice line": summary.uncovered_invoice_lines,
        "unmatched own record": summary.unmatched_records,
    }
    steps = [(f"settle explain {case['case_id']}", "the largest case") for case in summary.largest_cases[:1]]
    to_see = [counted(count, noun) for noun, count in problems.items() if count]
    if to_see := to_see + missing.in_brief(summary.missing_ranges):
        steps.append(("settle status", ", ".join(to_see)))
    if summary.files.get("unchecked", 0) > summary.misfit_files:
        steps.append(("settle declare FILE", "a draft report file for an unchecked report"))
    if summary.last_month:
        steps.append((f"settle report --month {summary.last_month} --out review.html", "the month's review"))
    steps.append(("settle ui", "lineage and checks, and runs that start by themselves"))
    where = "" if workspace.home == default_home() else f", with --home {shlex.quote(str(workspace.home))}"
    say(f"\nNext{where}:\n" + table([], steps, indent="  "))
