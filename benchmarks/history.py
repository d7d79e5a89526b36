"""A year and ten years of files, against an analyst's script and DuckDB's floor."""

import os
import shutil
import sys
from functools import partial
from pathlib import Path

from benchmarks.bench import FIRST, LAST, Bench, in_turns, one_more_file, run, shown
from benchmarks.corpus import rows_in, write_day, write_days_like, write_large_day, write_unchecked
from benchmarks.measure import SETTLE, Measured, measure, median


def backfill(bench: Bench) -> None:
    def other(name: str) -> Measured:
        (database := bench.scratch / f"{name}.duckdb").unlink(missing_ok=True)
        return measure(sys.executable, Path(__file__).with_name(f"{name}.py"), bench.files[0].parent, database)

    def load(is_year: bool, is_new: bool, _: int) -> Measured:
        shutil.rmtree(home := bench.scratch / "backfill", ignore_errors=True)
        if not is_new:
            bench.copy(bench.empty, home.name)
        if is_year:
            bench.with_the_year(home)
        else:
            write_day(home / "drop", FIRST)
        os.sync()
        return run(home)

    floor, script, day, year, cold_day, cold_year = in_turns(
        {
            "The floor": lambda _: other("floor"),
            "The script": lambda _: other("script"),
            "One file, workspace run once": partial(load, False, False),
            "The year, workspace run once": partial(load, True, False),
            "One file, new workspace": partial(load, False, True),
            "The year, new workspace": partial(load, True, True),
        }
    )
    size = (bench.scratch / "backfill" / "warehouse.duckdb").stat().st_size
    print(f"The year's warehouse takes {size / rows_in(bench.files):.0f} bytes a row.")
    bench.judge("The script over the year, in a workspace that has run once", script / year, 4, at_least=True)
    bench.judge("The script over the year, in a new workspace", script / cold_year, 2, at_least=True)
    bench.judge("The year less one file, over the floor", (year - day) / floor, 3)
    bench.judge("The same in a new workspace", (cold_year - cold_day) / floor, 4)


def long_history(bench: Bench, years: int) -> None:
    empty, long, unchecked, large, year = (
        bench.copy(bench.empty, name) for name in ("empty", "long", "unchecked", "large", "year")
    )
    write_days_like(long / "drop", FIRST.replace(year=FIRST.year + 1 - years), LAST, bench.files)
    # The workspace has this day already, and other rows of the same version would be rejected.
    shutil.copytree(bench.empty / "drop", long / "drop", dirs_exist_ok=True)
    write_unchecked(unchecked / "drop", bench.files)
    write_large_day(large / "drop", bench.files[0], 300)
    bench.with_the_year(year)
    os.sync()
    loads = {"The year": year, f"{years} years": long, "An unchecked year": unchecked, "One file of 300 MB": large}
    loaded = {name: run(home, watch_memory=True) for name, home in loads.items()}
    whole_year, whole_history, *_ = (shown(name, measured) for name, measured in loaded.items())
    shutil.rmtree(large)

    homes = {"an empty warehouse": empty, "a year": year, f"{years} years": long, "an unchecked year": unchecked}
    on_empty, on_year, on_long, on_unchecked = in_turns(
        {f"One more file on {name}": partial(one_more_file, home) for name, home in homes.items()}
    )
    idle = shown(f"Nothing new on {years} years", median([run(long) for _ in range(5)]))
    importing = shown("import duckdb", median([measure(sys.executable, "-c", "import duckdb") for _ in range(9)]))
    commands = {
        "--help": ["--help"],
        "query": ["query", "select * from mart_monthly_statement limit 20", "--home", str(long)],
        "status": ["status", "--home", str(long)],
    }
    bench.judge("One more file on a year, over on an empty one", on_year / on_empty, 1.25)
    bench.judge(f"One more file on {years} years, over on an empty one", on_long / on_empty, 1.5)
    bench.judge("One more file on an unchecked year, over on an empty one", on_unchecked / on_empty, 1.25)
    bench.judge(f"{years} years over the year", whole_history / whole_year, 1.1 * years)
    for name, measured in list(loaded.items())[1:]:
        bench.judge(f"{name}: peak memory of all processes", measured.peak_bytes / 1e9, 2, " GB")
    bench.judge("Nothing new, over one more file on an empty one", idle / on_empty, 0.1)
    for name, arguments in commands.items():
        seconds = shown(name, median([measure(SETTLE, *arguments) for _ in range(9)]))
        bench.judge(f"{name} on {years} years", seconds, max(3 * importing, 0.5), " s")
    for home in homes.values():
        shutil.rmtree(home)
