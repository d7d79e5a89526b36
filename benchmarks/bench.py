"""What the parts of the benchmark share: a scratch folder, a simulated year, and the verdicts."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property
from pathlib import Path

from benchmarks.corpus import rows_in, write_day, write_days
from benchmarks.measure import SETTLE, Measured, measure, median

FIRST, LAST = date(2025, 1, 1), date(2025, 12, 31)


def run(home: Path, watch_memory: bool = False, settle: Path = SETTLE) -> Measured:
    """Any finding fails it, unless the workspace has own records, which are wrong on purpose."""
    strict = [] if any(home.glob("inputs/own_records/*")) else ["--strict"]
    return measure(settle, "run", *strict, "--home", home, watch_memory=watch_memory)


def one_more_file(home: Path, number: int, settle: Path = SETTLE) -> Measured:
    write_day(home / "drop", LAST + timedelta(days=1 + number))
    return run(home, settle=settle)


def shown(name: str, measured: Measured) -> float:
    print(f"{name:44}{measured}", flush=True)
    return measured.seconds


def in_turns(measures: dict[str, Callable[[int], Measured]], rounds: int = 3) -> list[float]:
    """Medians of some rounds, so that a slow spell of the machine falls on all alike. Each is told its round."""
    taken = [{name: take(number) for name, take in measures.items()} for number in range(rounds)]
    return [shown(name, median([times[name] for times in taken])) for name in measures]


@dataclass
class Bench:
    scratch: Path
    verdicts: list[str] = field(default_factory=list)

    @cached_property
    def files(self) -> list[Path]:
        files = write_days(self.scratch / "files", FIRST, LAST)
        size = sum(path.stat().st_size for path in files)
        print(f"A year is {len(files)} files, {rows_in(files):,} rows and {size / 1e6:.0f} MB.", flush=True)
        return files

    @cached_property
    def empty(self) -> Path:
        """A workspace that has run once, with one file from before the year."""
        write_day((home := self.scratch / "run once") / "drop", FIRST - timedelta(days=1))
        run(home)
        return home

    @cached_property
    def year(self) -> Path:
        run(home := self.with_the_year(self.copy(self.empty, "the year")))
        return home

    def copy(self, home: Path, name: str) -> Path:
        shutil.rmtree(self.scratch / name, ignore_errors=True)
        return shutil.copytree(home, self.scratch / name)

    def with_the_year(self, home: Path) -> Path:
        shutil.copytree(self.files[0].parent, home / "drop", dirs_exist_ok=True)
        return home

    def judge(self, name: str, figure: float, target: float, unit: str = "×", at_least: bool = False) -> None:
        is_met = figure >= target if at_least else 0 <= figure <= target
        limit = f"{'≥' if at_least else '≤'} {target:<6.3g}"
        self.verdicts.append(f"{name:62}{figure:7.2f}{unit:4}{limit}{'met' if is_met else 'MISSED'}")
