"""SD_ARRAWDSUM."""

from dataclasses import dataclass
from datetime import date, datetime
from itertools import product

from settle.simulator.customer import SUBACCOUNT_UNITS, SUBACCOUNTS, Customer, chance
from settle.simulator.printing import Cell, MisFile, Table, money, rounded

ZONES = {4001: ".Z.MAINE", 4004: ".Z.CONNECTICUT", 4008: ".Z.NEMASSBOST"}
_NEMA, _NOT_SERVED = 4008, 4001

_AWARD = {"Market Name": "String", "Class Type": "String", "Location ID": "Number", "Location Name": "String"}
_DETAILS = (
    "Peak Hour Load",
    "Excepted Transaction MW",
    "NEMA Contract MW",
    "Adjusted Peak Hour Load",
    "Load Share",
    "Excepted Transaction Dollars",
    "NEMA Contract Dollars",
    "Load Share Dollars",
    "Long-Term Firm Transmission Service Dollars",
    "Zonal Peak Hour Load",
    "Zonal Excepted Transaction MW",
    "Zonal NEMA Contract MW",
    "Zonal Adjusted Peak Hour Load",
    "Zonal Excepted Transaction Dollars",
    "Zonal NEMA Contract Dollars",
    "Zonal Load Share Dollars",
    "Total Long-Term Firm Transmission Service Dollars",
    "Locational ARR Scaled Dollars",
    "Asset Related Demand MWs",
    "Asset Related Demand Dollars",
    "Zonal Asset Related Demand MWs",
    "Zonal Asset Related Demand Dollars",
)
_SUBACCOUNT = (
    "Peak Hour Load",
    "NEMA Contract MW",
    "Subaccount Adjusted Peak Hour Load",
    "Customer Adjusted Peak Hour Load",
    "NEMA Contract Dollars",
    "Load Share Dollars",
    "Asset Related Demand MWs",
    "Asset Related Demand Dollars",
)


@dataclass
class _Load:
    peak: float
    contracts: float
    assets: float

    @property
    def entitled(self) -> float:
        return self.peak - self.assets + self.contracts

    def times(self, factor: float) -> "_Load":
        return _Load(self.peak * factor, self.contracts * factor, self.assets * factor)


def _units(names: tuple[str, ...]) -> dict[str, str]:
    return _AWARD | {name: "$" if "Dollars" in name else "%" if name == "Load Share" else "MW" for name in names}


def arrawdsum(customer: Customer, month: date, version: datetime) -> MisFile:
    tables = {"details": Table(_units(_DETAILS))}
    if customer.has_subaccounts:
        tables["subaccounts"] = Table(SUBACCOUNT_UNITS | _units(_SUBACCOUNT))
    file = MisFile(
        tables,
        customer.id,
        version,
        code="SD_ARRAWDSUM",
        title="ARR Award Summary Report ",
        settlement_date=month,
        date_label="Settlement Date",
    )
    auctions = (f"{month.year} Annual Round 1", f"{month.year} Annual Round 2", f"{month:%b %Y %b}".upper())
    for auction, peak_class, zone in product(auctions, ("ON", "OFF"), ZONES):
        _settle_award(file, customer, (auction, peak_class, zone, ZONES[zone]))
    return file


def _settle_award(file: MisFile, customer: Customer, award: tuple[str, str, int, str]) -> None:
    month, zone = file.settlement_date, award[2]
    draw = chance("zone", month, zone)
    zonal = _Load(-draw.uniform(1800, 6000), draw.uniform(80, 120) * (zone == _NEMA), -draw.uniform(20, 90))
    ours = zonal.times(0 if zone == _NOT_SERVED else customer.load_mw / 9000 * draw.uniform(0.8, 1.2))
    draw = chance("auction", month, award)
    for_load, per_contract_mw, per_asset_mw = (
        draw.uniform(2e4, 9e4),
        draw.uniform(10, 45),
        -draw.uniform(1, 4),
    )

    def mw(value: float) -> Cell:
        return rounded(value, 9 if month.year >= 2012 else 3)

    def revenue(load: _Load) -> tuple[float, float, float]:
        return (
            load.contracts * per_contract_mw,
            for_load * load.entitled / zonal.entitled,
            load.assets * per_asset_mw,
        )

    contract, share, asset = map(file.pay, revenue(ours))
    all_contracts, all_shares, all_assets = revenue(zonal)
    file.tables["details"].add(
        *award,
        *(
            mw(ours.peak),
            None,
            mw(ours.contracts),
            mw(ours.entitled),
            rounded(100 * ours.entitled / zonal.entitled, 4),
        ),
        *(None, contract, share, None),
        *(mw(zonal.peak), None, mw(zonal.contracts), mw(zonal.entitled)),
        *(None, money(all_contracts), money(all_shares), None, money(sum(revenue(zonal)))),
        *(mw(ours.assets), asset, mw(zonal.assets), money(all_assets)),
    )
    for subaccount, weight in zip(SUBACCOUNTS.items(), (0.63, 0.37), strict=True) if customer.has_subaccounts else ():
        part = ours.times(weight)
        contract, share, asset = map(money, revenue(part))
        file.tables["subaccounts"].add(
            *subaccount,
            *award,
            *(mw(part.peak), mw(part.contracts), mw(part.entitled), mw(ours.entitled)),
            *(contract, share, mw(part.assets), asset),
        )
