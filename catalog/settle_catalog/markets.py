"""The markets that settle reads. All that differs between them is a field of `Market`."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from settle_catalog.clocks import EASTERN_TIME, Clock
from settle_catalog.spelling import MIS_CODE

ReaderName = Literal["mis", "isone_prices", "msrs", "msrs_xml", "msrs_bill", "data_miner"]
"""`settle_ingest.formats` has a reader for each."""

REPEATED_HOUR, SKIPPED_HOUR = "02X", "02"
"""How the tables label hours in every market: the long day has 01, 02, 02X, 03, and the short day 01, 03, 04."""


@dataclass(frozen=True)
class Market:
    code: str
    """The `iso` of a report file and of the tables."""
    name: str
    clock: Clock
    repeated_hour: str
    """Its own label for the second hour ending 2 of the day that clocks go back."""
    skipped_hour: str
    """The label that it leaves out on the day that clocks go forward."""
    versions_by_day: bool
    """Whether files are overlapping downloads, in which each customer's day is a version. If not, a file is one."""
    dispute_months: int
    """An estimate of the window for a dispute."""
    dispute_setting: str
    """The key of settle.toml that overrides the estimate."""
    readers: tuple[ReaderName, ...]
    location_column: str
    """The name in SQL of its reports' column for the place of a public price."""
    code_prefix: str
    """What each of its reports' codes starts with."""
    code_pattern: str
    code_in_words: str

    def hour_labels(self, day: date) -> dict[str, str]:
        """Each hour of an operating day, in order: the market's own label, and the `hour_ending` of the tables."""
        length = self.clock.hours_in(day)
        printed = _labels(length, self.repeated_hour, self.skipped_hour)
        return dict(zip(printed, _labels(length, REPEATED_HOUR, SKIPPED_HOUR), strict=True))


def _labels(length: int, repeated: str, skipped: str) -> list[str]:
    labels = [f"{hour:02}" for hour in range(1, 25)]
    if length == 25:
        labels.insert(2, repeated)
    elif length == 23:
        labels.remove(skipped)
    return labels


ISO_NEW_ENGLAND = Market(
    code="ISONE",
    name="ISO New England",
    clock=EASTERN_TIME,
    repeated_hour="02X",
    skipped_hour="02",
    versions_by_day=False,
    dispute_months=3,
    dispute_setting="isone_dispute_months",
    readers=("mis", "isone_prices"),
    location_column="location_id",
    code_prefix="",
    code_pattern=rf"(?=.{{,60}}$){MIS_CODE}",
    code_in_words="two capitals, _, and capitals or digits, as in SD_EXAMPLE",
)
PJM = Market(
    code="PJM",
    name="PJM",
    clock=EASTERN_TIME,
    repeated_hour="02*",
    skipped_hour="03",
    versions_by_day=True,
    dispute_months=24,
    dispute_setting="pjm_dispute_months",
    readers=("msrs", "msrs_xml", "msrs_bill", "data_miner"),
    location_column="pnode_id",
    code_prefix="PJM_",
    code_pattern=r"PJM_[A-Z0-9_]{1,40}",
    code_in_words="PJM_, and capitals, digits or _",
)

MARKETS = {market.code: market for market in (ISO_NEW_ENGLAND, PJM)}
DEFAULT_MARKET = ISO_NEW_ENGLAND
"""That of a report file with no `iso`."""


def market_of(report_code: str) -> Market:
    """Whether or not a report file describes the report."""
    markets = (market for market in MARKETS.values() if report_code.startswith(market.code_prefix))
    return max(markets, key=lambda market: len(market.code_prefix))
