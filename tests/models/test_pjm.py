"""A PJM customer's own reports and bills, from the drop folder to the journal. All are simulated."""

import zipfile
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest

import pjm_desk as desk
from pjm_desk import CUSTOMER, LONG_DAY, SHORT_DAY, bill
from settle.simulator.pjm import arr_target_credits
from settle.simulator.printing import hours_of

OCTOBER, NOVEMBER = date(2025, 10, 1), date(2025, 11, 1)
WITH_ARRS, WITH_NO_REPORTS, BILLED_TWICE = 7001, 7003, 7004
TARGETS = arr_target_credits(OCTOBER, date(2025, 10, 31), datetime(2025, 11, 20, 9), customer_id=WITH_ARRS)
CHART = "report,line_item,account\n,1301,5400 Scheduling\n,2510,4310 ARR shortfall\n,Regulation,5500 Regulation\n"
TYPED = f"""\
invoice_id,invoice_date,customer_id,line,from_date,to_date,amount_due
W-1,10/14/2025,{WITH_ARRS},Auction Revenue Rights,10/01/2025,10/08/2025,-9000.00
W-1,10/14/2025,{WITH_ARRS},Regulation,10/01/2025,10/08/2025,25.00
"""
RECORDS = f"""\
report,from_date,to_date,entity_id,column,value,hour_ending,EPT Interval Ending
PJM_SPOT,{SHORT_DAY},{SHORT_DAY},{desk.NODE},Load (MWh),9,2,
PJM_BALANCING,{LONG_DAY},{LONG_DAY},,Deviation MW,5,02*,1:35
PJM_BLACK_START,2025-11-01,2025-11-30,,Rate ($/MW),0.58,,
"""
ADJUSTED = {
    11: ([58, 29], {2: 100, 50: 150}),
    12: ([58, 30], {2: 100, 50: 150}),
    13: ([58, 29], {2: 100}),
    14: ([58], {30: 150}),
    15: ([58, 29, 29], {2: 100, 80: 200}),
}
"""By customer: what the bills charge for June, one each month, and the MW of the download on each day after June."""


def deliver_adjustments(home, customer, amounts, uses):
    june = date(2025, 6, 1)
    for later, amount in enumerate(amounts):
        item = (1380, "Black Start", amount, *[june][:later])
        content = bill(june.replace(month=6 + later), datetime(2025, 7 + later, 6), item, customer=customer)
        home.put(f"{customer}/bill {later}.csv", content)
    for days, use in uses.items():
        content = desk.monthly(june, date(2025, 6, 30), datetime(2025, 6, 30) + timedelta(days), use)
        home.put(f"{customer}/{days}.csv", content.replace(b"7002,", b"%d," % customer))


def arr_bill(issued, paid):
    items = ((2510, "Auction Revenue Rights", paid), (1510, "Auction Revenue Rights", 7), (1340, "Regulation", 100))
    return bill(OCTOBER, issued, *items, weekly=-8975, customer=WITH_ARRS)


@pytest.fixture(scope="module")
def first(made_once, blank):
    def build(home):
        blank.copy_to(home.path)
        desk.deliver_a_few(home)
        made = datetime(2025, 3, 12)
        home.put("short/hourly.csv", desk.hourly(SHORT_DAY, SHORT_DAY, made))
        home.put("short/five.xml", desk.as_xml(desk.five_minutes(SHORT_DAY, made)))
        home.put("short/wide.csv", desk.wide(SHORT_DAY, SHORT_DAY, made))
        home.put("overlap.csv", desk.hourly(LONG_DAY, date(2025, 11, 3), datetime(2025, 12, 11), wrong=LONG_DAY))
        home.put("unfit.csv", desk.wide(NOVEMBER, NOVEMBER, datetime(2025, 12, 12)).replace(b",9,1,", b",9,n/a,"))
        home.deliver(TARGETS)
        home.put("bill.csv", arr_bill(datetime(2025, 11, 6), TARGETS.paid))
        home.put("alone.csv", bill(OCTOBER, datetime(2025, 11, 6), (1301, "Scheduling", 11), customer=WITH_NO_REPORTS))
        for customer, (amounts, uses) in ADJUSTED.items():
            deliver_adjustments(home, customer, amounts, uses)
        home.write("inputs/gl_accounts.csv", CHART)
        home.write("inputs/invoices/weekly.csv", TYPED)
        home.write("inputs/own_records/more.csv", RECORDS)
        home("run")

    return made_once("pjm", build)


@pytest.fixture(scope="module")
def later(made_once, first):
    """October is closed and its bill reissued $50 short. The wide report's hour is disputed, and put right."""

    def build(home):
        first.copy_to(home.path)
        home("mark", home.value("select case_id from mart_cases where report = 'PJM_METERED'"), "disputed")
        home("close", "--month", "2025-10", "--customer", WITH_ARRS)
        home.put("bill.csv", arr_bill(datetime(2025, 11, 25), TARGETS.paid - 50))
        home.put("again.csv", desk.wide(NOVEMBER, NOVEMBER, datetime(2025, 12, 20), more=5))
        home.put("mended.csv", desk.wide(LONG_DAY, LONG_DAY, datetime(2025, 12, 20)))
        home.put("twice/day.csv", desk.hourly(OCTOBER, OCTOBER, datetime(2025, 10, 3), 10, OCTOBER, [BILLED_TWICE]))
        for issued in (datetime(2025, 11, 6, 12), datetime(2025, 12, 18, 12)):
            home.put(f"twice/{issued:%b}.csv", bill(OCTOBER, issued, (1200, "Spot", 7420), customer=BILLED_TWICE))
        home("run")

    return made_once("pjm later", build)


@pytest.mark.parametrize("day", [LONG_DAY, SHORT_DAY])
@pytest.mark.parametrize(("report", "minutes"), [("PJM_SPOT", 60), ("PJM_BALANCING", 5), ("PJM_METERED", 60)])
def test_each_interval_of_a_clock_change_is_one_line_item_at_its_own_time(first, day, report, minutes):
    sql = """select interval_start_utc, hour_ending, interval_minutes from fct_line_items
        where is_latest and report = ? and operating_date = ? order by 1"""
    hours = [hour for hour in hours_of(day) for _ in range(60 // minutes)]
    expected = zip(desk.starts(day, minutes), hours, strict=True)
    assert first.rows(sql, report, day) == [(start.replace(tzinfo=None), hour, minutes) for start, hour in expected]


def test_the_months_dollars_count_each_hour_once(first):
    sql = "select report, sum(amount) from mart_monthly_statement where month = ? group by 1 order by 1"
    assert first.rows(sql, NOVEMBER) == [
        ("PJM_BALANCING", -12 * 12 * 25),
        ("PJM_BLACK_START", -87),
        ("PJM_METERED", sum(range(25)) + sum(range(26)) + 2 * 5),
        ("PJM_SPOT", -305 * (24 + 25 + 24) - 100),
    ]


def test_just_the_planted_errors_are_found_with_their_hours_and_dollars(first):
    sql = """select report, kind, operating_date, hour_ending, column_name, payment_impact from mart_discrepancies
        where is_latest order by all"""
    assert first.rows(sql) == [
        ("PJM_BALANCING", "own_records", LONG_DAY, "02X", "Deviation MW", -2),
        ("PJM_METERED", "own_records", LONG_DAY, "07", "EPT HE 07", 5),
        ("PJM_SPOT", "formula", LONG_DAY, "05", "Charge ($)", -100),
        ("PJM_SPOT", "own_records", SHORT_DAY, "03", "Load (MWh)", Decimal("-30.50")),
        ("PJM_SPOT", "public_price", LONG_DAY, "08", "LMP ($/MWh)", 5),
    ]
    assert first.rows("select * from mart_unmatched_records") == []


def test_a_pack_of_each_case_has_its_file(first, tmp_path):
    for number, (case,) in enumerate(first.rows("select case_id from mart_cases")):
        first("dispute", case, "--out", pack := tmp_path / f"{number}.zip")
        assert any(name.endswith(".csv") for name in zipfile.ZipFile(pack).namelist())
    assert number == 4


def test_a_claim_on_a_wide_reports_hour_is_followed_to_its_repayment(later):
    assert later.rows("select claimed, repaid from mart_cases where report = 'PJM_METERED'") == [(-5, -5)]
    sql = "select hour_ending, change from mart_resettlements where report = 'PJM_METERED'"
    assert later.rows(sql) == [("07", -5)]


def test_a_report_that_nothing_describes_is_one_file_with_each_cell_on_its_day(first):
    sql = """select settlement_date, count(*), sum(number) filter (where column_name = 'Charge ($)')
        from fct_unchecked_cells where report = 'PJM_OTHER_CHARGES' and is_latest group by 1 order by 1"""
    assert first.rows(sql) == [(NOVEMBER, 24 * 9, 24 * 305), (LONG_DAY, 25 * 9, 25 * 305)]
    assert "PJM_OTHER_CHARGES (1 file)" in first("status").stdout


def test_a_download_that_does_not_fit_is_named_until_a_later_one_does(first, later):
    named = "select file_name from dim_files where needs_attention union all select file_name from mart_left_out"
    assert first.rows(f"{named} where is_latest") == [("unfit.csv",)] * 2
    assert later.rows(f"{named} where is_latest") == []
    assert later.value("select sum(unchecked_files) from mart_coverage where report = 'PJM_METERED'") == 0


def test_exports_of_two_nodes_both_count_and_a_corrected_price_replaces_its_hour(first):
    sql = "select location_id, count(*), max(lmp), min(interval_start_utc) from fct_prices where is_latest group by 1"
    midnight = datetime(2025, 11, 2, 4)
    assert sorted(first.rows(sql)) == [(5, 25, Decimal("30.5"), midnight), (desk.NODE, 25, 31, midnight)]
    sql = "select iso, market, interval_start_utc, lmp from fct_prices where not is_latest"
    assert first.rows(sql) == [("PJM", "day_ahead", midnight + timedelta(hours=8), Decimal("30.5"))]


TIEOUT = "select label, invoiced, status, booking from mart_invoice_tieout where customer_id = ? order by 1, 2"


def test_line_2510_ties_to_a_later_download_and_the_weekly_invoice_is_not_counted(first):
    assert first.rows(TIEOUT, WITH_ARRS) == [
        ("1340 Regulation", -100, "not_covered", "invoice"),
        ("1510 Auction Revenue Rights", -7, "not_covered", "not_booked"),
        ("2510 Auction Revenue Rights", TARGETS.paid, "ties", "reports"),
    ]
    assert first.value("select count(*) from dim_inputs where reason like '%monthly bill bill.csv has its%'") == 2
    assert first.rows("select * from mart_unbilled where customer_id = ?", WITH_ARRS) == []


def test_a_bill_and_its_adjustment_tie_together_to_the_one_download(first):
    sql = """select invoice_id, from_date, invoiced, status from mart_invoice_tieout
        where line_number = '1380' and customer_id = 7002 order by 1"""
    assert first.rows(sql) == [("PJM-2511", NOVEMBER, -58, "ties"), ("PJM-2512", NOVEMBER, -29, "ties")]


@pytest.mark.parametrize(
    ("customer", "differences", "note"),
    [
        (11, [0, 0], ""),
        (12, [0, -1], "downloaded after the invoice"),
        (13, [0, -29], "Download them again"),
        (14, [29], "downloaded after the invoice"),
        (15, [0, 0, 0], ""),
    ],
)
def test_a_line_is_set_against_the_download_that_has_its_figures(first, customer, differences, note):
    sql = "select difference, note from mart_invoice_tieout where customer_id = ? order by invoice_date"
    rows = first.rows(sql, customer)
    assert [difference for difference, _ in rows] == differences and note in (rows[-1][1] or "")


def test_a_line_is_booked_by_its_number_and_cites_the_bill(first):
    sql = """select customer_id, book_month, debit, file_name, source_line, sha256 in (select sha256 from dim_files)
        from mart_journal where account = '5400 Scheduling' order by 1"""
    assert first.rows(sql) == [
        (CUSTOMER, NOVEMBER, 20, "pjm/bill 1.csv", 13, True),
        (WITH_NO_REPORTS, OCTOBER, 11, "alone.csv", 12, True),
    ]
    assert "Matches no loaded" not in first("journal", "--month", "2025-11").stderr


def test_a_reissue_replaces_the_bill_and_its_shortfall_is_booked_in_the_open_month(later):
    sql = "select invoiced, difference, note from mart_invoice_tieout where line_number = '2510'"
    ((invoiced, difference, note),) = later.rows(sql)
    assert (invoiced, difference) == (TARGETS.paid - 50, -50) and "need not be an error" in note
    sql = """select book_month, account, debit from mart_journal
        where customer_id = ? and kind = 'invoiced' and not is_offset order by 1"""
    assert later.rows(sql, WITH_ARRS) == [(OCTOBER, "5500 Regulation", 100), (NOVEMBER, "4310 ARR shortfall", 50)]
    assert "need not be an error" in later("status").stdout


def test_a_reissued_bill_does_not_move_a_deadline(later):
    sql = "select estimated_dispute_deadline, deadline_counted_from from mart_discrepancies where customer_id = ?"
    assert later.rows(sql, BILLED_TWICE) == [(date(2027, 11, 6), "invoice")]


def test_the_ledger_reconciles_to_the_bills(first, later):
    for home in (first, later):
        assert home.rows("select distinct unexplained from mart_reconciliation") == [(0,)]
