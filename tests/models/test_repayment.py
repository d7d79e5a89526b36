"""Filed cases, followed through resettlements. Each asset is due 100 MWh × $10 × 50% = $500 a day."""

from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest

from by_hand import report
from driving import RECORD_EVENTS, events
from settle.simulator.customer import ASSETS, Customer
from settle.simulator.daasdt import daasdt

FIRST, SECOND, THIRD = (date(2025, 6, day) for day in (2, 3, 4))
SHARE = "Customer Share of Asset FER Credit"
RECORDS = """\
report,from_date,to_date,customer_id,entity_id,column,value
SD_DAASDT,2025-06-01,2025-06-30,1,1,Ownership Share,50
SD_DAASDT,2025-06-01,2025-06-30,3,1,Ownership Share,50
SD_DAASDT,2025-06-01,2025-06-30,4,1,Ownership Share,50
SD_DAASDT,2025-06-01,2025-06-30,4,1,FER Price,10
SD_DAASDT,2025-06-01,2025-06-30,7,1,Ownership Share,50
SD_DAASDT,2025-06-01,2025-06-30,7,1,FER Price,10
SD_DAASDT,2025-06-01,2025-06-30,8,1,Ownership Share,50
SD_DAASDT,2025-06-01,2025-06-30,1001,301,Ownership Share,50
"""
SIMULATED = [
    daasdt(Customer(assets=(replace(ASSETS[0], percent_owned=percent),)), FIRST, datetime(2025, month, 10))
    for percent, month in ((40, 6), (50, 10))
]
COLUMNS = "status, claimed, repaid, outstanding"


def paid(customer, day, version, mwh=100, price=10, percent=50, **cells):
    file = report(day, version, (1, mwh, price, percent), customer=customer)
    file.tables["fer"].rows[0].update(cells)
    return file


def short(customer, day, version):
    return paid(customer, day, version, **{SHARE: 495})


def cases(home):
    found = {}
    for case in home.query(f"select customer_id, case_id, amount, {COLUMNS} from mart_cases order by cause"):
        found.setdefault(case.pop("customer_id"), []).append(case)
    return found


def state(stage, customer):
    return [tuple(case[name] for name in COLUMNS.split(", ")) for case in stage[customer]]


@pytest.fixture(scope="module")
def home(new_home):
    """Each customer has the story of one test."""
    home, recent = new_home(), date.today() - timedelta(days=85)
    home.write("settle.toml", RECORD_EVENTS)
    home.write("inputs/own_records/ours.csv", RECORDS)
    home.deliver(
        *(paid(1, day, "2025-06-10", percent=40) for day in (FIRST, SECOND)),
        paid(2, FIRST, "2025-06-10", **{"Asset FER Credit": 900, SHARE: 450}),
        paid(3, FIRST, "2025-06-10", percent=40),
        paid(4, FIRST, "2025-06-10", price=8, percent=40),
        short(5, SECOND, "2025-06-10"),
        short(6, recent - timedelta(days=3), str(recent)),
        paid(7, FIRST, "2025-06-10", price=15, percent=40),
        *(paid(8, day, "2025-06-10", percent=40) for day in (FIRST, SECOND)),
        paid(9, FIRST, "2025-06-10", **{SHARE: 450}),
        SIMULATED[0],
    )
    home("run")
    home.found = cases(home)
    filed = (case["case_id"] for customer in (1, 2, 3, 4, 8, 9, 1001) for case in home.found[customer])
    home("mark", *filed, home.found[7][1]["case_id"], "disputed", "--reference", "RBA-7")
    home.filed = cases(home)

    home.deliver(
        paid(1, FIRST, "2025-10-01"),
        paid(1, THIRD, "2025-06-11", percent=40),
        paid(2, FIRST, "2025-10-01", **{SHARE: 450}),
        paid(3, FIRST, "2025-10-01", mwh=110, percent=40),
        paid(4, FIRST, "2025-10-01", price=8),
        *(short(5, day, "2025-06-11") for day in (FIRST, THIRD)),
        short(6, recent - timedelta(days=2), str(recent)),
        paid(7, FIRST, "2025-10-01"),
        *(paid(8, day, "2025-10-01", mwh=mwh) for day, mwh in ((FIRST, 96), (SECOND, 104))),
        paid(9, FIRST, "2025-10-01", percent=45),
        SIMULATED[1],
    )
    home("run")
    home.in_part = cases(home)
    home("mark", home.found[1][0]["case_id"], "disputed")
    home.refiled = cases(home)

    (home.path / "inputs/own_records/ours.csv").unlink()
    home.deliver(*(paid(1, day, "2025-12-01") for day in (SECOND, THIRD)), paid(2, FIRST, "2025-12-01"))
    home.deliver(paid(4, FIRST, "2025-12-01"))
    home("run")
    home.in_full = cases(home)
    return home


def test_a_filed_case_is_repaid_in_part_and_then_in_full(home):
    assert state(home.found, 1) == [("open", None, None, None)]
    assert state(home.filed, 1) == [("disputed", 200, 0, 200)]
    assert state(home.in_part, 1) == [("disputed", 200, 100, 100)]
    assert state(home.in_full, 1) == [("resolved", 300, 300, 0)]


def test_a_day_that_comes_after_the_filing_is_claimed_only_when_the_case_is_filed_again(home):
    assert home.in_part[1][0]["amount"] == -200
    assert state(home.refiled, 1) == [("disputed", 300, 100, 200)]
    assert home.rows("select reference from mart_cases where customer_id = 1") == [("RBA-7",)]


def test_arithmetic_that_is_corrected_with_the_payment_as_it_was_repays_nothing(home):
    assert state(home.in_part, 2) == [("disputed", 50, 0, 50)]
    assert home.in_part[2][0]["amount"] == -50
    assert state(home.in_full, 2) == [("resolved", 50, 50, 0)]


def test_a_payment_that_rises_for_another_reason_repays_nothing(home):
    assert state(home.in_part, 3) == [("disputed", 100, 0, 100)]


def test_two_cases_of_one_line_share_what_it_is_repaid(home):
    # The price moves first: $2 × 100 MWh × 40%, and then $1,000 × 10%. The share alone pays $80.
    assert state(home.filed, 4) == [("disputed", 80, 0, 80), ("disputed", 100, 0, 100)]
    assert state(home.in_part, 4) == [("disputed", 80, 0, 80), ("disputed", 100, 80, 20)]
    assert state(home.in_full, 4) == [("resolved", 80, 80, 0), ("resolved", 100, 100, 0)]


def test_a_repayment_counts_although_another_case_takes_more_back(home):
    # $100 for the share and -$200 for the price, which is not filed.
    assert state(home.in_part, 7) == [("resolved", None, None, None), ("resolved", 100, 100, 0)]


def test_new_meter_data_that_nets_to_nothing_leaves_nothing_outstanding(home):
    assert state(home.in_part, 8) == [("resolved", 200, 200, 0)]


def test_an_input_that_is_changed_to_fit_the_payment_repays_nothing(home):
    assert state(home.in_part, 9) == [("disputed", 50, 0, 50)]


def test_rounding_leaves_no_cents_outstanding(home):
    ((status, _, repaid, outstanding),) = state(home.in_part, 1001)
    assert (status, outstanding) == ("resolved", 0)
    assert repaid > 1000 and abs(repaid - (SIMULATED[1].paid - SIMULATED[0].paid)) < Decimal("0.15")


def test_a_case_keeps_its_id_as_earlier_and_later_days_arrive(home):
    def ids(stage):
        return {customer: [case["case_id"] for case in found] for customer, found in stage.items()}

    assert ids(home.found) == ids(home.in_part)
    # The price case was not filed, and goes with its record.
    assert ids(home.in_full) == ids(home.found) | {7: ids(home.found)[7][1:]}
    assert [home.found[5][0]["amount"], home.in_part[5][0]["amount"]] == [-5, -15]


def test_a_near_deadline_is_notified_once(home):
    near = [
        [case["customer_id"] for case in event["cases"]] for event in events(home) if event["event"] == "deadline_near"
    ]
    assert near == [[6]]


def test_filed_cases_outlive_their_records(home, tmp_path):
    assert state(home.in_full, 3) == [("disputed", 100, 0, 100)]
    assert state(home.in_full, 7) == [("resolved", 100, 100, 0)]
    assert "$110.00 underpaid" in home("dispute", home.found[3][0]["case_id"], "--out", tmp_path / "pack.zip").stdout
    assert "-110.00" in (listed := home("cases").stdout) and "10.00 in 1 finding not yet filed" in listed
