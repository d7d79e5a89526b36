"""SR_RSVSTL2, and SR_RSVCHARGE2, which has the detail of its charge."""

from dataclasses import dataclass
from datetime import date, datetime

from settle.simulator.customer import (
    BOSTON,
    HOUR_UNITS,
    MAINE,
    METERS,
    SUBACCOUNT_UNITS,
    SUBACCOUNTS,
    Customer,
    Location,
    chance,
    phantom_load,
    pool_load,
    served_loads,
)
from settle.simulator.market import RESERVES
from settle.simulator.printing import Cell, MisFile, Table, hours_of, money, mwh, rounded

_PARTS_OF_THE_POOL = {MAINE: 0.1, BOSTON: 0.2, Location(4004, ".Z.CONNECTICUT", "LOAD ZONE"): 0.7}
_RESERVE_ZONES = {(7000, "Rest of System"): 0.8, (7003, "NEMA/Boston"): 0.2}
_DESIGNATED = 0.01
"""The part of a load that offers reserve itself, and bears no charge."""
_CREDIT = {"Real-Time Reserve Credit": "$"}
_SETTLEMENT = HOUR_UNITS | _CREDIT | {"Real-Time Reserve Charge": "$", "Net Settlement": "$"}
_ASSET = {"Asset ID": "Number", "Asset Name": "String"} | SUBACCOUNT_UNITS
_PRODUCT_CREDITS = {f"Real-Time {product} Credit": "$" for product in RESERVES}


@dataclass(frozen=True)
class _Product:
    """One product's market in one hour."""

    name: str
    price: float
    pool_credit: float
    ratios: dict[Location, float]
    pool_allocations: dict[Location, float]

    @property
    def weighted_load(self) -> float:
        return sum(self.ratios[zone] * load for zone, load in self.pool_allocations.items())

    def rate(self, zone: Location) -> float:
        return -self.pool_credit * self.ratios[zone] / self.weighted_load


def _products(day: date, hour: str) -> list[_Product]:
    draw = chance("reserves", day, hour)
    prices = sorted((round(draw.uniform(0.2, 4), 2) for _ in RESERVES), reverse=True)
    credits = [price * draw.uniform(500, 900) for price in prices]
    ratios = dict.fromkeys(_PARTS_OF_THE_POOL, 1.0) | {BOSTON: draw.choice((1, 1, 2))}
    loads = {zone: pool_load(day, hour) * part * (1 - _DESIGNATED) for zone, part in _PARTS_OF_THE_POOL.items()}
    return [_Product(*each, ratios, loads) for each in zip(RESERVES, prices, credits, strict=True)]


def _zone_loads(customer: Customer, day: date, hour: str, zone: Location) -> dict[str, tuple[float, float]]:
    """Each subaccount's load obligation, and what is designated of it."""
    loads = {}
    for subaccount, load in served_loads(customer, day, hour).items():
        meters = [meter for meter in METERS if (meter.location.zone_id, meter.subaccount) == (zone.id, subaccount)]
        served = sum(load * meter.location.part_of_load for meter in meters)
        phantom = sum(phantom_load(customer, meter, day, hour) for meter in meters)
        loads[subaccount] = served + phantom, -served * _DESIGNATED
    return loads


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
    products = _products(day, hour)
    for product in products:
        file.tables["pool"].add(hour, product.name, money(product.pool_credit))

    credits = dict.fromkeys(SUBACCOUNTS, 0.0)
    for asset in customer.assets:
        draw = chance("reserves", day, hour, asset.id)
        earned = [each.price * asset.mw * draw.uniform(0.02, 0.15) * asset.percent_owned / 100 for each in products]
        credits[asset.subaccount] += sum(earned)
        owner = (asset.subaccount, SUBACCOUNTS[asset.subaccount]) if customer.has_subaccounts else (None, None)
        file.tables["assets"].add(hour, asset.id, asset.name, *owner, *map(money, earned), money(sum(earned)))

    charges = dict.fromkeys(SUBACCOUNTS, 0.0)
    for zone in (MAINE, BOSTON):
        for subaccount, loads in _zone_loads(customer, day, hour, zone).items():
            charges[subaccount] += sum(loads) * sum(product.rate(zone) for product in products)
    credit, charge = sum(credits.values()), sum(charges.values())
    file.tables["participant"].add(hour, file.pay(credit), file.pay(charge), money(credit + charge))
    for subaccount, name in SUBACCOUNTS.items() if customer.has_subaccounts else ():
        credit, charge = credits[subaccount], charges[subaccount]
        file.tables["subaccounts"].add(subaccount, name, hour, money(credit), money(charge), money(credit + charge))


def _charge_tables() -> dict[str, Table]:
    zone, product = {"Load Zone ID": "Number", "Load Zone Name": "String"}, HOUR_UNITS | {"Product Type": "String"}
    sale, allocation = "External Sale Load Obligation MW (CETICZ or FCA Cleared Export)", "Reserve Charge Allocation MW"

    def totals(load: str, whose: str = "") -> dict[str, str]:
        loads = (load, f"{whose}ARD Reserve Designation", sale, f"{whose and f'Total {whose}'}{allocation}")
        return HOUR_UNITS | zone | dict.fromkeys(loads, "MWh") | {f"Total {whose}Real-Time Reserve Charge": "$"}

    charges = product | zone | {allocation: "MWh", "Real-Time Reserve Charge Rate": "$/MWh"}
    charges |= {"Real-Time Reserve Charge": "$"}
    rates = {
        f"Total Load Zone {allocation}": "MWh",
        "Load Zone Real-Time Reserve Market Clearing Price": "$/MWh",
        "Real-Time Reserve Price Ratio": "Number",
        "Real-Time Reserve Price Weighted Load Obligation": "MWh",
        "Pool Real-Time Reserve Price Weighted Load Obligation": "MWh",
        "Load Zone Real-Time Reserve Charge Rate": "$/MWh",
        "Load Zone Real-Time Reserve Charge": "$",
    }
    return {
        "pool_credits": Table(product | {"Reserve Zone ID": "Number", "Reserve Zone Name": "String"} | _CREDIT),
        "pool_zones": Table(totals("Load Zone Real-Time Load Obligation", "Load Zone ")),
        "rates": Table(product | zone | rates),
        "zones": Table(totals("Customer Real-Time Load Obligation")),
        "charges": Table(charges),
        "subaccount_zones": Table(SUBACCOUNT_UNITS | totals("Real-Time Load Obligation")),
        "subaccount_charges": Table(SUBACCOUNT_UNITS | charges),
    }


def rsvcharge2(customer: Customer, day: date, version: datetime) -> MisFile:
    """It pays nothing, because SR_RSVSTL2 has the same dollars."""
    tables, title = _charge_tables(), "Reserve Market Customer Charges Report"
    for hour in hours_of(day):
        products = _products(day, hour)
        _print_pool(tables, hour, products)
        for zone in (MAINE, BOSTON):
            loads = _zone_loads(customer, day, hour, zone)
            accounts: dict[tuple[Cell, ...], tuple[float, ...]] = {
                (): tuple(map(sum, zip(*loads.values(), strict=True)))
            }
            if customer.has_subaccounts:
                accounts |= {(name, SUBACCOUNTS[name]): load for name, load in loads.items()}
            for whose, (load, designated) in accounts.items():
                prefix = "subaccount_" if whose else ""
                charged, where = load + designated, (zone.id, zone.name)
                total = money(charged * sum(product.rate(zone) for product in products))
                tables[f"{prefix}zones"].add(*whose, hour, *where, *map(mwh, (load, designated, 0, charged)), total)
                for product in products:
                    figures = (mwh(charged), rounded(product.rate(zone), 6), money(charged * product.rate(zone)))
                    tables[f"{prefix}charges"].add(*whose, hour, product.name, *where, *figures)
    return MisFile(tables, customer.id, version, code="SR_RSVCHARGE2", title=title, settlement_date=day)


def _print_pool(tables: dict[str, Table], hour: str, products: list[_Product]) -> None:
    for product in products:
        for reserve_zone, part in _RESERVE_ZONES.items():
            tables["pool_credits"].add(hour, product.name, *reserve_zone, money(product.pool_credit * part))
    for zone, charged in products[0].pool_allocations.items():
        load, total = charged / (1 - _DESIGNATED), money(charged * sum(product.rate(zone) for product in products))
        tables["pool_zones"].add(hour, zone.id, zone.name, *map(mwh, (load, charged - load, 0, charged)), total)
        for product in products:
            ratio, rate = product.ratios[zone], product.rate(zone)
            tables["rates"].add(
                *(
                    hour,
                    product.name,
                    zone.id,
                    zone.name,
                    mwh(charged),
                    money(product.price * ratio),
                    rounded(ratio, 2),
                ),
                *(mwh(charged * ratio), mwh(product.weighted_load), rounded(rate, 6), money(charged * rate)),
            )
