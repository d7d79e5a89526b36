"""One more file on a year: against the release, and in a workspace that has grown in other ways."""

import os
from functools import partial
from pathlib import Path

from benchmarks.bench import Bench, in_turns, one_more_file, run
from benchmarks.desk import decide, declare_idle_reports, edit_a_record, write_records
from benchmarks.measure import SETTLE, Measured, measure
from benchmarks.release import COMMIT, installed_release

_RECORDS, _DECISIONS = 100_000, 500_000


def _after_an_edit(home: Path, number: int) -> Measured:
    edit_a_record(home)
    return one_more_file(home, number)


def _status(home: Path, _: int = 0, watch_memory: bool = False) -> Measured:
    return measure(SETTLE, "status", "--home", home, watch_memory=watch_memory)


def day(bench: Bench) -> None:
    release = installed_release()
    run(old := bench.with_the_year(bench.scratch / "release"), settle=release)
    plain, idle, own = (bench.copy(bench.year, name) for name in ("plain", "idle", "own"))
    declare_idle_reports(idle, 25)
    write_records(own, bench.files, _RECORDS, wrong=_RECORDS)
    run(idle)
    run(own)
    undecided, marked, landed = (bench.copy(own, name) for name in ("undecided", "marked", "landed"))
    decide(own, _RECORDS)
    decide(landed, _DECISIONS)
    # A copy's drop folder is hashed once, by its first run.
    for home in (own, landed, undecided, marked, plain):
        run(home)
    decide(marked, _DECISIONS)
    os.sync()

    before, today, with_idle, with_own = in_turns(
        {
            f"One more file, {COMMIT}": partial(one_more_file, old, settle=release),
            "One more file": partial(one_more_file, plain),
            "The same with 25 idle reports": partial(one_more_file, idle),
            "The same with an edit to own records": partial(_after_an_edit, own),
        },
        rounds=5,
    )
    bench.judge(f"One more file, over {COMMIT}", today / before, 0.8)
    bench.judge("With 25 idle reports, over that day", with_idle / today, 1.3)
    bench.judge("With an edit to 100,000 records and findings, over that day", with_own / today, 1.5)

    homes = {"no decision": undecided, "500,000 decisions": landed, "500,000 made since the last run": marked}
    with_none, *others = in_turns({f"status with {name}": partial(_status, it) for name, it in homes.items()}, rounds=7)
    for (name, home), seconds in zip(list(homes.items())[1:], others, strict=True):
        bench.judge(f"status with {name}, over with none", seconds / with_none, 2)
        peak = max(_status(home, watch_memory=True).peak_bytes for _ in range(3))
        bench.judge(f"status with {name}: peak memory", peak / 1e6, 300, " MB")
