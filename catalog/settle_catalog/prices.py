"""The ISOs' public prices: the files that hold them, and the names by which formulas know them."""

from dataclasses import dataclass, replace

from settle_catalog.kinds import DATE, HOUR, INTEGER, PRICE, TEXT
from settle_catalog.markets import ISO_NEW_ENGLAND, PJM, Market
from settle_catalog.model import Column, Report, Section, Timing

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
CORRECTIONS = (
    Column("version_nbr", INTEGER, "The ISO's count of the price's versions.", "price_version", optional=True),
    Column(
        "row_is_current",
        TEXT,
        "False for a price that the ISO has since corrected.",
        values=("True", "False"),
        optional=True,
    ),
)
HUB = 4000


@dataclass(frozen=True)
class PriceFile:
    market: str
    """As `fct_prices` has it."""
    layout: Report
    """It is read as a strict report is, though it is in no catalog and has no customer."""
    is_excerpt: bool = False
    """Whether it has only the locations and hours that were asked for, so that it replaces no other file's day."""


def _price_file(code: str, title: str, market: str, *columns: Column) -> PriceFile:
    key = tuple(column.name for column in (*_WHEN, *columns) if column.required)
    section = Section(f"prices_{market}", "price", "hour and location", (*_WHEN, *columns), key)
    return PriceFile(market, Report(code, ISO_NEW_ENGLAND, title, "none", (section,), is_strict=True))


def _export(code: str, title: str, market: str, suffix: str) -> PriceFile:
    """One of Data Miner's hourly feeds."""
    places = zip(_WHERE, ("pnode_id", "pnode_name", "type"), strict=True)
    prices = zip(_ENERGY, ("total_lmp", "system_energy_price", "congestion_price", "marginal_loss_price"), strict=True)
    columns = (
        *(replace(column, is_printed=False) for column in _WHEN),
        Column("datetime_beginning_utc", TEXT, required=True, is_timing=True),
        *(replace(column, label=label) for column, label in places),
        *(replace(column, label=f"{label}_{suffix}", optional=column.name != "lmp") for column, label in prices),
        *(Column(label, TEXT, optional=True) for label in ("datetime_beginning_ept", "voltage", "equipment", "zone")),
        *CORRECTIONS,
    )
    key = tuple(column.name for column in (*_WHEN, _WHERE[0], *CORRECTIONS))
    timing = Timing("datetime_beginning_utc", "start_in_utc")
    section = Section(f"exported_{market}", "price", "hour and location", columns, key, timing=timing)
    return PriceFile(market, Report(code, PJM, title, "none", (section,), is_strict=True), is_excerpt=True)


DAY_AHEAD = _price_file("WW_DALMP_ISO", "Day-ahead hourly prices", "day_ahead", *_WHERE, *_ENERGY)
REAL_TIME = _price_file("LMP_RT_FINAL", "Final real-time hourly prices", "real_time", *_WHERE, *_ENERGY)
RESERVES = _price_file("DA_RESERVE_PRICES", "Day-ahead reserve prices", "day_ahead_reserves", *_RESERVES)
STRIKE = _price_file("DA_STRIKE_PRICES", "Day-ahead strike prices", "day_ahead_strike", *_STRIKE)
EXPORTS = (
    _export("PJM_DA_HRL_LMPS", "Day-ahead hourly prices", DAY_AHEAD.market, "da"),
    _export("PJM_RT_HRL_LMPS", "Real-time hourly prices", REAL_TIME.market, "rt"),
)
PRICE_FILES = {file.layout.code: file for file in (DAY_AHEAD, REAL_TIME, RESERVES, STRIKE, *EXPORTS)}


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


def files_of(market: Market) -> dict[str, PriceFile]:
    return {file.market: file for file in PRICE_FILES.values() if file.layout.market == market}


def prices_of(market: Market) -> list[str]:
    """The labels of those that the market publishes. An excerpt has no one hub."""
    files = files_of(market)
    return [
        label
        for label, price in PUBLIC_PRICES.items()
        if price.market in files and (price.is_at_the_row or not files[price.market].is_excerpt)
    ]


MAY_BE_PRELIMINARY = (
    "A first real-time settlement may use preliminary prices, which the ISO replaces with the final ones when it "
    "reconciles."
)
