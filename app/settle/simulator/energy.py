"""SR_DALOCSUM and SR_RTLOCSUM."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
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
from settle.simulator.printing import Cell, MisFile, Table, hours_of, money, mwh

Figures = dict[str, float]


@dataclass(frozen=True)
class _Location:
    id: int
    name: str
    type: str
    part_of_load: float
    part_of_generation: float


_LOCATIONS = (
    _Location(4001, ".Z.MAINE", "LOAD ZONE", 0.3, 0.05),
    _Location(4008, ".Z.NEMASSBOST", "LOAD ZONE", 0.65, 0.05),
    _Location(321, "UN.GRANITE 13.8GRN1", "NETWORK NODE", 0.05, 0.9),
)
_WHERE = {"Location ID": "Number", "Location Name": "String", "Location Type": "String"}
_COMPONENTS = ("Energy Component", "Congestion Component", "Marginal Loss Component")
_KINDS = ("Energy", "Congestion", "Loss")

_DA_PRICES = tuple(f"Day Ahead {component}" for component in _COMPONENTS)
_DA_AMOUNTS = tuple(f"Day Ahead {kind} Charge / Credit" for kind in _KINDS)
_DA_INTERCHANGE = "Day Ahead Adjusted Net Interchange"
_DA_LETTERS = {
    "Day Ahead Cleared Generation": " (A)",
    "Day Ahead Cleared Increments": " (B)",
    "Day Ahead Cleared Imports": " (C)",
    "Day Ahead Generation Obligation": " (D)",
    "Day Ahead Cleared Demand Bids": " (E)",
    "Day Ahead Cleared Decrements": " (F)",
    "Day Ahead Cleared Exports": " (G)",
    "Day Ahead Load Obligation": " (H)",
    "Day Ahead Internal Bilateral For Purchases": " (I)",
    "Day Ahead Internal Bilateral For Sales": " (J)",
    "Day Ahead Adjusted Load Obligation": " (K)",
    _DA_INTERCHANGE: " (L)",
}
_DA_CUSTOMER_LETTERS = _DA_LETTERS | {
    "Day Ahead Cleared Imports": "(C)",
    "Day Ahead Generation Obligation": " D=(A+B+C)",
    "Day Ahead Load Obligation": " (H=E+F+G)",
    "Day Ahead Adjusted Load Obligation": " (K=H+I+J)",
    _DA_INTERCHANGE: " (L=D+K)",
}
_DA = (
    dict.fromkeys(_DA_LETTERS, "MWh")
    | dict.fromkeys((*_DA_PRICES, *_DA_AMOUNTS), "$")
    | {
        "Day Ahead Cleared Asset Related Demand Bids": "MWh",
        "Day Ahead Load Obligation For Charge Allocation": "MWh",
        "Day Ahead Demand Reduction": "MWh",
        "Day Ahead Demand Reduction Obligation": "MWh",
    }
)

_RT_PRICES = tuple(f"Real Time {component}" for component in _COMPONENTS)
_RT_AMOUNTS = tuple(f"Real Time {kind} Charge/Credit" for kind in _KINDS)
_GENERATION, _LOAD = "Real Time Generation Obligation", "Real Time Load Obligation"
_INTERCHANGE, _DEVIATION = "Real Time Adjusted Net Interchange", "Adjusted Net Interchange Deviation"
_PURCHASES, _SALES = (f"Real Time Internal Bilateral For Market {side}" for side in ("Purchases", "Sales"))
_MLRLO = "Marginal Loss Revenue Load Obligation (MLRLO)"
_ALLOCATED = {label: f"{label} For Charge Allocation" for label in (_GENERATION, _LOAD, _INTERCHANGE)}
_RT_UNITS_AND_LETTERS = {
    "Revenue Metered Generation": ("MWh", " (A)"),
    "Scheduled Imports": ("MWh", " (B)"),
    _GENERATION: ("MWh", " (C=A+B)"),
    "Revenue Metered Load": ("MWh (-)", " (D)"),
    "Scheduled Exports": ("MWh (-)", " (E)"),
    "Internal Bilateral For Load": ("MWh (+/-)", " (F)"),
    _LOAD: ("MWh (-)", " (G=D+E+F)"),
    _PURCHASES: ("MWh (+)", " (H)"),
    _SALES: ("MWh (-)", " (I)"),
    "Real Time Adjusted Load Obligation": ("MWh", " (J=G+H+I)"),
    _INTERCHANGE: ("MWh", " (H=C+J)"),
    _DEVIATION: ("MWh", ""),
    **dict.fromkeys((*_RT_PRICES, *_RT_AMOUNTS), ("$", "")),
    f"{_PURCHASES} Impacting MLRLO": ("MWh (+)", " (K)"),
    f"{_SALES} Impacting MLRLO": ("MWh (-)", " (L)"),
    _MLRLO: ("MWh", " (M=G+K+L)"),
    _ALLOCATED[_GENERATION]: ("MWh", ""),
    _ALLOCATED[_LOAD]: ("MWh (-)", ""),
    _ALLOCATED[_INTERCHANGE]: ("MWh", ""),
}
_RT = {label: unit for label, (unit, _) in _RT_UNITS_AND_LETTERS.items()}
_RT_LETTERS = {label: letters for label, (_, letters) in _RT_UNITS_AND_LETTERS.items()}
_RT_FIVE_MINUTES = {
    label: _RT[label]
    for leader in _RT
    if leader not in _ALLOCATED.values()
    for label in (leader, _ALLOCATED.get(leader, leader))
}

_DA_OF_2026 = {"Day Ahead Cleared SODERA Load": "MWh", "Day Ahead Cleared SODERA Generation": "MWh"}
_REDUCTION_AMOUNTS = ("Real Time Demand Reduction Credit", "Real Time Demand Reduction Charge")
_RT_OF_2026 = {
    "Real Time Demand Reduction Obligation": "MWh",
    "Real Time Load Obligation for Demand Reduction Allocation": "MWh(-)",
    "Demand Reduction Obligation Deviation": "MWh",
    **dict.fromkeys(_REDUCTION_AMOUNTS, "$"),
    "Real Time SATOA Obligation": "MWh",
}


def dalocsum(customer: Customer, day: date, version: datetime, *, as_in_2026: bool = False) -> MisFile:
    """The columns that the layout of 2026 adds are zero, as they are in the only real file."""
    added = _DA_OF_2026 if as_in_2026 else {}
    units = _DA | added
    tables = {
        "locations": Table(HOUR_UNITS | _WHERE | _lettered(units, _DA_CUSTOMER_LETTERS)),
        "subaccounts": Table(SUBACCOUNT_UNITS | HOUR_UNITS | _WHERE | _lettered(units, _DA_LETTERS)),
    }
    title = "Day Ahead Energy Market Locational Settlement Report"
    file = MisFile(tables, customer.id, version, code="SR_DALOCSUM", title=title, settlement_date=day)
    for hour in hours_of(day):
        for location in _LOCATIONS:
            prices = dict(zip(_DA_PRICES, _prices(day, hour, location, "day ahead"), strict=True))
            own = _day_ahead(customer, day, hour, location)
            for figures in own.values():
                figures |= _amounts(_DA_AMOUNTS, figures[_DA_INTERCHANGE], prices) | dict.fromkeys(added, 0)
            _print(tables.values(), customer, (hour,), location, units, prices, own)
            for label in _DA_AMOUNTS:
                file.pay(sum(figures[label] for figures in own.values()))
    return file


def rtlocsum(
    customer: Customer, day: date, version: datetime, *, five_minutes: bool = False, as_in_2026: bool = False
) -> MisFile:
    """A five-minute row holds that interval's MWh and dollars, so twelve of them sum to the hour's."""
    interval_units = {"Trading Interval": "Interval End", "Hour End": "Hour End"} | _WHERE | _RT_FIVE_MINUTES
    units = _RT | _RT_OF_2026 if as_in_2026 else _RT
    amounts = (*_RT_AMOUNTS, *_REDUCTION_AMOUNTS) if as_in_2026 else _RT_AMOUNTS
    hourly = {
        "locations": Table(HOUR_UNITS | _WHERE | units),
        "subaccounts": Table(SUBACCOUNT_UNITS | HOUR_UNITS | _WHERE | _lettered(units, _RT_LETTERS)),
    }
    fine = {"five_minutes": Table(interval_units), "subaccount_five_minutes": Table(SUBACCOUNT_UNITS | interval_units)}
    title = "Real Time Energy Market Locational Summary Report"
    file = MisFile(hourly | fine, customer.id, version, code="SR_RTLOCSUM", title=title, settlement_date=day)
    for hour in hours_of(day):
        for location in _LOCATIONS:
            intervals = _real_time(customer, day, hour, location, as_in_2026)
            for end, (prices, own) in intervals.items() if five_minutes else ():
                _print(fine.values(), customer, (end, hour), location, _RT_FIVE_MINUTES, prices, own)
            prices = {label: sum(each[label] for each, _ in intervals.values()) / 12 for label in _RT_PRICES}
            own = {name: _total([each[name] for _, each in intervals.values()]) for name in SUBACCOUNTS}
            _print(hourly.values(), customer, (hour,), location, units, prices, own)
            for label in amounts:
                file.pay(sum(figures[label] for figures in own.values()))
    return file


def _day_ahead(customer: Customer, day: date, hour: str, location: _Location) -> dict[str, Figures]:
    own = {}
    for subaccount, load in subaccount_loads(customer, day, hour).items():
        draw = chance("day ahead", customer.id, day, hour, location.id, subaccount)
        demand = load * location.part_of_load * draw.uniform(0.9, 1)
        generated = _capacity(customer, subaccount, location) * draw.uniform(0.6, 0.8)
        increments, imports, purchases, reduction = (draw.uniform(0.5, 2) for _ in range(4))
        decrements, exports, sales, asset_demand = (-draw.uniform(0.5, 2) for _ in range(4))
        generation, obligation = generated + increments + imports, demand + decrements + exports + asset_demand
        adjusted, reduction_with_losses = obligation + purchases + sales, reduction * 1.055
        own[subaccount] = {
            "Day Ahead Cleared Generation": generated,
            "Day Ahead Cleared Increments": increments,
            "Day Ahead Cleared Imports": imports,
            "Day Ahead Generation Obligation": generation,
            "Day Ahead Cleared Demand Bids": demand,
            "Day Ahead Cleared Decrements": decrements,
            "Day Ahead Cleared Exports": exports,
            "Day Ahead Cleared Asset Related Demand Bids": asset_demand,
            "Day Ahead Load Obligation": obligation,
            "Day Ahead Load Obligation For Charge Allocation": obligation - exports,
            "Day Ahead Internal Bilateral For Purchases": purchases,
            "Day Ahead Internal Bilateral For Sales": sales,
            "Day Ahead Adjusted Load Obligation": adjusted,
            "Day Ahead Demand Reduction": reduction,
            "Day Ahead Demand Reduction Obligation": reduction_with_losses,
            _DA_INTERCHANGE: generation + adjusted + reduction_with_losses,
        }
    return own


def _real_time(
    customer: Customer, day: date, hour: str, location: _Location, as_in_2026: bool
) -> dict[str, tuple[Figures, dict[str, Figures]]]:
    """The prices and each subaccount's figures, by the end of each five-minute interval."""
    draw = chance("real time", customer.id, day, hour, location.id)
    loads, day_ahead = subaccount_loads(customer, day, hour), _day_ahead(customer, day, hour, location)
    intervals = {}
    for minutes in range(5, 65, 5):
        end = f"{int(hour[:2]) - 1 + minutes // 60:02}:{minutes % 60:02}{hour[2:]}"
        prices = dict(zip(_RT_PRICES, _prices(day, hour, location, end), strict=True))
        own = {}
        for subaccount, load in loads.items():
            generated = _capacity(customer, subaccount, location) * draw.uniform(0.6, 0.9) / 12
            metered = load * location.part_of_load * (1 + (minutes - 32.5) / 500) / 12
            imports, purchases = (draw.uniform(0.5, 2) / 12 for _ in range(2))
            exports, transferred, sales = (-draw.uniform(0.5, 2) / 12 for _ in range(3))
            generation, obligation = generated + imports, metered + exports + transferred
            adjusted, allocated = obligation + purchases + sales, obligation - exports
            stored = draw.uniform(1, 5) / 12 if as_in_2026 else 0
            deviation = generation + adjusted + stored - day_ahead[subaccount][_DA_INTERCHANGE] / 12
            own[subaccount] = _amounts(_RT_AMOUNTS, deviation, prices) | {
                "Revenue Metered Generation": generated,
                "Scheduled Imports": imports,
                _GENERATION: generation,
                "Revenue Metered Load": metered,
                "Scheduled Exports": exports,
                "Internal Bilateral For Load": transferred,
                _LOAD: obligation,
                _PURCHASES: purchases,
                _SALES: sales,
                "Real Time Adjusted Load Obligation": adjusted,
                _INTERCHANGE: generation + adjusted + stored,
                _DEVIATION: deviation,
                f"{_PURCHASES} Impacting MLRLO": purchases * 0.8,
                f"{_SALES} Impacting MLRLO": sales * 0.3,
                _MLRLO: allocated + purchases * 0.8 + sales * 0.3,
                _ALLOCATED[_GENERATION]: generated,
                _ALLOCATED[_LOAD]: allocated,
                _ALLOCATED[_INTERCHANGE]: generated + allocated + purchases + sales,
            }
            if as_in_2026:
                reduced = draw.uniform(0.5, 3) / 12
                beyond_award = reduced - day_ahead[subaccount]["Day Ahead Demand Reduction Obligation"] / 12
                credit, charge = beyond_award * sum(prices.values()), metered * 0.2
                added = (reduced, metered, beyond_award, credit, charge, stored)
                own[subaccount] |= dict(zip(_RT_OF_2026, added, strict=True))
        intervals[end] = prices, own
    return intervals


def _capacity(customer: Customer, subaccount: str, location: _Location) -> float:
    generators = (asset for asset in customer.assets if asset.type == "GENERATOR" and asset.subaccount == subaccount)
    return location.part_of_generation * sum(asset.mw * asset.percent_owned / 100 for asset in generators)


def _prices(day: date, hour: str, location: _Location, auction: str) -> list[float]:
    """In whole cents, as the ISO sets them before it settles. Energy costs the same at every location."""
    energy = (-pool_load(day, hour) / 160 - 23) * chance("energy price", day, hour, auction).uniform(0.9, 1.1)
    draw = chance("local price", day, hour, location.id, auction)
    sign = 1 if location.part_of_load > 0.5 else -1
    return [round(price, 2) for price in (energy, sign * draw.uniform(0.3, 4), sign * draw.uniform(0.2, 1.5))]


def _amounts(labels: tuple[str, ...], quantity: float, prices: Figures) -> Figures:
    return {label: quantity * price for label, price in zip(labels, prices.values(), strict=True)}


def _total(parts: Collection[Figures]) -> Figures:
    return {label: sum(part[label] for part in parts) for label in next(iter(parts))}


def _lettered(units: dict[str, str], letters: dict[str, str]) -> dict[str, str]:
    return {label + letters.get(label, ""): unit for label, unit in units.items()}


def _print(
    tables: Iterable[Table],
    customer: Customer,
    when: tuple[str, ...],
    location: _Location,
    units: dict[str, str],
    prices: Figures,
    own: dict[str, Figures],
) -> None:
    def cells(figures: Figures) -> list[Cell]:
        figures = figures | prices
        printed = (money(figures[label]) if unit == "$" else mwh(figures[label]) for label, unit in units.items())
        return [*when, location.id, location.name, location.type, *printed]

    whole, split = tables
    whole.add(*cells(_total(own.values())))
    for subaccount, name in SUBACCOUNTS.items() if customer.has_subaccounts else ():
        split.add(subaccount, name, *cells(own[subaccount]))
