"""PJM's monthly billing statement, through its reader and the ledger. It is simulated."""

import csv
import re
from datetime import date, datetime
from decimal import Decimal

import pytest

from driving import Home
from pjm_desk import bill
from reading import land, read, values
from saving import padded, text, workbook
from settle_store.errors import Rejected, Skipped

OCTOBER, ISSUED = date(2025, 10, 1), datetime(2025, 11, 6, 9, 30)
ITEMS = (
    (1301, "Scheduling, System Control and Dispatch", "1200.50"),
    (1200, "Spot Market Energy", "-40.00", date(2025, 8, 1)),
    (2510, "Auction Revenue Rights", "300.00"),
)
BILL = bill(OCTOBER, ISSUED, *ITEMS, weekly=500)
GRID = list(csv.reader(BILL.decode().splitlines()))


def test_its_lines_have_credits_positive_and_an_adjustment_has_the_month_that_it_adjusts():
    document, frames = read(BILL)
    assert (document.customer_id, document.first_date, document.issued_at) == (
        7002,
        OCTOBER,
        datetime(2025, 11, 6, 14, 30),
    )
    assert frames["bill_lines"].select(
        "source_line", "line_number", "line", "from_date", "to_date", "amount"
    ).rows() == [
        (12, "1301", "Scheduling, System Control and Dispatch", OCTOBER, date(2025, 10, 31), Decimal("-1200.50")),
        (13, "1200", "Spot Market Energy", date(2025, 8, 1), date(2025, 8, 31), 40),
        (17, "2510", "Auction Revenue Rights", OCTOBER, date(2025, 10, 31), 300),
    ]


@pytest.mark.parametrize(
    "content",
    [
        text(padded(GRID)).encode("utf-8-sig"),
        text(GRID, "\t").encode("utf-16"),
        workbook(GRID),
        BILL.replace(b"1200.50", b'"$1,200.50"').replace(b"-40.00", b"(40.00)"),
        BILL.replace(b"Total Due", b"Total Due/Receivable").replace(b",,500.00", b",,-500.00"),
        re.sub(rb"(?m)^[A-Za-z ]+:,", b"Unforeseen label,", BILL),
        b"Printed for the desk\r\n" + text([*reversed(GRID[:9]), *GRID[9:]]).encode(),
    ],
    ids=["Excel's CSV", "UTF-16", "workbook", "dressed", "weekly as a deduction", "other labels", "another order"],
)
def test_other_forms_give_the_same_lines(content):
    assert values(content) == values(BILL)


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        (b"1200.50", b"1200.05", 14, "it is 1,160.50, but the charges come to 1,160.05"),
        (b"Rights,,300.00", b"Rights,,-300.00", 18, "the credits come to -300.00"),
        (b"860.50", b"1460.50", 20, "the charges less the credits come to 860.50"),
        (b"360.50", b"1360.50", 22, "less the weekly billing comes to 360.50"),
        (b",,Monthly Billing Net Total,,860.50\r\n", b"", 22, "no Monthly Billing Net Total"),
        (b"Customer ID:,7002\r\n", b"", 10, "no line above this gives the customer's ID"),
        (b"ID:,7002", b"ID:,SIMPWR", 4, "is not a whole number"),
        (b"Start:,10/01/2025", b"Start:,soon", 6, "is not a date"),
        (b"End:,10/31/2025", b"End:,11/30/2025", 7, "is not one month"),
        (b"11/06/2025", b"10/06/2025", 5, "before its month ends"),
        (b"PJM-2510", b"2.02511E+12", 8, "lost digits"),
        (b"08/01/2025", b"", 13, "which period it adjusts"),
        (b"08/01/2025", b"12/01/2025", 13, "after the month of the bill"),
        (b"1200.50", b"1,200.50", 12, "is not a month"),
        (b"1301,", b"Fee,", 12, "neither a line item's number"),
        (b"End of Report\r\n", b"", 22, "cut off"),
    ],
)
def test_a_bad_bill_is_rejected_with_its_line_and_the_cause(old, new, line, cause):
    fault = read(BILL.replace(old, new, 1))[0].fault
    assert isinstance(fault, Rejected) and cause in fault.cause and fault.line == line


@pytest.mark.parametrize("length", range(3, len(GRID)))
def test_no_part_of_a_bill_loads(length):
    assert isinstance(read(text(GRID[:length]).encode())[0].fault, Rejected)


@pytest.mark.parametrize("old", [b"Monthly Billing Statement", b"Monthly Billing Net Total"])
def test_a_weekly_bill_is_skipped(old):
    fault = read(BILL.replace(old, old.replace(b"Monthly", b"Weekly")))[0].fault
    assert isinstance(fault, Skipped) and "weekly" in str(fault)


def test_a_copy_counts_once_a_clash_is_rejected_and_a_reissue_says_what_it_replaces(tmp_path):
    home = Home(tmp_path)
    home.put("1.csv", BILL)
    home.put("2.xlsx", workbook(GRID))
    home.put("3.csv", bill(OCTOBER, ISSUED, *ITEMS[1:]))
    home.put("4.csv", bill(OCTOBER, datetime(2025, 11, 9), *ITEMS[1:]) + bill(OCTOBER, ISSUED, *ITEMS, customer=8))
    files = land(home)[0]
    assert [file["status"] for file in files.values()] == ["loaded", "duplicate", "rejected", "loaded", "loaded"]
    assert (
        "1.csv" in files["3.csv"]["reason"] and "later issue of the bill in 1.csv" in files["4.csv/report 1"]["reason"]
    )
