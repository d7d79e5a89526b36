"""ISO New England's monthly awards of auction revenue rights (ARRs)."""

from settle_ingest.declarations import (
    DOLLARS,
    LOCATION,
    PEAK_MW,
    PERCENT,
    SUBACCOUNT,
    TEXT,
    Column,
    Report,
    Section,
)

_RETIRED = "Retired: the ISO leaves it blank."
_AWARD = (
    Column("Market Name", TEXT, "The FTR auction whose revenue is shared out.", required=True),
    Column("Class Type", TEXT, "ON for on-peak, OFF for off-peak.", required=True, values=("ON", "OFF")),
    *LOCATION,
    Column("Peak Hour Load", PEAK_MW, "Load served in the zone's peak hour, in MW. Load is negative."),
)
_NEMA_MW = Column("NEMA Contract MW", PEAK_MW, "MW awarded for contracts in Northeast Massachusetts.")
_NEMA_DOLLARS = Column("NEMA Contract Dollars", DOLLARS, "Revenue awarded for those contracts.")
_LOAD_SHARE_DOLLARS = Column("Load Share Dollars", DOLLARS, "Revenue awarded for serving load.")
_DEMAND = (
    Column("Asset Related Demand MWs", PEAK_MW, "The part of the load that belongs to assets, in MW."),
    Column("Asset Related Demand Dollars", DOLLARS, "Revenue awarded for that load."),
)
_KEY = ("market_name", "class_type", "location_id")

REPORT = Report(
    code="SD_ARRAWDSUM",
    iso="ISONE",
    title="ARR Award Summary Report",
    cadence="monthly",
    sections=(
        Section(
            "arrawdsum_details",
            "Details",
            "auction, class and load zone",
            (
                *_AWARD,
                Column("Excepted Transaction MW", PEAK_MW, _RETIRED),
                _NEMA_MW,
                Column("Adjusted Peak Hour Load", PEAK_MW, "The load that earns a share, in MW."),
                Column("Load Share", PERCENT, "The customer's part of the zone's load, in percent."),
                Column("Excepted Transaction Dollars", DOLLARS, _RETIRED),
                _NEMA_DOLLARS,
                _LOAD_SHARE_DOLLARS,
                Column("Long-Term Firm Transmission Service Dollars", DOLLARS, _RETIRED),
                Column("Zonal Peak Hour Load", PEAK_MW, "All load in the zone's peak hour, in MW."),
                Column("Zonal Excepted Transaction MW", PEAK_MW, _RETIRED),
                Column("Zonal NEMA Contract MW", PEAK_MW, "All customers' NEMA contract MW."),
                Column("Zonal Adjusted Peak Hour Load", PEAK_MW, "All load that earns a share, in MW."),
                Column("Zonal Excepted Transaction Dollars", DOLLARS, _RETIRED),
                Column("Zonal NEMA Contract Dollars", DOLLARS, "All customers' NEMA contract revenue."),
                Column("Zonal Load Share Dollars", DOLLARS, "The zone's revenue that is shared by load."),
                Column("Total Long-Term Firm Transmission Service Dollars", DOLLARS, _RETIRED),
                Column("Locational ARR Scaled Dollars", DOLLARS, "All of the zone's revenue."),
                *_DEMAND,
                Column("Zonal Asset Related Demand MWs", PEAK_MW, "All assets' load in the zone, in MW."),
                Column("Zonal Asset Related Demand Dollars", DOLLARS, "All revenue for that load."),
            ),
            key=_KEY,
            entity=("location_id", "location_name"),
        ),
        Section(
            "arrawdsum_subaccounts",
            "Subaccount",
            "subaccount, auction, class and load zone",
            (
                *SUBACCOUNT,
                *_AWARD,
                _NEMA_MW,
                Column("Subaccount Adjusted Peak Hour Load", PEAK_MW, "The load that earns a share, in MW."),
                Column("Customer Adjusted Peak Hour Load", PEAK_MW, "The same for the whole customer."),
                _NEMA_DOLLARS,
                _LOAD_SHARE_DOLLARS,
                *_DEMAND,
            ),
            key=("subaccount_id", *_KEY),
            entity=("location_id", "location_name"),
            by_subaccount=True,
            optional=True,
        ),
    ),
)
