"""SD_RTLOAD."""

from datetime import date, datetime

from settle.simulator.customer import METERS, SUBACCOUNT_UNITS, SUBACCOUNTS, Customer, metered_load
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
    for hour in hours_of(day):
        for meter in METERS:
            share, place = metered_load(customer, meter, day, hour), meter.domain or meter.location
            readings.add(
                *(hour, meter.name, meter.id, "ENERGY STORAGE" if "Storage" in meter.name else "NORMAL"),
                *(place.id, place.name, place.type),
                *(mwh(share * 100 / meter.percent_owned), rounded(meter.percent_owned, 4), mwh(share)),
                *((meter.subaccount, SUBACCOUNTS[meter.subaccount]) if customer.has_subaccounts else (None, None)),
            )
    return file
