"""SD_DACLEARED, and the cleared bids and offers that day-ahead energy is settled from."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime

from settle.simulator.customer import (
    BOSTON,
    HOUR_UNITS,
    LOCATION_UNITS,
    LOCATIONS,
    NODE,
    Asset,
    Customer,
    Location,
    chance,
    served_loads,
)
from settle.simulator.market import award
from settle.simulator.printing import MisFile, Table, hours_of, mwh, rounded

_OF_ASSETS = {
    "GENERATOR": ("GEN OFFER", NODE, 1),
    "DEMAND RESPONSE RESOURCE": ("REDUCTION OFFER", BOSTON, 1),
    "ASSET RELATED DEMAND": ("DEMAND BID", NODE, -0.1),
}


@dataclass(frozen=True)
class Cleared:
    type: str
    subaccount: str
    mw: float
    """The customer's share."""
    asset: Asset | None = None


def cleared(customer: Customer, day: date, hour: str, location: Location) -> Iterator[Cleared]:
    for subaccount, load in served_loads(customer, day, hour).items():
        draw = chance("day ahead", customer.id, day, hour, location.id, subaccount)
        yield Cleared("DEMAND BID", subaccount, load * location.part_of_load * draw.uniform(0.9, 1))
        yield Cleared("INC", subaccount, draw.uniform(0.5, 2))
        yield Cleared("DEC", subaccount, -draw.uniform(0.5, 2))
    for asset in customer.assets:
        kind, place, factor = _OF_ASSETS[asset.type]
        if place == location:
            energy = award(customer, asset, day, hour).energy
            yield Cleared(kind, asset.subaccount, factor * energy * asset.percent_owned / 100, asset)


def dacleared(customer: Customer, day: date, version: datetime) -> MisFile:
    bid = {"Bid / Offer Type": "String", "Reference ID": "Number", "Asset ID": "Number", "Ownership Share": "%"}
    awards = Table(HOUR_UNITS | LOCATION_UNITS | bid | {"Cleared MW": "MWh"})
    title = "Day Ahead Locational Cleared Energy Market Settlement Report"
    file = MisFile({"awards": awards}, customer.id, version, code="SD_DACLEARED", title=title, settlement_date=day)
    for hour in hours_of(day):
        for location in LOCATIONS:
            for number, won in enumerate(cleared(customer, day, hour, location), 1):
                whose = (won.asset.id, rounded(won.asset.percent_owned, 4)) if won.asset else (0, 100)
                where = (location.id, location.name, location.type)
                awards.add(hour, *where, won.type, location.id * 100 + number, *whose, mwh(won.mw))
    return file
