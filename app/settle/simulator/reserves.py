"""SR_RSVSTL2."""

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
from settle.simulator.printing import MisFile, Table, hours_of, money

_PRODUCTS = ("TMSR", "TMNSR", "TMOR")
_CREDIT = {"Real-Time Reserve Credit": "$"}
_SETTLEMENT = HOUR_UNITS | _CREDIT | {"Real-Time Reserve Charge": "$", "Net Settlement": "$"}
_ASSET = {"Asset ID": "Number", "Asset Name": "String"} | SUBACCOUNT_UNITS
_PRODUCT_CREDITS = {f"Real-Time {product} Credit": "$" for product in _PRODUCTS}


def rsvstl2(customer: Customer, day: date, version: datetime) -> MisFile:
    tables = {
        "pool": Table(HOUR_UNITS | {"Product Type": "String"} | _CREDIT),
        "participant": Table(_SETTLEMENT),
        "subaccounts": Table(SUBACCOUNT_UNITS | _SETTLEMENT),
        "assets": Table(HOUR_UNITS | _ASSET | _PRODUCT_CREDITS | _CREDIT),
    }
    title = "Reserve Market Settlement Report"
    file = MisFile(tables, customer.id, version, code="SR_RSVSTL2", title=title, settlement_date=day)
    for hour in hours_of(day):
        _settle_hour(file, customer, hour)
    return file


def _settle_hour(file: MisFile, customer: Customer, hour: str) -> None:
    day = file.settlement_date
    draw = chance("reserves", day, hour)
    prices = sorted((draw.uniform(0.2, 4) for _ in _PRODUCTS), reverse=True)
    pool = [price * draw.uniform(500, 900) for price in prices]
    for product, amount in zip(_PRODUCTS, pool, strict=True):
        file.tables["pool"].add(hour, product, money(amount))

    credits = dict.fromkeys(SUBACCOUNTS, 0.0)
    for asset in customer.assets:
        draw = chance("reserves", day, hour, asset.id)
        earned = [price * asset.mw * draw.uniform(0.02, 0.15) * asset.percent_owned / 100 for price in prices]
        credits[asset.subaccount] += sum(earned)
        owner = (asset.subaccount, SUBACCOUNTS[asset.subaccount]) if customer.has_subaccounts else (None, None)
        file.tables["assets"].add(hour, asset.id, asset.name, *owner, *map(money, earned), money(sum(earned)))

    cost_per_mw = sum(pool) / -pool_load(day, hour)
    charges = {subaccount: load * cost_per_mw for subaccount, load in subaccount_loads(customer, day, hour).items()}
    credit, charge = sum(credits.values()), sum(charges.values())
    file.tables["participant"].add(hour, file.pay(credit), file.pay(charge), money(credit + charge))
    for subaccount, name in SUBACCOUNTS.items() if customer.has_subaccounts else ():
        credit, charge = credits[subaccount], charges[subaccount]
        file.tables["subaccounts"].add(subaccount, name, hour, money(credit), money(charge), money(credit + charge))
