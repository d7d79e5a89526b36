"""Every rule catches a planted error, in one real run, and rounding's furthest reach raises no alarm."""

import json
from decimal import Decimal

import pytest

from corpora import JUNE, issued
from planting import new_file, own_records, plant_everything
from planting_inferred import plant_inferred
from planting_links import plant_links
from settle.simulator.customer import Customer
from settle.simulator.daasdt import daasdt

GARDEN = plant_links(plant_inferred(plant_everything()))


class Oddities:
    """Rows whose outcome turns on a blank, a zero or a sign."""

    blanks = new_file("daasdt")
    credits = blanks.tables["credits"].rows
    blank_where_due = credits[0]
    blank_where_zero = next(row for row in credits[1:] if not row["Product Close-Out Charge"])
    no_price = credits[-1]
    blank_where_due["Product Credit"] = blank_where_zero["Product Close-Out Charge"] = None
    no_price["Product Clearing Price"] = None

    no_load = daasdt(Customer(1500, load_mw=0, has_subaccounts=False), JUNE, issued(JUNE))
    for row in no_load.tables["frs"].rows:
        row["Pool RT Load Obligation for FRS Charge Allocation"] = Decimal(0)
    no_load.tables["frs"].rows[3]["DA TMSR Charge"] = Decimal(-5)

    other_sign = new_file("regsum")
    for row in other_sign.tables["participant"].rows:
        row["Regulation Obligation"] *= -1

    other_losses = daasdt(Customer(1501), JUNE, issued(JUNE), loss_factor=0.08)

    absurd = new_file("daasdt")
    absurd.tables["frs"].rows[0].update(
        {
            "Pool DA TMSR Credit": Decimal("9" * 16),
            "RT Load Obligation for FRS Charge Allocation": Decimal("9" * 9),
            "Pool RT Load Obligation for FRS Charge Allocation": Decimal(1),
        }
    )
    absurd.tables["credits"].rows[0].update(
        dict.fromkeys(["Product Obligation", "Product Clearing Price"], Decimal("9" * 9))
    )

    no_customer_rows, no_customer_zone = new_file("daasdt"), new_file("arrawdsum")
    no_customer_rows.tables["eir"].rows.clear()
    del no_customer_zone.tables["details"].rows[1]

    files = (no_customer_rows, no_customer_zone, blanks, no_load, other_sign, other_losses, absurd)


@pytest.fixture(scope="module")
def home(new_home):
    home = new_home()
    home.deliver(*GARDEN.files, *Oddities.files)
    home.write("inputs/own_records/ours.csv", own_records(GARDEN))
    home("run")
    home.findings = home.rows("select rule, file_name, source_line, column_name, expected from mart_discrepancies")
    return home


@pytest.mark.parametrize(
    "plant",
    GARDEN.plants,
    ids=lambda plant: f"{plant.rule}, {plant.column}, {'beyond' if plant.is_error else 'within'}",
)
def test_a_rule_finds_an_error_just_beyond_rounding_and_none_just_within(home, plant):
    of_rule = [finding for finding in home.findings if finding[:2] == (plant.rule, plant.file.name)]
    if not plant.is_error:
        assert plant.line not in [finding[2] for finding in of_rule]
        return
    assert {finding[2:4] for finding in of_rule} == {(plant.line, plant.column)}
    if plant.expected is not None:
        assert abs(of_rule[0][4] - plant.expected) <= Decimal("0.000001")


def test_no_rule_lacks_a_planted_error(home):
    assert {rule for (rule,) in home.rows("select rule from dim_rules")} == {plant.rule for plant in GARDEN.plants}


def failures(home):
    sql = (
        "select rule, count(finding_id) from dim_rules left join mart_discrepancies using (rule) "
        "where is_latest group by 1"
    )
    return dict(home.rows(sql))


def test_the_rules_results_agree_with_the_mart(home):
    results = home.rows("select rule, sum(failed) from mart_rule_results where is_latest group by 1")
    assert dict(results) == failures(home)


def test_dbts_tests_agree_with_the_mart(home):
    home("dbt", "test")
    results = json.loads((home.path / ".settle/build/target/run_results.json").read_text())["results"]
    warned = {test["unique_id"].split(".")[2]: test["failures"] for test in results if test["status"] != "pass"}
    assert warned == failures(home)


def findings_in(home, file, columns="source_line, column_name"):
    return home.rows(f"select {columns} from mart_discrepancies where file_name = ? order by all", file.name)


def test_a_blank_result_is_a_finding_only_where_the_formula_gives_something(home):
    row = Oddities.blank_where_due
    due = (row["Product Obligation"] * row["Product Clearing Price"]).quantize(Decimal("0.01"), "ROUND_HALF_UP")
    found = findings_in(home, Oddities.blanks, "source_line, column_name, reported, dollar_impact")
    assert found == [(7, "Product Credit", None, -due)]


def test_a_missing_input_is_not_checkable(home):
    sql = "select not_checkable from mart_rule_results where file_name = ? and rule = 'daasdt_product_credit'"
    assert home.value(sql, Oddities.blanks.name) == 1


def test_a_share_of_nothing_passes_with_zero_dollars_and_fails_with_any(home):
    file = Oddities.no_load
    assert findings_in(home, file) == [(file.line_of(file.tables["frs"].rows[3]), "DA TMSR Charge")]


def test_regulation_obligation_may_have_either_sign(home):
    assert findings_in(home, Oddities.other_sign) == []


def test_a_finding_gives_the_loss_factor_that_its_row_implies(home):
    sql = "select detail from mart_discrepancies where file_name = ? order by abs(dollar_impact) desc limit 1"
    assert "Loss Factor of 0.0800, where the reference value is 0.0550" in home.value(sql, Oddities.other_losses.name)


def test_the_largest_figures_that_a_column_holds_are_findings_and_no_overflow(home):
    assert {"DA TMSR Charge", "Product Credit"} <= {column for _, column in findings_in(home, Oddities.absurd)}


@pytest.mark.parametrize(
    ("file", "table", "position", "column"),
    [
        (Oddities.no_customer_rows, "subaccount eir", 0, "FER & DA EIR Charge"),
        (Oddities.no_customer_zone, "subaccounts", 2, "Load Share Dollars"),
    ],
)
def test_subaccount_dollars_that_the_customers_section_lacks_are_a_finding(home, file, table, position, column):
    first, second = file.tables[table].rows[position : position + 2]
    found = findings_in(home, file, "kind, source_line, column_name, reported, expected")
    assert ("rollup", file.line_of(first), column, None, first[column] + second[column]) in found
