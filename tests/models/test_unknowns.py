"""What settle does not know is not checkable, and what it has inferred says so. All files are simulated."""

import zipfile
from datetime import date
from decimal import Decimal

import pytest
from openpyxl import load_workbook

import unknowns
from corpora import JUNE, issued
from settle.simulator.arrawdsum import arrawdsum
from settle.simulator.customer import Customer
from settle.simulator.energy import dalocsum, rtlocsum
from settle.simulator.regsum import regsum

INTERCHANGE = "Real Time Adjusted Net Interchange"


def real_time(customer, **layout):
    """The first row's net interchange is 3 MWh high."""
    file = rtlocsum(Customer(customer, has_subaccounts=False), JUNE, issued(JUNE), **layout)
    file.tables["locations"].rows[0][INTERCHANGE] += 3
    return file


def with_sodera():
    """Two rows have 4 MWh that their obligation includes. The second row's energy is also $20 high."""
    file = dalocsum(Customer(4, has_subaccounts=False), JUNE, issued(JUNE), as_in_2026=True)
    first, second = file.tables["locations"].rows[:2]
    first["Day Ahead Cleared SODERA Load"], second["Day Ahead Cleared SODERA Generation"] = Decimal(-4), Decimal(4)
    first["Day Ahead Load Obligation (H=E+F+G)"] -= 4
    second["Day Ahead Generation Obligation D=(A+B+C)"] += 4
    second["Day Ahead Energy Charge / Credit"] += 20
    return file


def with_excepted_transaction(customer, month):
    """It is in the adjusted loads of the first zone, whose other figures are as they were."""
    file = arrawdsum(Customer(customer), month, issued(month, 35))
    row = file.tables["details"].rows[0]
    row["Excepted Transaction MW"] = row["Zonal Excepted Transaction MW"] = Decimal("12.123456789")
    row["Excepted Transaction Dollars"] = row["Zonal Excepted Transaction Dollars"] = Decimal(300)
    row["Locational ARR Scaled Dollars"] += 300
    for changed in (row, file.tables["subaccounts"].rows[0]):
        changed["Peak Hour Load"] -= row["Excepted Transaction MW"]
    row["Zonal Peak Hour Load"] -= row["Excepted Transaction MW"]
    return file


OLD, NEW, WITHOUT_SATOA = real_time(1), real_time(2, as_in_2026=True), real_time(3, as_in_2026=True)
del WITHOUT_SATOA.tables["locations"].units["Real Time SATOA Obligation"]
for row in WITHOUT_SATOA.tables["locations"].rows:
    row[INTERCHANGE] = row["Real Time Generation Obligation"] + row["Real Time Adjusted Load Obligation"]
OLD_WITH_SUBACCOUNTS = rtlocsum(Customer(8), JUNE, issued(JUNE))
SODERA = with_sodera()
EXCEPTED_2012, EXCEPTED_2025 = with_excepted_transaction(5, date(2012, 3, 1)), with_excepted_transaction(6, JUNE)
EXCEPTED_2012.tables["details"].rows[1]["Long-Term Firm Transmission Service Dollars"] = Decimal(1)
REGULATION = regsum(Customer(7, has_subaccounts=False), date(2017, 6, 1), issued(date(2017, 6, 1)))
for label in ("Regulation Charge", "Net Regulation Settlement"):
    REGULATION.tables["participant"].rows[0][label] -= 40


@pytest.fixture(scope="module")
def home(new_home):
    home = new_home()
    home.deliver(OLD, NEW, WITHOUT_SATOA, OLD_WITH_SUBACCOUNTS, SODERA, EXCEPTED_2012, EXCEPTED_2025, REGULATION)
    home.write("reports/gaps.yml", unknowns.REPORT)
    home.write("inputs/own_records/ours.csv", unknowns.RECORDS)
    home.put(*unknowns.FILE)
    home("run")
    return home


def findings(home, file, columns="rule, source_line"):
    return home.rows(f"select {columns} from mart_discrepancies where file_name = ? order by all", file.name)


def outcomes(home, file_name):
    """Each rule's counts of passed, failed and not checkable."""
    sql = "select rule, passed, failed, not_checkable from mart_rule_results where file_name = ?"
    return {rule: tuple(counts) for rule, *counts in home.rows(sql, file_name)}


@pytest.mark.parametrize("file", [OLD, NEW, WITHOUT_SATOA], ids=["2016", "2026", "between"])
def test_every_layout_of_real_time_energy_has_all_its_dollars(home, file):
    assert home.value("select sum(amount) from fct_line_items where file_name = ?", file.name) == file.paid


def test_demand_reduction_is_two_line_items(home):
    labels = ("Real Time Demand Reduction Charge", "Real Time Demand Reduction Credit")
    sql = "select line_item, amount from mart_monthly_statement where customer_id = 2 and line_item like '%Reduction%'"
    assert dict(home.rows(sql)) == {label: sum(row[label] for row in NEW.tables["locations"].rows) for label in labels}


def test_the_net_interchange_is_checked_with_satoa_and_without(home):
    rule = "rtlocsum_adjusted_net_interchange"
    assert findings(home, OLD, "rule, source_line, tolerance") == [(rule, 7, Decimal("0.0015"))]
    assert findings(home, NEW, "rule, source_line, tolerance") == [(rule, 7, Decimal("0.002"))]
    assert outcomes(home, OLD.name)[rule] == outcomes(home, NEW.name)[rule] == (71, 1, 0)
    assert outcomes(home, WITHOUT_SATOA.name)[rule] == (72, 0, 0)


def test_a_rollup_does_not_count_the_columns_that_an_old_layout_lacks(home):
    assert outcomes(home, OLD_WITH_SUBACCOUNTS.name)["rtlocsum_rollup"] == (72 * 21, 0, 0)


@pytest.mark.parametrize(
    ("fact", "added"), [("rtlocsum_locations", 11), ("dalocsum_subaccounts", 3), ("arrawdsum_subaccounts", 1)]
)
def test_the_added_columns_are_last_in_their_facts(home, fact, added):
    assert home.rows(f"describe fct_{fact}")[-added - 1][0] == "file_subaccount_id"


def test_a_row_with_sodera_is_not_checkable_in_the_sums_and_its_dollars_still_are(home):
    assert findings(home, SODERA) == [("dalocsum_energy", 8)]
    found = outcomes(home, SODERA.name)
    sums = ("generation_obligation", "load_obligation", "adjusted_load_obligation", "adjusted_net_interchange")
    assert [found[f"dalocsum_{name}"] for name in sums] == [(70, 0, 2)] * 4


def test_excepted_transactions_are_no_finding_in_2012_and_long_term_firm_dollars_are(home):
    assert findings(home, EXCEPTED_2012, "source_line, column_name") == [
        (8, "Long-Term Firm Transmission Service Dollars")
    ]
    assert outcomes(home, EXCEPTED_2012.name)["arrawdsum_adjusted_peak_hour_load"] == (17, 0, 1)


def test_excepted_transactions_are_a_finding_under_todays_description(home):
    found = findings(home, EXCEPTED_2025, "rule, column_name")
    assert ("arrawdsum_retired_columns_blank", "Excepted Transaction MW") in found
    assert ("arrawdsum_adjusted_peak_hour_load", "Adjusted Peak Hour Load") in found


def test_a_rule_whose_sign_is_inferred_says_so_in_the_tables_the_explanation_and_the_pack(home, tmp_path):
    ((finding, case, basis),) = findings(home, REGULATION, "finding_id, case_id, basis")
    assert basis == "inferred" and home.value("select is_inferred from mart_cases where case_id = ?", case)
    home("dispute", case, "--out", tmp_path / "pack.zip")
    zipfile.ZipFile(tmp_path / "pack.zip").extractall(tmp_path)
    sheets = str([list(sheet.values) for sheet in load_workbook(tmp_path / "recomputation.xlsx")])
    for text in (home("explain", finding).stdout, (tmp_path / "cover-note.txt").read_text(), sheets):
        assert "rule is inferred" in " ".join(text.split()) and "sample" not in text


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("gaps_totals_total", (1, 2, 2)),
        ("gaps_totals_rollup", (1, 2, 2)),
        ("gaps_totals_total_rebate", (5, 0, 0)),
        ("gaps_fees_fee", (2, 0, 1)),
        ("gaps_fees_surcharge", (2, 0, 1)),
        ("gaps_fees_penalty", (3, 0, 0)),
        ("gaps_fees_levy", (1, 0, 2)),
        ("gaps_powers_power", (1, 0, 1)),
    ],
)
def test_a_blank_or_an_overflow_is_not_checkable_unless_the_blank_is_declared_zero(home, rule, expected):
    assert outcomes(home, unknowns.FILE[0])[rule] == expected


def test_a_sum_with_no_blank_is_still_checked(home):
    sql = "select hour_ending, dollar_impact from mart_discrepancies where rule = 'gaps_totals_total' order by 1"
    assert home.rows(sql) == [("04", 5), ("05", 9)]


def test_an_own_record_has_no_dollars_where_the_formula_is_unknown(home):
    sql = "select entity_id, payment_impact from mart_discrepancies where kind = 'own_records' order by 1"
    # Meter 2 has 2 MWh too many at $2.
    assert home.rows(sql) == [(2, 4), (3, None), (12, None)]


def test_a_line_item_keeps_its_name_and_dollars_and_has_no_rate_where_that_is_unknown(home):
    sql = "select line_item, rate, amount from fct_line_items where report = 'SD_GAPS' and entity_id = 3 order by 1"
    assert home.rows(sql) == [("Base Fee", None, 50), ("Surcharge", None, 10)]
