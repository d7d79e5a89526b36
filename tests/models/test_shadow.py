"""The user's figures put through the report's formulas. The simulator and plain arithmetic give the answers."""

from collections import defaultdict
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from random import Random

import pytest

from by_hand import report
from settle.simulator.customer import ASSETS, Customer
from settle.simulator.daasdt import daasdt
from settle.simulator.printing import days_of_month

NOVEMBER = date(2025, 11, 1)
RIGHT = Customer(assets=ASSETS[:3:2], has_subaccounts=False)
WRONG = replace(RIGHT, assets=(replace(ASSETS[0], percent_owned=40), ASSETS[2]), load_mw=450)
ISSUED = datetime(2025, 12, 4)
HOURS = ["01", "02", "02X", *(f"{hour:02}" for hour in range(3, 25))]
HEADER = "report,from_date,to_date,customer_id,entity_id,hour_ending,column,value\n"


def twins():
    """The month as it should be, and with a wrong share, load and flag, and wrong prices on the 10th."""
    for day in days_of_month(NOVEMBER):
        wrong = daasdt(WRONG, day, ISSUED, price_factor=1.2 if day.day == 10 else 1)
        for row in wrong.tables["imports"].rows if day.day == 20 else ():
            wrong.paid -= row["Import FER Credit"]
            row.update({"Corresponding Transaction": "N", "Import FER Credit": 0})
        yield daasdt(RIGHT, day, ISSUED), wrong


def wide_sheet(files):
    """All that the month's loads, prices and flags should be, as a line for each day."""
    pools = [name for name in files[0].tables["frs"].rows[0] if name.startswith("Pool DA")]
    wanted = {
        "frs": ["RT Load Obligation", "RT External Node Load Obligation", "RT DARD Load Obligation Reduction", *pools],
        "eir": [
            "RT Load Obligation at External Nodes",
            "Pool FER & DA EIR Net Credits",
            "Pool DA EIR Close-Out Charge",
        ],
        "exports": ["FER Price"],
        "imports": ["Corresponding Transaction"],
        "credits": ["Product Clearing Price", "Strike Price", "Hub RT LMP"],
    }
    lines = defaultdict(dict)
    for file in files:
        for table, columns in wanted.items():
            for row in file.tables[table].rows:
                for column in (label for label in columns if row[label] is not None):
                    product = row["Product Type"] if column == "Product Clearing Price" else ""
                    lines[column, product, str(file.settlement_date)][row["Trading Interval"]] = str(row[column])
    rows = [["report", "customer_id", "column", "Product Type", "Date", *(f"HE{hour}" for hour in HOURS)]]
    rows += [["SD_DAASDT", "1001", *key, *(cells.get(hour, "") for hour in HOURS)] for key, cells in lines.items()]
    return "".join(",".join(row) + "\n" for row in rows)


def random_day(seed):
    """Rows with any mix of faults, the records that show them, and what each row's dollars are off by."""
    draw, day, customer = Random(seed), date(2025, 6, 1 + seed % 3), 100 + seed // 3
    file, records, errors = report(day, "2025-06-20", customer=customer), [], {}

    def printed(entity, hour, column, right):
        """An input, and the figure that the ISO settled with: right, wrong, or only misprinted."""
        wrong, fault = right + draw.randint(1, 9), draw.random()
        if fault < 0.3 or draw.random() < 0.1:
            records.append(f"SD_DAASDT,{day},{day},{customer},{entity},{hour},{column},{right}\n")
        return (wrong, wrong if fault < 0.2 else right) if fault < 0.3 else (right, right)

    def worked(right):
        """The same for a figure that has a formula."""
        wrong, fault = right + draw.randint(1, 50), draw.random()
        return (wrong, wrong if fault < 0.12 else right) if fault < 0.24 else (right, right)

    for hour in ("01", "02", "03", "04"):
        for asset in range(1, 6):
            right = [Decimal(draw.randint(10, 90)) for _ in range(3)]
            names = ("Ownership Share", "DA Cleared Energy", "FER Price")
            share, mwh, price = (printed(asset, hour, *pair) for pair in zip(names, right, strict=True))
            whole = worked(mwh[1] * price[1])
            ours, due = worked(whole[1] * share[1] / 100)[0], right[0] * right[1] * right[2] / 100
            if draw.random() < 0.2:
                due += draw.choice([0, 7])
                records.append(
                    f"SD_DAASDT,{day},{day},{customer},{asset},{hour},Customer Share of Asset FER Credit,{due}\n"
                )
            figures = (share[0], mwh[0], price[0], whole[0], ours)
            file.tables["fer"].add(hour, asset, f"Asset {asset}", None, None, "GENERATOR", *figures)
            errors[customer, day, hour, asset] = ours - due
        right_load, right_pool = Decimal(-draw.randint(200, 900)), Decimal(draw.randint(100, 900))
        load, pool = (
            printed("", hour, "RT Load Obligation", right_load),
            printed("", hour, "Pool DA TMSR Credit", right_pool),
        )
        allocated = worked(load[1] + 100)
        charges = [worked(credit * allocated[1] / 100)[0] for credit in (pool[1], 300)]
        loads = (load[0], -100, 0, allocated[0], -100)
        file.tables["frs"].add(hour, *loads, pool[0], charges[0], 300, charges[1], *[0] * 8)
        errors[customer, day, hour, None] = sum(charges) - (right_pool + 300) * (right_load + 100) / 100
    return file, records, errors


RANDOM_DAYS = [random_day(seed) for seed in range(30)]


@pytest.fixture(scope="module")
def month():
    return list(zip(*twins(), strict=True))


@pytest.fixture(scope="module")
def home(new_home, month):
    right, wrong = month
    home = new_home()
    home.deliver(*wrong, *(file for file, _, _ in RANDOM_DAYS))
    share = "SD_DAASDT,2025-11-01,2025-11-30,1001,301,,Ownership Share,50\n"
    home.write(
        "inputs/own_records/ours.csv", HEADER + share + "".join(record for day in RANDOM_DAYS for record in day[1])
    )
    home.write("inputs/own_records/meters.csv", wide_sheet(right))
    home("run")
    return home


def test_a_months_cases_sum_to_what_its_wrong_inputs_cost(home, month):
    right, wrong = (sum(file.paid for file in files) for files in month)
    ((amount, findings),) = home.rows("select sum(amount), sum(finding_count) from mart_cases where customer_id = 1001")
    assert abs(wrong - right) > 10_000 and findings > 5_000
    # Each of some 15,000 amounts is rounded to the cent, which comes to about a dollar.
    assert abs(amount - (wrong - right)) < 2


def test_each_wrong_input_is_one_case_with_its_dollars(home, month):
    cases = dict(home.rows("select cause, amount from mart_cases where customer_id = 1001"))
    imports = month[0][19].tables["imports"].rows
    flag = cases["Corresponding Transaction differs from our hourly records for 2025-11."]
    assert abs(flag + sum(row["Import FER Credit"] for row in imports)) < Decimal("0.25")
    assert cases["Ownership Share of Granite Falls 1 (301) is 40, where our record has 50."] < -10_000
    for column in ("RT Load Obligation", "FER Price", "Product Clearing Price where Product Type = DA TMSR"):
        assert cases[f"{column} differs from our hourly records for 2025-11."]
    assert len(cases) == home.value("select count(*) from mart_cases where customer_id = 1001") < 25


def test_a_shared_column_is_checked_in_each_section_and_the_long_day_in_each_hour(home):
    sections = "select distinct section_name from fct_findings where customer_id = 1001 and column_name = ? order by 1"
    assert home.rows(sections, "FER Price") == [("daasdt_asset_fer",), ("daasdt_exports",), ("daasdt_imports",)]
    hours = "select distinct hour_ending from fct_findings where operating_date = '2025-11-02' and column_name = ?"
    assert sorted(home.rows(hours, "RT Load Obligation")) == [(hour,) for hour in HOURS]


def test_no_dollar_is_in_two_cases_or_in_none(home):
    errors = {key: error for _, _, of_day in RANDOM_DAYS for key, error in of_day.items() if error}
    sql = """
        select customer_id, operating_date, hour_ending, entity_id, sum(payment_impact) from mart_discrepancies
        where customer_id < 1000 group by all having sum(payment_impact) <> 0
    """
    assert len(errors) > 400
    assert {tuple(row[:4]): row[4] for row in home.rows(sql)} == errors
    by_customer = defaultdict(Decimal)
    for (customer, *_), error in errors.items():
        by_customer[customer] += error
    sql = "select customer_id, sum(amount) from mart_cases where customer_id < 1000 group by all"
    assert dict(home.rows(sql)) == by_customer
    in_cases = "select count(*) from fct_findings inner join mart_discrepancies using (finding_id) join mart_cases"
    assert (
        home.value(f"{in_cases} using (case_id)")
        == home.value("select sum(finding_count) from mart_cases")
        == home.value("select count(*) from fct_findings")
    )
    assert not home.rows("select case_id from mart_discrepancies group by 1 having count(distinct customer_id) > 1")
