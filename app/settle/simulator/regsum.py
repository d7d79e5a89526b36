"""SR_REGSUM, in each of its layouts."""

from datetime import date, datetime
from decimal import Decimal

from settle.simulator.customer import (
    HOUR_UNITS,
    SUBACCOUNT_UNITS,
    SUBACCOUNTS,
    Customer,
    chance,
    pool_load,
    subaccount_loads,
)
from settle.simulator.printing import MisFile, Row, Table, hours_of, money, mwh

PURCHASES_ENDED, ALLOCATION_ADDED, UP_RESERVE_ADDED = date(2015, 3, 31), date(2015, 12, 15), date(2017, 3, 1)

_OWN = (
    "RT Load Obligation",
    "Regulation Obligation",
    "Regulation MWh",
    "Net Regulation Purchase",
    "Regulation Service Credit",
    "Regulation Capacity Credit",
    "Regulation Make Whole Cost Payment",
    "Regulation Charge",
    "Regulation Make Whole Cost Charge",
    "Net Regulation Settlement",
)
_LOAD = "RT Load Obligation for Charge Allocation"
_UP_RESERVE, _UP_RESERVE_CREDIT = "Regulation Up Reserve Charge", "Regulation Up Reserve Charge Credit"
_PARTICIPANT = (
    *_OWN,
    *(f"Pool {_OWN[position]}" for position in (2, 0, 3, 4, 5, 6)),
    "Regulation Service Clearing Price",
    "Regulation Capacity Clearing Price",
    *(_LOAD, f"Pool {_LOAD}", _UP_RESERVE, f"Pool {_UP_RESERVE}", _UP_RESERVE_CREDIT),
)


def _units(names: tuple[str, ...], layout: date) -> dict[str, str]:
    lacks = {
        "Purchase": layout >= PURCHASES_ENDED,
        "Allocation": layout < ALLOCATION_ADDED,
        "Up Reserve": layout < UP_RESERVE_ADDED,
    }
    return HOUR_UNITS | {
        name: "MWh" if any(word in name for word in ("Obligation", "MWh", "Purchase")) else "$"
        for name in names
        if not any(word in name for word, is_lacking in lacks.items() if is_lacking)
    }


def regsum(customer: Customer, day: date, version: datetime, layout: date | None = None) -> MisFile:
    """In the layout that was in force on `layout`, which is the operating day unless given."""
    layout = layout or day
    tables = {
        "participant": Table(_units(_PARTICIPANT, layout)),
        "subaccounts": Table(SUBACCOUNT_UNITS | _units((*_OWN, _LOAD, _UP_RESERVE, _UP_RESERVE_CREDIT), layout)),
    }
    file = MisFile(
        tables, customer.id, version, code="SR_REGSUM", title="Regulation Market Report", settlement_date=day
    )
    for hour in hours_of(day):
        _settle_hour(file, customer, hour, layout)
    return file


def _settle_hour(file: MisFile, customer: Customer, hour: str, layout: date) -> None:
    day = file.settlement_date
    draw, everyone = chance("regulation", day, hour), pool_load(day, hour)
    regulated, service_price, capacity_price = (
        draw.uniform(50, 140),
        draw.uniform(0.1, 0.6),
        draw.uniform(10, 60),
    )
    pool = {
        "Regulation Service Credit": regulated * 9 * service_price,
        "Regulation Capacity Credit": regulated * capacity_price,
        "Regulation Make Whole Cost Payment": draw.uniform(0, 300),
        _UP_RESERVE: -draw.uniform(0, 90) * (layout >= UP_RESERVE_ADDED),
    }
    load_column = _LOAD if layout >= ALLOCATION_ADDED else "RT Load Obligation"

    def settle(load: float, part_provided: float) -> tuple[Row, Decimal]:
        service, capacity, make_whole, up_reserve = (-amount * load / everyone for amount in pool.values())
        amounts = {name: money(amount * part_provided) for name, amount in pool.items()} | {
            "Regulation Charge": money(service + capacity),
            "Regulation Make Whole Cost Charge": money(make_whole),
            _UP_RESERVE_CREDIT: money(up_reserve),
        }
        net, obligation = sum(amounts.values(), Decimal(0)), regulated * load / everyone
        quantities: Row = {
            "Trading Interval": hour,
            load_column: mwh(load),
            "Regulation Obligation": mwh(obligation),
            "Regulation MWh": mwh(regulated * part_provided),
            "Net Regulation Purchase": mwh(obligation - regulated * part_provided),
        }
        return {**quantities, **amounts, "Net Regulation Settlement": net}, net

    loads = subaccount_loads(customer, day, hour)
    provided = {subaccount: draw.uniform(0, 0.05) for subaccount in loads}
    row, net = settle(sum(loads.values()), sum(provided.values()))
    file.paid += net
    row |= {f"Pool {name}": money(amount) for name, amount in pool.items()}
    row |= {
        "Pool Regulation MWh": mwh(regulated),
        f"Pool {load_column}": mwh(everyone),
        "Pool Net Regulation Purchase": 0,
    }
    row |= {
        "Regulation Service Clearing Price": money(service_price),
        "Regulation Capacity Clearing Price": money(capacity_price),
    }
    file.tables["participant"].rows.append(row)
    for subaccount, name in SUBACCOUNTS.items() if customer.has_subaccounts else ():
        row, _ = settle(loads[subaccount], provided[subaccount])
        file.tables["subaccounts"].rows.append({"Subaccount ID": subaccount, "Subaccount Name": name, **row})
