"""PJM's daily ARR target credits. Declared from its description: no real download was found.

Aliases are the XML and eSchedules names, where those differ by more than case and punctuation.
"""

from settle_ingest.declarations import (
    DATE,
    EXACT_MW,
    INTEGER,
    PRICE,
    SHARE,
    TEXT,
    UNSCALED_DOLLARS,
    Column,
    Report,
    Section,
)

_COLUMNS = (
    Column(
        "Customer ID",
        INTEGER,
        "PJM's number for the account. PJM column 4000.01.",
        required=True,
        aliases=("ORG_ID",),
    ),
    Column("Customer Code", TEXT, "The account's short name. PJM column 4000.02.", aliases=("ORG_NAME",)),
    Column(
        "Date",
        DATE,
        "The operating day. PJM column 4000.04.",
        name="operating_date",
        required=True,
        aliases=("DAY",),
    ),
    Column("ARR ID", INTEGER, "PJM's number for the ARR. PJM column 4000.55.", required=True),
    Column(
        "ARR Type",
        TEXT,
        "PTP (point to point) or Network. PJM column 4000.56.",
        values=("PTP", "Network"),
        other_values=True,
    ),
    Column("Zone", TEXT, "The transmission zone. PJM column 4000.32."),
    Column("Sink PNODE Name", TEXT, "Where the ARR's path ends. PJM column 4000.21.", aliases=("SINK",)),
    Column("Source PNODE Name", TEXT, "Where the path starts. PJM column 4000.23.", aliases=("SOURCE",)),
    Column("ARR MW", EXACT_MW, "The size of the whole ARR. PJM column 3000.54."),
    Column(
        "ARR Rate ($/MW per day)",
        PRICE,
        "What one MW earns in a day. PJM column 2510.11.",
        name="arr_rate",
        aliases=("ARR_RATE", "ARR_CLEARING_PRICE"),
    ),
    Column("ARR Ownership Share", SHARE, "The customer's part, as a fraction. PJM column 3000.82."),
    Column("ARR Total Target Credit ($)", UNSCALED_DOLLARS, "What the whole ARR earns. PJM column 2510.12."),
    Column(
        "ARR Target Credit ($)",
        UNSCALED_DOLLARS,
        "The customer's part, which supports billing line item 2510. PJM column 2510.01.",
    ),
    Column("Version", TEXT, "PJM's label for the version. PJM column 4000.07.", name="version_label"),
    Column("ARR Market Name", TEXT, "The ARR's market, from 2019-06-01. Often blank.", optional=True),
)

REPORT = Report(
    code="PJM_ARR_TARGET_CREDITS",
    iso="PJM",
    title="ARR Target Credits",
    cadence="daily",
    download_name="ARRTarget",
    sections=(
        Section(
            "pjm_arr_target_credits",
            "ARR Target Credits",
            "day and ARR",
            _COLUMNS,
            key=(
                "customer_id",
                "operating_date",
                "arr_id",
                "arr_type",
                "zone",
                "sink_pnode_name",
                "source_pnode_name",
                "arr_market_name",
            ),
            entity=("arr_id", "source_pnode_name", "sink_pnode_name"),
        ),
    ),
)
