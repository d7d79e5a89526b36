"""SR_CAPACITY, which no ISO issues. It stands for the many reports that no report file describes."""

from datetime import date, datetime

from settle.simulator.customer import Customer, chance
from settle.simulator.printing import MisFile, Table, days_of_month, money, mwh

_UNITS = {
    "Trading Date": "Date",
    "Capacity Zone ID": "Number",
    "Capacity Load Obligation": "MW",
    "Daily Rate": "$",
    "Capacity Charge": "$",
}


def capacity(customer: Customer, month: date, version: datetime) -> MisFile:
    charges, title = Table(dict(_UNITS)), "Simulated Capacity Charges Report"
    file = MisFile({"charges": charges}, customer.id, version, code="SR_CAPACITY", title=title, settlement_date=month)
    for day in days_of_month(month):
        for zone, part, rate in ((8503, 0.3, 84.5), (8506, 0.7, 86.25)):
            obligation = -customer.load_mw * part * chance("capacity", customer.id, day, zone).uniform(1.2, 1.3)
            charges.add(day, zone, mwh(obligation), money(rate), file.pay(obligation * rate))
    return file
