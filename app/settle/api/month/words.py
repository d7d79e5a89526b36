"""Plain words for the review: names for codes and numbers, dollars, days and units."""

import re
import shlex
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache, cached_property

from settle.api.month import Month
from settle.api.month.shared_files import SHARED_FILE
from settle.simulator import count_simulated
from settle.wording import dollars
from settle_catalog.markets import MARKETS
from settle_catalog.model import Column, Report, Section
from settle_store.workspace.stored_rows import Row

_QUANTITY = re.compile(r"\b[Mk]Wh?\b")
_RATE = re.compile(r"\$/[\w-]+")
FRACTION = "of the whole"
_ABBREVIATIONS = {
    "ARR": "Auction revenue right: a share of what the grid operator's auctions of transmission rights bring in.",
    "DA": "Day-ahead: the market that is settled on the day before.",
    "EIR": "Energy imbalance reserve: energy held ready in case the day-ahead market bought too little.",
    "FER": "Forecast energy requirement: paid for day-ahead supply that meets the operator's forecast.",
    "FRS": "Flexible response services: the day-ahead reserves.",
    "LSCPR": "Local second contingency protection resource: a plant that is run to keep one area secure.",
    "NCPC": "Net commitment period compensation: makes up a plant's costs when prices do not cover them.",
    "RT": "Real-time: what was delivered, as against what was planned.",
    "SCR": "Special constraint resource: a plant that is run at a local utility's request.",
    "TMNSR": "Ten-minute non-spinning reserve.",
    "TMOR": "Thirty-minute operating reserve.",
    "TMSR": "Ten-minute spinning reserve.",
}


def money(amount: Decimal | None) -> str:
    return "" if amount is None else f"{'−' if amount < 0 else ''}${dollars(abs(amount))}"


def day_in_words(day: date) -> str:
    return f"{day.day} {day:%B}"


def _unit(section: Section, column: Column) -> str:
    words, is_hourly = f"{column.label} {column.description}", "hour_ending" in section.by_name
    if column.kind.name == "mw":
        return named[0] if (named := _QUANTITY.search(words)) else "MWh" if is_hourly else "MW or MWh"
    if column.kind.name == "price":
        return named[0] if (named := _RATE.search(words)) else "$/MWh" if is_hourly else "$ a unit"
    return {"dollars": "dollars", "percent": "%", "fraction": FRACTION}.get(column.kind.name, "")


@cache
def unit_of(report: Report | None, label: str) -> str:
    """Empty if the column has none, or the report's sections do not agree on it."""
    sections = report.sections if report else ()
    units = {_unit(section, section.by_label[label]) for section in sections if label in section.by_label}
    return units.pop() if len(units) == 1 else ""


def abbreviations_in(texts: Iterable[str]) -> list[tuple[str, str]]:
    used = {word for text in texts for word in re.findall(r"\b[A-Z]{2,}\b", text)}
    return [(short, long) for short, long in _ABBREVIATIONS.items() if short in used]


def how_to_clear(file: Row) -> str:
    """For a file that is rejected, or does not fit."""
    if not file["is_archived"]:
        return "Mend it or remove it."
    if file["file_name"].startswith(SHARED_FILE):
        return "If it is not wanted, dismiss it with settle forget, under the name that settle status gives."
    end_of_options = "-- " if file["file_name"].startswith("-") else ""
    return f"If it is not wanted, dismiss it with: settle forget {end_of_options}{shlex.quote(file['file_name'])}"


def simulated_in_words(month: Month) -> tuple[str, str] | None:
    """A label and a sentence, if any of the month's files is simulated."""
    files = {row["customer_name"] or "": row["files"] for row in month["customer_names"]}
    if not (simulated := count_simulated(files)):
        return None
    if simulated == (count := sum(files.values())):
        return "Simulated data", "All of this month's reports are simulated."
    return "Partly simulated", f"The totals mix {simulated:,} simulated with {count - simulated:,} real report files."


@dataclass(frozen=True)
class Names:
    month: Month

    @cached_property
    def _customers(self) -> dict[int, str]:
        return {row["customer_id"]: row["customer_name"] for row in self.month["customers"]}

    def title(self, report: str) -> str:
        return self.month.title_of(report)

    def about(self, report: str) -> str:
        """The first sentence of its report file's description."""
        known = self.month.catalog.reports.get(report)
        return known.description.partition(". ")[0].removesuffix(".") if known else ""

    def series(self, report: str, customer: int) -> str:
        title = self.title(report)
        return f"{title if title == report else f'{title} ({report})'} of {self.customer(customer)}"

    def period(self, report: str, first: date, last: date) -> str:
        """Some of a report's days within one month."""
        known = self.month.catalog.reports.get(report)
        if known and known.cadence == "monthly":
            return f"{first:%B %Y}"
        return day_in_words(last) if first == last else f"{first.day} to {day_in_words(last)}"

    def code(self, report: str) -> str:
        """With the operator whose code it is."""
        known = self.month.catalog.reports.get(report)
        return f"{MARKETS[known.iso].name} report {report}" if known else f"Report {report}"

    def customer(self, number: int) -> str:
        name = self._customers.get(number)
        return f"{name} (customer {number})" if name else f"Customer {number}"
