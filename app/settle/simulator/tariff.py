"""TR_SCH2TP and TR_SCH3P2, which print charges as positive amounts."""

from datetime import date, datetime
from decimal import Decimal

from settle.simulator.customer import SUBACCOUNT_UNITS, SUBACCOUNTS, Customer, chance, subaccount_loads
from settle.simulator.printing import MisFile, Row, Table, days_of_month, hours_of, money, mwh, rounded

_VOLUME, _TOTAL = "Volumetric Measures", "Total ISO Schedule 2 Charges"
_RATES_BY_BLOCK = {
    "Energy Transaction Units": (0.71352, 0.64865, 0.58379),
    _VOLUME: (0.40218, 0.36562, 0.32906),
    "Submitted Increment Offers and Decrement Bids": (0.007,) * 3,
    "Cleared Increment Offers and Decrement Bids": (0.08,) * 3,
    "Submitted FTR Auction Bids": (2.1534,) * 3,
    "Cleared FTR Auction Bids": (3.87215,) * 3,
}
# The real blocks fill in turn, which would leave a customer of this size with nothing to check in the last.
_BLOCK_SHARES = (0.6, 0.3, 0.1)
_EXPORT_RATE, _PEAK_RATE = 0.00058, 0.26431


def _schedule_2_units() -> dict[str, str]:
    units = {"Block": "String"}
    for measure in _RATES_BY_BLOCK:
        quantity, rate = ("MWh", "$/VM") if measure == _VOLUME else ("Number", "$/TU")
        units |= {measure: quantity, f"{measure} Rate": rate, f"{measure} Dollars": "$"}
        if measure == _VOLUME:
            units[_TOTAL] = "$"
    return units


def _hourly_loads(customer: Customer, month: date) -> dict[tuple[date, str], dict[str, float]]:
    return {
        (day, hour): subaccount_loads(customer, day, hour) for day in days_of_month(month) for hour in hours_of(day)
    }


def sch2tp(customer: Customer, day: date, version: datetime) -> MisFile:
    whole, split = Table(_schedule_2_units()), Table(SUBACCOUNT_UNITS | _schedule_2_units())
    tables, title = {"blocks": whole, "subaccounts": split}, "ISO Schedule 2 Top Level"
    file = MisFile(tables, customer.id, version, code="TR_SCH2TP", title=title, settlement_date=day)
    loads = _hourly_loads(customer, day).values()
    for block, share in enumerate(_BLOCK_SHARES):
        own = {}
        for subaccount in SUBACCOUNTS:
            draw = chance("schedule 2", customer.id, day, block, subaccount)
            transactions, offers, bids = (share * draw.uniform(size, 2 * size) for size in (6000, 2000, 200))
            volume = -share * sum(load[subaccount] for load in loads)
            counts = (round(count) for count in (offers, offers * 0.4, bids, bids * 0.3))
            own[subaccount] = [round(transactions), volume, *counts]
        quantities = [sum(parts) for parts in zip(*own.values(), strict=True)]
        whole.rows.append(_block_row(block, quantities))
        for quantity, rates in zip(quantities, _RATES_BY_BLOCK.values(), strict=True):
            file.pay(-quantity * rates[block])
        for subaccount, name in SUBACCOUNTS.items() if customer.has_subaccounts else ():
            row = _block_row(block, own[subaccount])
            split.rows.append({"Subaccount ID": subaccount, "Subaccount Name": name, **row})
    return file


def _block_row(block: int, quantities: list[float]) -> Row:
    row: Row = {"Block": str(block + 1)}
    total = 0.0
    for quantity, (measure, rates) in zip(quantities, _RATES_BY_BLOCK.items(), strict=True):
        total += (dollars := quantity * rates[block])
        row[measure] = mwh(quantity) if measure == _VOLUME else Decimal(quantity)
        row |= {f"{measure} Rate": rounded(rates[block], 5), f"{measure} Dollars": money(dollars)}
    return row | {_TOTAL: money(total)}


def sch3p2(customer: Customer, day: date, version: datetime) -> MisFile:
    units = {"Description": "String", "Day/Hour": "Date", "Rate": "$/kWh", "Amount": "kWh", "Charges": "$"}
    whole, split = Table(units), Table(SUBACCOUNT_UNITS | units)
    tables, title = {"charges": whole, "subaccounts": split}, "ISO Schedule 3 Part 2"
    file = MisFile(tables, customer.id, version, code="TR_SCH3P2", title=title, settlement_date=day)
    draw, loads = chance("schedule 3", customer.id, day), _hourly_loads(customer, day)
    peak_day, peak_hour = min(loads, key=lambda when: sum(loads[when].values()))
    exported = {subaccount: draw.uniform(1e6, 4e6) for subaccount in SUBACCOUNTS}
    at_peak = {subaccount: -1000 * load for subaccount, load in loads[peak_day, peak_hour].items()}
    for description, when, rate, own in (
        ("Exports", None, _EXPORT_RATE, exported),
        ("RT NCP Load Obligation", f"{peak_day:%m/%d/%Y} {peak_hour[:2]}:00:00", _PEAK_RATE, at_peak),
    ):
        cells, kwh = (description, when, rounded(rate, 5)), sum(own.values())
        whole.add(*cells, rounded(kwh, 3), -file.pay(-kwh * rate))
        for subaccount, kwh in own.items() if customer.has_subaccounts else ():
            split.add(subaccount, SUBACCOUNTS[subaccount], *cells, rounded(kwh, 3), money(kwh * rate))
    return file
