"""A month's five-minute download of 300 MB, with no report file, with one, and with a cell that does not fit it."""

import shutil
from datetime import datetime, timedelta
from pathlib import Path

from benchmarks.bench import Bench, run, shown

_UNITS, _INTERVALS = 345, 31 * 288
_HEADING = """\
Balancing Charges
Customer Account:,Simulated Power,Report Creation Timestamp (EPT):,02/03/2025 09:00:00 AM
Start Date:,01/01/2025,End Date:,01/31/2025
Customer ID,Customer Code,EPT Interval Ending,GMT Interval Ending,Unit ID,Unit Name,MW,Price ($/MWh),Charge ($),Version
"""
_REPORT_FILE = """\
code: PJM_BALANCING_CHARGES
iso: PJM
title: Balancing Charges
cadence: daily
sections:
  balancing:
    key: [EPT Interval Ending, Unit ID]
    interval: {minutes: 5, end: EPT Interval Ending}
    columns:
      Customer ID: integer
      Customer Code: text
      EPT Interval Ending: text
      GMT Interval Ending: text
      Unit ID: integer
      Unit Name: text
      MW: mw
      Price ($/MWh): price
      Charge ($): {kind: dollars, formula: "=[MW] * [Price ($/MWh)] / 12", line_item: {sign: -1}}
      Version: text
"""
_MISFIT = "7001,SIMPWR,01/31/2025 12:00,01/31/2025 17:00,1,SIMULATED UNIT,1.000,1.000000,n/a,1\n"


def write_download(path: Path, last_line: str = "") -> None:
    ends = [datetime(2025, 1, 1) + timedelta(minutes=5 * (step + 1)) for step in range(_INTERVALS)]
    times = [f"{end:%m/%d/%Y %H:%M},{end + timedelta(hours=5):%m/%d/%Y %H:%M}" for end in ends]
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="\r\n") as file:
        file.write(_HEADING)
        for unit in range(1, _UNITS + 1):
            for step, when in enumerate(times):
                mw, price = (unit * 7919 + step * 104729) % 500_000 / 1000, (step * 15485863) % 90_000_000 / 1e6
                figures = f"{mw:.3f},{price:.6f},{mw * price / 12:.2f}"
                file.write(f"7001,SIMPWR,{when},{90000000 + unit},SIMULATED UNIT {unit},{figures},1\n")
        file.write(f"{last_line}End of Report\n")


def _load(bench: Bench, home: Path, words: str) -> None:
    size = f"{(home / 'drop' / 'balancing.csv').stat().st_size / 1e6:.0f} MB"
    measured = run(home, watch_memory=True)
    shown(f"A download of {size}, {words}", measured)
    bench.judge(f"Peak memory of a five-minute download, {words}", measured.peak_bytes / 1e9, 2, " GB")


def download(bench: Bench) -> None:
    home, unfit = bench.scratch / "download", bench.scratch / "unfit download"
    write_download(home / "drop" / "balancing.csv")
    _load(bench, home, "unchecked")
    (home / "reports" / "balancing.yml").write_text(_REPORT_FILE)
    _load(bench, home, "with its report file")
    write_download(unfit / "drop" / "balancing.csv", _MISFIT)
    shutil.copytree(home / "reports", unfit / "reports")
    _load(bench, unfit, "with a cell that does not fit")
