"""The simulated customer: its subaccounts, assets and load."""

import math
from dataclasses import dataclass
from datetime import date
from random import Random

SUBACCOUNTS = {"007": "Retail", "SUB1": "Wholesale"}
SUBACCOUNT_UNITS = {"Subaccount ID": "String", "Subaccount Name": "String"}
HOUR_UNITS = {"Trading Interval": "Hour End"}


@dataclass(frozen=True)
class Asset:
    id: int
    name: str
    type: str = "GENERATOR"
    percent_owned: float = 100
    mw: float = 120
    subaccount: str = "SUB1"


ASSETS = (
    Asset(301, "Granite Falls 1", percent_owned=50, mw=180),
    Asset(302, "Mill River Peaker, Unit 2", percent_owned=100 / 3, mw=90),
    Asset(303, "Harborside Demand Response", "DEMAND RESPONSE RESOURCE", mw=25, subaccount="007"),
    Asset(304, "Ledge Hill Storage", "ASSET RELATED DEMAND", mw=40),
)


@dataclass(frozen=True)
class Customer:
    id: int = 1001
    assets: tuple[Asset, ...] = ASSETS
    load_mw: float = 420
    has_subaccounts: bool = True


def chance(*seed: object) -> Random:
    """The same draws for the same thing in every version, so a resettlement changes only what it is told to."""
    return Random(" ".join(map(str, seed)))


def _daily_shape(hour: str) -> float:
    return 1 - 0.22 * math.cos((int(hour[:2]) - 4) * math.pi / 12)


def pool_load(day: date, hour: str) -> float:
    return -13_000 * _daily_shape(hour) * chance("pool", day, hour).uniform(0.95, 1.05)


def subaccount_loads(customer: Customer, day: date, hour: str) -> dict[str, float]:
    draw = chance("load", customer.id, day, hour)
    weights = zip(SUBACCOUNTS, (0.7, 0.3), strict=True)
    return {name: -customer.load_mw * weight * _daily_shape(hour) * draw.uniform(0.9, 1.1) for name, weight in weights}
