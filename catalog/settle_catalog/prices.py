"""The ISOs' public prices: the files that hold them, and the names by which formulas know them."""

from dataclasses import dataclass

from settle_catalog.kinds import DATE, HOUR, INTEGER, PRICE, TEXT
from settle_catalog.markets import ISO_NEW_ENGLAND
from settle_catalog.model import Column, Report, Section

_WHEN = (
    Column("Date", DATE, "The operating day.", "operating_date", required=True),
    Column("Hour Ending", HOUR, "The hour ending.", "hour_ending", required=True),
)
_WHERE = (
    Column("Location ID", INTEGER, "The node, zone or hub. NULL for a price of the whole pool.", required=True),
    Column("Location Name", TEXT, "The location's name.", optional=True),
    Column("Location Type", TEXT, "What kind of location it is.", optional=True),
)
_ENERGY = (
    Column("Locational Marginal Price", PRICE, "In $/MWh.", "lmp"),
    Column("Energy Component", PRICE, "In $/MWh."),
    Column("Congestion Component", PRICE, "In $/MWh."),
    Column("Marginal Loss Component", PRICE, "In $/MWh."),
)
_RESERVES = tuple(
    Column(f"{product} Clearing Price", PRICE, "In $/MWh.") for product in ("TMSR", "TMNSR", "TMOR", "FER")
)
_STRIKE = (Column("Strike Price", PRICE, "In $/MWh."),)
PRICE_COLUMNS = (*_WHEN, *_WHERE, *_ENERGY, *_RESERVES, *_STRIKE)
HUB = 4000


@dataclass(frozen=True)
class PriceFile:
    market: str
    """As `fct_prices` has it."""
    layout: Report
    """It is read as a strict report is, though it is in no catalog and has no customer."""


def _price_file(code: str, title: str, market: str, *columns: Column) -> PriceFile:
    key = tuple(column.name for column in (*_WHEN, *columns) if column.required)
    section = Section(f"prices_{market}", "price", "hour and location", (*_WHEN, *columns), key)
    return PriceFile(market, Report(code, ISO_NEW_ENGLAND, title, "none", (section,), is_strict=True))


DAY_AHEAD = _price_file("WW_DALMP_ISO", "Day-ahead hourly prices", "day_ahead", *_WHERE, *_ENERGY)
REAL_TIME = _price_file("LMP_RT_FINAL", "Final real-time hourly prices", "real_time", *_WHERE, *_ENERGY)
RESERVES = _price_file("DA_RESERVE_PRICES", "Day-ahead reserve prices", "day_ahead_reserves", *_RESERVES)
STRIKE = _price_file("DA_STRIKE_PRICES", "Day-ahead strike prices", "day_ahead_strike", *_STRIKE)
PRICE_FILES = {file.layout.code: file for file in (DAY_AHEAD, REAL_TIME, RESERVES, STRIKE)}


@dataclass(frozen=True)
class PublicPrice:
    market: str
    column: str
    is_at_the_row: bool = False
    """Whether it is the price at the row's own location."""
    location_id: int | None = None


PUBLIC_PRICES = {
    **{
        f"{words} {'LMP' if column.name == 'lmp' else column.label}": PublicPrice(file.market, column.name, True)
        for words, file in (("Day-Ahead", DAY_AHEAD), ("Real-Time", REAL_TIME))
        for column in _ENERGY
    },
    "Day-Ahead Hub LMP": PublicPrice(DAY_AHEAD.market, "lmp", location_id=HUB),
    "Real-Time Hub LMP": PublicPrice(REAL_TIME.market, "lmp", location_id=HUB),
    **{column.label: PublicPrice(RESERVES.market, column.name) for column in _RESERVES},
    **{column.label: PublicPrice(STRIKE.market, column.name) for column in _STRIKE},
}
"""By the label that follows "prices!" in a formula."""

MAY_BE_PRELIMINARY = (
    "A first real-time settlement may use preliminary prices, which the ISO replaces with the final ones when it "
    "reconciles."
)
