"""`make bench`: what settle costs as a workspace grows, as ratios within one run."""

import os
import platform
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from benchmarks.bench import Bench
from benchmarks.day import day
from benchmarks.decisions import decisions
from benchmarks.download import download
from benchmarks.first_run import first_run
from benchmarks.history import backfill, long_history
from benchmarks.pages import pages
from benchmarks.release import compile_sources
from benchmarks.tenfold import tenfold
from benchmarks.watchlist import watchlist

_PARTS = ("first-run", "day", "decisions", "backfill", "history", "tenfold", "watchlist", "download", "pages")


@click.command()
@click.option("--years", type=click.IntRange(2, 30), default=10, show_default=True, help="The long history.")
@click.option("--only", type=click.Choice(_PARTS), multiple=True, help="One part. It may be given again.")
def main(years: int, only: tuple[str, ...]) -> None:
    parts: dict[str, Callable[[Bench], None]] = {
        "first-run": first_run,
        "day": day,
        "decisions": decisions,
        "backfill": backfill,
        "history": partial(long_history, years=years),
        "tenfold": tenfold,
        "watchlist": watchlist,
        "download": download,
        "pages": pages,
    }
    compile_sources()
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}. Simulating…", flush=True)
    with tempfile.TemporaryDirectory(prefix="settle-bench-") as scratch:
        bench = Bench(Path(scratch))
        try:
            for name in only or _PARTS:
                parts[name](bench)
        finally:
            print("", *bench.verdicts, sep="\n")


if __name__ == "__main__":
    main()
