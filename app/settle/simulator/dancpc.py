"""SR_DANCPCSTLMNTSUM."""

from datetime import date, datetime

from settle.simulator.customer import Customer, chance, subaccount_loads
from settle.simulator.ncpc import (
    Statement,
    charged_hours,
    lscpr_labels,
    participant_table,
    scr_labels,
    subaccount_table,
    summary_labels,
)
from settle.simulator.printing import MisFile, Row

_MARKET, _KINDS = "Day-Ahead", ("Economic", "LSCPR", "SCR")
_LOAD, _GENERATION = "Day-Ahead Load Obligation", "Day-Ahead Generation Obligation"
_ALLOCATED_LOAD, _NCPC_LOAD = f"{_LOAD} for Charge Allocation", "Day-Ahead NCPC Load Obligation"
_REDUCTION = "Day-Ahead Dispatchable ARD Load Obligation Reduction MW"
_CHARGE = "Day-Ahead Economic NCPC Charge"
_DARD_CHARGE, _TOTAL_CHARGE = f"DARD {_CHARGE}", f"Total {_CHARGE}"
_ASSET_CREDITS, _DARD_CREDITS, _NODE_CREDITS = (
    f"{pool} Day-Ahead Economic NCPC Credits" for pool in ("Pool Asset", "Pool DARD", "Pool")
)
_LSCPR_CREDITS = "Pool Asset Day-Ahead LSCPR NCPC Credits"

_ECONOMIC = (
    *(_ASSET_CREDITS, _LOAD, f"Pool {_LOAD}", _CHARGE, _ALLOCATED_LOAD, f"Pool {_ALLOCATED_LOAD}"),
    *(_DARD_CREDITS, _REDUCTION, _NCPC_LOAD, f"Pool {_NCPC_LOAD}"),
)
_EXTERNAL_NODES = (
    *("Trading Interval", "External Node ID", "External Node Name", _NODE_CREDITS, "NCPC Credit Type"),
    *(_LOAD, f"Pool {_LOAD}", _GENERATION, f"Pool {_GENERATION}", _CHARGE),
)


def dancpc(customer: Customer, day: date, version: datetime) -> MisFile:
    summary, lscpr = summary_labels(_MARKET, _KINDS), lscpr_labels(_MARKET, _LSCPR_CREDITS)
    tables = {
        "summary": participant_table(summary),
        "economic": participant_table((*_ECONOMIC, _DARD_CHARGE, _TOTAL_CHARGE)),
        "lscpr": participant_table(lscpr),
        "external_nodes": participant_table(_EXTERNAL_NODES),
        "scr": participant_table(scr_labels(_MARKET)),
        "subaccount_summary": subaccount_table(summary),
        "subaccount_economic": subaccount_table((*_ECONOMIC, f"Subaccount {_DARD_CHARGE}")),
        "subaccount_lscpr": subaccount_table(lscpr),
        "subaccount_external_nodes": subaccount_table(_EXTERNAL_NODES),
    }
    title = "Day-Ahead Net Commitment Period Compensation Settlement Summary Report"
    file = MisFile(tables, customer.id, version, code="SR_DANCPCSTLMNTSUM", title=title, settlement_date=day)
    statement = Statement(file, customer, _MARKET)
    _settle_economic(statement)
    statement.settle_lscpr(_LSCPR_CREDITS)
    for hour in charged_hours(day):
        _settle_external_nodes(statement, hour)
    statement.settle_scr()
    statement.summarise([f"{_MARKET} {kind}" for kind in _KINDS])
    return file


def _settle_economic(statement: Statement) -> None:
    draw = chance("day-ahead economic", statement.day)
    asset_credits, dard_credits = draw.uniform(15_000, 60_000), draw.uniform(1000, 5000)
    everyone, undispatchable = statement.pool_load * 0.97, statement.pool_load * 0.93
    own = statement.loads_less_dispatchable(0.95, _ALLOCATED_LOAD, _REDUCTION, _NCPC_LOAD)
    statement.allocate(own, _ALLOCATED_LOAD, asset_credits, everyone, _CHARGE)
    statement.allocate(own, _NCPC_LOAD, dard_credits, undispatchable, _DARD_CHARGE, kind=_CHARGE)
    for figures in own.values():
        figures[f"Subaccount {_DARD_CHARGE}"] = figures[_DARD_CHARGE]
        figures[_TOTAL_CHARGE] = figures[_CHARGE] + figures[_DARD_CHARGE]
    pool = {
        _ASSET_CREDITS: asset_credits,
        _DARD_CREDITS: dard_credits,
        f"Pool {_ALLOCATED_LOAD}": everyone,
        f"Pool {_NCPC_LOAD}": undispatchable,
    }
    statement.add("economic", {}, pool, own)


def _settle_external_nodes(statement: Statement, hour: str) -> None:
    loads = subaccount_loads(statement.customer, statement.day, hour)
    for node, name, credit_type, basis, sign in (
        (4010, ".I.SALBRYNB345 1", "IMPORT", _LOAD, -1),
        (4011, ".I.ROSETON 345 1", "EXPORT", _GENERATION, 1),
    ):
        draw = chance("external node", statement.day, hour, node)
        credits, everyone = draw.uniform(200, 1500), sign * draw.uniform(300, 700)
        own = {subaccount: {basis: sign * abs(load) * draw.uniform(0.02, 0.08)} for subaccount, load in loads.items()}
        statement.allocate(own, basis, credits, everyone, _CHARGE)
        keys: Row = {
            "Trading Interval": hour,
            "External Node ID": node,
            "External Node Name": name,
            "NCPC Credit Type": credit_type,
        }
        statement.add("external_nodes", keys, {_NODE_CREDITS: credits, f"Pool {basis}": everyone}, own)
