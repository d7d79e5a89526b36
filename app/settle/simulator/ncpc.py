"""What the day-ahead and real-time NCPC summaries share.

Columns go by the subaccount's label, before which the customer's sections put "Participant".
"""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from settle.simulator.customer import (
    HOUR_UNITS,
    SUBACCOUNT_UNITS,
    SUBACCOUNTS,
    Customer,
    chance,
    pool_load,
    subaccount_loads,
)
from settle.simulator.printing import MisFile, Row, Table, hours_of, money, mwh, rounded

Figures = dict[str, float]

RT_LOAD = "Real-Time Load Obligation"
RT_ALLOCATED_LOAD = f"{RT_LOAD} for Charge Allocation"
RT_REDUCTION = "Real-Time Dispatchable ARD Load Obligation Reduction MW"
_EXTERNAL_SALES, _LSCPR_LOAD = "Real-Time External Sale Load Obligation MW", "Real-Time LSCPR NCPC Load Obligation"
_REGIONS = {4001: 0.3, 4008: 0.7}
_KEY_UNITS = {
    **HOUR_UNITS,
    **SUBACCOUNT_UNITS,
    **dict.fromkeys(("Reliability Region", "External Node ID", "Asset ID"), "Number"),
    **dict.fromkeys(("External Node Name", "NCPC Credit Type", "Asset Name"), "String"),
}


def _unit(label: str) -> str:
    if label.endswith(("Charge", "Credit", "Credits", "Settlement")):
        return "$"
    return _KEY_UNITS.get(label, "%" if label.endswith("Allocator") else "MWh")


def participant_table(labels: Iterable[str]) -> Table:
    return Table(
        {
            label if label in _KEY_UNITS or label.startswith("Pool ") else f"Participant {label}": _unit(label)
            for label in labels
        }
    )


def subaccount_table(labels: Iterable[str]) -> Table:
    return Table(SUBACCOUNT_UNITS | {label: _unit(label) for label in labels})


def summary_labels(market: str, kinds: tuple[str, ...]) -> tuple[str, ...]:
    return (
        *(f"{market} {kind} NCPC {side}" for side in ("Charge", "Credit") for kind in (*kinds, "Non-VAR")),
        f"Net {market} Non-VAR NCPC Settlement",
        *(f"{market} {voltage} VAR NCPC Credit" for voltage in ("LV", "HV")),
    )


def lscpr_labels(market: str, pool_credits: str) -> tuple[str, ...]:
    loads = (RT_LOAD, _EXTERNAL_SALES, RT_REDUCTION, _LSCPR_LOAD, f"Pool {_LSCPR_LOAD}")
    return ("Reliability Region", pool_credits, *loads, f"{market} LSCPR NCPC Charge", RT_ALLOCATED_LOAD)


def scr_labels(market: str) -> tuple[str, ...]:
    return (*HOUR_UNITS, "Asset ID", "Asset Name", *SUBACCOUNT_UNITS, f"{market} SCR NCPC Charge")


def charged_hours(day: date) -> list[str]:
    """The second and third are those that a change of the clocks renames."""
    hours = hours_of(day)
    return [hours[1], hours[2], hours[-6]]


class Statement:
    """Fills a file's detail sections, and keeps each subaccount's unrounded charges for the summary."""

    def __init__(self, file: MisFile, customer: Customer, market: str) -> None:
        self.file, self.customer, self.market, self.day = file, customer, market, file.settlement_date
        self.charges: dict[str, Figures] = {subaccount: defaultdict(float) for subaccount in SUBACCOUNTS}
        hourly = [subaccount_loads(customer, self.day, hour) for hour in hours_of(self.day)]
        self.loads = {subaccount: sum(loads[subaccount] for loads in hourly) for subaccount in SUBACCOUNTS}
        self.pool_load = sum(pool_load(self.day, hour) for hour in hours_of(self.day))

    def owned_mw(self, subaccount: str) -> float:
        assets = (asset for asset in self.customer.assets if asset.subaccount == subaccount)
        return sum(asset.mw * asset.percent_owned / 100 for asset in assets)

    def loads_less_dispatchable(self, part: float, allocated: str, reduction: str, net: str) -> dict[str, Figures]:
        own = {}
        for subaccount, load in self.loads.items():
            dispatchable = -load * part * chance(reduction, self.customer.id, self.day, subaccount).uniform(0.02, 0.06)
            own[subaccount] = {allocated: load * part, reduction: dispatchable, net: load * part + dispatchable}
        return own

    def allocate(
        self, own: dict[str, Figures], basis: str, credits: float, everyone: float, charge: str, kind: str | None = None
    ) -> None:
        """Adds `charge` to each subaccount's figures. The summary counts it under `kind`, if that is another label."""
        for subaccount, figures in own.items():
            figures[charge] = -credits * figures[basis] / everyone
            self.charges[subaccount][kind or charge] += figures[charge]

    def add(
        self, section: str, keys: Row, pool: Figures, own: dict[str, Figures], netted: Figures | None = None
    ) -> None:
        """The customer's figures are the sums of the subaccounts', apart from those that are `netted` among them."""
        total = {label: sum(figures[label] for figures in own.values()) for label in next(iter(own.values()))}
        self._add_row(section, keys, pool | total | (netted or {}))
        for subaccount, name in SUBACCOUNTS.items() if self.customer.has_subaccounts else ():
            owner: Row = {"Subaccount ID": subaccount, "Subaccount Name": name}
            self._add_row(f"subaccount_{section}", owner | keys, pool | own[subaccount])

    def _add_row(self, section: str, keys: Row, figures: Figures) -> None:
        table, row = self.file.tables[section], dict(keys)
        for column, unit in table.units.items():
            if (value := figures.get(column, figures.get(column.removeprefix("Participant ")))) is not None:
                row[column] = money(value) if unit == "$" else rounded(value, 6) if unit == "%" else mwh(value)
        table.add(*map(row.get, table.units))

    def settle_lscpr(self, pool_credits: str) -> None:
        for region, part in _REGIONS.items():
            credits, everyone = chance(pool_credits, self.day, region).uniform(2000, 9000), self.pool_load * part * 0.3
            own = self.loads_less_dispatchable(part, RT_ALLOCATED_LOAD, RT_REDUCTION, _LSCPR_LOAD)
            self.allocate(own, _LSCPR_LOAD, credits, everyone, f"{self.market} LSCPR NCPC Charge")
            pool = {pool_credits: credits, f"Pool {_LSCPR_LOAD}": everyone, _EXTERNAL_SALES: 0}
            self.add("lscpr", {"Reliability Region": region}, pool, own)

    def settle_scr(self) -> None:
        for hour in charged_hours(self.day):
            for asset in self.customer.assets:
                charge = -chance("scr", self.market, self.day, hour, asset.id).uniform(10, 90)
                self.charges[asset.subaccount][f"{self.market} SCR NCPC Charge"] += charge
                owner = (asset.subaccount, SUBACCOUNTS[asset.subaccount])
                shown = owner if self.customer.has_subaccounts else (None, None)
                self.file.tables["scr"].add(hour, asset.id, asset.name, *shown, money(charge))

    def summarise(self, kinds: list[str]) -> None:
        """Each kind is a label without its "NCPC Charge" or "NCPC Credit"."""
        charges, credits = ([f"{kind} NCPC {side}" for kind in kinds] for side in ("Charge", "Credit"))
        var_credits = [f"{self.market} {voltage} VAR NCPC Credit" for voltage in ("LV", "HV")]
        own = {}
        for subaccount in SUBACCOUNTS:
            draw = chance("ncpc credits", self.market, self.customer.id, self.day, subaccount)
            figures = {label: self.charges[subaccount][label] for label in charges}
            figures |= {label: self.owned_mw(subaccount) * draw.uniform(0.3, 3) for label in credits + var_credits}
            charged, credited = (sum(figures[label] for label in labels) for labels in (charges, credits))
            own[subaccount] = figures | {
                f"{self.market} Non-VAR NCPC Charge": charged,
                f"{self.market} Non-VAR NCPC Credit": credited,
                f"Net {self.market} Non-VAR NCPC Settlement": charged + credited,
            }
        self.add("summary", {}, {}, own)
        for label in charges + credits + var_credits:
            self.file.pay(sum(figures[label] for figures in own.values()))
