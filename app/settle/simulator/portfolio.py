"""Loads and generators with weather, weekends, holidays and outages, as the watchlist meets them.

Only the metered figures are lifelike. Each plant has a node of its own, and all is settled in real time.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from functools import cache

from settle.simulator.customer import BOSTON, Customer, Location, chance
from settle.simulator.energy import rtlocsum
from settle.simulator.printing import MisFile, Row, hours_of, money, mwh
from settle.simulator.rtload import rtload


@dataclass(frozen=True)
class Site:
    id: int
    name: str
    kind: str
    mw: float


_LOAD_KINDS = {
    # How much a degree of cooling and one of heating add, and what is left of the load on a day off.
    "homes": (0.035, 0.012, 1.04),
    "offices": (0.02, 0.005, 0.75),
    "factory": (0.004, 0.002, 0.6),
}
ORDINARY = (
    *(Site(501 + number, f"Homes {number + 1}", "homes", mw) for number, mw in enumerate((180, 95, 40, 12, 4))),
    *(Site(511 + number, f"Offices {number + 1}", "offices", mw) for number, mw in enumerate((120, 35, 15, 6))),
    *(Site(521 + number, f"Factory {number + 1}", "factory", mw) for number, mw in enumerate((60, 20, 8))),
    *(Site(531 + number, f"Steam {number + 1}", "steam", mw) for number, mw in enumerate((400, 45))),
    *(Site(541 + number, f"Gas {number + 1}", "gas", mw) for number, mw in enumerate((250, 90))),
    *(Site(551 + number, f"Solar {number + 1}", "solar", mw) for number, mw in enumerate((50, 20))),
    Site(561, "Wind 1", "wind", 100),
    Site(571, "River 1", "river", 30),
)
LOADS = tuple(site for site in ORDINARY if site.kind in _LOAD_KINDS)
_HOLIDAYS = {(1, 1), (5, 27), (7, 4), (9, 2), (11, 28), (11, 29), (12, 24), (12, 25)}

Error = Callable[[Site, date, float], float | None]
"""Given the true MWh of an hour, what the meter reader sends. None leaves the site out."""


@cache
def _spell(what: object, day: date) -> float:
    """A standard normal figure that lasts for days, as weather does."""
    return sum(0.71 * 0.7**back * chance(what, day - timedelta(back)).gauss(0, 1) for back in range(12))


def _summer(day: date) -> float:
    return -math.cos((day.timetuple().tm_yday - 20) * math.tau / 365)


def _is_out(site: Site, day: date, world: int) -> bool:
    """A factory stops for one week a year. A plant has three outages, of 2 to 20 days."""
    draw, count = (
        chance("outages", world, site.id, day.year),
        {"factory": 1, "homes": 0, "offices": 0}.get(site.kind, 3),
    )
    spans = [(draw.randrange(365), 7 if site.kind == "factory" else draw.randint(2, 20)) for _ in range(count)]
    return any(0 <= day.timetuple().tm_yday - start < length for start, length in spans)


def _hours(site: Site, day: date, world: int) -> list[float]:
    """In MWh, with load as positive."""
    draw, is_out = chance("site", world, site.id, day), _is_out(site, day, world)
    celsius = 10 + 13 * _summer(day) + 3.5 * _spell(("weather", world), day)
    clock = [int(hour[:2]) for hour in hours_of(day)]
    shape = [1 - 0.25 * math.cos((hour - 4) * math.pi / 12) for hour in clock]
    if site.kind in _LOAD_KINDS:
        cooling, heating, day_off = _LOAD_KINDS[site.kind]
        level = (1 + cooling * max(celsius - 18, 0) + heating * max(12 - celsius, 0)) * draw.gauss(1, 0.025)
        level *= 0.15 if is_out else day_off if day.weekday() >= 5 or (day.month, day.day) in _HOLIDAYS else 1
    elif is_out:
        level = 0
    elif site.kind == "solar":
        daylight = 6 + 1.6 * _summer(day + timedelta(30))
        shape = [max(math.cos(min(abs(hour - 12.5) / daylight, 1) * math.pi / 2), 0) for hour in clock]
        level = min(max(0.6 + 0.25 * _spell(("clouds", world), day), 0.05), 0.95)
    else:
        level = {
            "steam": draw.gauss(0.75, 0.015),
            "gas": 0.3 + 0.02 * abs(celsius - 14) + draw.gauss(0, 0.12),
            "wind": 0.33 * math.exp(0.5 * _spell(("wind", world), day) - 0.25 * _summer(day)),
            "river": 0.45 + 0.2 * _summer(day + timedelta(90)) + 0.06 * _spell(("rain", world), day),
        }[site.kind]
        level = min(max(level, 0), 0.78)
    return [site.mw * level * part * draw.uniform(0.97, 1.03) for part in shape]


def _settled(hour: str, place: Location, generated: float, load: float, price: float) -> Row:
    net = ("Real Time Adjusted Net Interchange", "Adjusted Net Interchange Deviation")
    loads = ("Revenue Metered Load", "Real Time Load Obligation", "Real Time Adjusted Load Obligation")
    return {
        **{"Trading Interval": hour, "Location ID": place.id, "Location Name": place.name, "Location Type": place.type},
        **dict.fromkeys(("Revenue Metered Generation", "Real Time Generation Obligation"), mwh(generated)),
        **dict.fromkeys(loads, mwh(load)),
        **dict.fromkeys(net, mwh(generated + load)),
        "Real Time Energy Component": money(price),
        "Real Time Energy Charge/Credit": money((generated + load) * price),
    }


def portfolio_reports(
    customer_id: int,
    days: Sequence[date],
    sites: Sequence[Site] = ORDINARY,
    error: Error = lambda site, day, true: true,
    price: float = 45,
    world: int = 0,
) -> Iterator[MisFile]:
    """Each day's SD_RTLOAD and SR_RTLOCSUM. Another `world` has other weather and other outages."""
    plain = Customer(customer_id, has_subaccounts=False)
    models = [simulate(plain, days[0], datetime.min) for simulate in (rtload, rtlocsum)]
    zeros: Row = dict.fromkeys(models[1].tables["locations"].units, 0)
    reading = models[0].tables["readings"].rows[0] | {"Location ID": BOSTON.id, "Location Name": BOSTON.name}
    for day in days:
        issued = datetime.combine(day + timedelta(days=3), time(13, 45))
        meters, energy = (
            replace(
                model,
                settlement_date=day,
                version=issued,
                tables={name: replace(table, rows=[]) for name, table in model.tables.items()},
            )
            for model in models
        )
        sent = {site: [error(site, day, true) for true in _hours(site, day, world)] for site in sites}
        for place, hour in enumerate(hours_of(day)):
            of_hour = {site: size for site, sizes in sent.items() if (size := sizes[place]) is not None}
            loads = {site: -size for site, size in of_hour.items() if site.kind in _LOAD_KINDS}
            for site, load in loads.items():
                figures: Row = dict.fromkeys(("Load Reading", "Share of Load Reading"), mwh(load))
                who: Row = {"Trading interval": hour, "Asset Name": site.name, "Asset ID": site.id}
                meters.tables["readings"].rows.append(reading | who | figures)
            rows = [_settled(hour, BOSTON, 0, sum(loads.values()), price)]
            for site in (site for site in of_hour if site not in loads):
                rows.append(_settled(hour, Location(site.id, site.name, "NETWORK NODE"), of_hour[site], 0, price))
            energy.tables["locations"].rows += [zeros | row for row in rows]
        yield from (meters, energy)
