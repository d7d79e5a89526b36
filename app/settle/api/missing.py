"""Missing reports, as ranges of days."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from settle.api.records import all_as
from settle_store.engines.interface import Reader
from settle_store.errors import counted
from settle_store.lists import MISSING_RANGES

HOW_TO_END = "If a series has ended, list it under ended_accounts in settle.toml, with its subaccount_id if it has one."
HOW_TO_FILL = "Download what is missing into the drop folder, and run `settle run`."


@dataclass(frozen=True)
class MissingRange:
    report: str
    customer_id: int
    subaccount_id: str | None
    first_date: date
    last_date: date
    reports: int
    has_stopped: bool
    """Whether no report of the series has come since."""


def read_missing(reader: Reader) -> tuple[MissingRange, ...]:
    return all_as(MissingRange, reader.query(MISSING_RANGES.format("true")))


def in_brief(ranges: Sequence[MissingRange]) -> list[str]:
    """A series that has stopped counts once, however long ago that was."""
    parts = []
    if holes := sum(days.reports for days in ranges if not days.has_stopped):
        parts.append(counted(holes, "missing report"))
    if stopped := sum(days.has_stopped for days in ranges):
        parts.append(f"{stopped:,} stopped series")
    return parts


def series_in_words(report: str, customer_id: int, subaccount_id: str | None) -> str:
    return f"{report}, customer {customer_id}" + (f", subaccount {subaccount_id}" if subaccount_id else "")
