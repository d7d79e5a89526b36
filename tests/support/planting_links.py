"""Errors planted in the rules that read other rows, other reports and public prices. The method is `planting`'s."""

from datetime import date
from decimal import Decimal
from itertools import count, product

from corpora import CUSTOMER, INFERRED, JUNE, LONG_DAY, SHORT_DAY, issued
from planting import CENT, Plant, misprint
from settle.simulator.daasdt import daasdt
from settle.simulator.energy import rtlocsum
from settle.simulator.public_prices import public_prices
from worlds import first_hours, hour_of

MWH, DOLLAR, RATE = Decimal("0.0005"), CENT / 2, Decimal("0.0000005")
"""Half of each unit's last digit."""
_customers = count(5000)
_SIMULATORS = INFERRED | {"five minutes": lambda *day: rtlocsum(*day, five_minutes=True), "SD_DAASDT": daasdt}
_MODELS = {}


def _new(code, day, customer):
    if (code, day) not in _MODELS:
        _MODELS[code, day] = _SIMULATORS[code](CUSTOMER, day, issued(day))
    return first_hours(_MODELS[code, day], customer_id=customer)


def _header(row, label):
    return next(header for header in row if header == label or header.startswith(f"{label} ("))


def _cell(row, label):
    return row[_header(row, label)]


def _sum(table, label, half, *shared, where=lambda row: True):
    """Of the rows of this hour that share these columns, in the file or its partner."""

    def reach(tables, row):
        same = (
            other
            for other in tables[table].rows
            if hour_of(other) == hour_of(row) and all(other[name] == row[name] for name in shared) and where(other)
        )
        terms = [_cell(other, label) for other in same]
        return sum(terms), len(terms) * half

    return reach


def _own(label, half):
    return lambda tables, row: (_cell(row, label), half)


def _of(function, *inputs):
    def reach(tables, row):
        printed = [each(tables, row) for each in inputs]
        expected = function(*(value for value, _ in printed))
        corners = product(*((value - half, value + half) for value, half in printed))
        return expected, max(abs(function(*corner) - expected) for corner in corners)

    return reach


def _times(*inputs):
    return _of(lambda first, second: first * second, *inputs)


def _energy():
    """Each rule, its report and partner, its table and column, the column's rounding, and what it should be."""
    for name, label, kind, has_asset in (
        ("cleared_generation", "Cleared Generation", "GEN OFFER", True),
        ("cleared_increments", "Cleared Increments", "INC", False),
        ("cleared_decrements", "Cleared Decrements", "DEC", False),
        ("cleared_demand_bids", "Cleared Demand Bids", "DEMAND BID", False),
        ("cleared_asset_demand_bids", "Cleared Asset Related Demand Bids", "DEMAND BID", True),
        ("demand_reduction", "Demand Reduction", "REDUCTION OFFER", True),
    ):

        def is_of_the_kind(row, wanted=(kind, has_asset)):
            return (row["Bid / Offer Type"], bool(row["Asset ID"])) == wanted

        reach = _sum("awards", "Cleared MW", MWH, "Location ID", where=is_of_the_kind)
        yield f"dalocsum_{name}", "SR_DALOCSUM", "SD_DACLEARED", "locations", f"Day Ahead {label}", MWH, reach
    deviation = "Adjusted Net Interchange Deviation"
    day_ahead = _sum("partner locations", "Day Ahead Adjusted Net Interchange", MWH, "Location ID")
    reach = _of(lambda real, planned: real - planned, _own("Real Time Adjusted Net Interchange", MWH), day_ahead)
    yield "rtlocsum_deviation", "SR_RTLOCSUM", "SR_DALOCSUM", "locations", deviation, MWH, reach
    for kind, price in (("Energy", "Energy"), ("Congestion", "Congestion"), ("Loss", "Marginal Loss")):
        label = f"Real Time {kind} Charge/Credit"
        reach = _sum("five_minutes", label, DOLLAR, "Location ID")
        yield f"rtlocsum_{kind.lower()}", "five minutes", None, "locations", label, DOLLAR, reach
        reach = _times(_own(deviation, MWH), _own(f"Real Time {price} Component", 0))
        yield f"rtlocsum_five_minutes_{kind.lower()}", "five minutes", None, "five_minutes", label, DOLLAR, reach


def _reserves():
    credit, charge, zone, kind = "Real-Time Reserve Credit", "Real-Time Reserve Charge", "Load Zone ID", "Product Type"
    load, price = "Reserve Charge Allocation MW", "Load Zone Real-Time Reserve Market Clearing Price"
    ratio, weighted = "Real-Time Reserve Price Ratio", "Real-Time Reserve Price Weighted Load Obligation"
    zonal_load, zonal_rate = f"Total Load Zone {load}", f"Load Zone {charge} Rate"
    pool_credit = _sum("pool_credits", credit, DOLLAR, kind)
    for name, table, label, reach in (
        ("charge", "participant", charge, _sum("zones", f"Total {charge}", DOLLAR)),
        ("pool_credit", "pool", credit, pool_credit),
    ):
        yield f"rsvstl2_{name}", "SR_RSVSTL2", "SR_RSVCHARGE2", table, label, DOLLAR, reach

    def lowest(tables, row):
        same = (other for other in tables["rates"].rows if (hour_of(other), other[kind]) == (hour_of(row), row[kind]))
        return min(other[price] for other in same), DOLLAR

    def allocation(*labels):
        return _of(lambda *parts: sum(parts), *(_own(label, MWH) for label in labels))

    def rate(credits, ratio, load):
        return -credits * ratio / load

    # The real sample's charges are further from their products than one rounding explains.
    zone_leeway, our_leeway = Decimal("0.5"), Decimal("0.06")
    pool_loads = ("Load Zone Real-Time Load Obligation", "Load Zone ARD Reserve Designation")
    zone_rate = _of(rate, pool_credit, _own(ratio, DOLLAR), _own(f"Pool {weighted}", MWH))
    for name, table, label, half, reach in (
        ("pool_allocation", "pool_zones", zonal_load, MWH, allocation(*pool_loads)),
        (
            "pool_total",
            "pool_zones",
            f"Total Load Zone {charge}",
            DOLLAR,
            _sum("rates", f"Load Zone {charge}", zone_leeway, zone),
        ),
        ("price_ratio", "rates", ratio, DOLLAR, _of(lambda ours, least: ours / least, _own(price, DOLLAR), lowest)),
        ("weighted_load", "rates", weighted, MWH, _times(_own(zonal_load, MWH), _own(ratio, DOLLAR))),
        ("pool_weighted_load", "rates", f"Pool {weighted}", MWH, _sum("rates", weighted, MWH, kind)),
        ("zone_rate", "rates", zonal_rate, RATE, zone_rate),
        (
            "zone_charge",
            "rates",
            f"Load Zone {charge}",
            zone_leeway,
            _times(_own(zonal_load, MWH), _own(zonal_rate, RATE)),
        ),
        ("allocation", "zones", load, MWH, allocation("Customer Real-Time Load Obligation", "ARD Reserve Designation")),
        ("total", "zones", f"Total {charge}", DOLLAR, _sum("charges", charge, our_leeway, zone)),
        ("product_allocation", "charges", load, MWH, _sum("zones", load, MWH, zone)),
        ("product_rate", "charges", f"{charge} Rate", RATE, _sum("rates", zonal_rate, RATE, zone, kind)),
        ("product_charge", "charges", charge, our_leeway, _times(_own(load, MWH), _own(f"{charge} Rate", RATE))),
    ):
        yield f"rsvcharge2_{name}", "SR_RSVCHARGE2", None, table, label, half, reach


def _row(table, label, day):
    hour = "02X" if day == LONG_DAY else "03"
    return next(row for row in reversed(table.rows) if hour_of(row) == hour and _cell(row, label))


def _plant_formulas(garden):
    for (rule, code, partner, table, label, half, reach), day in product(
        [*_energy(), *_reserves()], (LONG_DAY, SHORT_DAY, JUNE)
    ):
        file, is_error = _new(code, day, customer := next(_customers)), day != JUNE
        tables = dict(file.tables)
        if partner:
            garden.others.append(other := _new(partner, day, customer))
            tables = other.tables | {f"partner {name}": rows for name, rows in other.tables.items()}
        expected, room = reach(tables, row := _row(file.tables[table], label, day))
        row[_header(row, label)] = misprint(expected, room + half, min(2 * half, CENT), is_error)
        garden.plants.append(Plant(rule, file, file.line_of(row), label, expected, is_error))


def _plant_prices(garden):
    """On clock changes that no other plant is on, because a price file speaks to every customer."""
    components = [f"{name} Component" for name in ("Energy", "Congestion", "Marginal Loss")]
    printed = [
        *(("SR_DALOCSUM", "dalocsum_locations", "locations", f"Day Ahead {name}") for name in components),
        *(("SR_RTLOCSUM", "rtlocsum_locations", "locations", f"Real Time {name}") for name in components),
        *(
            ("SD_DAASDT", "daasdt_asset_credits", "credits", name)
            for name in ("Product Clearing Price", "Strike Price", "Hub RT LMP")
        ),
        *(
            ("SD_DAASDT", f"daasdt_{section}", table, "FER Price")
            for section, table in (("asset_fer", "fer"), ("imports", "imports"), ("exports", "exports"))
        ),
    ]
    for day, hour in ((date(2026, 11, 1), "02X"), (date(2025, 3, 9), "03")):
        garden.others += public_prices(day)
        for code, section, table, label in printed:
            file = _new(code, day, next(_customers))
            row = next(row for row in file.tables[table].rows if hour_of(row) == hour and row[label] is not None)
            public, row[label] = row[label], row[label] + CENT
            rule = f"{section}_{label.lower().replace(' ', '_')}_is_public"
            garden.plants.append(Plant(rule, file, file.line_of(row), label, public))


def plant_links(garden):
    _plant_formulas(garden)
    _plant_prices(garden)
    return garden
