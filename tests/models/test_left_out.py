"""A total counts each dollar once, and says what it leaves out. Each customer is one simulated story.

An asset is paid $1 for each MWh, so a file's dollars are the figure that the story gives it.
"""

import gzip
import html
import json
from copy import deepcopy
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest

from by_hand import report
from corpora import inferred_example
from reading import read
from settle.api.books.left_out import left_out_of_totals
from settle.simulator.customer import Customer
from settle.simulator.pjm import Arr, arr_target_credits
from settle.simulator.printing import Table
from settle_ingest.rejected_files import identify_rejected
from settle_ingest.tables.unknown_dollars import holds_dollars
from settle_store.engines import engine_for
from settle_store.workspace import Workspace

FIRST, LATER, LAST = "2025-06-10", "2025-08-10", "2025-10-10"
NORTH, SOUTH, WEST = 9001, 9002, 9003
JUNE = ("--month", "2025-06")


def june(day):
    return date(2025, 6, day)


def paid(customer, day, amount, version=FIRST, subaccount=None):
    return replace(report(june(day), version, (1, amount, 1, 100), customer=customer), subaccount=subaccount)


def with_column(file, table, label, unit, *cells):
    file.tables[table].units[label] = unit
    for row, cell in zip(file.tables[table].rows, cells, strict=False):
        row[label] = cell
    return file


def with_bonus(day, version, *cells):
    file = report(june(day), version, (1, 10, 1, 100), (2, 10, 1, 100), customer=11)
    with_column(file, "fer", "Blank Fee", "$")
    with_column(file, "fer", "Zero Fee", "$", 0, "0.00")
    with_column(file, "fer", "Bonus Price", "$/MWh", 7, 7)
    return with_column(file, "fer", "Storage Bonus", "$", *cells)


def reserves():
    file = deepcopy(inferred_example("SR_RSVSTL2", Customer(12)))
    pool, hourly, split, _ = file.tables
    with_column(file, pool, "Fuel Credit", "$", 90000)
    with_column(file, pool, "Winter Fund", "$", 70000)
    with_column(file, hourly, "Fuel Credit", "$", 60, 15)
    with_column(file, split, "Fuel Credit", "$", 50, 25)
    with_column(file, split, "Share of Fuel", "$", 50, 25)
    (rebates := Table({"Reason": "String", "Rebate": "$"})).add("Outage", Decimal("8.25"))
    return replace(file, tables=file.tables | {"rebates": rebates})


def misfit(file):
    file = deepcopy(file)
    file.tables[list(file.tables)[1]].rows[1]["Trading Interval"] = "01"
    return replace(file, version=datetime.fromisoformat(LATER))


def download(customer, first, last, created, **options):
    """It pays 1,000 a day."""
    arr = Arr(1, "PTP", "PECO", "VALLEY", "100", "10", "1")
    created = datetime.fromisoformat(created)
    return arr_target_credits(june(first), june(last), created, customer_id=customer, portfolio=(arr,), **options)


BONUSES = [with_bonus(1, FIRST, 999, 1), with_bonus(1, LATER, Decimal("12.5"), 30), with_bonus(2, FIRST, "n/a", "(2)")]
CUT, PACKED, OUTDATED = (paid(customer, 1, 150, LATER) for customer in (21, 22, 23))
FITS = inferred_example("SR_RSVSTL2", Customer(24))
MISFIT = misfit(FITS)
PART_RESETTLED = paid(33, 1, 45, LATER, NORTH)
SHORT = replace(download(71, 1, 24, "2025-07-02"), last=june(30))
WITH_BONUS = with_column(download(72, 1, 2, "2025-07-03"), "credits", "Bonus ($)", "BONUS 2510.99", 3, 4)
CUT_DOWNLOAD = download(73, 2, 3, LATER)

ENDS = {11: 2, 12: 1, 21: 1, 22: 1, 23: 1, 24: 1, 25: 1, 31: 1, 32: 1, 33: 1, 41: 5, 43: 3, 44: 3, 72: 2, 73: 3}
SETTINGS = "ended_accounts = [\n{}]".format(
    "".join(f"{{ customer_id = {customer}, last_date = {june(day)} }},\n" for customer, day in ENDS.items())
    + "{ customer_id = 71, last_date = 2025-07-31 },\n"
    + '{ customer_id = 42, subaccount_id = "000009002", last_date = 2025-06-01 },\n'
    + "{ customer_id = 42, subaccount_id = 9001, last_date = 2025-06-04 },\n"
)


def first_delivery():
    yield from (*BONUSES, reserves(), FITS, MISFIT)
    yield from (paid(21, 1, 100), paid(22, 1, 100), paid(23, 1, 100), paid(23, 1, 170, LAST), paid(25, 1, 100))
    # 31 and 32 get the same files in the end, in opposite orders.
    yield from (paid(31, 1, 110, LATER), paid(31, 1, 130, LAST))
    yield from (paid(32, 1, 40, FIRST, NORTH), paid(32, 1, 60, FIRST, SOUTH), paid(32, 1, 70, LAST, NORTH))
    yield from (paid(33, 1, 100), paid(33, 1, 40, f"{FIRST} 00:05", NORTH), PART_RESETTLED)
    yield paid(33, 1, 30, f"{FIRST} 00:06", SOUTH)
    # South lacks the 3rd, West begins on the 4th, and a whole file covers the 5th.
    yield from (paid(41, day, 100, subaccount=NORTH) for day in (1, 2, 3, 4))
    yield from (paid(41, day, amount, subaccount=SOUTH) for day, amount in ((1, 10), (2, 20), (4, 60)))
    yield from (paid(41, 4, 5, subaccount=WEST), paid(41, 5, 500))
    # South ends on the 1st and North on the 4th. Nothing comes for the 3rd.
    yield from (*(paid(42, day, 100, subaccount=NORTH) for day in (1, 2, 4)), paid(42, 1, 7, subaccount=SOUTH))
    # North is only a part of the whole file, which is absent on the 3rd.
    yield from (*(paid(43, day, 40, subaccount=NORTH) for day in (1, 2, 3)), paid(43, 1, 100), paid(43, 2, 100))
    # South stops.
    yield from (*(paid(44, day, 100, subaccount=NORTH) for day in (1, 2, 3)), paid(44, 1, 7, subaccount=SOUTH))
    yield from (SHORT, download(72, 1, 2, "2025-07-02"), WITH_BONUS, download(73, 1, 3, "2025-07-02"))


def second_delivery():
    yield from (paid(31, 1, 40, FIRST, NORTH), paid(31, 1, 60, FIRST, SOUTH), paid(31, 1, 70, LAST, NORTH))
    yield from (paid(32, 1, 110, LATER), paid(32, 1, 130, LAST))
    yield from (paid(41, 3, 33, LATER, SOUTH), CUT)


def with_wrong_credit(file):
    file.tables["fer"].rows[0]["Customer Share of Asset FER Credit"] -= 9
    return file


@pytest.fixture(scope="module")
def before(new_home):
    """After the first delivery."""
    home = new_home()
    home.write("settle.toml", SETTINGS)
    home.write(
        "inputs/invoices/june.csv",
        "invoice_id,invoice_date,customer_id,report,from_date,to_date,amount\n"
        + "".join(
            f"{customer}-{number},{day},{customer},SD_DAASDT,2025-06-01,2025-06-01,{amount}\n"
            for customer in (31, 32)
            for number, (day, amount) in enumerate(((FIRST, 100), (LATER, 10), (LAST, 20)))
        ),
    )
    home.deliver(*first_delivery(), *(with_wrong_credit(paid(34, 1, 50, subaccount=part)) for part in (None, NORTH)))
    for file in (CUT, OUTDATED, CUT_DOWNLOAD):
        home.put(f"cut/{file.name}", file.to_bytes()[:-15])
    home.put(f"{PACKED.name}.gz", gzip.compress(PACKED.to_bytes())[:40])
    home.put("z clash.csv", paid(25, 1, 101).to_bytes(), age=0)
    home.put("73_ARRTarget_cut.xml", download(73, 2, 3, LATER, is_xml=True).to_bytes()[:-30])
    home.printed = home.in_dagster("run", expect=3).stdout
    return home


@pytest.fixture(scope="module")
def after(before, tmp_path_factory):
    """June is closed, and then the second delivery comes."""
    home = before.copy_to(tmp_path_factory.mktemp("after"))
    home("close", *JUNE)
    home.deliver(*second_delivery())
    home("run")
    return home


def omissions(home, customer, first=1, last=30, **options):
    with engine_for(Workspace.open(home.path)).reader() as reader:
        return [found.sentence for found in left_out_of_totals(reader, june(first), june(last), customer, **options)]


def booked(home, customer, month="2025-06-01"):
    sql = (
        "select kind, sum(credit - debit) from mart_journal where not is_offset and customer_id = ? and book_month = ?"
    )
    return dict(home.rows(f"{sql} group by kind", customer, month))


def missing(home, customer):
    sql = "select day(settlement_date), subaccount_id from mart_missing_reports where customer_id = ? order by all"
    return home.rows(sql, customer)


@pytest.mark.parametrize(
    ("label", "unit", "expected"),
    [
        ("Fee", "$", True),
        ("Fee", "$ (+/-)", True),
        ("Fee", "Dollars", True),
        ("Bonus ($)", None, True),
        ("ARR_BONUS_CREDIT", None, True),
        ("Fee", "$/MWh", False),
        ("Rate ($/MW per day)", None, False),
        ("Load for Charge", "MWh", False),
    ],
)
def test_a_column_of_dollars_is_known_by_its_unit(label, unit, expected):
    assert holds_dollars(label, unit) == expected


def test_a_new_column_is_named_with_its_sum_in_the_latest_versions(before):
    assert omissions(before, 11) == [
        'Left out: SD_DAASDT, customer 11, 2025-06-01 to 2025-06-02. The column "Storage Bonus" of the Asset FER '
        "Credits section is in no total. It sums to 40.50 dollars, and has 1 cell that is not a number, "
        f"in {BONUSES[1].name}, {BONUSES[2].name}."
    ]
    assert "sums to 1,000.00 dollars in" in omissions(before, 11, last=1, as_of=date(2025, 7, 1))[0]
    assert omissions(before, 11, first=3) == []


def test_a_new_columns_split_and_the_pools_figure_are_not_named_as_the_customers(before):
    sql = "select column_name, amount, reason from mart_left_out where customer_id = 12 order by source_line"
    assert before.rows(sql) == [
        ("Winter Fund", 70000, "no_line_items"),
        ("Fuel Credit", 75, "line_items"),
        ("Rebate", Decimal("8.25"), "undeclared"),
    ]
    assert ["pool's" in sentence for sentence in omissions(before, 12)] == [True, False, True]


def test_a_column_that_a_later_download_adds_to_the_same_days_is_named(before):
    (sentence,) = omissions(before, 72)
    assert '"Bonus ($)"' in sentence and f"7.00 dollars in {WITH_BONUS.name}" in sentence
    assert "4.00 dollars" in omissions(before, 72, first=2)[0]


def test_a_rejected_resettlement_supersedes_its_day_until_a_good_copy_comes(before, after):
    assert omissions(before, 21) == [
        f"Superseded: SD_DAASDT, customer 21, 2025-06-01, by cut/{CUT.name}, which is rejected. "
        f"The totals still have the 100.00 dollars of {paid(21, 1, 100).name}."
    ]
    assert omissions(before, 21, as_of=date(2025, 8, 9)) == omissions(after, 21) == []


def test_a_resettlement_that_cannot_be_opened_or_does_not_fit_supersedes_its_days(before):
    assert f"2025-06-01, by {PACKED.name}.gz, which is rejected" in omissions(before, 22)[0]
    assert f"by {MISFIT.name}, which does not fit its report file" in omissions(before, 24)[0]
    (sentence,) = omissions(before, 73)
    assert f"2025-06-02 to 2025-06-03, by cut/{CUT_DOWNLOAD.name}" in sentence and "2,000.00 dollars" in sentence


def test_a_clash_and_a_download_whose_days_cannot_be_read_may_supersede(before):
    assert omissions(before, 25)[0].startswith("Perhaps superseded: SD_DAASDT, customer 25, 2025-06-01, by z clash.csv")
    unplaced = "Perhaps superseded: PJM_ARR_TARGET_CREDITS, by 73_ARRTarget_cut.xml"
    assert [sentence.startswith(unplaced) for sentence in omissions(before, None)].count(True) == 1


def test_a_rejected_version_that_a_later_one_has_replaced_is_no_omission(before):
    assert omissions(before, 23) == []
    assert len(omissions(before, 23, as_of=date(2025, 9, 1))) == 1


def test_a_rejected_download_with_no_heading_is_known_by_its_rows_or_its_name(tmp_path):
    catalog, file = Workspace.open(tmp_path).catalog, download(74, 2, 4, LATER, is_xml=True)
    damaged, _ = read(file.to_bytes().replace(b">1000<", b">n/a<", 1))
    cut, _ = read(file.to_bytes()[:-30])
    for document in (damaged, cut):
        identify_rejected(document, file.name, catalog)
    assert (damaged.customer_id, damaged.first_date, damaged.last_date) == (74, june(2), june(4))
    assert (cut.code, cut.first_date) == ("PJM_ARR_TARGET_CREDITS", None)


@pytest.mark.parametrize("customer", [31, 32])
def test_a_whole_file_and_its_subaccounts_files_count_once_in_any_order(after, customer):
    for table in ("mart_monthly_statement", "mart_subaccount_statement", "mart_coverage"):
        assert after.value(f"select sum(amount) from {table} where customer_id = ?", customer) == 130
    for table in ("fct_line_items", "fct_subaccount_line_items", "mart_daily_amounts"):
        assert after.value(f"select sum(amount) from {table} where is_latest and customer_id = ?", customer) == 130
    assert after.rows("select change from mart_resettlements where customer_id = ?", customer) == [(20,)]
    sql = "select reported, status from mart_invoice_tieout where customer_id = ? order by invoice_date"
    assert after.rows(sql, customer) == [(100, "ties"), (10, "ties"), (20, "ties")]
    assert sum(booked(after, customer).values()) + sum(booked(after, customer, "2025-07-01").values()) == 130
    assert omissions(after, customer) == missing(after, customer) == []


def test_an_error_in_both_files_is_one_case(before):
    assert before.rows("select amount from mart_cases where customer_id = 34 and status <> 'resolved'") == [(-9,)]


def test_a_subaccounts_resettlement_that_the_whole_file_lacks_is_named(before):
    assert booked(before, 33) == {"actual": 100}
    (sentence,) = omissions(before, 33)
    assert f"by {PART_RESETTLED.name}, which is for one subaccount" in sentence


def test_one_subaccounts_absent_file_is_missing_and_accrued_at_its_own_average(before):
    assert missing(before, 41) == [(3, "9002")]
    statuses = before.rows("select status from mart_report_calendar where customer_id = 41 order by settlement_date")
    assert [status for (status,) in statuses] == ["received", "received", "missing", "received", "received"]
    assert booked(before, 41) == {"actual": 400 + 90 + 5 + 500, "accrual": 30}
    printed = before("statement", *JUNE, "--customer", 41).stdout
    assert "Missing: SD_DAASDT, customer 41, subaccount 9002, 2025-06-03." in printed
    assert "SD_DAASDT for customer 41, subaccount 9002, is missing for 2025-06-03." in before.printed
    assert (
        "SD_DAASDT for customer 44, subaccount 9002, has stopped, and is missing from 2025-06-02 on." in before.printed
    )


def test_a_subaccounts_file_that_comes_after_the_close_is_booked_once(after):
    assert missing(after, 41) == []
    assert booked(after, 41, "2025-07-01") == {"adjustment": 33, "reversal": -30}
    printed = after("statement", *JUNE, "--customer", 41, "--as-of", "2025-07-01").stdout
    assert "Issued later: SD_DAASDT, customer 41, subaccount 9002, 2025-06-03." in printed


def test_a_subaccount_that_has_ended_is_neither_missing_nor_accrued(before):
    assert missing(before, 42) == [(3, None)]
    assert booked(before, 42) == {"actual": 307, "accrual": 100}


def test_a_whole_file_is_missing_where_the_subaccounts_files_are_only_part_of_it(before):
    assert missing(before, 43) == [(3, None)]
    assert booked(before, 43) == {"actual": 240, "accrual": 60}


def test_a_downloads_days_with_no_rows_are_named_and_are_in_no_average(before):
    assert omissions(before, 71) == [
        "No rows: PJM_ARR_TARGET_CREDITS, customer 71, 2025-06-25 to 2025-06-30. "
        f"Nothing is counted or accrued for 6 days in the range of {SHORT.name}."
    ]
    assert booked(before, 71) == {"actual": 24_000}
    assert booked(before, 71, "2025-07-01") == {"accrual": 31_000}


def assert_names_each_kind(text):
    for words in ('"Storage Bonus"', "40.50", f"by cut/{CUT.name}", f"by {MISFIT.name}"):
        assert words in text


@pytest.mark.parametrize(
    "command",
    [
        ("statement", *JUNE),
        ("statement", "--from", "2025-05", "--to", "2025-07", "--by", "subaccount"),
        ("compare", "2025-06", "2025-06"),
        ("journal", *JUNE),
        ("close", *JUNE, "--dry-run"),
    ],
    ids=lambda command: " ".join(command[:2]),
)
def test_every_table_of_totals_ends_with_what_it_leaves_out(before, command):
    assert_names_each_kind(printed := before(*command).stdout)
    assert "2025-06-25 to 2025-06-30" in printed


def test_files_of_rows_stay_rows_and_the_cautions_go_beside_them(before, tmp_path):
    for command in ("statement", "journal"):
        done = before(command, *JUNE, "--format", "json")
        assert json.loads(done.stdout)
        assert_names_each_kind(done.stderr)
    assert_names_each_kind(before("export", "--out", tmp_path, "mart_monthly_statement").stderr)
    before("journal", *JUNE, "--out", tmp_path / "june.xlsx")
    assert_names_each_kind(str(list(openpyxl.load_workbook(tmp_path / "june.xlsx")["Notes"].values)))


def test_the_review_and_its_workbook_say_what_the_net_leaves_out(before, tmp_path):
    before("report", *JUNE, "--out", tmp_path / "june.html")
    assert_names_each_kind(html.unescape((tmp_path / "june.html").read_text()))
    before("report", *JUNE, "--customer", 11, "--out", tmp_path / "june.xlsx")
    text = str([list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "june.xlsx")])
    assert "It sums to 40.50 dollars" in text and CUT.name not in text


def test_a_run_its_status_and_dagster_say_what_their_totals_leave_out(before):
    (*_, published) = (
        event for event in before.events("ASSET_MATERIALIZATION", runs=1) if event.asset_key.path[0] == "warehouse"
    )
    shown = published.event_specific_data.materialization.metadata["left out of those dollars"]
    for text in (before.printed, before("status").stdout, " ".join(row.data["what"] for row in shown.records)):
        assert_names_each_kind(text)


def test_a_closed_month_and_the_first_open_one_name_what_is_still_superseded(after):
    for month in ("2025-06", "2025-07"):
        assert f"by {MISFIT.name}" in after("journal", "--month", month).stdout
    assert "Superseded" not in after("journal", "--month", "2025-08").stdout
