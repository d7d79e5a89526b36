"""ISO New England's regulation market summary. Declared from its description: no real file was found."""

from datetime import date

from settle_ingest.declarations import DOLLARS, HOUR_ENDING, MW, PRICE, SUBACCOUNT, Column, Report, Section

LAYOUTS = ("before_2015_03_31", "from_2015_03_31", "from_2015_12_15", "from_2017_03_01")
_FIRST, _FROM_DECEMBER_2015, _LAST = LAYOUTS[:1], LAYOUTS[2:], LAYOUTS[3:]

_SETTLEMENT = (
    HOUR_ENDING,
    Column("RT Load Obligation", MW, "Real-time load in MWh. Blank in the layouts from 2015-12-15."),
    Column("Regulation Obligation", MW, "This load's part of the pool's regulation, in MWh."),
    Column("Regulation MWh", MW, "Regulation that owned resources gave."),
    Column("Net Regulation Purchase", MW, "Undocumented. Taken to be in MWh.", layouts=_FIRST),
    Column("Regulation Service Credit", DOLLARS, "Pay for the movement of owned resources."),
    Column("Regulation Capacity Credit", DOLLARS, "Pay for the capacity of owned resources."),
    Column("Regulation Make Whole Cost Payment", DOLLARS, "Pay for costs that the credits left uncovered."),
    Column("Regulation Charge", DOLLARS, "This load's part of the pool's service and capacity credits."),
    Column("Regulation Make Whole Cost Charge", DOLLARS, "This load's part of the make-whole payments."),
    Column("Net Regulation Settlement", DOLLARS, "The row's credits and charges together."),
)
_LOAD = Column(
    "RT Load Obligation for Charge Allocation",
    MW,
    "The load that bears the charges, in MWh.",
    layouts=_FROM_DECEMBER_2015,
)
_UP_RESERVE = Column(
    "Regulation Up Reserve Charge", DOLLARS, "What owned resources paid back for reserve.", layouts=_LAST
)
_UP_RESERVE_CREDIT = Column(
    "Regulation Up Reserve Charge Credit", DOLLARS, "This load's part of what was paid back.", layouts=_LAST
)

REPORT = Report(
    code="SR_REGSUM",
    iso="ISONE",
    title="Regulation Market Report",
    cadence="daily",
    layouts=LAYOUTS,
    last_date=date(2017, 11, 30),
    sections=(
        Section(
            "regsum_participant",
            "Participant",
            "hour",
            (
                *_SETTLEMENT,
                Column("Pool Regulation MWh", MW, "Regulation that the whole pool gave."),
                Column("Pool RT Load Obligation", MW, "The pool's load in MWh. Blank from 2015-12-15."),
                Column("Pool Net Regulation Purchase", MW, "Undocumented.", layouts=_FIRST),
                Column("Pool Regulation Service Credit", DOLLARS, "All service credits."),
                Column("Pool Regulation Capacity Credit", DOLLARS, "All capacity credits."),
                Column("Pool Regulation Make Whole Cost Payment", DOLLARS, "All make-whole payments."),
                Column("Regulation Service Clearing Price", PRICE, "The hour's price of movement."),
                Column("Regulation Capacity Clearing Price", PRICE, "The hour's price of capacity."),
                _LOAD,
                Column(
                    "Pool RT Load Obligation for Charge Allocation",
                    MW,
                    "The pool's load that bears the charges, in MWh.",
                    layouts=_FROM_DECEMBER_2015,
                ),
                _UP_RESERVE,
                Column("Pool Regulation Up Reserve Charge", DOLLARS, "All up-reserve charges.", layouts=_LAST),
                _UP_RESERVE_CREDIT,
            ),
            key=("hour_ending",),
        ),
        Section(
            "regsum_subaccounts",
            "Subaccount",
            "subaccount and hour",
            (*SUBACCOUNT, *_SETTLEMENT, _LOAD, _UP_RESERVE, _UP_RESERVE_CREDIT),
            key=("subaccount_id", "hour_ending"),
            by_subaccount=True,
        ),
    ),
)
