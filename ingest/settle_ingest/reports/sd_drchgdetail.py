"""ISO New England's demand response charges. Declared from its description: no real file was found."""

from datetime import date

from settle_ingest.declarations import DATE, DOLLARS, HOUR_ENDING, MW, SUBACCOUNT, Column, Report, Section

_WHEN = (
    Column("Trading Date", DATE, "The operating day.", name="operating_date", required=True),
    HOUR_ENDING,
)


def _load(whose: str) -> Column:
    return Column(
        f"{whose} Demand Response Charge Allocation MW",
        MW,
        f"The {whose.lower()}'s load that bears the charge, in MW.",
        name=f"{whose.lower()}_allocation_mw",
    )


REPORT = Report(
    code="SD_DRCHGDETAIL",
    iso="ISONE",
    title="Demand Response Settlement Charges Detail Report",
    cadence="monthly",
    last_date=date(2018, 5, 1),
    sections=(
        Section(
            "drchgdetail_hourly",
            "Hourly",
            "day and hour",
            (
                *_WHEN,
                Column("Pool Total Payment", DOLLARS, "What the pool paid for demand response."),
                _load("Customer"),
                _load("Pool"),
                Column("Customer Charge", DOLLARS, "The customer's part of the payment."),
            ),
            key=("operating_date", "hour_ending"),
        ),
        Section(
            "drchgdetail_subaccounts",
            "Subaccount",
            "subaccount, day and hour",
            (
                *SUBACCOUNT,
                *_WHEN,
                _load("Subaccount"),
                Column("Subaccount Charge", DOLLARS, "The subaccount's part of the payment."),
            ),
            key=("subaccount_id", "operating_date", "hour_ending"),
            by_subaccount=True,
            optional=True,
        ),
    ),
)
