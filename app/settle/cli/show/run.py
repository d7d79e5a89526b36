"""What `settle run` prints when it is done."""

import shlex
from itertools import groupby
from operator import attrgetter

from settle.api.missing import in_brief
from settle.api.run_result import Run
from settle.cli.show.cases import case_lines, show_small_cases
from settle.cli.show.changes import show_items
from settle.cli.show.totals import by_status, dollars_table
from settle.cli.show.watchlist import show_open_entries
from settle.cli.terminal import say, say_each, warn
from settle.wording import cited, first_few, table
from settle.wording.cautions import of_all_history
from settle.wording.findings import inferred_mark
from settle_store.errors import counted, with_reason
from settle_store.workspace import default_home

_MOST = 10
_MOST_CASES = 5


def _say_some(lines: list[str]) -> None:
    say_each(first_few(lines, _MOST), "  ")


def _next_steps(run: Run) -> list[tuple[str, str]]:
    problems = {
        "rejected file": run.rejected_files,
        "unfit file": run.misfit_files,
        "untied invoice line": run.untied_invoice_lines,
        "uncovered invoice line": run.uncovered_invoice_lines,
        "unmatched own record": run.unmatched_records,
    }
    steps = [(f"settle explain {case.case_id}", "the largest case") for case in run.largest_cases[:1]]
    if run.watchlist:
        steps.append(("settle watchlist", "load and output that depart from their history"))
    if to_see := [counted(count, noun) for noun, count in problems.items() if count] + in_brief(run.missing):
        steps.append(("settle status", ", ".join(to_see)))
    if run.files.get("unchecked", 0) > run.misfit_files:
        steps.append(("settle declare FILE", "a draft report file for an unchecked report"))
    if run.last_month:
        steps.append((f"settle report --month {run.last_month:%Y-%m} --out review.html", "the month's review"))
    return [*steps, ("settle ui", "the workbench in your browser, and runs that start by themselves")]


def show_run(run: Run) -> None:
    say(f"Files: {by_status(run.new_files) or 'nothing new'}. In all: {by_status(run.files) or 'none'}.")
    for status, files in groupby((*run.rejected, *run.noted), attrgetter("status")):
        _say_some([f"{status} {with_reason(file.file_name, file.reason)}" for file in files])
    say_each((f"Next: {change.next_step}" for change in run.changes if change.kind == "rejected"), "  ")
    _say_some([f"left for the next run {with_reason(name, why)}." for name, why in run.waiting.items()])
    warn(*run.warnings)
    # The rejected files are listed above, each with its reason.
    show_items((change for change in run.changes if change.kind != "rejected"), _MOST)
    if not run.last_month and not run.files:
        return say(f"\nNext: put reports in {run.drop}, and run `settle run` again.")

    simulated = ", simulated reports included" if run.has_simulated else ""
    say(f"\nNet dollars in the latest versions, credits positive{simulated}:")
    say(dollars_table(run.coverage))
    say_each(of_all_history(run.cautions))
    if run.open_items:
        say("\nBetween the reports, the invoices and the ledger:")
        _say_some(list(map(str, run.open_items)))
    show_open_entries(run.watchlist, _MOST_CASES)

    findings = counted(run.open_findings, "open finding")
    largest_ones = " The largest:" if run.largest_cases else ""
    say(
        f"\n{counted(run.open_cases, 'open case')}, with {findings}.{largest_ones}"
        if run.open_cases
        else f"\n{findings}."
    )
    cases, examples = run.largest_cases[:_MOST_CASES], {}
    for case in cases:
        largest = case.largest_finding
        place = cited(largest.file_name, largest.source_line)
        examples[case.case_id] = f"{largest.finding_id}  {largest.kind}{inferred_mark(largest.basis)}, {place}"
    say_each(case_lines(cases, examples))
    show_small_cases(run.small_cases, run.small_case_dollars)

    where = "" if run.home == default_home() else f", with --home {shlex.quote(str(run.home))}"
    say(f"\nNext{where}:\n" + table([], _next_steps(run), indent="  "))
