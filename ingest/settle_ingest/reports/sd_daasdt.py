"""ISO New England's day-ahead ancillary services detail."""

from settle_ingest.declarations import (
    DOLLARS,
    HOUR_ENDING,
    INTEGER,
    LOCATION,
    MW,
    PERCENT,
    PRICE,
    SUBACCOUNT,
    SUBACCOUNT_ID,
    SUBACCOUNT_NAME,
    TEXT,
    Column,
    Report,
    Section,
)

RESERVES = {
    "TMSR": "ten-minute spinning reserve",
    "TMNSR": "ten-minute non-spinning reserve",
    "TMOR": "thirty-minute operating reserve",
}


def _asset(*types: str) -> tuple[Column, ...]:
    return (
        HOUR_ENDING,
        Column("Asset ID", INTEGER, "The ISO's number for the asset.", required=True),
        Column("Asset Name", TEXT, "The asset's name."),
        SUBACCOUNT_ID,
        SUBACCOUNT_NAME,
        Column("Asset Type", TEXT, "What kind of resource the asset is.", required=True, values=types),
        Column("Ownership Share", PERCENT, "The customer's part of the asset, in percent."),
    )


def _loads(external_label: str, service: str) -> tuple[Column, ...]:
    allocation = f"RT Load Obligation for {service} Charge Allocation"
    name = f"{service.removeprefix('DA ').lower()}_load"
    return (
        HOUR_ENDING,
        Column("RT Load Obligation", MW, "Real-time load in MWh. Load is negative."),
        Column(external_label, MW, "Load at external nodes that bears no charge, in MWh."),
        Column("RT DARD Load Obligation Reduction", MW, "Storage's load, which bears no charge, in MWh."),
        Column(allocation, MW, "The load that bears the charges, in MWh.", name=name),
        Column(f"Pool {allocation}", MW, "The pool's load that bears them, in MWh.", name=f"pool_{name}"),
    )


def _close_out(product: str, words: str) -> tuple[Column, ...]:
    return (
        Column(f"Pool DA {product} Close-Out Charge", DOLLARS, f"What all sellers of {words} paid back."),
        Column(f"DA {product} Close-Out Credit", DOLLARS, f"This load's part of the close-out of {words}."),
    )


_FER_PRICE = Column("FER Price", PRICE, "The forecast energy requirement price, in $/MWh.")
_TRANSACTION = (
    HOUR_ENDING,
    Column("External Transaction ID", INTEGER, "The ISO's number for the transaction.", required=True),
    SUBACCOUNT_ID,
    SUBACCOUNT_NAME,
    *LOCATION,
)
_TRANSACTION_KEY = ("hour_ending", "external_transaction_id", "subaccount_id", "location_id")
_ASSET_KEY = ("hour_ending", "asset_id", "subaccount_id", "asset_type")

_FRS = (
    *_loads("RT External Node Load Obligation", "FRS"),
    *(
        column
        for product, words in RESERVES.items()
        for column in (
            Column(f"Pool DA {product} Credit", DOLLARS, f"What the pool paid for {words}."),
            Column(f"DA {product} Charge", DOLLARS, f"This load's part of the cost of {words}."),
        )
    ),
    *(column for product, words in RESERVES.items() for column in _close_out(product, words)),
)
_EIR = (
    *_loads("RT Load Obligation at External Nodes", "DA EIR"),
    Column("Pool DA EIR Credit", DOLLARS, "What the pool paid for energy imbalance reserve."),
    Column("Pool FER Credit", DOLLARS, "What the pool paid to meet the forecast energy requirement."),
    Column("Pool Export FER Charge", DOLLARS, "What all exports paid toward that requirement."),
    Column("Pool FER & DA EIR Net Credits", DOLLARS, "The cost that is left for load to pay."),
    Column("FER & DA EIR Charge", DOLLARS, "This load's part of that cost."),
    *_close_out("EIR", "energy imbalance reserve"),
)

REPORT = Report(
    code="SD_DAASDT",
    iso="ISONE",
    title="Day Ahead Ancillary Services Settlement Detail Report",
    cadence="daily",
    sections=(
        Section(
            "daasdt_asset_credits",
            "Asset Credits & Close-Out Charges",
            "hour, asset and product",
            (
                *_asset("GENERATOR", "ASSET RELATED DEMAND", "DEMAND RESPONSE RESOURCE"),
                Column(
                    "Product Type",
                    TEXT,
                    "The reserve product. Blank in an idle hour.",
                    values=("DA TMSR", "DA TMNSR", "DA TMOR", "DA EIR"),
                ),
                Column("Product Obligation", MW, "MWh of the product that the asset sold day-ahead."),
                Column("Product Clearing Price", PRICE, "The product's price, in $/MWh."),
                Column("Product Credit", DOLLARS, "What the whole asset earned."),
                Column("Customer Share of Product Credit", DOLLARS, "The customer's part of the credit."),
                Column("Strike Price", PRICE, "The price above which a seller pays back, in $/MWh."),
                Column("Hub RT LMP", PRICE, "The real-time price at the Hub, in $/MWh."),
                Column("Product Close-Out Charge", DOLLARS, "What the whole asset paid back."),
                Column(
                    "Customer Share of Product Close-Out Charge",
                    DOLLARS,
                    "The customer's part of the close-out charge.",
                ),
            ),
            key=(*_ASSET_KEY, "product_type"),
            entity=("asset_id", "asset_name"),
        ),
        Section(
            "daasdt_asset_fer",
            "Asset FER Credits",
            "hour and asset",
            (
                *_asset("GENERATOR", "DEMAND RESPONSE RESOURCE"),
                Column("DA Cleared Energy", MW, "MWh of energy or demand reduction sold day-ahead."),
                _FER_PRICE,
                Column("Asset FER Credit", DOLLARS, "What the whole asset earned."),
                Column("Customer Share of Asset FER Credit", DOLLARS, "The customer's part of the credit."),
            ),
            key=_ASSET_KEY,
            entity=("asset_id", "asset_name"),
        ),
        Section(
            "daasdt_imports",
            "Import FER Credits",
            "hour and import",
            (
                *_TRANSACTION,
                Column("DA Cleared Import", MW, "MWh of import that cleared day-ahead."),
                Column("RT Import Offer", MW, "MWh of import offered in real time."),
                Column(
                    "Corresponding Transaction",
                    TEXT,
                    "Y where a real-time offer backs the import, which earns it the credit.",
                    values=("Y", "N"),
                ),
                _FER_PRICE,
                Column("Import FER Credit", DOLLARS, "What the import earned."),
            ),
            key=_TRANSACTION_KEY,
            entity=("external_transaction_id", "location_name"),
        ),
        Section(
            "daasdt_exports",
            "Export FER Charges",
            "hour and export",
            (
                *_TRANSACTION,
                Column("DA Cleared Export", MW, "MWh of export that cleared day-ahead, signed as printed."),
                _FER_PRICE,
                Column("Export FER Charge", DOLLARS, "What the export paid."),
            ),
            key=_TRANSACTION_KEY,
            entity=("external_transaction_id", "location_name"),
        ),
        Section("daasdt_frs", "FRS Credits & Charges", "hour", _FRS, key=("hour_ending",)),
        Section("daasdt_eir", "DA EIR Credits & Charges", "hour", _EIR, key=("hour_ending",)),
        Section(
            "daasdt_subaccount_frs",
            "Subaccount FRS Credits & Charges",
            "subaccount and hour",
            (*SUBACCOUNT, *_FRS),
            key=("subaccount_id", "hour_ending"),
            by_subaccount=True,
        ),
        Section(
            "daasdt_subaccount_eir",
            "Subaccount DA EIR Credits & Charges",
            "subaccount and hour",
            (*SUBACCOUNT, *_EIR),
            key=("subaccount_id", "hour_ending"),
            by_subaccount=True,
        ),
    ),
)
