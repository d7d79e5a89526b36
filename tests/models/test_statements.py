"""Statements, the comparison of two months, owned quantities and the export."""

import csv
import io
import json
from collections import Counter
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest
from pyarrow import parquet

from by_hand import report
from corpora import CUSTOMER, HOSTILE_NAME
from driving import PUBLIC
from settle.simulator.daasdt import daasdt
from settle.simulator.pjm import arr_target_credits

QUARTER = ("--from", "2025-05", "--to", "2025-07")
SIMULATED = daasdt(CUSTOMER, date(2025, 6, 1), datetime(2025, 6, 4))
PJM = arr_target_credits(date(2025, 6, 1), date(2025, 6, 1), datetime(2025, 6, 4))
EXACT = "123456.123456789012"


def rows(home, *arguments):
    return json.loads(home(*arguments, "--format", "json").stdout, parse_float=Decimal)


def totals(found, name):
    sums = Counter()
    for row in found:
        sums[row[name]] += row["amount"]
    return dict(sums)


@pytest.fixture(scope="module")
def home(new_home):
    """Customer 1 is paid 500 in May, and 720 + 200 in June. June 1 was first issued as 600 + 200."""
    home = new_home()
    ended = ((1, "06-02"), (2, "06-01"), (1001, "06-01"), (7001, "06-01"))
    home.write(
        "settle.toml", "".join(f"[[ended_accounts]]\ncustomer_id = {a}\nlast_date = 2025-{b}\n" for a, b in ended)
    )
    may = report(date(2025, 5, 31), "2025-06-03", (1, 100, 10, 50))
    may.tables["fer"].rows[0]["Asset Name"] = HOSTILE_NAME
    home.deliver(
        may,
        report(date(2025, 6, 1), "2025-06-04", (1, 125, 12, 40), (2, 10, 20, 100)),
        report(date(2025, 6, 1), "2025-10-01", (1, 150, 12, 40), (2, 10, 20, 100)),
        report(date(2025, 5, 31), "2025-06-03", (1, 100, 10, 100), (2, -100, 9, 100), customer=2),
        report(date(2025, 6, 1), "2025-06-04", (1, 100, 11, 100), (2, -100, 9, 100), customer=2),
        SIMULATED,
        PJM,
    )
    home.write("models/exact.sql", f"select {EXACT} as long, 1.10 as short")
    home("run")
    return home


def test_a_month_alone_gives_the_rows_of_the_mart(home):
    expected = home.query("select * from mart_monthly_statement where month = '2025-06-01' order by 2, 3, 4")
    found = rows(home, "statement", "--month", "2025-06")
    assert [list(row.items()) for row in found] == [list(row.items()) for row in expected]


@pytest.mark.parametrize("by", [(), ("--by", "asset"), ("--by", "subaccount"), ("--by", "day")], ids=" ".join)
def test_every_grouping_has_the_same_total(home, by):
    expected = {1: 1420, 2: 300, 1001: SIMULATED.paid, 7001: PJM.paid}
    assert totals(rows(home, "statement", *QUARTER, *by), "customer_id") == expected
    earlier = rows(home, "statement", *QUARTER, *by, "--customer", 1, "--as-of", "2025-07-01")
    assert totals(earlier, "month") == {"2025-05-01": 500, "2025-06-01": 800}


def test_dollars_of_no_asset_have_a_row(home):
    assert totals(rows(home, "statement", *QUARTER, "--by", "asset", "--customer", 1), "entity_id") == {1: 1220, 2: 200}
    charges = sum(row["DA TMSR Charge"] for row in SIMULATED.tables["frs"].rows)
    found = rows(home, "statement", "--month", "2025-06", "--by", "asset")
    assert [(row["entity_id"], row["amount"]) for row in found if row["line_item"] == "DA TMSR Charge"] == [
        (None, charges)
    ]
    assert "No asset" in home("statement", "--month", "2025-06", "--by", "asset").stdout


def test_the_table_has_totals_and_missing_days_and_csv_has_rows_alone(home):
    missing = "Missing: SD_DAASDT, customer 1, 2025-06-02."
    shown = " ".join(home("statement", *QUARTER, "--customer", 1).stdout.split())
    assert f"2025-05 500.00 2025-06 920.00 Total 1,420.00 {missing}" in shown
    printed = home("statement", *QUARTER, "--customer", 1, "--format", "csv")
    assert [row["amount"] for row in csv.DictReader(io.StringIO(printed.stdout))] == ["500.00", "920.00"]
    assert printed.stderr == f"{missing}\n"
    early = home("statement", *QUARTER, "--customer", 1, "--as-of", "2025-06-03").stdout
    assert "Issued later: SD_DAASDT, customer 1, 2025-06-01." in early


def test_two_months_differ_by_quantity_then_rate_then_share(home):
    lines = rows(home, "compare", "2025-05", "2025-06")
    # 50 MWh × $10 × 50% and the new asset's $200. Then 150 MWh × $2 × 50%. Then $1,800 × -10%.
    assert list(lines[0].values()) == [1, "SD_DAASDT", "Asset FER Credit", 500, 920, 420, 450, 150, -180, 0]
    # Its quantities net to nothing.
    assert list(lines[1].values())[3:] == [100, 200, 100, 0, 100, 0, 0]
    assert sum(line["change"] for line in lines) == 520 + SIMULATED.paid + PJM.paid
    assert "Missing: SD_DAASDT, customer 1" in home("compare", "2025-05", "2025-06", "--customer", 1).stdout


def test_dollars_per_owned_mwh_are_the_price(home):
    sql = "select owned_quantity, amount / owned_quantity from fct_line_items where customer_id = 1 and is_latest"
    assert home.rows(f"{sql} order by 1") == [(10, 20), (50, 10), (60, 12)]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["statement"], 2, "--month"),
        (["statement", "--from", "2025-06"], 2, "both --from and --to"),
        (["statement", "--month", "2025-06", "--to", "2025-07"], 2, "both --from and --to"),
        (["statement", "--from", "2025-07", "--to", "2025-06"], 2, "before --from"),
        (["statement", "--month", "2025-06", "--customer", 9], 1, "The customers are 1, 2, 1001, 7001."),
        (["report", "--month", "2025-06", "--customer", 9, "--out", "review.html"], 1, "customer 9"),
        (["compare", "2025-06", "2025-09"], 1, "No dollars of 2025-09"),
        (["journal", "--month", "2025-06", "--format", "xlsx"], 2, "needs --out"),
        (["journal", "--month", "2025-06", "--format", "csv", "--out", "june.xlsx"], 2, "must end in .csv"),
        (["close"], 2, "--month"),
        (["export", "--out", "out", "dim_files", "mart_jornal"], 1, "Did you mean mart_journal?"),
        (["export", "--out", "out", "../dim_files"], 1, "no table"),
    ],
)
def test_a_mistake_is_named_and_writes_nothing(home, tmp_path, arguments, status, words):
    assert words in home(*arguments, expect=status, cwd=tmp_path).stderr
    assert list(tmp_path.iterdir()) == []


def test_every_public_table_is_exported_as_parquet_with_its_types(home, tmp_path):
    assert "Warning" not in home("export", "--out", tmp_path / "new" / "out").stderr
    files = {path.stem: parquet.read_table(path) for path in (tmp_path / "new" / "out").iterdir()}
    assert files.keys() == {name for (name,) in home.rows("show tables") if name.startswith(PUBLIC)}
    for name, table in files.items():
        found = Counter(tuple(row.values()) for row in table.to_pylist())
        assert found == Counter(home.rows(f"select * from {name}")), name
    assert str(files["fct_line_items"].schema.field("amount").type) == "decimal128(18, 2)"


def test_csv_and_xlsx_keep_every_digit_and_run_no_text(home, tmp_path):
    longest = "fct_rtncpc_subaccount_hourly_minimum_generation"
    for kind in ("csv", "xlsx"):
        home("export", "--out", tmp_path, "--format", kind, "exact", "FCT_LINE_ITEMS", longest)
    assert (tmp_path / "exact.csv").read_text() == f"long,short\n{EXACT},1.10\n"
    assert list(openpyxl.load_workbook(tmp_path / "exact.xlsx").active.values) == [("long", "short"), (EXACT, 1.1)]
    with (tmp_path / "fct_line_items.csv").open() as stream:
        assert f"'{HOSTILE_NAME}" in {row["entity_name"] for row in csv.DictReader(stream)}
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "fct_line_items.xlsx").active for cell in row]
    assert {cell.data_type for cell in cells if cell.value == HOSTILE_NAME} == {"s"}
