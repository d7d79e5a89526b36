"""Errors planted in the reports that rest on a sample, on both clock-change days. The method is that of `planting`."""

import re
from dataclasses import replace
from decimal import Decimal
from itertools import count, cycle, product
from math import prod

from corpora import INFERRED, JUNE, LONG_DAY, SHORT_DAY, inferred_example
from planting import CENT, Plant, misprint
from settle.simulator.customer import Customer
from worlds import hour_of

_CODES = {
    "rtload": "SD_RTLOAD",
    "dacleared": "SD_DACLEARED",
    "dalocsum": "SR_DALOCSUM",
    "dancpc": "SR_DANCPCSTLMNTSUM",
    "rsvcharge2": "SR_RSVCHARGE2",
    "rsvstl2": "SR_RSVSTL2",
    "rtlocsum": "SR_RTLOCSUM",
    "rtncpc": "SR_RTNCPCSTLMNTSUM",
    "sch2tp": "TR_SCH2TP",
    "sch3p2": "TR_SCH3P2",
}
_KEYS = (
    *("Trading Interval", "Location ID", "Reliability Region", "External Node ID", "NCPC Credit Type"),
    *("Block", "Description"),
)
_customers = count(3000)
_EXAMPLES = {(code, day): inferred_example(code, day=day) for code in INFERRED for day in (JUNE, LONG_DAY, SHORT_DAY)}


def _new_file(rule, day):
    """Energy is cut down to the hours around the change of the clocks."""
    model = _EXAMPLES[code := _CODES[rule.partition("_")[0]], day]
    tables = {
        name: replace(
            table,
            units=dict(table.units),
            rows=[dict(row) for row in table.rows if "NCPC" in code or (hour_of(row) or "") <= "03"],
        )
        for name, table in model.tables.items()
    }
    return replace(model, tables=tables, customer_id=next(_customers))


def _label(header):
    return re.sub(r" ?(\([A-Z](=.*)?\)|D=\(A\+B\+C\))$", "", header)


def _header(table, label):
    return next(header for header in table.units if _label(header) == label)


def _rounding(table, label):
    unit = table.units[_header(table, label)].partition(" ")[0]
    halves = {"$": CENT / 2, "MWh": Decimal("0.0005"), "kWh": Decimal("0.0005"), "%": Decimal("0.00005")}
    return Decimal(0) if label.endswith("Component") else halves.get(unit, Decimal(0))


def _sum(*labels):
    """A label in another table, as "table: label", stands for all of that table's rows."""

    def reach(file, table, row):
        terms = []
        for name, _, label in (term.rpartition(": ") for term in labels):
            source = file.tables[name] if name else table
            terms += [
                (summed[_header(source, label)], _rounding(source, label))
                for summed in (source.rows if name else [row])
            ]
        return sum(value for value, _ in terms), sum(half for _, half in terms)

    return reach


def _of(function, *labels):
    def reach(file, table, row):
        printed = [row[_header(table, label)] for label in labels]
        ends = (
            (value - (half := _rounding(table, label)), value + half)
            for value, label in zip(printed, labels, strict=True)
        )
        expected = function(*printed)
        return expected, max(abs(function(*corner) - expected) for corner in product(*ends))

    return reach


def _times(*labels):
    return _of(lambda *factors: prod(factors), *labels)


def _share(credits, part, whole):
    return _of(lambda credits, part, whole: -credits * part / whole, credits, part, whole)


def _energy():
    def da(*labels):
        return [f"Day Ahead {label}" for label in labels]

    bilaterals = [f"Real Time Internal Bilateral For Market {side}" for side in ("Purchases", "Sales")]
    for whose, table in (("", "locations"), ("subaccount_", "subaccounts")):
        for column, parts in {
            "Generation Obligation": ("Cleared Generation", "Cleared Increments", "Cleared Imports"),
            "Load Obligation": (
                *("Cleared Demand Bids", "Cleared Decrements", "Cleared Exports", "Cleared Asset Related Demand Bids"),
            ),
            "Adjusted Load Obligation": (
                *("Load Obligation", "Internal Bilateral For Purchases", "Internal Bilateral For Sales"),
            ),
            "Adjusted Net Interchange": (
                *("Generation Obligation", "Adjusted Load Obligation", "Demand Reduction Obligation"),
            ),
        }.items():
            yield f"dalocsum_{whose}{column.lower().replace(' ', '_')}", table, *da(column), _sum(*da(*parts))
        for kind, price in (("Energy", "Energy"), ("Congestion", "Congestion"), ("Loss", "Marginal Loss")):
            reach = _times(*da("Adjusted Net Interchange", f"{price} Component"))
            yield f"dalocsum_{whose}{kind.lower()}", table, *da(f"{kind} Charge / Credit"), reach
        for column, parts in {
            "Generation Obligation": ("Revenue Metered Generation", "Scheduled Imports"),
            "Load Obligation": ("Revenue Metered Load", "Scheduled Exports", "Internal Bilateral For Load"),
            "Adjusted Load Obligation": ("Real Time Load Obligation", *bilaterals),
            "Adjusted Net Interchange": ("Real Time Generation Obligation", "Real Time Adjusted Load Obligation"),
        }.items():
            yield f"rtlocsum_{whose}{column.lower().replace(' ', '_')}", table, f"Real Time {column}", _sum(*parts)
        parts = [
            "Real Time Load Obligation For Charge Allocation",
            *(f"{bilateral} Impacting MLRLO" for bilateral in bilaterals),
        ]
        yield f"rtlocsum_{whose}mlrlo", table, "Marginal Loss Revenue Load Obligation (MLRLO)", _sum(*parts)
    reach = _of(lambda reading, share: reading * share / 100, "Load Reading", "Ownership Share")
    yield "rtload_share_of_load_reading", "readings", "Share of Load Reading", reach


_WHOSE = (("", "Participant "), ("subaccount_", ""))
_RAPID, _LOST = "Rapid Response Pricing Opportunity Cost", "Dispatch Lost Opportunity Cost"
_AUDIT = "Real-Time Generator Performance Audit"


def _uplift_summary(report, market, kinds):
    """`kinds` has each kind of charge, and the details that it sums if they are not just its own section's."""
    for whose, our in _WHOSE:
        totals = {side: f"{our}{market} Non-VAR NCPC {side}" for side in ("Charge", "Credit")}
        for side, total in totals.items():
            parts = (f"{our}{kind} NCPC {side}" for kind, *_ in kinds.values())
            yield f"{report}_{whose}summary_{side.lower()}s", f"{whose}summary", total, _sum(*parts)
        net = f"{our}Net {market} Non-VAR NCPC Settlement"
        yield f"{report}_{whose}summary_net", f"{whose}summary", net, _sum(*totals.values())
    for name, (kind, *details) in kinds.items():
        charge = f"Participant {kind} NCPC Charge"
        parts = (detail if ":" in detail else f"{detail}: {charge}" for detail in details or [name])
        yield f"{report}_summary_{name}_charge", "summary", charge, _sum(*parts)


def _day_ahead_uplift():
    charge, credits, load = (
        "Day-Ahead Economic NCPC Charge",
        "Day-Ahead Economic NCPC Credits",
        "Day-Ahead Load Obligation",
    )
    dard = f"Participant DARD {charge}"
    kinds = {
        "economic": ("Day-Ahead Economic", "economic", f"economic: {dard}", "external_nodes"),
        "lscpr": ("Day-Ahead LSCPR",),
        "scr": ("Day-Ahead SCR",),
    }
    yield from _uplift_summary("dancpc", "Day-Ahead", kinds)
    yield "dancpc_economic_total", "economic", f"Participant Total {charge}", _sum(f"Participant {charge}", dard)
    for whose, our in _WHOSE:

        def share(pool, basis, our=our):
            return _share(f"Pool {pool}", our + basis, f"Pool {basis}")

        def at_node(file, table, row, share=share):
            basis = load if row["NCPC Credit Type"] == "IMPORT" else "Day-Ahead Generation Obligation"
            return share(credits, basis)(file, table, row)

        for rule, column, reach in (
            ("economic_charge", our + charge, share(f"Asset {credits}", f"{load} for Charge Allocation")),
            (
                "economic_dard_charge",
                f"{our or 'Subaccount '}DARD {charge}",
                share(f"DARD {credits}", "Day-Ahead NCPC Load Obligation"),
            ),
            (
                "lscpr_charge",
                f"{our}Day-Ahead LSCPR NCPC Charge",
                share("Asset Day-Ahead LSCPR NCPC Credits", "Real-Time LSCPR NCPC Load Obligation"),
            ),
            ("external_nodes_charge", our + charge, at_node),
        ):
            yield f"dancpc_{whose}{rule}", whose + re.sub("(_dard)?_charge", "", rule), column, reach


def _real_time_uplift():
    emergency = "Minimum Generation Emergency"
    kinds = {
        "economic": ("Real-Time Economic",),
        "lscpr": ("Real-Time LSCPR",),
        "scr": ("Real-Time SCR",),
        "audit": (_AUDIT,),
        "minimum_generation": (f"Real-Time {emergency}", "hourly_minimum_generation"),
        "posturing": ("Real-Time Posturing",),
        "rapid_response": (_RAPID,),
        "lost_opportunity": (_LOST,),
    }
    yield from _uplift_summary("rtncpc", "Real-Time", kinds)
    shared = {
        "economic": ("Real-Time Economic", "Real-Time Economic", "Real-Time Deviation"),
        "lscpr": ("Real-Time LSCPR", "Real-Time LSCPR", "Real-Time LSCPR NCPC Load Obligation"),
        "audit": (_AUDIT, _AUDIT, f"{_AUDIT} NCPC Load Obligation"),
        "posturing": ("Real-Time Posturing", "Posturing", "Real-Time Postured NCPC Load Obligation"),
        "rapid_response": (_RAPID, _RAPID, f"{_RAPID} NCPC Load Obligation"),
        "lost_opportunity": (_LOST, _LOST, f"{_LOST} NCPC Load Obligation"),
        "hourly_minimum_generation": (f"Real-Time {emergency}", emergency, f"{emergency} Charge Allocation MW"),
    }
    deviations = [f"Real-Time {kind}" for kind in ("NCPC Load Obligation", "Generation", "Increment", "NCPC Import")]
    for whose, our in _WHOSE:
        parts = (f"{our}{deviation} Deviation" for deviation in (*deviations, "Demand Reduction"))
        yield f"rtncpc_{whose}economic_deviation", f"{whose}economic", f"{our}Real-Time Deviation", _sum(*parts)
        for table, (kind, pool, basis) in shared.items():
            charge = f"{our}{kind} NCPC {'Deviation ' * bool(whose and table == 'economic')}Charge"
            everyones = f"Pool {basis}".replace("Cost NCPC Load", "Cost Load NCPC")
            reach = _share(f"Pool {pool} NCPC Credits", our + basis, everyones)
            yield f"rtncpc_{whose}{table}_charge", whose + table, charge, reach


def _reserves_and_tariff():
    credit, virtuals = "Real-Time Reserve Credit", "Increment Offers and Decrement Bids"
    measures = {
        "transaction_units": "Energy Transaction Units",
        "volumetric": "Volumetric Measures",
        **{f"{stage.lower()}_virtuals": f"{stage} {virtuals}" for stage in ("Submitted", "Cleared")},
        **{f"{stage.lower()}_ftr_bids": f"{stage} FTR Auction Bids" for stage in ("Submitted", "Cleared")},
    }
    products = (f"Real-Time {reserve} Credit" for reserve in ("TMSR", "TMNSR", "TMOR"))
    yield "rsvstl2_asset_credit", "assets", credit, _sum(*products)
    for whose, split in (("", None), ("subaccount_", "subaccounts")):
        net = _sum(credit, "Real-Time Reserve Charge")
        yield f"rsvstl2_{whose}net_settlement", split or "participant", "Net Settlement", net
        yield f"sch3p2_{whose}charges", split or "charges", "Charges", _times("Rate", "Amount")
        for name, measure in measures.items():
            yield f"sch2tp_{whose}{name}", split or "blocks", f"{measure} Dollars", _times(measure, f"{measure} Rate")
        total = _sum(*(f"{measure} Dollars" for measure in measures.values()))
        yield f"sch2tp_{whose}total", split or "blocks", "Total ISO Schedule 2 Charges", total


def _row(table, label, day):
    """One that has the figure, of the hour that the day's change of the clocks makes, if the table has hours."""
    filled = [row for row in table.rows if row[_header(table, label)] is not None]
    rows = [row for row in filled if hour_of(row) == ("02X" if day == LONG_DAY else "03")] or filled
    return rows[0] if day == LONG_DAY else rows[-1]


def _plant(garden, rule, day, table_name, label, reach, is_error):
    file = _new_file(rule, day)
    row = _row(table := file.tables[table_name], label, day)
    (expected, room), half = reach(file, table, row), _rounding(table, label)
    row[_header(table, label)] = misprint(expected, room + half, 2 * half or Decimal(1), is_error)
    garden.plants.append(Plant(rule, file, file.line_of(row), label, expected, is_error))


def _plant_formulas(garden):
    for rule, *what in (*_energy(), *_day_ahead_uplift(), *_real_time_uplift(), *_reserves_and_tariff()):
        for day in (LONG_DAY, SHORT_DAY, JUNE):
            _plant(garden, rule, day, *what, is_error=day != JUNE)


def _rollups():
    """Each rule, the customer's table and the subaccounts'."""
    for report, table in {"dalocsum": "locations", "rtlocsum": "locations", "rsvstl2": "participant"}.items():
        yield f"{report}_rollup", table, "subaccounts"
    yield from (("sch2tp_rollup", "blocks", "subaccounts"), ("sch3p2_rollup", "charges", "subaccounts"))
    for report in ("dancpc", "rtncpc"):
        for name, table in _EXAMPLES[_CODES[report], JUNE].tables.items():
            if name.startswith("subaccount_") and table.rows:
                yield f"{report}_{name.removeprefix('subaccount_')}_rollup", name.removeprefix("subaccount_"), name


_OTHER_SPELLINGS = {
    "Subaccount DARD Day-Ahead Economic NCPC Charge": "DARD Day-Ahead Economic NCPC Charge",
    "Real-Time Economic NCPC Deviation Charge": "Real-Time Economic NCPC Charge",
}
_ROUNDED_IN_PARTS = {
    "Net Settlement": 2,
    "Total ISO Schedule 2 Charges": 6,
    **{f"Day-Ahead Non-VAR NCPC {side}": 3 for side in ("Charge", "Credit")},
    **{f"Real-Time Non-VAR NCPC {side}": 8 for side in ("Charge", "Credit")},
}


def _summed(rule, ours, theirs):
    """The subaccounts' labels that sum to one of the customer's, with that label."""
    labels = set(map(_label, ours.units))
    for label in (
        _label(header) for header in theirs.units if any(isinstance(row[header], Decimal) for row in theirs.rows)
    ):
        is_shared = label.startswith("Pool ") or label.endswith(("Component", "Rate"))
        # An uplift summary's net has a rule of its own, and deviations offset one another before their final shares.
        if is_shared or label.endswith("NCPC Settlement") or ("deviations" in rule and not label.startswith("Final")):
            continue
        yield (
            label,
            label if label in labels else f"Participant {_OTHER_SPELLINGS.get(label, label.removeprefix('Final '))}",
        )


def _plant_rollups(garden):
    days = cycle((LONG_DAY, SHORT_DAY))
    for rule, ours, theirs in _rollups():
        model = _EXAMPLES[_CODES[rule.partition("_")[0]], JUNE].tables
        for position, (their_label, label) in enumerate(_summed(rule, model[ours], model[theirs])):

            def reach(file, table, row, theirs=theirs, their_label=their_label):
                split = file.tables[theirs]
                rows = [part for part in split.rows if all(part.get(key) == row.get(key) for key in _KEYS)]
                half = _rounding(split, their_label)
                room = (len(rows) + 1) * _ROUNDED_IN_PARTS.get(their_label, 1) * half
                return sum(part[_header(split, their_label)] for part in rows), room - half

            _plant(garden, rule, next(days), ours, label, reach, is_error=True)
            if not position:
                _plant(garden, rule, next(days), ours, label, reach, is_error=True)
                _plant(garden, rule, JUNE, ours, label, reach, is_error=False)


def plant_inferred(garden):
    _plant_formulas(garden)
    _plant_rollups(garden)
    for report in _CODES:
        rule = f"{report}{'_summary' * report.endswith('ncpc')}_columns_are_known"
        next(iter((file := _new_file(rule, JUNE)).tables.values())).units["Surprise"] = "String"
        garden.plants.append(Plant(rule, file, 5, "Surprise"))
    garden.others.append(whole := inferred_example("SR_RSVSTL2", Customer(next(_customers))))
    garden.plants.append(Plant("subaccount_file_stands_alone", replace(whole, subaccount=9001), None, "Subaccount"))
    return garden
