"""Ten times as much of each thing that a workspace gathers."""

from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path

from benchmarks.bench import FIRST, Bench, in_turns, run
from benchmarks.corpus import write_downloads, write_reissue
from benchmarks.desk import decide, findings_in, write_closes, write_records
from benchmarks.measure import SETTLE, Measured, measure


def _judge(
    bench: Bench, what: str, size: int, start_up: Callable[[int], Measured], of: Callable[[int], Measured]
) -> None:
    measures: dict[str, Callable[[int], Measured]] = {
        f"Start-up, for {what}": start_up,
        f"{size:,} {what}": lambda _: of(size),
        f"{10 * size:,} {what}": lambda _: of(10 * size),
    }
    base, small, large = in_turns(measures)
    bench.judge(f"Ten times {size:,} {what}, start-up aside", (large - base) / (small - base), 12)


def _runs(bench: Bench, what: str, size: int, home: Path, add: Callable[[Path, int], None], least: int) -> None:
    """The run that takes so many in. Its start-up is that of a run with the `least` that has the same work done."""

    def taking_in(count: int) -> Measured:
        add(copy := bench.copy(home, "tenfold"), count)
        return run(copy)

    _judge(bench, what, size, lambda _: taking_in(least), taking_in)


def tenfold(bench: Bench) -> None:
    year = bench.copy(bench.year, "year, apart")
    # With the files out of the drop folder, a copy has none to hash.
    for path in (year / "drop").iterdir():
        path.unlink()
    files = bench.files
    _runs(bench, "own records", 50_000, year, lambda home, count: write_records(home, files, count, 0), 24)
    _runs(bench, "findings", 20_000, year, lambda home, count: write_records(home, files, count, count), 24)
    _runs(bench, "PJM downloads", 200, bench.empty, lambda home, count: write_downloads(home / "drop", count, FIRST), 2)
    _runs(bench, "closes", 30, year, write_closes, 0)

    write_records(year, files, 20_000, wrong=20_000)
    for day in (date(2025, 2, 1), *(date(2025, 3, 1) + timedelta(offset) for offset in range(10))):
        write_reissue(year / "drop", day)
    run(year)
    _runs(bench, "decisions", 150_000, year, decide, 1)

    def pack(count: int) -> Measured:
        ids = [finding[0] for finding in findings_in(year)[:count]]
        return measure(SETTLE, "dispute", *ids, "--out", bench.scratch / "pack.zip", "--home", year)

    _judge(bench, "findings in a pack", 2000, lambda _: pack(1), pack)
    (year / "inputs" / "own_records" / "hourly.csv").unlink()
    run(year)

    def workbook(days: int) -> Measured:
        month = {0: "2025-01", 1: "2025-02", 10: "2025-03"}[days]
        return measure(SETTLE, "report", "--month", month, "--out", bench.scratch / "review.xlsx", "--home", year)

    _judge(bench, "resettled days in a workbook", 1, lambda _: workbook(0), workbook)
