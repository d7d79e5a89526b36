"""The workbench's pages on a year with 250,000 findings, against the demo."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

from benchmarks.bench import Bench, in_turns, run
from benchmarks.desk import write_records
from benchmarks.measure import SETTLE, Measured, measure
from settle import Settle
from settle.api.serving import token_of
from settle_store.workspace import Workspace

_FINDINGS = 250_000
_AIM_SECONDS = 0.3


def _addresses(home: Path, month: str) -> dict[str, str]:
    case = max(Settle(home).cases(), key=lambda case: case.finding_count)
    lines = {"report": "SD_DAASDT", "item": "Asset FER Credit", "day": f"{month}-06", "hour": "14"}
    return {
        "Today": "/",
        "Files": "/files",
        "Cases": "/cases",
        "A case": f"/cases/{case.case_id}",
        "Watchlist": "/watchlist",
        "Statement": f"/statement?month={month}",
        "An hour's lines": f"/statement?{urlencode(lines)}",
        "Two months": f"/statement/months?month={month}",
        "Invoices": "/invoices",
        "Close": f"/close?month={month}",
    }


@contextmanager
def _served(home: Path) -> Iterator[int]:
    """The workbench's own process, without Dagster's, whose runs would fall on some pages and not on others."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    start = "from settle.web.server import main; main()"
    with subprocess.Popen([sys.executable, "-c", start, home, str(port), "0", "--log-level", "warning"]) as process:
        try:
            while process.poll() is None:
                with socket.socket() as probe:
                    if not probe.connect_ex(("127.0.0.1", port)):
                        break
                time.sleep(0.1)
            yield port
        finally:
            process.terminate()


def _view(home: Path, port: int, address: str, after_a_decision: bool, _: int) -> Measured:
    if after_a_decision:
        desk = Settle(home)
        desk.mark(desk.findings(limit=1)[0].finding_id, status="open")
    headers, start = {"Authorization": f"token {token_of(Workspace.open(home))}"}, time.perf_counter()
    with closing(HTTPConnection("127.0.0.1", port)) as connection:
        connection.request("GET", address, headers=headers)
        response = connection.getresponse()
        if not response.read() or response.status != 200:
            raise SystemExit(f"{address} failed with status {response.status}.")
    return Measured(time.perf_counter() - start)


def pages(bench: Bench) -> None:
    measure(SETTLE, "demo", "--home", demo := bench.scratch / "demo")
    write_records(year := bench.copy(bench.year, "pages"), bench.files, _FINDINGS, wrong=_FINDINGS)
    run(year)
    of_demo, of_year = _addresses(demo, "2026-10"), _addresses(year, "2025-10")
    with _served(demo) as demo_port, _served(year) as year_port:
        for name in of_demo:
            # After a decision, the workbench remembers no answer.
            for when, is_first, rounds in (("first view", True, 3), ("again", False, 9)):
                small, large = in_turns(
                    {
                        f"{name}, {when}, the demo": partial(_view, demo, demo_port, of_demo[name], is_first),
                        f"{name}, {when}, the year": partial(_view, year, year_port, of_year[name], is_first),
                    },
                    rounds,
                )
                bench.judge(f"{name}, {when}: the year over the demo", large / small, 3)
                bench.judge(f"{name}, {when}: the year, against the aim", large, _AIM_SECONDS, " s")
