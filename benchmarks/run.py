"""`make bench`: settle against an analyst's script and against DuckDB's floor, as ratios within one run."""

import os
import platform
import shutil
import sys
import tempfile
from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import click

from benchmarks.corpus import rows_in, write_day, write_days, write_days_like, write_unchecked
from benchmarks.measure import SETTLE, Measured, measure, median

FIRST, LAST = date(2025, 1, 1), date(2025, 12, 31)


def _shown(name: str, measured: Measured) -> float:
    print(f"{name:38}{measured}", flush=True)
    return measured.seconds


def _run(home: Path, watch_memory: bool = False) -> Measured:
    return measure(SETTLE, "run", "--strict", "--home", home, watch_memory=watch_memory)


def _first_run(home: Path) -> Measured:
    """Of a workspace that has nothing but its drop folder."""
    for path in set(home.iterdir()) - {home / "drop"}:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()
    return _run(home)


def _in_turns(measures: dict[str, Callable[[int], Measured]]) -> list[float]:
    """Medians of three rounds, so that a slow spell of the machine falls on all alike. Each is told its round."""
    rounds = [{name: take(number) for name, take in measures.items()} for number in range(3)]
    return [_shown(name, median([times[name] for times in rounds])) for name in measures]


def _one_more_file(home: Path, number: int) -> Measured:
    write_day(home / "drop", LAST + timedelta(days=1 + number))
    return _run(home)


def _verdict(name: str, figure: float, target: float, unit: str = "×", at_least: bool = False) -> None:
    is_met = figure >= target if at_least else figure <= target
    print(f"{name:52}{figure:6.2f}{unit:4}{'≥' if at_least else '≤'} {target:<6.3g}{'met' if is_met else 'MISSED'}")


@click.command()
@click.option("--years", type=click.IntRange(2, 30), default=10, show_default=True, help="The long history.")
def main(years: int) -> None:
    with tempfile.TemporaryDirectory(prefix="settle-bench-") as scratch:
        _benchmark(Path(scratch), years)


def _benchmark(scratch: Path, years: int) -> None:
    new, empty, year, long, unchecked = (scratch / name for name in ("new", "empty", "year", "long", "unchecked"))
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}. Simulating…", flush=True)
    files = write_days(year / "drop", FIRST, LAST)
    write_days_like(long / "drop", FIRST.replace(year=FIRST.year + 1 - years), LAST, files)
    write_unchecked(unchecked / "drop", files)
    write_day(new / "drop", FIRST)
    rows = rows_in(files)
    print(f"A year is {len(files)} files, {rows:,} rows and {sum(path.stat().st_size for path in files) / 1e6:.0f} MB.")
    os.sync()

    def other(name: str) -> Measured:
        (database := scratch / f"{name}.duckdb").unlink(missing_ok=True)
        return measure(sys.executable, Path(__file__).with_name(f"{name}.py"), year / "drop", database)

    floor, script, first_file, whole_year = _in_turns(
        {
            "The floor": lambda _: other("floor"),
            "The script": lambda _: other("script"),
            "One file, new workspace": lambda _: _first_run(new),
            "The year, new workspace": lambda _: _first_run(year),
        }
    )
    whole_history = _run(long, watch_memory=True)
    _shown(f"{years} years, new workspace", whole_history)
    unchecked_year = _run(unchecked, watch_memory=True)
    _shown("An unchecked year, new workspace", unchecked_year)

    _run(empty)
    homes = {"an empty warehouse": empty, "a year": year, f"{years} years": long, "an unchecked year": unchecked}
    on_empty, on_year, on_long, on_unchecked = _in_turns(
        {f"One more file on {name}": partial(_one_more_file, home) for name, home in homes.items()}
    )
    idle = _shown(f"Nothing new on {years} years", median([_run(long) for _ in range(5)]))
    importing = _shown("import duckdb", median([measure(sys.executable, "-c", "import duckdb") for _ in range(9)]))
    commands = {
        "--help": ["--help"],
        "query": ["query", "select * from mart_monthly_statement limit 20", "--home", str(long)],
        "status": ["status", "--home", str(long)],
    }
    quick = {
        name: _shown(name, median([measure(SETTLE, *arguments) for _ in range(9)]))
        for name, arguments in commands.items()
    }
    print(f"The year's warehouse takes {(year / 'warehouse.duckdb').stat().st_size / rows:.0f} bytes a row.\n")

    _verdict("The script over the year", script / whole_year, 2, at_least=True)
    _verdict("The year less one file, over the floor", (whole_year - first_file) / floor, 4)
    _verdict("One more file on a year, over on an empty one", on_year / on_empty, 1.25)
    _verdict(f"One more file on {years} years, over on an empty one", on_long / on_empty, 1.5)
    _verdict(f"{years} years over the year", whole_history.seconds / whole_year, 1.1 * years)
    _verdict(f"{years} years' peak memory, all processes", whole_history.peak_bytes / 1e9, 2, " GB")
    _verdict("An unchecked year's peak memory, all processes", unchecked_year.peak_bytes / 1e9, 2, " GB")
    _verdict("One more file on an unchecked year, over on empty", on_unchecked / on_empty, 1.25)
    _verdict("Nothing new, over one more file on an empty one", idle / on_empty, 0.1)
    for name, seconds in quick.items():
        _verdict(name, seconds, max(3 * importing, 0.5), " s")


if __name__ == "__main__":
    main()
