"""Closing a month. Every expected value is worked out by hand."""

import json
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest

from by_hand import report, with_load
from corpora import CUSTOMER, issued
from settle.simulator.arrawdsum import arrawdsum
from settle.simulator.pjm import Arr, arr_target_credits
from settle.simulator.regsum import regsum

FIRST, SECOND, THIRD = "2025-06-20 12:00", "2025-08-15 23:59", "2025-10-10 12:00"
TODAY = datetime.now(UTC).date()
ARR = Arr(1, "PTP", "BGE", "CLIFFS", "10", "2", "0.5")


def june(day):
    return date(2025, 6, day)


def pjm(first, last, created, arr=ARR, label="A"):
    return arr_target_credits(june(first), june(last), datetime.fromisoformat(created), portfolio=(arr,), label=label)


BASE = (301, 100, 10, 50)  # 100 MWh × $10 × 50% = $500
RESETTLED = {
    1: [(301, 100, 12, 50)],
    2: [(301, 110, 10, 50)],
    3: [(301, 100, 10, 60)],
    4: [(301, 110, 12, 60)],
    5: [(302, 20, 10, 100)],
}
LATE = report(june(6), SECOND, (301, 120, 10, 50))
FILES = [
    *(report(june(day), FIRST, BASE) for day in (1, 2, 3, 4, 6)),
    *(report(june(day), SECOND, *assets) for day, assets in RESETTLED.items()),
    report(june(6), THIRD, (301, 120, 11, 50)),
    with_load(report(june(9), FIRST), -100, -1000, 500, -50),
    with_load(report(june(9), SECOND), -120, -1000, 600, -72),
    report(june(1), FIRST, (401, 100, 10, 100), (402, 30, 10, 100), customer=2),
    report(TODAY - timedelta(days=6), f"{TODAY} 00:00", BASE, customer=3),
    pjm(1, 3, "2025-06-04 09:00"),
    pjm(2, 5, "2025-06-06 09:00"),
    pjm(5, 5, "2025-07-10 09:00", replace(ARR, share="1"), "B"),
    regsum(CUSTOMER, date(2017, 11, 27), issued(date(2017, 11, 27))),
    *(arrawdsum(CUSTOMER, month, issued(month, 35)) for month in (date(2025, 1, 1), date(2025, 4, 1))),
]
SETTINGS = """
daily_report_lag_days = 3
pjm_dispute_months = 12
ended_accounts = [
    { customer_id = 1, last_date = 2025-06-10 },
    { customer_id = 2, last_date = 2025-06-01 },
    { customer_id = 7001, last_date = 2025-06-06 },
    { customer_id = 1001, last_date = 2025-05-31, report = "SD_ARRAWDSUM" },
]
"""
RECORDS = """\
Our records, kept by the desk

Report;From Date;To Date;Entity ID;Column;Value;Customer ID;Notes
sd_daasdt;2025-06-01;2025-06-30;401;ownership share;50%;;half sold in May
SD_DAASDT;2025-06-01;2025-06-30;402;DA Cleared Energy;10;;
SD_DAASDT;2025-06-01;2025-06-01;402;DA Cleared Energy;32,5;;the narrower record counts
SD_DAASDT;2025-06-01;2025-06-30;402;Asset Type;demand response resource;;
SD_DAASDT;2025-06-01;2025-06-30;403;Ownership Share;100;2;
PJM_ARR_TARGET_CREDITS;2025-06-05;2025-06-05;1;ARR Ownership Share;0,5;;
"""
INVOICES = """\
invoice_id,invoice_date,customer_id,report,from_date,to_date,amount,line_item
A,6/25/2025,1,SD_DAASDT,6/1/2025,6/6/2025,"$3,000.00",
B,8/20/2025,1,SD_DAASDT,6/1/2025,6/6/2025,442.00,
C,6/25/2025,1,SD_DAASDT,6/9/2025,6/9/2025,(50.00),da tmsr charge
D,6/19/2025,2,SD_DAASDT,6/1/2025,6/1/2025,1300,
E,6/30/2025,2,SD_DAASDT,6/1/2025,6/1/2025,1300,
F,7/7/2025,2,SD_DAASDT,6/1/2025,6/1/2025,1300,
"""


@pytest.fixture(scope="module")
def home(new_home):
    """Day 5's first version and day 6's middle one arrive after the versions that replace them."""
    home = new_home()
    home.write("settle.toml", SETTINGS)
    home.write("inputs/own_records/desk.csv", RECORDS)
    home.write("inputs/invoices/2025.csv", INVOICES)
    home.write("inputs/invoices/typo.csv", INVOICES.replace("442.00", "44z"))
    home.deliver(*FILES)
    home.first_run = home.in_dagster("run", expect=3)
    home.early_changes = home.rows("select change from mart_resettlements where operating_date = '2025-06-06'")
    home.deliver(LATE, report(june(5), FIRST, BASE))
    home("run")
    return home


def effects(home, day, report="SD_DAASDT"):
    sql = """
        select previous_amount, amount, change, quantity_effect, rate_effect, share_effect, other_effect
        from mart_resettlements where report = ? and operating_date = ? order by settlement_number, entity_id
    """
    return home.rows(sql, report, june(day))


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        pytest.param(1, [(500, 600, 100, 0, 100, 0, 0)], id="price"),
        pytest.param(2, [(500, 550, 50, 50, 0, 0, 0)], id="MW"),
        pytest.param(3, [(500, 600, 100, 0, 0, 100, 0)], id="share"),
        # 10 × 10 × 50%, then 110 × 2 × 50%, then 110 × 12 × 10%.
        pytest.param(4, [(500, 792, 292, 50, 110, 132, 0)], id="all three"),
        pytest.param(5, [(500, 0, -500, -500, 0, 0, 0), (0, 200, 200, 200, 0, 0, 0)], id="removed and added"),
        pytest.param(6, [(500, 600, 100, 100, 0, 0, 0), (600, 660, 60, 0, 60, 0, 0)], id="three out of order"),
        # 20 MWh more at $0.50, then 120 MWh at $0.10 more.
        pytest.param(9, [(-50, -72, -22, -10, -12, 0, 0)], id="allocated"),
    ],
)
def test_a_change_is_split_by_cause(home, day, expected):
    assert effects(home, day) == expected


def test_versions_were_compared_across_the_gap_until_the_late_one_came(home):
    assert home.early_changes == [(160,)]


def test_a_dropped_row_leaves_the_latest_view_although_its_file_came_last(home):
    sql = (
        "select entity_id, settlement_number, is_latest from fct_line_items "
        "where operating_date = '2025-06-05' and customer_id = 1 order by 1"
    )
    assert home.rows(sql) == [(301, 1, False), (302, 2, True)]


def test_overlapping_pjm_downloads_are_no_resettlement(home):
    assert home.rows("select operating_date, change, share_effect from mart_resettlements where iso = 'PJM'") == [
        (june(5), 10, 10)
    ]
    assert home.value("select amount from mart_monthly_statement where customer_id = 7001") == 4 * 10 + 20
    assert home.value(
        "select valid_from from fct_line_items where iso = 'PJM' and operating_date = '2025-06-03'"
    ) == datetime(2025, 6, 4, 13)


@pytest.mark.parametrize(
    ("as_of", "expected"), [("2025-06-19", None), ("2025-08-14", 3000), ("2025-08-15", 3342), (None, 3402)]
)
def test_the_statement_replays_any_day(home, as_of, expected):
    printed = home("statement", "--month", "2025-06", "--format", "json", *(["--as-of", as_of] if as_of else []))
    amounts = {(row["customer_id"], row["line_item"]): row["amount"] for row in json.loads(printed.stdout)}
    assert amounts.get((1, "Asset FER Credit")) == expected


def test_adjustments_are_booked_in_their_month_of_issue(home):
    assert home.rows(
        "select issue_month, month, line_item, adjustment from mart_prior_month_adjustments order by all"
    ) == [
        (date(2025, 7, 1), june(1), "ARR Target Credit", 10),
        (date(2025, 8, 1), june(1), "Asset FER Credit", 342),
        (date(2025, 8, 1), june(1), "DA TMSR Charge", -22),
        (date(2025, 10, 1), june(1), "Asset FER Credit", 60),
    ]


def test_gaps_respect_cadence_retirement_lag_and_ended_accounts(home):
    # The day of the run, in case midnight has passed since this module was imported.
    today = home.value("select max(today) from raw_reports")
    assert home.rows("select report, customer_id, settlement_date from mart_missing_reports order by all") == [
        ("PJM_ARR_TARGET_CREDITS", 7001, june(6)),
        *(("SD_ARRAWDSUM", 1001, date(2025, month, 1)) for month in (2, 3, 5)),
        *(("SD_DAASDT", 1, june(day)) for day in (7, 8, 10)),
        *(("SD_DAASDT", 3, TODAY - timedelta(days=ago)) for ago in range(5, 2 - (today - TODAY).days, -1)),
        *(("SR_REGSUM", 1001, date(2017, 11, day)) for day in (28, 29, 30)),
    ]


def own_findings(home):
    sql = """
        select customer_id, entity_id, column_name, reported, expected, dollar_impact
        from mart_discrepancies where kind = 'own_records' order by all
    """
    return home.rows(sql)


def test_own_records_give_findings_with_their_dollars(home):
    assert own_findings(home) == [
        (2, 401, "Ownership Share", 100, 50, 500),
        # As demand response, its 30 MWh at $10 would earn 5.5% more.
        (2, 402, "Asset Type", None, None, Decimal("-16.50")),
        (2, 402, "DA Cleared Energy", 30, Decimal("32.5"), -25),
        (2, 403, "Ownership Share", None, None, None),
        (7001, 1, "ARR Ownership Share", 1, Decimal("0.5"), 10),
    ]


def test_invoices_tie_to_what_changed_since_they_were_last_invoiced(home):
    assert home.rows(
        "select invoice_id, invoiced, reported, difference, status from mart_invoice_tieout order by 1"
    ) == [
        ("A", 3000, 3000, 0, "ties"),
        ("B", 442, 342, 100, "differs"),
        ("C", -50, -50, 0, "ties"),
        ("D", 1300, 0, 1300, "no_reports"),
        ("E", 1300, 1300, 0, "ties"),
        ("F", 1300, 0, 1300, "differs"),
    ]


def test_a_deadline_counts_from_the_invoice_or_else_the_version(home):
    sql = (
        "select distinct customer_id, estimated_dispute_deadline, deadline_counted_from "
        "from mart_discrepancies where kind = 'own_records' order by 1"
    )
    assert home.rows(sql) == [(2, date(2025, 9, 30), "invoice"), (7001, date(2026, 7, 10), "version")]


def test_a_bad_input_names_its_file_and_line_and_stops_nothing_else(home):
    message = 'rejected inputs/invoices/typo.csv, line 3, amount: "44z" is not a number'
    assert message in home.first_run.stdout and message in home("status").stdout
    assert not home.checks()["raw_input_files", "passes_pandera"].passed


def test_an_edit_or_a_removal_takes_effect_in_the_next_run(home, tmp_path):
    home = home.copy_to(tmp_path)
    home.write("inputs/own_records/desk.csv", "\n".join(RECORDS.splitlines()[:4]).replace("50%", "75"))
    for path in (home.path / "inputs" / "invoices").iterdir():
        path.unlink()
    home("run")
    assert own_findings(home) == [(2, 401, "Ownership Share", 100, 75, 250)]
    assert home.rows("select * from mart_invoice_tieout") == []
