"""SD_DRCHGDETAIL."""

from datetime import date, datetime

from settle.simulator.customer import (
    HOUR_UNITS,
    SUBACCOUNT_UNITS,
    SUBACCOUNTS,
    Customer,
    chance,
    pool_load,
    subaccount_loads,
)
from settle.simulator.printing import MisFile, Table, days_of_month, hours_of, money, mwh

_WHEN = {"Trading Date": "Date"} | HOUR_UNITS
_LOAD = "Demand Response Charge Allocation MW"


def drchgdetail(customer: Customer, month: date, version: datetime) -> MisFile:
    hourly = Table(
        _WHEN
        | {
            "Pool Total Payment": "$",
            f"Customer {_LOAD}": "MW",
            f"Pool {_LOAD}": "MW",
            "Customer Charge": "$",
        }
    )
    split = Table(SUBACCOUNT_UNITS | _WHEN | {f"Subaccount {_LOAD}": "MW", "Subaccount Charge": "$"})
    file = MisFile(
        {"hourly": hourly} | ({"subaccounts": split} if customer.has_subaccounts else {}),
        customer.id,
        version,
        code="SD_DRCHGDETAIL",
        title="Demand Response Settlement Charges Detail Report",
        settlement_date=month,
        date_label="Settlement Date",
    )
    for day in days_of_month(month):
        for hour in hours_of(day):
            draw, everyone = chance("demand response", day, hour), pool_load(day, hour)
            payment = draw.uniform(-50, 2500) if 8 <= int(hour[:2]) <= 19 else 0
            loads = subaccount_loads(customer, day, hour)
            load, cost_per_mw = sum(loads.values()), payment / -everyone
            hourly.add(day, hour, money(payment), mwh(load), mwh(everyone), file.pay(load * cost_per_mw))
            for subaccount, load in loads.items():
                split.add(subaccount, SUBACCOUNTS[subaccount], day, hour, mwh(load), money(load * cost_per_mw))
    return file
