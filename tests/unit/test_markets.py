"""What must hold for every market, and that nothing else asks which market it has."""

import re
from datetime import date, datetime

import pytest

from corpora import LONG_DAY, SHORT_DAY, examples
from driving import ROOT
from reading import read
from settle_catalog.loading import built_in_catalog, with_report
from settle_catalog.markets import MARKETS, market_of
from settle_ingest.formats.readers import READERS
from settle_store.workspace.settings import TEMPLATE, Settings, read_settings

ORDINARY_DAY = date(2025, 6, 1)
LATER_HOURS = [f"{hour:02}" for hour in range(4, 25)]
STORED = {ORDINARY_DAY: ["01", "02", "03"], LONG_DAY: ["01", "02", "02X", "03"], SHORT_DAY: ["01", "03"]}
"""The hours before 04."""
PRINTED = {"ISONE": STORED, "PJM": STORED | {LONG_DAY: ["01", "02", "02*", "03"], SHORT_DAY: ["01", "02"]}}
"""As each market's own reports have them."""

REPORT_FILE = """\
code: {code}
iso: {iso}
title: Hourly Example
cadence: daily
sections:
  hourly_example:
    key: [{key}Hour]
    columns: {{{columns}Hour: hour, Load: mw, Price: price, Charge ($): dollars}}
"""


def mis_example(day, hours):
    lines = [
        f'"C","SD_HOURLY_000000001_{day:%Y%m%d}00_20251201000000.CSV"',
        '"H","Hour","Load","Price","Charge ($)"',
        *(f'"D","{hour}",1,2,2' for hour in hours),
        f'"T","{len(hours)} lines"',
    ]
    return REPORT_FILE.format(code="SD_HOURLY", iso="ISONE", key="", columns=""), lines


def msrs_example(day, hours):
    lines = [
        "Hourly Example",
        "Customer Account:,Example",
        "Customer ID,Date,Hour,Load,Price,Charge ($)",
        *(f"1,{day:%m/%d/%Y},{hour},1,2,2" for hour in hours),
        "End of Report",
    ]
    columns = "Customer ID: integer, Date: date, "
    return REPORT_FILE.format(code="PJM_HOURLY", iso="PJM", key="Customer ID, Date, ", columns=columns), lines


HOURLY_EXAMPLES = {"ISONE": mis_example, "PJM": msrs_example}


@pytest.fixture(params=MARKETS)
def market(request):
    return MARKETS[request.param]


def read_hours(market, day, hours):
    report_file, lines = HOURLY_EXAMPLES[market.code](day, hours)
    return read("\n".join(lines).encode(), catalog=with_report(built_in_catalog(), report_file)[0])


@pytest.mark.parametrize("day", STORED)
def test_its_own_hour_labels_are_stored_as_the_tables_label_them(market, day):
    printed, stored = PRINTED[market.code][day] + LATER_HOURS, STORED[day] + LATER_HOURS
    assert list(market.hour_labels(day).items()) == list(zip(printed, stored, strict=True))
    document, frames = read_hours(market, day, printed)
    assert (document.fault, document.misfit) == (None, None)
    assert frames["hourly_example"].sort("source_line")["hour_ending"].to_list() == stored


def test_its_repeated_hour_is_refused_on_an_ordinary_day(market):
    hours = PRINTED[market.code][LONG_DAY]
    document, frames = read_hours(market, ORDINARY_DAY, hours)
    assert not frames
    assert f'"{hours[2]}" is only on the day that clocks go back' in (document.fault or document.misfit).cause


def test_it_keeps_eastern_time_as_the_one_dim_hours_needs(market):
    assert market.clock.to_utc(datetime(2025, 1, 15)) == datetime(2025, 1, 15, 5)
    assert market.clock.to_utc(datetime(2025, 7, 15)) == datetime(2025, 7, 15, 4)


def test_its_reports_are_known_by_their_codes_and_read_by_its_readers(market):
    assert market.readers and set(market.readers) <= set(READERS)
    files = {code: file for code, file in examples().items() if built_in_catalog().reports[code].market == market}
    assert files
    for code, file in files.items():
        document, _ = read(file.to_bytes())
        assert (document.code, document.fault, document.market, market_of(code)) == (code, None, market, market)


def test_a_setting_overrides_its_dispute_window_and_no_other(market, tmp_path):
    assert f"# {market.dispute_setting} = {Settings().dispute_months(market)}\n" in TEMPLATE
    (path := tmp_path / "settle.toml").write_text(f"{market.dispute_setting} = 99")
    assert [other for other in MARKETS.values() if read_settings(path).dispute_months(other) == 99] == [market]


def lines_matching(pattern, *globs):
    paths = (path for glob in globs for path in ROOT.glob(glob) if "target" not in path.parts)
    lines = (f"{path.name}: {line.strip()}" for path in paths for line in path.read_text().splitlines())
    return [line for line in lines if re.search(pattern, line)]


QUOTED_CODE = rf"""["'](?:{"|".join(MARKETS)})["']"""


def test_no_python_asks_which_market_it_has():
    market = rf"(?:{QUOTED_CODE}|\b(?:ISO_NEW_ENGLAND|PJM)\b(?![ .']))"
    asks = rf"(?:[=!]=|\bcase|\bmarket is(?: not)?|\bin [(\[{{]) ?{market}|{QUOTED_CODE} *(?:[=!]=|in\b)"
    assert all(re.search(asks, line) for line in ('iso == "PJM"', "iso in ('ISONE',)", "market is PJM:"))
    rooms = ("catalog", "store", "ingest", "orchestration", "app")
    found = lines_matching(asks, *(f"{room}/**/*.py" for room in rooms))
    assert [line for line in found if not line.startswith("markets.py")] == []


def test_no_sql_names_a_market_or_a_time_zone():
    assert lines_matching(rf"{QUOTED_CODE}|America/", "dbt_project/**/*.sql") == []
