"""Simulated files that leave a doubt, each under a customer of its own."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from by_hand import report
from corpora import JUNE, issued
from settle.simulator.arrawdsum import arrawdsum
from settle.simulator.customer import Customer
from settle.simulator.pjm import Arr, arr_target_credits

ARR = Arr(1, "PTP", "BGE", "CLIFFS", "10", "100", "1")
SEQUELS = {
    1: ["blank"],
    2: ["blank", "blank"],
    3: ["wrong", "blank"],
    4: ["blank", "right"],
    5: ["right", "blank"],
    6: ["gone", "blank"],
    7: ["another blank"],
}


def version(customer, month, outcome):
    """100 MWh × $10 is $1,000, printed as $6,000 unless it is right."""
    file = report(JUNE, f"2025-{month:02}-20", (301, 100, 10, 100), (302, 1, 10, 100), customer=customer)
    row, other = rows = file.tables["fer"].rows
    if outcome in ("wrong", "blank"):
        row["Asset FER Credit"] = row["Customer Share of Asset FER Credit"] = Decimal(6000)
    if outcome.endswith("blank"):
        (row if outcome == "blank" else other)["FER Price"] = None
    if outcome == "gone":
        rows.remove(row)
    return file


def download(customer, created, mw="10", label="A", days=1):
    arrs, last = (replace(ARR, mw=mw),), date(2025, 6, days)
    made = datetime.fromisoformat(f"2025-{created}")
    return arr_target_credits(JUNE, last, made, customer_id=customer, portfolio=arrs, label=label)


def printed(customer, *rows):
    """Each row is MW, rate, share, total and credit, as text."""
    arrs = tuple(replace(ARR, id=number) for number in range(len(rows)))
    file = arr_target_credits(JUNE, JUNE, issued(JUNE), customer_id=customer, portfolio=arrs)
    for row, figures in zip(file.tables["credits"].rows, rows, strict=True):
        row.update(zip(list(row)[8:13], figures.split(), strict=True))
    return file


ONE_SECTION = report(JUNE, "2025-06-20", (301, 100, 10, 100), customer=11)
ONE_SECTION.tables = {"fer": ONE_SECTION.tables["fer"]}
OLD_AWARD = arrawdsum(Customer(12, has_subaccounts=False), date(2015, 6, 1), datetime(2015, 7, 5))
FILES = [
    *(version(customer, 6, "wrong") for customer in SEQUELS if customer != 2),
    *(version(customer, 7 + n, outcome) for customer, later in SEQUELS.items() for n, outcome in enumerate(later)),
    ONE_SECTION,
    OLD_AWARD,
    *(download(21, "08-10 08:05", "20", "B", days=2), download(21, "08-10 09:05", days=3)),
    *(download(22, "08-10 09:00", "20", "B"), download(22, "08-10 10:01")),
    *(download(23, "08-10 09:00", label="B"), download(23, "08-10 09:05")),
    *(download(24, "06-04 09:00"), download(24, "06-10 09:00", "20"), download(24, "06-20 09:00")),
    *(download(25, "06-04 09:00"), download(25, "06-10 09:00", "20"), download(25, "06-20 09:00")),
    download(25, "06-25 09:00", "20"),
    printed(31, "84.341 47.129381 1 3974.939122921 3974.939122921", "1 .01 .5 .01 .005", "1 -.01 2.5 -.01 -.025"),
    printed(32, "1500 60 .333333 90000 30000", "1500 60 .333330 90000 29999.74"),
    printed(34, "1 1 0 1 5", "1000 1000 .0000001 1000000 9"),
    printed(33, "1500 60 .333333 90000 30000.03", "1500 60 .33333 90000 29999.74"),
]
