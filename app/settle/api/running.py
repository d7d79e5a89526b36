"""Starts a run, and gives its summary as a `Run`."""

from pydantic import TypeAdapter

from settle.api.coverage import Coverage, misspelt_reports, unchecked
from settle.api.run_result import Run
from settle.api.watching import Watcher
from settle.simulator import count_simulated
from settle_orchestration import runner
from settle_store.workspace import Workspace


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
        "changes": summary.new_changes or summary.standing,
        "missing": summary.missing_ranges,
    }
    # A summary is kept as JSON, in which dollars and dates are text.
    return TypeAdapter(Run).validate_python(vars(summary) | reshaped)
