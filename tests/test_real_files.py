"""The files that ISO New England's own system wrote."""

import json
from decimal import Decimal

import pytest

from driving import settle

ARR = "sd_arrawdsum_000000001_2012060100_20120817144827.csv"
DAASDT = "sd_daasdt_000000002_2024111500_20241203135151.csv"
OTHERS = {
    "sr_dancpcstlmntsum_000000001_2013100200_20141024145114.CSV": 62,
    "sr_rtncpcstlmntsum_000000001_2015060200_20161221144539.csv": 76,
    "tr_sch3p2_000000001_2006010100_20060525161620.csv": 4,
}


@pytest.fixture(scope="module")
def home(new_home, samples):
    home = new_home()
    home.printed = home("run", "--drop", samples, "--strict", expect=4).stdout
    return home


def test_net_dollars(home):
    assert home.rows("select file_name, sum(amount) from fct_line_items group by 1 order by 1") == [
        (ARR, Decimal("19232.85")),
        (DAASDT, Decimal("11856.73")),
    ]
    assert "19,232.85" in home.printed and "11,856.73" in home.printed


def test_the_findings_are_these_and_no_others(home):
    found = home.rows("select file_name, source_line, kind, column_name from mart_discrepancies order by all")
    assert found == [
        *((ARR, line, "formula", "Locational ARR Scaled Dollars") for line in (11, 12, 15, 16)),
        (DAASDT, 106, "rollup", "RT Load Obligation"),
        (DAASDT, 106, "rollup", "RT Load Obligation for FRS Charge Allocation"),
        (DAASDT, 132, "rollup", "RT Load Obligation"),
        (DAASDT, 132, "rollup", "RT Load Obligation for DA EIR Charge Allocation"),
    ]
    assert home.rows("select reported, expected, dollar_impact from mart_discrepancies where source_line = 11") == [
        (Decimal("2241.45"), Decimal("2270.61"), Decimal("-29.16"))
    ]


def test_other_reports_are_skipped_with_the_reason(home):
    for name in OTHERS:
        ((status, reason),) = home.rows("select status, reason from dim_files where file_name = ?", name)
        assert status == "skipped" and name.partition("_0")[0].upper() in reason


@pytest.mark.parametrize(("name", "trailer"), OTHERS.items())
def test_read_prints_other_reports(samples, name, trailer):
    sections = json.loads(settle("read", samples / name, "--format", "json").stdout)["sections"]
    assert sum(len(section["rows"]) for section in sections) == trailer
    assert all(len(row) == len(section["columns"]) for section in sections for row in section["rows"])


def test_running_twice_changes_nothing_and_starts_no_run(home, samples):
    before = (home.path / "warehouse.duckdb").stat()
    again = home("run", "--drop", samples)
    assert "nothing new" in again.stdout and "19,232.85" in again.stdout and not again.stderr
    assert (home.path / "warehouse.duckdb").stat().st_mtime_ns == before.st_mtime_ns
