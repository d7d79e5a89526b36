"""`make bench`: settle against an analyst's script and against DuckDB's floor, as ratios within one run."""

import os
import platform
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path

import click

from benchmarks.corpus import write_day, write_days, write_days_like
from benchmarks.measure import SETTLE, Measured, measure, median_of

FIRST, LAST = date(2025, 1, 1), date(2025, 12, 31)


def _shown(name: str, measured: Measured) -> float:
    print(f"{name:36}{measured}", flush=True)
    return measured.seconds


def _run(home: Path, watch_memory: bool = False) -> Measured:
    return measure(SETTLE, "run", "--strict", "--home", home, watch_memory=watch_memory)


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
    new, empty, year, long = (scratch / name for name in ("new", "empty", "year", "long"))
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}. Simulating…", flush=True)
    files = write_days(year / "drop", FIRST, LAST)
    write_days_like(long / "drop", FIRST.replace(year=FIRST.year + 1 - years), LAST, files)
    write_day(new / "drop", FIRST)
    rows = sum(path.read_bytes().count(b'\n"D"') for path in files)
    print(f"A year is {len(files)} files, {rows:,} rows and {sum(path.stat().st_size for path in files) / 1e6:.0f} MB.")
    os.sync()

    def other(name: str) -> Measured:
        (database := scratch / f"{name}.duckdb").unlink(missing_ok=True)
        return measure(sys.executable, Path(__file__).with_name(f"{name}.py"), year / "drop", database)

    floor = _shown("The floor", median_of(3, lambda: other("floor")))
    script = _shown("The script", other("script"))
    first_file = _shown("One file, new workspace", _run(new))
    whole_year = _shown("The year, new workspace", _run(year))
    whole_history = _run(long, watch_memory=True)
    _shown(f"{years} years, new workspace", whole_history)

    # In turns, so that a slow spell of the machine falls on all three alike.
    _run(empty)
    homes = {"an empty warehouse": empty, "a year": year, f"{years} years": long}
    rounds = [{name: _one_more_file(home, number) for name, home in homes.items()} for number in range(3)]
    on_empty, on_year, on_long = (
        _shown(f"One more file on {name}", median_of(3, (times[name] for times in rounds).__next__)) for name in homes
    )
    idle = _shown(f"Nothing new on {years} years", median_of(5, lambda: _run(long)))
    importing = _shown("import duckdb", median_of(9, lambda: measure(sys.executable, "-c", "import duckdb")))
    commands = {
        "--help": ["--help"],
        "query": ["query", "select * from mart_monthly_statement limit 20", "--home", str(long)],
        "status": ["status", "--home", str(long)],
    }
    quick = {
        name: _shown(name, median_of(9, lambda arguments=arguments: measure(SETTLE, *arguments)))  # type: ignore[misc]
        for name, arguments in commands.items()
    }
    print(f"The year's warehouse takes {(year / 'warehouse.duckdb').stat().st_size / rows:.0f} bytes a row.\n")

    _verdict("The script over the year", script / whole_year, 2, at_least=True)
    _verdict("The year less one file, over the floor", (whole_year - first_file) / floor, 4)
    _verdict("One more file on a year, over on an empty one", on_year / on_empty, 1.25)
    _verdict(f"One more file on {years} years, over on an empty one", on_long / on_empty, 1.5)
    _verdict(f"{years} years over the year", whole_history.seconds / whole_year, 1.1 * years)
    _verdict(f"{years} years' peak memory, all processes", whole_history.peak_bytes / 1e9, 2, " GB")
    _verdict("Nothing new, over one more file on an empty one", idle / on_empty, 0.1)
    for name, seconds in quick.items():
        _verdict(name, seconds, max(3 * importing, 0.5), " s")


if __name__ == "__main__":
    main()
