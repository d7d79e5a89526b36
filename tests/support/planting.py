"""Errors planted just beyond and just within what rounding can explain.

The formulas and roundings here are written from the ISOs' descriptions, apart from dbt's. The room that rounding
leaves is found by trying every input at both ends of its range, where dbt derives it by algebra.
"""

from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import count, product

from corpora import JUNE, issued
from settle.simulator.arrawdsum import arrawdsum
from settle.simulator.customer import Customer
from settle.simulator.daasdt import daasdt
from settle.simulator.drchgdetail import drchgdetail
from settle.simulator.pjm import PORTFOLIO, arr_target_credits
from settle.simulator.regsum import regsum

CENT = Decimal("0.01")
_customers = count(2000)


@dataclass
class Plant:
    rule: str
    file: object
    line: int | None
    column: str
    expected: Decimal | None = None
    is_error: bool = True


@dataclass
class Garden:
    plants: list[Plant] = field(default_factory=list)
    records: list[str] = field(default_factory=list)
    others: list[object] = field(default_factory=list)

    @property
    def files(self):
        return list({id(file): file for file in [*(plant.file for plant in self.plants), *self.others]}.values())


def new_file(report):
    customer = Customer(next(_customers))
    if report == "daasdt":
        return daasdt(customer, JUNE, issued(JUNE), idle_rate=0)
    if report == "arrawdsum":
        return arrawdsum(customer, JUNE, issued(JUNE, 35))
    if report == "regsum":
        return regsum(customer, date(2017, 6, 1), issued(date(2017, 6, 1)))
    if report == "drchgdetail":
        return drchgdetail(customer, date(2018, 2, 1), issued(date(2018, 3, 5)))
    return arr_target_credits(JUNE, date(2025, 6, 3), issued(JUNE), customer_id=customer.id)


def rounding(report, file, column):
    unit = next(table.units[column] for table in file.tables.values() if column in table.units)
    if report == "pjm":
        # Of the simulated shares, only the one of twelve places is rounded, and by far less than a cent's worth.
        return CENT / 2 if "Credit" in column else 0
    mw = Decimal("0.000005" if report == "arrawdsum" else "0.0005")
    return {"$": CENT / 2, "MWh": mw, "MW": mw, "%": Decimal("0.00005")}.get(unit, 0)


def last_digit(report, file, column):
    half = rounding(report, file, column)
    return Decimal("0.0000001") if half == Decimal("0.000005") else 2 * half


def _share(pool, part, whole):
    return [pool, part, whole], lambda pool, part, whole: -pool * part / whole


def _less(*columns):
    return list(columns), lambda first, *rest: first - sum(rest)


def _sum(*columns):
    return list(columns), lambda *terms: sum(terms)


def _formulas():
    """rule: (table, column, inputs, function). An input that its row lacks is on the customer's row."""
    losses = Decimal("1.055")
    formulas = {
        "daasdt_product_credit": (
            "credits",
            "Product Credit",
            ["Product Obligation", "Product Clearing Price"],
            lambda mwh, price: mwh * price * losses,
        ),
        "daasdt_product_close_out_charge": (
            "credits",
            "Product Close-Out Charge",
            ["Product Obligation", "Hub RT LMP", "Strike Price"],
            lambda mwh, lmp, strike: -mwh * max(lmp - strike, 0) * losses,
        ),
        "daasdt_asset_fer_credit": (
            "fer",
            "Asset FER Credit",
            ["DA Cleared Energy", "FER Price"],
            lambda mwh, price: mwh * price * losses,
        ),
        "daasdt_import_fer_credit": (
            "imports",
            "Import FER Credit",
            ["DA Cleared Import", "RT Import Offer", "FER Price"],
            lambda da, rt, price: min(da, rt) * price,
        ),
        "daasdt_export_fer_charge": (
            "exports",
            "Export FER Charge",
            ["DA Cleared Export", "FER Price"],
            lambda mwh, price: mwh * price,
        ),
        "arrawdsum_load_share": (
            "details",
            "Load Share",
            ["Adjusted Peak Hour Load", "Zonal Adjusted Peak Hour Load"],
            lambda part, whole: 100 * part / whole,
        ),
        "arrawdsum_load_share_dollars": (
            "details",
            "Load Share Dollars",
            ["Load Share", "Zonal Load Share Dollars"],
            lambda share, pool: share * pool / 100,
        ),
        "arrawdsum_locational_arr_scaled_dollars": (
            "details",
            "Locational ARR Scaled Dollars",
            *_sum("Zonal NEMA Contract Dollars", "Zonal Load Share Dollars", "Zonal Asset Related Demand Dollars"),
        ),
        "arrawdsum_subaccount_load_share_dollars": (
            "subaccounts",
            "Load Share Dollars",
            ["Subaccount Adjusted Peak Hour Load", "Customer Adjusted Peak Hour Load", "details: Load Share Dollars"],
            lambda part, whole, pool: pool * part / whole,
        ),
        "arrawdsum_customer_adjusted_peak_hour_load_agrees": (
            "subaccounts",
            "Customer Adjusted Peak Hour Load",
            *_sum("Adjusted Peak Hour Load"),
        ),
        "pjm_arr_total_target_credit": (
            "credits",
            "ARR Total Target Credit ($)",
            ["ARR MW", "ARR Rate ($/MW per day)"],
            lambda mw, rate: mw * rate,
        ),
        "pjm_arr_target_credit": (
            "credits",
            "ARR Target Credit ($)",
            ["ARR Total Target Credit ($)", "ARR Ownership Share"],
            lambda total, share: total * share,
        ),
    }

    def name(column):
        return column.lower().replace("&", "and").replace("-", " ").replace(" ", "_")

    for table, whole in (
        ("credits", "Product Credit"),
        ("credits", "Product Close-Out Charge"),
        ("fer", "Asset FER Credit"),
    ):
        column = f"Customer Share of {whole}"
        formulas[f"daasdt_{name(column)}"] = (
            table,
            column,
            [whole, "Ownership Share"],
            lambda amount, share: amount * share / 100,
        )
    for prefix, table in (("daasdt_", ""), ("daasdt_subaccount_", "subaccount ")):
        load, storage = "RT Load Obligation", "RT DARD Load Obligation Reduction"
        frs, eir = f"{load} for FRS Charge Allocation", f"{load} for DA EIR Charge Allocation"
        net = "Pool FER & DA EIR Net Credits"
        formulas[f"{prefix}frs_load"] = (
            f"{table}frs",
            frs,
            *_less(load, "RT External Node Load Obligation", storage),
        )
        formulas[f"{prefix}eir_load"] = (
            f"{table}eir",
            eir,
            *_less(load, f"{load} at External Nodes", storage),
        )
        formulas[prefix + name(net)] = (
            f"{table}eir",
            net,
            *_sum("Pool DA EIR Credit", "Pool FER Credit", "Pool Export FER Charge"),
        )
        shares = [
            ("eir", eir, "FER & DA EIR Charge", net),
            ("eir", eir, "DA EIR Close-Out Credit", "Pool DA EIR Close-Out Charge"),
        ]
        for reserve in ("DA TMSR", "DA TMNSR", "DA TMOR"):
            shares.append(("frs", frs, f"{reserve} Charge", f"Pool {reserve} Credit"))
            shares.append(("frs", frs, f"{reserve} Close-Out Credit", f"Pool {reserve} Close-Out Charge"))
        for section, part, column, pool in shares:
            formulas[prefix + name(column)] = (table + section, column, *_share(pool, part, f"Pool {part}"))
    for table, whose, zonal in (
        ("details", "", ""),
        ("details", "Zonal ", "Zonal "),
        ("subaccounts", "Subaccount ", ""),
    ):
        inputs = [zonal + column for column in ("Peak Hour Load", "NEMA Contract MW", "Asset Related Demand MWs")]
        column = f"{whose}Adjusted Peak Hour Load"
        formulas[f"arrawdsum_{name(column)}"] = (
            table,
            column,
            inputs,
            lambda peak, contracts, assets: peak + contracts - assets,
        )
    for prefix, table in (("regsum_", "participant"), ("regsum_subaccount_", "subaccounts")):
        loads = ["RT Load Obligation for Charge Allocation", "Pool RT Load Obligation for Charge Allocation"]
        formulas |= {
            f"{prefix}regulation_obligation": (
                table,
                "Regulation Obligation",
                ["Pool Regulation MWh", *loads],
                lambda pool, part, whole: pool * part / whole,
            ),
            f"{prefix}regulation_charge": (
                table,
                "Regulation Charge",
                ["Pool Regulation Service Credit", "Pool Regulation Capacity Credit", *loads],
                lambda service, capacity, part, whole: -(service + capacity) * part / whole,
            ),
            f"{prefix}make_whole_cost_charge": (
                table,
                "Regulation Make Whole Cost Charge",
                *_share("Pool Regulation Make Whole Cost Payment", *loads),
            ),
            f"{prefix}up_reserve_charge_credit": (
                table,
                "Regulation Up Reserve Charge Credit",
                *_share("Pool Regulation Up Reserve Charge", *loads),
            ),
            f"{prefix}net_regulation_settlement": (
                table,
                "Net Regulation Settlement",
                *_sum(*(f"Regulation {part}" for part in NET_PARTS)),
            ),
        }
    for table, whose in (("hourly", "Customer"), ("subaccounts", "Subaccount")):
        loads = [f"{owner} Demand Response Charge Allocation MW" for owner in (whose, "Pool")]
        formulas[f"drchgdetail_{whose.lower()}_charge"] = (
            table,
            f"{whose} Charge",
            *_share("Pool Total Payment", *loads),
        )
    return formulas


NET_PARTS = (
    *("Service Credit", "Capacity Credit", "Make Whole Cost Payment", "Up Reserve Charge Credit"),
    *("Charge", "Make Whole Cost Charge", "Up Reserve Charge"),
)
_WHEN = ("Trading Date", "Trading Interval", "Market Name", "Class Type", "Location ID")


def _same_time(row, other):
    return all(row.get(column) == other.get(column) for column in _WHEN)


def _input(file, row, column):
    if column in row:
        return row[column]
    customers_row = next(other for other in next(iter(file.tables.values())).rows if _same_time(row, other))
    return customers_row[column.rpartition(": ")[2]]


def misprint(expected, room, digit, is_error):
    """The furthest printable value that rounding explains, and for an error one digit more."""
    away = 1 if expected >= 0 else -1
    edge = (expected + away * room).quantize(digit.normalize(), ROUND_FLOOR if away > 0 else ROUND_CEILING)
    return edge + away * digit * is_error


def _plant_both(garden, rule, report, file, rows, column, reach):
    """`reach` gives a row's expected value and the most that rounding can move it."""
    digit = last_digit(report, file, column)
    for row, is_error in zip(rows, (True, False), strict=True):
        expected, room = reach(row)
        row[column] = misprint(expected, room, digit, is_error)
        garden.plants.append(Plant(rule, file, file.line_of(row), column, expected, is_error))


def _plant_formulas(garden):
    for rule, (table, column, inputs, function) in _formulas().items():
        report = rule.partition("_")[0]
        file = new_file(report)
        with_losses = "Share" not in column and table in ("credits", "fer") and report == "daasdt"

        def reach(row, file=file, inputs=inputs, function=function, report=report, column=column):
            printed = [_input(file, row, name) for name in inputs]
            halves = [rounding(report, file, name.rpartition(": ")[2]) for name in inputs]
            corners = product(*((value - half, value + half) for value, half in zip(printed, halves, strict=True)))
            expected = function(*printed)
            return expected, max(abs(function(*corner) - expected) for corner in corners) + rounding(
                report, file, column
            )

        rows = [
            row
            for row in file.tables[table].rows
            if row[column] and (not with_losses or row["Asset Type"] == "DEMAND RESPONSE RESOURCE")
        ]
        _plant_both(garden, rule, report, file, (rows[0], rows[-1]), column, reach)


def _plant_rollups(garden):
    tables = {
        "daasdt_frs_rollup": ("frs", "subaccount frs"),
        "daasdt_eir_rollup": ("eir", "subaccount eir"),
        "arrawdsum_rollup": ("details", "subaccounts"),
        "regsum_rollup": ("participant", "subaccounts"),
        "drchgdetail_rollup": ("hourly", "subaccounts"),
    }
    for rule, (ours, theirs) in tables.items():
        report = rule.partition("_")[0]
        model = new_file(report).tables
        for name, value in model[theirs].rows[-1].items():
            if (
                not isinstance(value, Decimal)
                or name.startswith(("Pool", "Customer"))
                or name not in model[theirs].units
            ):
                continue
            file = new_file(report)
            column = name.replace("Subaccount Adjusted", "Adjusted").replace("Subaccount", "Customer")

            def reach(row, file=file, name=name, column=column, report=report, theirs=theirs):
                parts = [other[name] for other in file.tables[theirs].rows if _same_time(row, other)]
                per_row = len(NET_PARTS) if name == "Net Regulation Settlement" else 1
                return sum(parts), (len(parts) + 1) * per_row * rounding(report, file, column)

            rows = [row for row in file.tables[ours].rows if row[column]]
            _plant_both(garden, rule, report, file, (rows[0], rows[-1]), column, reach)


def _plant_consistency(garden):
    def plant(rule, table, column, value=None):
        file = new_file(rule.partition("_")[0])
        row = file.tables[table].rows[5]
        row[column] = row[column] + CENT if value is None else value
        garden.plants.append(Plant(rule, file, file.line_of(row), column))

    for column in ("Product Clearing Price", "Strike Price", "Hub RT LMP"):
        plant("daasdt_asset_prices_agree", "credits", column)
    for table in ("fer", "imports", "exports"):
        plant("daasdt_fer_price_agrees", table, "FER Price")
    model = new_file("daasdt").tables
    for section in ("frs", "eir"):
        for position, column in enumerate(name for name in model[section].units if name.startswith("Pool")):
            plant(f"daasdt_{section}_pool_figures_agree", "subaccount " * (position % 2) + section, column)
    for column, value in new_file("arrawdsum").tables["details"].rows[0].items():
        if value is None:
            plant("arrawdsum_retired_columns_blank", "details", column, CENT)
    for column in ("RT Load Obligation", "Pool RT Load Obligation"):
        plant("regsum_retired_columns_blank", "participant", column, CENT)
    plant("regsum_subaccount_retired_columns_blank", "subaccounts", "RT Load Obligation", CENT)
    plant("pjm_arr_type_is_known", "credits", "ARR Type", "Merchant")
    for report in ("daasdt", "arrawdsum", "regsum", "drchgdetail", "pjm"):
        file = new_file(report)
        next(iter(file.tables.values())).units["Surprise"] = "String"
        garden.plants.append(Plant(f"{report}_columns_are_known", file, 5, "Surprise"))


def _plant_gaps(garden):
    for rule, table in {
        "daasdt_frs": "frs",
        "daasdt_eir": "eir",
        "regsum": "participant",
        "drchgdetail": "hourly",
    }.items():
        file = new_file(rule.partition("_")[0])
        rows = file.tables[table].rows
        del rows[11]
        garden.plants.append(Plant(f"{rule}_has_every_hour", file, file.line_of(rows[10]), "Trading Interval"))
    first = new_file("pjm")
    later = arr_target_credits(JUNE, date(2025, 6, 2), datetime(2025, 6, 9), customer_id=first.customer_id)
    later.last = first.last
    garden.others.append(first)
    garden.plants.append(Plant("download_keeps_known_days", later, 3, "Date"))
    del (file := new_file("daasdt")).tables["exports"]
    garden.plants.append(Plant("report_has_every_section", file, None, "Sections"))


def _plant_downloads(garden):
    def download(customer, created, rate="35.85587"):
        return arr_target_credits(
            JUNE, JUNE, created, customer_id=customer, portfolio=(replace(PORTFOLIO[0], rate=rate),)
        )

    noon = datetime(2025, 6, 9, 12)
    for minutes in (60, 61):
        garden.others.append(download(customer := next(_customers), noon))
        later = download(customer, noon + timedelta(minutes=minutes), "36")
        garden.plants.append(Plant("downloads_of_one_hour_agree", later, 3, "Version", is_error=minutes == 60))
    garden.others += [download(customer := next(_customers), noon), download(customer, noon + timedelta(days=1), "36")]
    garden.plants.append(
        Plant("download_keeps_latest_version", download(customer, noon + timedelta(days=2)), 3, "Version")
    )


def _plant_own_records(garden):
    file = new_file("daasdt")
    for row, off_by in zip(file.tables["fer"].rows, ("0.0006", "0.0005"), strict=False):
        ours = row["DA Cleared Energy"] + Decimal(off_by)
        garden.records.append(
            f"SD_DAASDT,{JUNE},{JUNE},301,DA Cleared Energy,{ours},{file.customer_id},{row['Trading Interval']}"
        )
        garden.plants.append(
            Plant("own_records_agree", file, file.line_of(row), "DA Cleared Energy", ours, off_by == "0.0006")
        )
    garden.records.append(f"SD_DAASDT,{JUNE},{JUNE},999,Ownership Share,100,{file.customer_id},")
    garden.plants.append(Plant("own_records_entity_reported", file, None, "Ownership Share"))


def plant_everything():
    garden = Garden()
    for plant in (
        _plant_formulas,
        _plant_rollups,
        _plant_consistency,
        _plant_gaps,
        _plant_downloads,
        _plant_own_records,
    ):
        plant(garden)
    return garden


def own_records(garden):
    return "\n".join(["report,from_date,to_date,entity_id,column,value,customer_id,hour_ending", *garden.records])
