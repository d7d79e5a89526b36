"""A simulated download folder: reports that nothing describes, files that differ from their report file, and a bill."""

from copy import deepcopy
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

from corpora import JUNE, inferred_example, issued
from own_reports import mis_file
from settle.simulator.customer import Customer
from settle.simulator.printing import Table

PRICE, ENERGY, LOSS = "Day Ahead Energy Component", "Day Ahead Energy Charge / Credit", "Day Ahead Loss Charge / Credit"
PLANTED = Decimal("-250.00")


def energy(customer_id):
    return inferred_example("SR_DALOCSUM", Customer(customer_id))


def with_added_column(file):
    (table := file.tables["locations"]).units["Storage Cleared"] = "MW"
    for row in table.rows:
        row["Storage Cleared"] = Decimal("1.375")
    return file


def without(label, file):
    for table in file.tables.values():
        del table.units[label]
    return file


def with_added_section(file):
    added = Table({"Rebate Reason": "String", "Rebate": "$"})
    added.add("Outage", Decimal("77.15"))
    return replace(file, tables={"rebates": added} | file.tables)


def with_repeated_key(file):
    first, second, *_ = file.tables["locations"].rows
    second.update({label: first[label] for label in ("Trading Interval", "Location ID")})
    return file


def with_wrong_loss(file):
    """In the customer's row and a subaccount's, so that they still roll up."""
    row = file.tables["locations"].rows[0]
    same = ("Trading Interval", "Location ID")
    row[LOSS] += PLANTED
    next(part for part in file.tables["subaccounts"].rows if all(part[label] == row[label] for label in same))[
        LOSS
    ] += PLANTED
    file.paid += PLANTED
    return file


ADDED_COLUMN = with_added_column(energy(4001))
DROPPED_COLUMN = without(PRICE, energy(4002))
ADDED_SECTION = with_added_section(energy(4003))
BROKEN_KEY = with_repeated_key(energy(4004))
DROPPED_LINE_ITEM = without(LOSS, energy(4005))
FITS = energy(4006)
MISFIT_RESETTLEMENT = replace(with_repeated_key(deepcopy(FITS)), version=issued(JUNE, 120))
WRONG = with_wrong_loss(energy(4007))
REAL_TIME = inferred_example("SR_RTLOCSUM", Customer(4007))
READINGS = [inferred_example("SD_RTLOAD", Customer(4007), JUNE + timedelta(days=offset)) for offset in (0, 1, 4)]
BY_SUBACCOUNT = [
    replace(inferred_example("SR_RSVSTL2", Customer(4008, load_mw=load)), subaccount=number)
    for number, load in ((9001, 100), (9002, 300))
]
COUNTED = [ADDED_COLUMN, DROPPED_COLUMN, ADDED_SECTION, FITS, WRONG, REAL_TIME, *BY_SUBACCOUNT]


def unknown(version, amount, day="2025-06-01"):
    rows = [["Zone", "Note", "Amount"], ["String", "String", "$"], ["007", "", amount], ["8", "=1+1", "($1,200.50)"]]
    return mis_file("SS_UNKNOWN", "A Report That Nothing Describes", day, version, rows)


UNKNOWN = [unknown("2025-06-04", "10.25"), unknown("2025-10-01", "11.75")]

INVOICES = f"""invoice_id,invoice_date,customer_id,report,from_date,to_date,amount
A,2025-08-01,4007,SR_DALOCSUM,2025-06-01,2025-06-01,{WRONG.paid}
A,2025-08-01,4007,SR_RTLOCSUM,2025-06-01,2025-06-01,{REAL_TIME.paid - 40}
A,2025-08-01,1001,SS_UNKNOWN,2025-06-01,2025-06-01,-1
A,2025-08-01,,,,,-20
A,2025-08-01,4007,SR_DALOCSUN,2025-06-01,2025-06-01,-300
A,2025-08-01,4007,SD_RTLOAD,2025-06-01,2025-06-01,-4000
B,2025-08-01,4004,SR_DALOCSUM,2025-06-01,2025-06-01,{BROKEN_KEY.paid}
B,2025-08-01,4006,SR_DALOCSUM,2025-06-01,2025-06-01,{FITS.paid}
"""


def deliver(home):
    home.deliver(*COUNTED, *READINGS, BROKEN_KEY, DROPPED_LINE_ITEM, MISFIT_RESETTLEMENT)
    for name, content in UNKNOWN:
        home.put(name, content)
    home.write("inputs/invoices/whole.csv", INVOICES)
