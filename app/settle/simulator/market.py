"""What the markets clear at, and what they award. Every report and price file takes its figures from here."""

from dataclasses import dataclass
from datetime import date

from settle.simulator.customer import Asset, Customer, Location, chance, pool_load

RESERVES = ("TMSR", "TMNSR", "TMOR")
PRODUCTS = (*RESERVES, "EIR")
EXTREME_PRICES = (2000.0, 1500.37, -150.0, -0.01, 0.0, 999.99)
IDLE_RATE = 0.3


@dataclass
class AncillaryMarket:
    prices: dict[str, float]
    strike: float
    real_time: float
    """The Hub's price."""

    @property
    def payback(self) -> float:
        return self.strike - self.real_time if self.real_time > self.strike else 0


def ancillary_market(day: date, hour: str, is_extreme: bool = False, price_factor: float = 1) -> AncillaryMarket:
    draw = chance("market", day, hour)

    def price(low: float, high: float) -> float:
        return draw.choice(EXTREME_PRICES) if is_extreme else round(draw.uniform(low, high) * price_factor, 2)

    prices = {product: price(1, 15) for product in PRODUCTS}
    return AncillaryMarket(prices, round(draw.uniform(40, 70), 2), price(15, 75))


def _components(energy: list[float], location: Location, *seed: object) -> list[list[float]]:
    """In whole cents, as the ISO sets them before it settles. Energy costs the same at every location."""
    draw, sign = chance("local price", location.id, *seed), 1 if location.part_of_load > 0.5 else -1
    unrounded = ((price, sign * draw.uniform(0.3, 4), sign * draw.uniform(0.2, 1.5)) for price in energy)
    return [[round(price, 2) for price in prices] for prices in unrounded]


def day_ahead_prices(day: date, hour: str, location: Location) -> list[float]:
    """Of energy, congestion and losses."""
    energy = (-pool_load(day, hour) / 160 - 23) * chance("energy price", day, hour).uniform(0.9, 1.1)
    return _components([energy], location, day, hour, "day ahead")[0]


def five_minute_prices(day: date, hour: str, location: Location) -> list[list[float]]:
    hub, draw = ancillary_market(day, hour).real_time, chance("five minutes", day, hour)
    return _components([hub * draw.uniform(0.9, 1.1) for _ in range(12)], location, day, hour, "real time")


def hourly(five_minutes: list[list[float]]) -> list[float]:
    return [sum(prices) / 12 for prices in zip(*five_minutes, strict=True)]


@dataclass(frozen=True)
class Award:
    """Of a whole asset, in MWh."""

    reserves: dict[str, float]
    """Empty in an idle hour."""
    energy: float


def award(customer: Customer, asset: Asset, day: date, hour: str, idle_rate: float = IDLE_RATE) -> Award:
    draw = chance("asset", asset.id, day, hour)
    reserves = {} if draw.random() < idle_rate else {product: asset.mw * draw.uniform(0, 0.25) for product in PRODUCTS}
    return Award(reserves, asset.mw * draw.uniform(0.3, 0.7) + customer.slip("award", asset.id, day, hour))


@dataclass(frozen=True)
class Transactions:
    """The customer's one import and one export, which are the subaccount SUB1's."""

    cleared_import: float
    offered_import: float
    is_backed: bool
    cleared_export: float


def transactions(customer: Customer, day: date, hour: str) -> Transactions:
    draw = chance("transactions", customer.id, day, hour)
    return Transactions(draw.uniform(20, 60), draw.uniform(20, 60), draw.random() < 0.8, -draw.uniform(5, 30))
