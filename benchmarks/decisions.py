"""`settle status` with many decisions."""

from functools import partial
from pathlib import Path

from benchmarks.bench import Bench, in_turns, run
from benchmarks.desk import decide, write_records
from benchmarks.measure import SETTLE, Measured, measure

_RECORDS, _DECISIONS = 100_000, 500_000


def _status(home: Path, _: int = 0, watch_memory: bool = False) -> Measured:
    return measure(SETTLE, "status", "--home", home, watch_memory=watch_memory)


def decisions(bench: Bench) -> None:
    write_records(undecided := bench.copy(bench.year, "undecided"), bench.files, _RECORDS, wrong=_RECORDS)
    run(undecided)
    marked, landed = (bench.copy(undecided, name) for name in ("marked", "landed"))
    decide(landed, _DECISIONS)
    # A copy's drop folder is hashed once, by its first run.
    for home in (landed, marked):
        run(home)
    decide(marked, _DECISIONS)

    homes = {"no decision": undecided, "500,000 decisions": landed, "500,000 made since the last run": marked}
    with_none, *others = in_turns({f"status with {name}": partial(_status, home) for name, home in homes.items()}, 7)
    for (name, home), seconds in zip(list(homes.items())[1:], others, strict=True):
        bench.judge(f"status with {name}, over with none", seconds / with_none, 2)
        peak = max(_status(home, watch_memory=True).peak_bytes for _ in range(3))
        bench.judge(f"status with {name}: peak memory", peak / 1e6, 300, " MB")
