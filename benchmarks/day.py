"""One more file on a year: against the release, and in a workspace that has grown in other ways."""

import os
from functools import partial
from pathlib import Path

from benchmarks.bench import FIRST, LAST, Bench, in_turns, one_more_file, run
from benchmarks.corpus import write_regulation
from benchmarks.desk import edit_a_record, renamed_report, write_records
from benchmarks.measure import Measured
from benchmarks.release import COMMIT, installed_release
from settle_catalog.shipped import built_in_files

_FINDINGS = 250_000
_ROUNDS = 5


def _after_an_edit(home: Path, number: int) -> Measured:
    edit_a_record(home)
    return one_more_file(home, number)


def _describing(bench: Bench, undescribed: Path, _: int) -> Measured:
    home = bench.copy(undescribed, "described")
    # A copy's drop folder is hashed once, by its first run.
    run(home)
    (home / "reports" / "new.yml").write_text(renamed_report(built_in_files()["sr_regsum.yml"], 0))
    return run(home)


def day(bench: Bench) -> None:
    release = installed_release()
    run(old := bench.with_the_year(bench.scratch / "release"), settle=release)
    plain, own, undescribed = (bench.copy(bench.year, name) for name in ("plain", "own", "undescribed"))
    write_records(own, bench.files, _FINDINGS, wrong=_FINDINGS)
    write_regulation(undescribed / "drop", FIRST, LAST, "SR_REGSUMX0")
    for home in (plain, own, undescribed):
        run(home)
    os.sync()

    before, today, with_findings, describing = in_turns(
        {
            f"One more file, {COMMIT}": partial(one_more_file, old, settle=release),
            "One more file": partial(one_more_file, plain),
            "The same with findings and an edit": partial(_after_an_edit, own),
            "Describing a new report": partial(_describing, bench, undescribed),
        },
        _ROUNDS,
    )
    bench.judge(f"One more file, over {COMMIT}", today / before, 1.2)
    bench.judge(f"With {_FINDINGS:,} findings and an edit, over that day", with_findings / today, 1.5)
    bench.judge("Describing a new report with a year of files, over that day", describing / today, 2)
