"""Small reports whose every figure a test gives, so that its answers can be worked out by hand."""

from datetime import datetime
from decimal import Decimal

from settle.simulator.customer import Customer
from settle.simulator.daasdt import daasdt


def report(day, version, *assets, customer=1):
    """SD_DAASDT with only FER credits in hour 01. Each asset is (ID, MWh, price, percent owned)."""
    file = daasdt(Customer(customer, assets=()), day, datetime.fromisoformat(version))
    for table in file.tables.values():
        table.rows.clear()
    for asset_id, *figures in assets:
        mwh, price, percent = (Decimal(str(figure)) for figure in figures)
        credit = mwh * price
        file.tables["fer"].add(
            "01",
            asset_id,
            f"Asset {asset_id}",
            None,
            None,
            "GENERATOR",
            percent,
            mwh,
            price,
            credit,
            credit * percent / 100,
        )
    return file


def with_load(file, load, pool_load, pool_credit, charge):
    """Adds hour 01 of the FRS section, with a DA TMSR Charge alone."""
    file.tables["frs"].add("01", load, 0, 0, load, pool_load, pool_credit, charge, *[0] * 10)
    return file
