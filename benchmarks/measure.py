"""Times a command, and notes its stages and its peak memory."""

import statistics
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import psutil

SETTLE = Path(sys.executable).with_name("settle")


@dataclass
class Measured:
    seconds: float = 0
    peak_bytes: int = 0
    stages: dict[str, float] = field(default_factory=dict)

    def __str__(self) -> str:
        stages = ", ".join(f"{stage.lower()} {seconds:.1f}" for stage, seconds in self.stages.items())
        return f"{self.seconds:7.2f} s" + (f"  ({stages})" if stages else "")


def _watch_memory(process: psutil.Popen, measured: Measured) -> None:
    while process.returncode is None:
        with suppress(psutil.NoSuchProcess):
            family = [process, *process.children(recursive=True)]
            measured.peak_bytes = max(measured.peak_bytes, sum(member.memory_info().rss for member in family))
        time.sleep(0.05)


def measure(*command: str | Path, watch_memory: bool = False) -> Measured:
    measured, start = Measured(), time.perf_counter()
    process = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    if watch_memory:
        threading.Thread(target=_watch_memory, args=(process, measured), daemon=True).start()
    assert process.stderr
    printed = [(line.strip(), time.perf_counter()) for line in process.stderr]
    if process.wait():
        raise SystemExit(
            "\n".join([f"{command[:2]} failed with status {process.returncode}:", *(line for line, _ in printed)])
        )
    end = time.perf_counter()
    measured.seconds = end - start
    marks = [(line.removesuffix("…"), at) for line, at in printed if line.endswith("…")]
    for (stage, at), (_, until) in zip(marks, [*marks[1:], ("", end)], strict=False):
        measured.stages[stage] = until - at
    return measured


def median(runs: list[Measured]) -> Measured:
    middle = statistics.median_low(run.seconds for run in runs)
    return next(run for run in runs if run.seconds == middle)
