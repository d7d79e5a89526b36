"""SR_RTNCPCSTLMNTSUM."""

from dataclasses import dataclass
from datetime import date, datetime

from settle.simulator.customer import SUBACCOUNTS, Customer, chance, subaccount_loads
from settle.simulator.ncpc import (
    RT_ALLOCATED_LOAD,
    RT_LOAD,
    RT_REDUCTION,
    Figures,
    Statement,
    charged_hours,
    lscpr_labels,
    participant_table,
    scr_labels,
    subaccount_table,
    summary_labels,
)
from settle.simulator.printing import MisFile, hours_of

_MARKET = "Real-Time"
_KINDS = ("Economic", "LSCPR", "SCR", "Generator Performance Audit", "Minimum Generation Emergency", "Posturing")
_RAPID_RESPONSE, _LOST_OPPORTUNITY = "Rapid Response Pricing Opportunity Cost", "Dispatch Lost Opportunity Cost"
_SUMMARY = (
    *summary_labels(_MARKET, _KINDS),
    *(f"{kind} NCPC {side}" for kind in (_RAPID_RESPONSE, _LOST_OPPORTUNITY) for side in ("Charge", "Credit")),
)
_LSCPR_CREDITS = "Pool Real-Time LSCPR NCPC Credits"

_RAW_LOAD, _NCPC_LOAD = "Real-Time Load Obligation Deviation", "Real-Time NCPC Load Obligation Deviation"
_RAW_IMPORT, _NCPC_IMPORT = "Real-Time Import Deviation", "Real-Time NCPC Import Deviation"
_ADJUSTMENT = "Dispatchable Asset Related Demand Deviation Adjustment MW"
_LOAD_DEVIATION = (_RAW_LOAD, _ADJUSTMENT, "ISO-NE Curtailed Real-Time Sale MW", _NCPC_LOAD)
_IMPORT_DEVIATION = (_RAW_IMPORT, "ISO-NE Curtailed Real-Time Purchase MW", _NCPC_IMPORT)
_DEVIATION_REDUCTIONS = ("Real-Time Export Deviation Reduction MW", "Real-Time Import Deviation Reduction MW")

_ECONOMIC_CREDITS, _DEVIATION = "Pool Real-Time Economic NCPC Credits", "Real-Time Deviation"
_ECONOMIC_CHARGE, _DEVIATION_CHARGE = "Real-Time Economic NCPC Charge", "Real-Time Economic NCPC Deviation Charge"
_SUPPLY_DEVIATIONS = ("Real-Time Generation Deviation", "Real-Time Increment Deviation")
_REDUCTION_DEVIATION = "Demand Reduction Deviation"
_ECONOMIC = (_ECONOMIC_CREDITS, _NCPC_LOAD, *_SUPPLY_DEVIATIONS, _NCPC_IMPORT, _DEVIATION, f"Pool {_DEVIATION}")

_EMERGENCY_CREDITS = "Pool Minimum Generation Emergency NCPC Credits"
_EMERGENCY_CHARGE = "Real-Time Minimum Generation Emergency NCPC Charge"
_EMERGENCY_MW = "Minimum Generation Emergency Charge Allocation MW"
_GENERATION = "Real-Time Generation Obligation for Charge Allocation"
_EXEMPT_GENERATION = "Real-Time Exempt Generation Obligation"
_DEMAND_REDUCTION = "Positive Real-Time Demand Reduction Obligation"
_EXEMPT_REDUCTION = "Real-Time Exempt Demand Reduction Obligation"
_DAILY_GENERATION = (
    *(_EMERGENCY_CREDITS, "Real-Time Generation Obligation", _EXEMPT_GENERATION),
    *("Real-Time NCPC Generation Obligation", "Pool Real-Time NCPC Generation Obligation"),
    *(_EMERGENCY_CHARGE, _GENERATION),
)
_DAILY_REDUCTION = (
    *(_DEMAND_REDUCTION, _EXEMPT_REDUCTION),
    *("Real-Time NCPC Demand Reduction Obligation", "Pool Real-Time NCPC Demand Reduction Obligation"),
)
_HOURLY_EMERGENCY = (
    *("Trading Interval", _EMERGENCY_CREDITS, _GENERATION, _EXEMPT_GENERATION, _DEMAND_REDUCTION, _EXEMPT_REDUCTION),
    *(_EMERGENCY_MW, f"Pool {_EMERGENCY_MW}", _EMERGENCY_CHARGE),
)


@dataclass(frozen=True)
class _ByLoad:
    """The labels of a section that shares the pool's credits by the day's load."""

    credits: str
    reduction: str
    load: str
    pool_load: str
    charge: str
    has_blank_load: bool

    @property
    def labels(self) -> tuple[str, ...]:
        shared = (self.reduction, self.load, self.pool_load, self.charge)
        if self.has_blank_load:
            return (self.credits, RT_LOAD, *shared, RT_ALLOCATED_LOAD)
        return (self.credits, RT_ALLOCATED_LOAD, *shared)


_AUDIT = "Real-Time Generator Performance Audit NCPC"
_BY_LOAD = {
    "audit": _ByLoad(
        f"Pool {_AUDIT} Credits",
        RT_REDUCTION,
        f"{_AUDIT} Load Obligation",
        f"Pool {_AUDIT} Load Obligation",
        f"{_AUDIT} Charge",
        has_blank_load=True,
    ),
    "posturing": _ByLoad(
        "Pool Posturing NCPC Credits",
        "Dispatchable ARD MW",
        "Real-Time Postured NCPC Load Obligation",
        "Pool Real-Time Postured NCPC Load Obligation",
        "Real-Time Posturing NCPC Charge",
        has_blank_load=True,
    ),
} | {
    section: _ByLoad(
        f"Pool {kind} NCPC Credits",
        RT_REDUCTION,
        f"{kind} NCPC Load Obligation",
        f"Pool {kind} Load NCPC Obligation",
        f"{kind} NCPC Charge",
        has_blank_load=False,
    )
    for section, kind in (("rapid_response", _RAPID_RESPONSE), ("lost_opportunity", _LOST_OPPORTUNITY))
}


def _netting_labels(label: str) -> tuple[str, ...]:
    return (f"Total Subaccount {label}", f"{label} Pro-Rata Allocator", f"Participant {label}", f"Final {label}")


_SECTIONS = {
    "summary": _SUMMARY,
    "economic": (*_ECONOMIC, _ECONOMIC_CHARGE, _REDUCTION_DEVIATION),
    "deviations": ("Trading Interval", *_LOAD_DEVIATION, *_IMPORT_DEVIATION, *_DEVIATION_REDUCTIONS),
    "lscpr": lscpr_labels(_MARKET, _LSCPR_CREDITS),
    "scr": scr_labels(_MARKET),
    "audit": _BY_LOAD["audit"].labels,
    "daily_minimum_generation": (*_DAILY_GENERATION, *_DAILY_REDUCTION),
    **{section: _BY_LOAD[section].labels for section in ("posturing", "rapid_response", "lost_opportunity")},
}
_SUBACCOUNT_SECTIONS = {section: labels for section, labels in _SECTIONS.items() if section != "scr"} | {
    "economic": (*_ECONOMIC, _DEVIATION_CHARGE, _REDUCTION_DEVIATION),
    "deviations": (
        *("Trading Interval", *_LOAD_DEVIATION, *_netting_labels(_NCPC_LOAD)),
        *(*_IMPORT_DEVIATION, *_netting_labels(_NCPC_IMPORT), *_DEVIATION_REDUCTIONS),
    ),
    "daily_minimum_generation": (
        *_DAILY_GENERATION,
        f"{_DEMAND_REDUCTION} Pro-Rata Share Allocator",
        *_DAILY_REDUCTION,
    ),
}


def rtncpc(customer: Customer, day: date, version: datetime) -> MisFile:
    tables = {
        **{section: participant_table(labels) for section, labels in _SECTIONS.items()},
        **{f"subaccount_{section}": subaccount_table(labels) for section, labels in _SUBACCOUNT_SECTIONS.items()},
        "hourly_minimum_generation": participant_table(_HOURLY_EMERGENCY),
        "subaccount_hourly_minimum_generation": subaccount_table(_HOURLY_EMERGENCY),
    }
    title = "Real-Time Net Commitment Period Compensation Settlement Summary Report"
    file = MisFile(tables, customer.id, version, code="SR_RTNCPCSTLMNTSUM", title=title, settlement_date=day)
    statement = Statement(file, customer, _MARKET)
    _settle_economic(statement, [_settle_deviations(statement, hour) for hour in hours_of(day)])
    statement.settle_lscpr(_LSCPR_CREDITS)
    statement.settle_scr()
    for section, labels in _BY_LOAD.items():
        credits, everyone = chance(section, day).uniform(1000, 8000), statement.pool_load * 0.96
        own = statement.loads_less_dispatchable(1, RT_ALLOCATED_LOAD, RT_REDUCTION, labels.load)
        statement.allocate(own, labels.load, credits, everyone, labels.charge)
        for figures in own.values():
            figures[labels.reduction] = figures[RT_REDUCTION]
        statement.add(section, {}, {labels.credits: credits, labels.pool_load: everyone}, own)
    for hour in charged_hours(day):
        _settle_minimum_generation(statement, hour)
    statement.summarise([*(f"{_MARKET} {kind}" for kind in _KINDS), _RAPID_RESPONSE, _LOST_OPPORTUNITY])
    return file


def _settle_deviations(statement: Statement, hour: str) -> dict[str, Figures]:
    """The subaccounts' deviations offset each other, and they share what is left by the size of their own."""
    draw, own = chance("deviations", statement.customer.id, statement.day, hour), {}
    loads = subaccount_loads(statement.customer, statement.day, hour)
    for (subaccount, load), imports in zip(loads.items(), (12, -4), strict=True):
        deviation = load * draw.choice((-1, 1)) * draw.uniform(0.04, 0.06)
        own[subaccount] = {
            _RAW_LOAD: deviation,
            _ADJUSTMENT: deviation * draw.uniform(0.05, 0.15),
            _RAW_IMPORT: imports * draw.uniform(0.7, 1.3),
        }
    netted = {}
    for label, signed in (
        (_NCPC_LOAD, [figures[_RAW_LOAD] - figures[_ADJUSTMENT] for figures in own.values()]),
        (_NCPC_IMPORT, [figures[_RAW_IMPORT] for figures in own.values()]),
    ):
        netted[f"Participant {label}"] = net = abs(sum(signed))
        gross = sum(map(abs, signed))
        for figures, size in zip(own.values(), map(abs, signed), strict=True):
            part = size / gross if gross else 0
            figures[label] = size
            figures.update(zip(_netting_labels(label), (gross, 100 * part, net, net * part), strict=True))
    statement.add("deviations", {"Trading Interval": hour}, dict.fromkeys(_DEVIATION_REDUCTIONS, 0), own, netted)
    return own


def _settle_economic(statement: Statement, hourly: list[dict[str, Figures]]) -> None:
    draw, own = chance("real-time economic", statement.day), {}
    credits, everyone = draw.uniform(20_000, 70_000), draw.uniform(25_000, 40_000)
    for subaccount in SUBACCOUNTS:
        parts = {
            label: sum(hour[subaccount][f"Final {label}"] for hour in hourly) for label in (_NCPC_LOAD, _NCPC_IMPORT)
        }
        parts |= {label: draw.uniform(10, 80) for label in (*_SUPPLY_DEVIATIONS, _REDUCTION_DEVIATION)}
        own[subaccount] = parts | {_DEVIATION: sum(parts.values())}
    statement.allocate(own, _DEVIATION, credits, everyone, _ECONOMIC_CHARGE)
    for figures in own.values():
        figures[_DEVIATION_CHARGE] = figures[_ECONOMIC_CHARGE]
    statement.add("economic", {}, {_ECONOMIC_CREDITS: credits, f"Pool {_DEVIATION}": everyone}, own)


def _settle_minimum_generation(statement: Statement, hour: str) -> None:
    draw, own = chance("minimum generation", statement.day, hour), {}
    credits, everyone = draw.uniform(1000, 6000), draw.uniform(7000, 9000)
    for subaccount in SUBACCOUNTS:
        generation, reduction = (statement.owned_mw(subaccount) * part * draw.uniform(0.7, 1) for part in (0.8, 0.1))
        exempt_generation, exempt_reduction = generation * draw.uniform(0.1, 0.3), reduction * draw.uniform(0.1, 0.3)
        own[subaccount] = {
            _GENERATION: generation,
            _EXEMPT_GENERATION: exempt_generation,
            _DEMAND_REDUCTION: reduction,
            _EXEMPT_REDUCTION: exempt_reduction,
            _EMERGENCY_MW: generation - exempt_generation + reduction - exempt_reduction,
        }
    statement.allocate(own, _EMERGENCY_MW, credits, everyone, _EMERGENCY_CHARGE)
    pool = {_EMERGENCY_CREDITS: credits, f"Pool {_EMERGENCY_MW}": everyone}
    statement.add("hourly_minimum_generation", {"Trading Interval": hour}, pool, own)
