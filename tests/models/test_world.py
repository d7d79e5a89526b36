"""One world, simulated twice. The dollars of the cases are what the two ISOs' payments differ by."""

import io
import zipfile
from collections import Counter
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from corpora import issued
from settle.simulator.customer import Customer, Slip
from settle.simulator.printing import days_between, days_of_month
from settle.simulator.public_prices import public_prices
from worlds import linked_reports

DAYS = days_of_month(date(2025, 11, 1))
RIGHT = Customer(has_subaccounts=False)
# They overlap, and the 2nd has 25 hours. Meter 403 is printed at a metering domain, and half of 402 is ours.
SLIPS = (
    Slip("meter", 403, 25, tuple(DAYS[:10])),
    Slip("meter", 402, 8, tuple(DAYS[19:22])),
    Slip("award", 301, -40, tuple(DAYS[1:4]), ("02", "02X", "18")),
    Slip("day ahead", 321, -6.5, (DAYS[1],), ("02X", "09")),
    Slip("real time", 4008, 11.25, (DAYS[4],), ("17",)),
)
WRONG = replace(RIGHT, slips=SLIPS)
SLIPPED_DAYS = sorted({day for slip in SLIPS for day in slip.days})
RECORDED = {
    "SD_RTLOAD": ("readings", "Load Reading", (402, 403)),
    "SD_DACLEARED": ("awards", "Cleared MW", (301,)),
    "SD_DAASDT": ("fer", "DA Cleared Energy", (301,)),
}
ESTIMATE = Decimal("0.005")
"""The simulated load changes by 11% within an hour, and prices by 20%."""


def wide_sheet(files):
    hours = ["01", "02", "02X", *(f"{hour:02}" for hour in range(3, 25))]
    lines = ["report,entity_id,column,Date," + ",".join(f"HE{hour}" for hour in hours)]
    for file in (file for file in files if file.code in RECORDED):
        table, column, assets = RECORDED[file.code]
        for asset in assets:
            rows = (row for row in file.tables[table].rows if row["Asset ID"] == asset)
            cells = {next(iter(row.values())): str(row[column]) for row in rows}
            figures = ",".join(cells.get(hour, "") for hour in hours)
            lines.append(f"{file.code},{asset},{column},{file.settlement_date},{figures}")
    return "\n".join(lines)


@pytest.fixture(scope="module")
def twins(new_home):
    home = new_home()
    wrong = [file for day in DAYS for file in linked_reports(WRONG, day, issued(day))]
    home.right = [file for day in SLIPPED_DAYS for file in linked_reports(RIGHT, day, datetime(2026, 1, 20))]
    home.differences = Counter()
    for sign, files in ((1, wrong), (-1, home.right)):
        for file in (file for file in files if file.settlement_date in SLIPPED_DAYS):
            home.differences[file.code] += sign * file.paid
    home.deliver(*wrong, *(file for day in DAYS[:-1] for file in public_prices(day)))
    home.write("inputs/own_records/ours.csv", wide_sheet(home.right))
    home.write("inputs/assets.csv", "asset_id,location_id\n403,4008\n")
    home("run")
    return home


@pytest.fixture(scope="module")
def repaid(twins, tmp_path_factory):
    home = twins.copy_to(tmp_path_factory.mktemp("repaid"))
    home("mark", *(case for (case,) in home.rows("select case_id from mart_cases")), "disputed")
    home.deliver(*twins.right)
    home("run")
    return home


def case_of(home, words):
    return home.value("select case_id from mart_cases where cause like ?", f"%{words}%")


def test_each_wrong_input_is_one_case_with_all_its_dollars(twins):
    found = twins.rows("select report, entity_id, is_estimate, not_counted from mart_cases order by 1, 2")
    assert found == [
        ("SD_DAASDT", 301, False, None),
        ("SD_DACLEARED", 301, True, None),
        ("SD_RTLOAD", 402, True, None),
        ("SD_RTLOAD", 403, True, None),
        ("SR_DALOCSUM", 321, False, None),
        ("SR_RTLOCSUM", 4008, True, None),
    ]


@pytest.mark.parametrize("report", ["SR_DALOCSUM", "SR_RTLOCSUM", "SD_DAASDT", "SR_RSVSTL2"])
def test_the_cases_dollars_are_the_difference_in_each_report(twins, report):
    found = twins.value("select sum(amount) from mart_case_dollars where report = ?", report)
    lines = twins.value("select count(*) from fct_finding_payments where report = ?", report)
    difference = twins.differences[report]
    # Each line is rounded in both worlds and in the shadow. Those errors do not all fall one way.
    leeway = ESTIMATE * abs(difference) if report == "SR_RTLOCSUM" else Decimal("0.03") * Decimal(lines).sqrt()
    assert abs(difference) > 1000 and abs(found - difference) <= leeway


def test_only_real_time_energy_is_an_estimate_and_the_detail_report_has_no_dollars(twins):
    assert dict(twins.rows("select distinct report, is_estimate from mart_case_dollars")) == {
        "SR_RTLOCSUM": True,
        **dict.fromkeys(("SR_DALOCSUM", "SD_DAASDT", "SR_RSVSTL2"), False),
    }


def test_a_day_with_no_price_file_is_not_checkable_and_not_covered(twins):
    sql = """
        select settlement_date, sum(passed) > 0 from mart_daily_rule_results inner join dim_rules using (rule)
        where kind = 'public_price' and not_checkable > 0 and rule like 'dalocsum%' group by 1
    """
    assert twins.rows(sql) == [(DAYS[-1], False)]
    earlier = "select sum(amount) from fct_line_items where report = 'SR_DALOCSUM' and operating_date < ?"
    covered = twins.value("select price_checked from mart_coverage where report = 'SR_DALOCSUM'")
    assert covered == twins.value(earlier, DAYS[-1])


def test_a_first_real_time_settlement_is_said_to_have_preliminary_prices(twins):
    assert twins.rows("select report from mart_cases where cause like '%preliminary%'") == [("SR_RTLOCSUM",)]


def test_explain_and_the_pack_show_the_parts_and_enclose_their_reports(twins, tmp_path):
    case = case_of(twins, "Kennebec Mills")
    parts = twins.rows("select amount, line_item, report from mart_case_dollars where case_id = ?", case)
    twins("dispute", case, "--out", tmp_path / "pack.zip")
    with zipfile.ZipFile(tmp_path / "pack.zip") as pack:
        for text in (twins("explain", case).stdout, pack.read("cover-note.txt").decode()):
            assert all(f"{amount:,}  {line_item}, {report}" in text for amount, line_item, report in parts)
            assert "SR_RTLOCSUM (an estimate)" in text
        sheet = load_workbook(io.BytesIO(pack.read("recomputation.xlsx")))["Parts"]
        enclosed = Counter(name[6:].partition("_0")[0] for name in pack.namelist() if name.startswith("files/"))
    assert [Decimal(str(row[3])) for row in list(sheet.values)[1:]] == sorted((p[0] for p in parts), key=abs)[::-1]
    assert enclosed == dict.fromkeys(("SD_RTLOAD", "SR_RTLOCSUM", "SD_DAASDT", "SR_RSVSTL2"), 3)


def test_the_resettlement_repays_every_case(twins, repaid):
    assert repaid.rows("select status, outstanding, count(*) from mart_cases group by all") == [("resolved", 0, 6)]
    paid = -sum(twins.differences.values())
    assert paid * (1 - ESTIMATE) <= repaid.value("select sum(repaid) from mart_cases") <= paid + 1


def test_a_resettlement_of_real_time_energy_names_the_meter(repaid):
    sql = """
        select sum(change), sum(quantity_effect), sum(rate_effect), count(*) filter (where cause like ?), count(*)
        from mart_resettlements where report = 'SR_RTLOCSUM' and operating_date in (select unnest(?))
    """
    days = days_between(DAYS[19], DAYS[21])
    ((change, quantity, rate, named, lines),) = repaid.rows(sql, "The meter reading of Kennebec Mills (402) %", days)
    assert abs(quantity - change) < ESTIMATE * change and rate == 0 and named == lines == 3 * 24 * 3
