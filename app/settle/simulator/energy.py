"""SR_DALOCSUM and SR_RTLOCSUM."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date, datetime

from settle.simulator.customer import (
    EXPORTED,
    HOUR_UNITS,
    LOCATION_UNITS,
    LOCATIONS,
    MAINE,
    METERS,
    SUBACCOUNT_UNITS,
    SUBACCOUNTS,
    TRANSFERRED,
    Customer,
    Location,
    chance,
    metered_load,
    served_loads,
)
from settle.simulator.dacleared import cleared
from settle.simulator.market import day_ahead_prices, five_minute_prices, hourly, transactions
from settle.simulator.printing import Cell, MisFile, Table, hours_of, money, mwh

Figures = dict[str, float]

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
        "locations": Table(HOUR_UNITS | LOCATION_UNITS | _lettered(units, _DA_CUSTOMER_LETTERS)),
        "subaccounts": Table(SUBACCOUNT_UNITS | HOUR_UNITS | LOCATION_UNITS | _lettered(units, _DA_LETTERS)),
    }
    title = "Day Ahead Energy Market Locational Settlement Report"
    file = MisFile(tables, customer.id, version, code="SR_DALOCSUM", title=title, settlement_date=day)
    for hour in hours_of(day):
        for location in LOCATIONS:
            slip = customer.slip("day ahead", location.id, day, hour)
            prices = _named(_DA_PRICES, day_ahead_prices(day, hour, location), slip)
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
    interval_units = {"Trading Interval": "Interval End", "Hour End": "Hour End"} | LOCATION_UNITS | _RT_FIVE_MINUTES
    units = _RT | _RT_OF_2026 if as_in_2026 else _RT
    amounts = (*_RT_AMOUNTS, *_REDUCTION_AMOUNTS) if as_in_2026 else _RT_AMOUNTS
    by_hour = {
        "locations": Table(HOUR_UNITS | LOCATION_UNITS | units),
        "subaccounts": Table(SUBACCOUNT_UNITS | HOUR_UNITS | LOCATION_UNITS | _lettered(units, _RT_LETTERS)),
    }
    fine = {"five_minutes": Table(interval_units), "subaccount_five_minutes": Table(SUBACCOUNT_UNITS | interval_units)}
    title = "Real Time Energy Market Locational Summary Report"
    file = MisFile(by_hour | fine, customer.id, version, code="SR_RTLOCSUM", title=title, settlement_date=day)
    for hour in hours_of(day):
        for location in LOCATIONS:
            intervals = _real_time(customer, day, hour, location, as_in_2026)
            for end, (prices, own) in intervals.items() if five_minutes else ():
                _print(fine.values(), customer, (end, hour), location, _RT_FIVE_MINUTES, prices, own)
            prices = _named(_RT_PRICES, hourly([list(each.values()) for each, _ in intervals.values()]))
            own = {name: _total([each[name] for _, each in intervals.values()]) for name in SUBACCOUNTS}
            _print(by_hour.values(), customer, (hour,), location, units, prices, own)
            for label in amounts:
                file.pay(sum(figures[label] for figures in own.values()))
    return file


def _day_ahead(customer: Customer, day: date, hour: str, location: Location) -> dict[str, Figures]:
    own, traded = {}, transactions(customer, day, hour)
    won: dict[tuple[str, str, bool], float] = defaultdict(float)
    for each in cleared(customer, day, hour, location):
        won[each.subaccount, each.type, bool(each.asset)] += each.mw
    for subaccount in SUBACCOUNTS:
        draw = chance("bilaterals", customer.id, day, hour, location.id, subaccount)
        demand, increments, decrements = (won[subaccount, kind, False] for kind in ("DEMAND BID", "INC", "DEC"))
        of_assets = ("GEN OFFER", "DEMAND BID", "REDUCTION OFFER")
        generated, asset_demand, reduction = (won[subaccount, kind, True] for kind in of_assets)
        trades = (location, subaccount) == (MAINE, "SUB1")
        imports, exports = traded.cleared_import * trades, traded.cleared_export * trades
        purchases, sales = draw.uniform(0.5, 2), -draw.uniform(0.5, 2)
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
    customer: Customer, day: date, hour: str, location: Location, as_in_2026: bool
) -> dict[str, tuple[Figures, dict[str, Figures]]]:
    """The prices and each subaccount's figures, by the end of each five-minute interval."""
    draw = chance("real time", customer.id, day, hour, location.id)
    loads, day_ahead = served_loads(customer, day, hour), _day_ahead(customer, day, hour, location)
    # Plants run as they should have been awarded, whatever the ISO has recorded.
    planned = _day_ahead(replace(customer, slips=()), day, hour, location) if customer.slips else day_ahead
    meters = {each.subaccount: metered_load(customer, each, day, hour) for each in METERS if each.location == location}
    intervals, slip = {}, customer.slip("real time", location.id, day, hour)
    for minutes, components in zip(range(5, 65, 5), five_minute_prices(day, hour, location), strict=True):
        end = f"{int(hour[:2]) - 1 + minutes // 60:02}:{minutes % 60:02}{hour[2:]}"
        prices = _named(_RT_PRICES, components, slip)
        own = {}
        for subaccount, load in loads.items():
            generated = planned[subaccount]["Day Ahead Cleared Generation"] * draw.uniform(0.9, 1.15) / 12
            imports = planned[subaccount]["Day Ahead Cleared Imports"] / 12
            metered = meters[subaccount] * (1 + (minutes - 32.5) / 500) / 12
            exports, transferred = (load * location.part_of_load * part / 12 for part in (EXPORTED, TRANSFERRED))
            purchases, sales = draw.uniform(0.5, 2) / 12, -draw.uniform(0.5, 2) / 12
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


def _named(labels: tuple[str, ...], prices: list[float], slip: float = 0) -> Figures:
    energy, congestion, losses = prices
    return dict(zip(labels, (energy, congestion + slip, losses), strict=True))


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
    location: Location,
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
