"""The simulated customer: its subaccounts, assets, meters and load, and the slips that its ISO makes."""

import math
from dataclasses import dataclass
from datetime import date
from random import Random

SUBACCOUNTS = {"007": "Retail", "SUB1": "Wholesale"}
SUBACCOUNT_UNITS = {"Subaccount ID": "String", "Subaccount Name": "String"}
HOUR_UNITS = {"Trading Interval": "Hour End"}
LOCATION_UNITS = {"Location ID": "Number", "Location Name": "String", "Location Type": "String"}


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
class Location:
    id: int
    name: str
    type: str
    part_of_load: float = 0
    zone_id: int | None = None


MAINE = Location(4001, ".Z.MAINE", "LOAD ZONE", 0.3, 4001)
BOSTON = Location(4008, ".Z.NEMASSBOST", "LOAD ZONE", 0.65, 4008)
NODE = Location(321, "UN.GRANITE 13.8GRN1", "NETWORK NODE", 0.05, 4001)
"""The generators and the storage are here."""
LOCATIONS = (MAINE, BOSTON, NODE)


@dataclass(frozen=True)
class Meter:
    """It has all the metered load of one subaccount at one location."""

    id: int
    name: str
    location: Location
    subaccount: str
    percent_owned: float = 100
    domain: Location | None = None
    """Where its reading is printed, if that is not where it is settled."""


METERS = (
    Meter(401, "Casco Bay Retail", MAINE, "007"),
    Meter(402, "Kennebec Mills", MAINE, "SUB1", percent_owned=50),
    Meter(403, "Boston Retail", BOSTON, "007", domain=Location(601, "BOSTON METRO", "METERING DOMAIN")),
    Meter(404, "Mystic Wholesale", BOSTON, "SUB1"),
    Meter(405, "Granite Falls Station Service", NODE, "007"),
    Meter(304, "Ledge Hill Storage", NODE, "SUB1"),
)
EXPORTED, TRANSFERRED = 0.02, 0.005
"""The parts of a load obligation that no meter has."""


@dataclass(frozen=True)
class Slip:
    """An input that the ISO has wrong, and settles every report with.

    - "meter": the meter `subject` has `size` MW of another company's load.
    - "award": the generator `subject` is awarded `size` MW too much.
    - "day ahead" or "real time": that price of congestion is `size` too high at the location `subject`.
    """

    kind: str
    subject: int
    size: float
    days: tuple[date, ...]
    hours: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Customer:
    id: int = 1001
    assets: tuple[Asset, ...] = ASSETS
    load_mw: float = 420
    has_subaccounts: bool = True
    slips: tuple[Slip, ...] = ()

    def slip(self, kind: str, subject: int, day: date, hour: str) -> float:
        of_subject = (slip for slip in self.slips if (slip.kind, slip.subject) == (kind, subject))
        return sum(slip.size for slip in of_subject if day in slip.days and hour in (slip.hours or (hour,)))


def chance(*seed: object) -> Random:
    """The same draws for the same thing in every version, so a resettlement changes only what it is told to."""
    return Random(" ".join(map(str, seed)))


def _daily_shape(hour: str) -> float:
    return 1 - 0.22 * math.cos((int(hour[:2]) - 4) * math.pi / 12)


def pool_load(day: date, hour: str) -> float:
    return -13_000 * _daily_shape(hour) * chance("pool", day, hour).uniform(0.95, 1.05)


def served_loads(customer: Customer, day: date, hour: str) -> dict[str, float]:
    draw = chance("load", customer.id, day, hour)
    weights = zip(SUBACCOUNTS, (0.7, 0.3), strict=True)
    return {name: -customer.load_mw * weight * _daily_shape(hour) * draw.uniform(0.9, 1.1) for name, weight in weights}


def phantom_load(customer: Customer, meter: Meter, day: date, hour: str) -> float:
    return -customer.slip("meter", meter.id, day, hour) * meter.percent_owned / 100


def subaccount_loads(customer: Customer, day: date, hour: str) -> dict[str, float]:
    """The real-time load obligation, as the ISO has it."""
    loads = served_loads(customer, day, hour)
    for meter in METERS if customer.slips else ():
        loads[meter.subaccount] += phantom_load(customer, meter, day, hour)
    return loads


def metered_load(customer: Customer, meter: Meter, day: date, hour: str) -> float:
    """The customer's share of the reading."""
    served = served_loads(customer, day, hour)[meter.subaccount] * meter.location.part_of_load
    return served * (1 - EXPORTED - TRANSFERRED) + phantom_load(customer, meter, day, hour)
