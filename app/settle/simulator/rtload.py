"""SD_RTLOAD."""

from datetime import date, datetime

from settle.simulator.customer import SUBACCOUNT_UNITS, SUBACCOUNTS, Customer, subaccount_loads
from settle.simulator.printing import MisFile, Table, hours_of, mwh, rounded

_UNITS = {
    "Trading interval": "Hour end",
    "Asset Name": "String",
    "Asset ID": "Number",
    "Asset Sub-Type": "String",
    "Location ID": "Number",
    "Location Name": "String",
    "Location Type": "String",
    "Load Reading": "MWh",
    "Ownership Share": "%",
    "Share of Load Reading": "MWh",
}


def rtload(customer: Customer, day: date, version: datetime) -> MisFile:
    readings = Table(_UNITS | SUBACCOUNT_UNITS)
    title = "Load Obligation Report"
    file = MisFile({"readings": readings}, customer.id, version, code="SD_RTLOAD", title=title, settlement_date=day)
    size = sum(asset.mw for asset in customer.assets)
    for hour in hours_of(day):
        load = sum(subaccount_loads(customer, day, hour).values())
        for asset in customer.assets:
            reading = load * asset.mw / size
            readings.add(
                hour,
                asset.name,
                asset.id,
                "ENERGY STORAGE" if asset.type == "ASSET RELATED DEMAND" else "NORMAL",
                4008,
                ".Z.NEMASSBOST",
                "LOAD ZONE",
                mwh(reading),
                rounded(asset.percent_owned, 4),
                mwh(reading * asset.percent_owned / 100),
                *((asset.subaccount, SUBACCOUNTS[asset.subaccount]) if customer.has_subaccounts else (None, None)),
            )
    return file
