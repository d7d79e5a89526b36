"""A run after damage to the archive's log, and a run among files too large to land."""

import os
import shutil
import subprocess
from contextlib import suppress
from datetime import date

import psutil

from by_hand import report
from driving import RECORD_EVENTS, SETTLE, events
from reading import land

FIRST, SECOND = (report(date(2025, 6, day), "2025-06-20", (301, 100, 10, 100)) for day in (1, 2))
RESETTLED = report(date(2025, 6, 1), "2025-08-20", (301, 150, 10, 100))


def test_after_the_archives_log_is_damaged_a_resettlement_gives_the_right_total(new_home):
    home = new_home()
    home.write("settle.toml", RECORD_EVENTS)
    home.deliver(FIRST, SECOND)
    land(home)
    for path in home.drop.iterdir():
        path.unlink()
    (home.path / "archive" / "journal.copy.jsonl").unlink()
    log = home.path / "archive" / "journal.jsonl"
    log.write_bytes(log.read_bytes()[:-20])
    home.deliver(RESETTLED)
    status = home("status").stdout
    assert "2 files waiting" in status and RESETTLED.name in status
    done = home("run")
    assert home.value("select sum(amount) from mart_monthly_statement") == 1500 + 1000
    assert f"Warning: The archive's log had lost {SECOND.name}" in done.stderr
    assert SECOND.name in next(event for event in events(home) if event["event"] == "workspace_damaged")["warnings"][-1]
    assert "waiting" not in home("status").stdout


def test_files_of_300_mb_that_cannot_land_are_turned_away_in_under_900_mb(new_home):
    home = new_home()
    frames = {
        "pjm.csv": (b"Spot Market Energy Charges\r\nCustomer Account:,X\r\nA,B\r\n", b"End of Report\r\n"),
        "mis.csv": (b'"C","Other"\r\n"C","SR_OTHER_000000001_2025060100_20250604120000.CSV"\r\n', b'"T","9 lines"\r\n'),
        "pjm.xml": (b'<?xml version="1.0"?><ROWSET>', b"</ROWSET>"),
    }
    for name, (head, foot) in frames.items():
        row = b"<ROW><LMP>31.25</LMP></ROW>\n" if name.endswith("xml") else b"D,7001,06/01/2025,1,31.25,400.125\r\n"
        with (home.drop / name).open("wb") as file:
            file.writelines([head, *[row * (1_000_000 // len(row) + 1)] * 300, foot])
    os.utime(home.drop / "pjm.xml", (0, 0))
    run, peak = psutil.Popen([SETTLE, "run", "--home", home.path], stdout=subprocess.PIPE, text=True), 0
    while run.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(member.memory_info().rss for member in [run, *run.children(recursive=True)]))
        with suppress(psutil.TimeoutExpired):
            run.wait(0.05)
    shutil.rmtree(home.drop)
    shutil.rmtree(home.path / "archive")
    assert home.rows("select file_name, status from dim_files order by 1") == [
        ("mis.csv", "rejected"),
        ("pjm.csv", "skipped"),
        ("pjm.xml", "skipped"),
    ]
    assert "Spot Market Energy Charges" in run.stdout.read()
    assert 0 < peak < 900_000_000
