"""SD_DAASDT."""

from datetime import date, datetime

from settle.simulator.customer import (
    EXPORTED,
    HOUR_UNITS,
    SUBACCOUNT_UNITS,
    SUBACCOUNTS,
    Asset,
    Customer,
    chance,
    pool_load,
    served_loads,
    subaccount_loads,
)
from settle.simulator.market import (
    IDLE_RATE,
    PRODUCTS,
    RESERVES,
    AncillaryMarket,
    ancillary_market,
    award,
    transactions,
)
from settle.simulator.printing import Cell, MisFile, Table, hours_of, money, mwh, rounded


def _empty_tables() -> dict[str, Table]:
    asset = HOUR_UNITS | {"Asset ID": "Number", "Asset Name": "String"} | SUBACCOUNT_UNITS
    asset |= {"Asset Type": "String", "Ownership Share": "%"}
    transaction = HOUR_UNITS | {"External Transaction ID": "Number"} | SUBACCOUNT_UNITS
    transaction |= {"Location ID": "Number", "Location Name": "String"}

    def loads(external: str, service: str) -> dict[str, str]:
        allocation = f"RT Load Obligation for {service} Charge Allocation"
        names = [
            "RT Load Obligation",
            external,
            "RT DARD Load Obligation Reduction",
            allocation,
            f"Pool {allocation}",
        ]
        return HOUR_UNITS | dict.fromkeys(names, "MWh")

    frs = loads("RT External Node Load Obligation", "FRS")
    for pool, ours in (("Credit", "Charge"), ("Close-Out Charge", "Close-Out Credit")):
        frs |= {name: "$" for product in RESERVES for name in (f"Pool DA {product} {pool}", f"DA {product} {ours}")}
    eir = loads("RT Load Obligation at External Nodes", "DA EIR")
    eir |= dict.fromkeys(["Pool DA EIR Credit", "Pool FER Credit", "Pool Export FER Charge"], "$")
    eir |= dict.fromkeys(["Pool FER & DA EIR Net Credits", "FER & DA EIR Charge"], "$")
    eir |= dict.fromkeys(["Pool DA EIR Close-Out Charge", "DA EIR Close-Out Credit"], "$")
    credits = asset | {
        "Product Type": "String",
        "Product Obligation": "MWh",
        "Product Clearing Price": "$/MWh",
    }
    credits |= {"Product Credit": "$", "Customer Share of Product Credit": "$", "Strike Price": "$/MWh"}
    credits |= {"Hub RT LMP": "$/MWh", "Product Close-Out Charge": "$"}
    credits |= {"Customer Share of Product Close-Out Charge": "$"}
    fer = asset | {"DA Cleared Energy": "MWh", "FER Price": "$/MWh", "Asset FER Credit": "$"}
    imports = transaction | {"DA Cleared Import": "MWh", "RT Import Offer": "MWh"}
    imports |= {"Corresponding Transaction": "String", "FER Price": "$/MWh", "Import FER Credit": "$"}
    return {
        "credits": Table(credits),
        "fer": Table(fer | {"Customer Share of Asset FER Credit": "$"}),
        "imports": Table(imports),
        "exports": Table(transaction | {"DA Cleared Export": "MWh", "FER Price": "$/MWh", "Export FER Charge": "$"}),
        "frs": Table(frs),
        "eir": Table(eir),
        "subaccount frs": Table(SUBACCOUNT_UNITS | frs),
        "subaccount eir": Table(SUBACCOUNT_UNITS | eir),
    }


def daasdt(
    customer: Customer,
    day: date,
    version: datetime,
    *,
    loss_factor: float = 0.055,
    price_factor: float = 1,
    is_extreme: bool = False,
    idle_rate: float = IDLE_RATE,
    has_transactions: bool = True,
) -> MisFile:
    title = "Day Ahead Ancillary Services Settlement Detail Report"
    file = MisFile(_empty_tables(), customer.id, version, code="SD_DAASDT", title=title, settlement_date=day)
    for hour in hours_of(day):
        market = ancillary_market(day, hour, is_extreme, price_factor)
        for asset in customer.assets:
            _settle_asset(file, customer, asset, hour, market, loss_factor, idle_rate)
        if has_transactions:
            _settle_transactions(file, customer, hour, market.prices["EIR"])
        _settle_load(file, customer, hour, market)
    for name in ("credits", "fer"):
        file.tables[name].rows.sort(key=lambda row: str(row["Asset ID"]))
    return file


def _subaccount(customer: Customer, subaccount: str) -> tuple[Cell, Cell]:
    return (subaccount, SUBACCOUNTS[subaccount]) if customer.has_subaccounts else (None, None)


def _settle_asset(
    file: MisFile,
    customer: Customer,
    asset: Asset,
    hour: str,
    market: AncillaryMarket,
    loss_factor: float,
    idle_rate: float,
) -> None:
    won = award(customer, asset, file.settlement_date, hour, idle_rate)
    owned = asset.percent_owned / 100
    delivered = 1 + loss_factor if asset.type == "DEMAND RESPONSE RESOURCE" else 1
    who = (
        hour,
        asset.id,
        asset.name,
        *_subaccount(customer, asset.subaccount),
        asset.type,
        rounded(asset.percent_owned, 4),
    )
    if not won.reserves:
        file.tables["credits"].add(*who, *[None] * 9)
    else:
        for product, sold in won.reserves.items():
            credit, close_out = (sold * delivered * price for price in (market.prices[product], market.payback))
            file.tables["credits"].add(
                *who,
                *(
                    f"DA {product}",
                    mwh(sold),
                    money(market.prices[product]),
                    money(credit),
                    file.pay(credit * owned),
                ),
                *(
                    money(market.strike),
                    money(market.real_time),
                    money(close_out),
                    file.pay(close_out * owned),
                ),
            )
    if asset.type != "ASSET RELATED DEMAND":
        energy, price = won.energy, market.prices["EIR"]
        credit = energy * delivered * price
        file.tables["fer"].add(*who, mwh(energy), money(price), money(credit), file.pay(credit * owned))


def _settle_transactions(file: MisFile, customer: Customer, hour: str, price: float) -> None:
    traded = transactions(customer, file.settlement_date, hour)
    whose = _subaccount(customer, "SUB1")
    cleared, offered, is_backed = traded.cleared_import, traded.offered_import, traded.is_backed
    credit = min(cleared, offered) * price * is_backed
    file.tables["imports"].add(
        *(hour, 70001, *whose, 4011, "Western Interface"),
        *(mwh(cleared), mwh(offered), "Y" if is_backed else "N", money(price), file.pay(credit)),
    )
    exported = traded.cleared_export
    file.tables["exports"].add(
        hour,
        70002,
        *whose,
        4010,
        "Northern Interface",
        mwh(exported),
        money(price),
        file.pay(exported * price),
    )


def _settle_load(file: MisFile, customer: Customer, hour: str, market: AncillaryMarket) -> None:
    day = file.settlement_date
    draw, everyone = chance("reserves", day, hour), pool_load(day, hour)
    bought = {product: draw.uniform(300, 1200) for product in PRODUCTS}
    credits = {product: bought[product] * market.prices[product] for product in PRODUCTS}
    close_outs = {product: bought[product] * market.payback for product in PRODUCTS}
    fer_parts = (
        credits["EIR"],
        -everyone * 0.9 * market.prices["EIR"],
        -draw.uniform(400, 1300) * market.prices["EIR"],
    )

    def settle(prefix: str, whose: tuple[Cell, ...], load: float, served: float) -> None:
        external, storage = served * EXPORTED, served * 0.01
        charged = load - external - storage
        loads = (hour, mwh(load), mwh(external), mwh(storage), mwh(charged), mwh(everyone))

        def shared(pool: float) -> tuple[Cell, Cell]:
            ours = -pool * (charged / everyone)
            return money(pool), money(ours) if whose else file.pay(ours)

        frs = [cell for pools in (credits, close_outs) for product in RESERVES for cell in shared(pools[product])]
        file.tables[f"{prefix}frs"].add(*whose, *loads, *frs)
        eir = (*map(money, fer_parts), *shared(sum(fer_parts)), *shared(close_outs["EIR"]))
        file.tables[f"{prefix}eir"].add(*whose, *loads, *eir)

    loads, served = subaccount_loads(customer, day, hour), served_loads(customer, day, hour)
    settle("", (), sum(loads.values()), sum(served.values()))
    for subaccount, load in loads.items() if customer.has_subaccounts else ():
        settle("subaccount ", (subaccount, SUBACCOUNTS[subaccount]), load, served[subaccount])
