"""Public price files, through the readers and the ledger. Their values are invented."""

import json
from datetime import date
from decimal import Decimal

import pytest

from corpora import JUNE, LONG_DAY, SHORT_DAY
from driving import Home, settle
from reading import land, read
from settle.simulator.market import ancillary_market
from settle.simulator.printing import hours_of
from settle.simulator.public_prices import public_prices

DAY_AHEAD, REAL_TIME, RESERVES, STRIKE = public_prices(JUNE)


def rows_of(file):
    document, frames = read(file.to_bytes(), "download.txt")
    assert document.fault is None
    (frame,) = frames.values()
    return frame.sort("source_line")


@pytest.mark.parametrize("day", [JUNE, LONG_DAY, SHORT_DAY])
@pytest.mark.parametrize("place", range(4))
def test_each_file_has_the_hours_of_the_reports_whatever_its_name(day, place):
    rows = rows_of(public_prices(day)[place])
    assert list(dict.fromkeys(rows["hour_ending"])) == hours_of(day) and set(rows["operating_date"]) == {day}


def test_the_short_days_hour_02_is_the_reports_03():
    file = public_prices(SHORT_DAY)[1]
    assert sum(',02,"4000"' in line for line in file.text) == 1 and not any(",03," in line[:20] for line in file.text)
    found = rows_of(file).filter(location_id=4000, hour_ending="03")["lmp"].item()
    assert found == Decimal(str(ancillary_market(SHORT_DAY, "03").real_time))


@pytest.mark.parametrize("file", [DAY_AHEAD, RESERVES], ids=["CSV", "JSON"])
def test_read_prints_a_price_file(file, tmp_path):
    (section,) = json.loads(settle("read", file.write(tmp_path), "--format", "json").stdout)["sections"]
    assert len(section["rows"]) == (96 if file is DAY_AHEAD else 24)


def test_what_is_cut_off_preliminary_or_a_copy_is_not_loaded(tmp_path):
    home = Home(tmp_path)
    files = {
        "a.csv": (DAY_AHEAD.to_bytes(), "loaded", ""),
        "b.csv": (DAY_AHEAD.to_bytes().replace(b"\r\n", b"\n"), "duplicate", "already loaded from a.csv"),
        "c.csv": (public_prices(date(2025, 6, 2))[0].to_bytes()[:-200], "rejected", "cut off"),
        "d.csv": (REAL_TIME.to_bytes().replace(b"Final", b"Preliminary"), "skipped", "preliminary"),
        "e.json": (STRIKE.to_bytes()[:-200], "rejected", "cut off"),
        "f.json": (RESERVES.to_bytes().replace(b"-04:00", b""), "rejected", "no local_day with an offset"),
    }
    for name, (content, *_) in files.items():
        home.put(name, content)
    ledger, _ = land(home)
    for name, (_, status, words) in files.items():
        assert ledger[name]["status"] == status and words in (ledger[name]["reason"] or ""), ledger[name]
