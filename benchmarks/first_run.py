"""A new workspace's first run: against the release, and with many reports declared."""

import shutil
from collections.abc import Callable
from pathlib import Path

from benchmarks.bench import FIRST, Bench, in_turns, run
from benchmarks.corpus import write_day, write_downloads, write_regulation
from benchmarks.desk import declare_idle_reports
from benchmarks.measure import SETTLE, Measured
from benchmarks.release import COMMIT, installed_release
from settle_catalog.shipped import built_in_codes

_DECLARED = 60
_ROUNDS = 5


def _first_run_of(bench: Bench, folder: Path, settle: Path = SETTLE) -> Callable[[int], Measured]:
    def take(_: int) -> Measured:
        return run(bench.copy(folder, "new"), settle=settle)

    return take


def first_run(bench: Bench) -> None:
    one, three, many = (bench.scratch / name for name in ("one file", "three reports", "many declared"))
    write_day(one / "drop", FIRST)
    shutil.copytree(one, three)
    write_regulation(three / "drop", FIRST, FIRST)
    write_downloads(three / "drop", 1, FIRST)
    shutil.copytree(three, many)
    declare_idle_reports(many, _DECLARED - len(built_in_codes()))

    before, today, with_three, with_many = in_turns(
        {
            f"A first run of one file, {COMMIT}": _first_run_of(bench, one, installed_release()),
            "A first run of one file": _first_run_of(bench, one),
            "A first run of three reports": _first_run_of(bench, three),
            f"The same with {_DECLARED} declared": _first_run_of(bench, many),
        },
        _ROUNDS,
    )
    bench.judge(f"A first run of one file, over {COMMIT}", today / before, 0.7)
    bench.judge(f"Three reports with {_DECLARED} declared, over with the built-in ones", with_many / with_three, 1.15)
