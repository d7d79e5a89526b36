"""What an MSRS header alone says: which report it is, and whose and when each row is."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from functools import lru_cache

from settle_catalog.downloads import When, names_the_customer, particular, when_of
from settle_catalog.model import Catalog, Report
from settle_catalog.spelling import fold
from settle_ingest.formats.msrs_heading import code_from, short_hash
from settle_ingest.reading import cells, times
from settle_ingest.reading.sheets import Row
from settle_store.clock import last_of_month
from settle_store.errors import Unfamiliar

_LIKELIEST_FIRST: tuple[When, ...] = ("day", "hour", "interval", "month")


def _fit(report: Report, names: Sequence[str]) -> tuple[int, int] | None:
    """How many of the report's columns these are, and how few they lack. None if they are not the report's.

    PJM's public postings have some of the same columns, and no customer or dollars. Its other reports have many.
    """
    section = report.sections[0]
    found = set(filter(None, map(section.column, names)))
    declared = set(section.by_header.values())
    has_entity = any(column.name == section.entity_id for column in found)
    is_private = any(column.name.startswith("customer_") or "($)" in column.label for column in found)
    if not is_private or len(found) <= min(3 if has_entity else len(declared), len(declared) * 2 / 3):
        return None
    figures = {column for column in declared if column.kind.type == "decimal" and not column.optional}
    unknown = [name for name in particular(names) if not section.column(name)]
    if unknown and figures - found and not (report.is_strict and len(figures & found) > len(unknown)):
        return None
    return len(found), -len(declared - found)


def reports_with(names: Sequence[str], catalog: Catalog) -> list[Report]:
    """The reports that this header fits best."""
    fits = {report: fit for report in catalog.read_by("msrs") if (fit := _fit(report, names))}
    return [report for report, fit in fits.items() if fit == max(fits.values())]


def report_with(names: Sequence[str], catalog: Catalog, line: int) -> Report | None:
    if len(reports := reports_with(names, catalog)) > 1:
        codes = " and ".join(report.code for report in reports)
        raise Unfamiliar(f"the file has no title, and its columns are those of {codes}.", line)
    return next(iter(reports), None)


def code_of_columns(names: Sequence[str]) -> str:
    """For a report with no title."""
    return code_from(f"Untitled {short_hash(' '.join(sorted(map(fold, particular(names)))))}")


@lru_cache(maxsize=65536)
def _period(when: When, text: str) -> tuple[date, date] | None:
    with suppress(ValueError):
        if when == "month":
            return (first := cells.month(text)), last_of_month(first)
        day = cells.day(text) if when == "day" else times.start_of(times.printed_time(text), 1).day
        return (day, day) if day else None
    return None


class RowReader:
    """Reads a row's customer and days, by the report's columns if there is one, and else by the usual headers."""

    def __init__(self, header: Sequence[str], report: Report | None) -> None:
        section = report.sections[0] if report else None
        columns = [section.column(name) if section else None for name in header]
        names = [column.name if column else None for column in columns]
        self._header = header
        whose = (at for at, name in enumerate(header) if names[at] == "customer_id" or names_the_customer(name))
        self._customer_at = next(whose, 0)
        whens = list(map(when_of, header))
        for at, column in enumerate(columns):
            if column and column.name == "operating_date":
                whens[at] = "month" if column.kind.name == "month" else "day"
            elif column and section and section.timing and column.name == section.timing.column:
                whens[at] = "hour"
        self._whens = [(when, at) for when in _LIKELIEST_FIRST for at, found in enumerate(whens) if found == when]

    def customer(self, row: Row) -> int | None:
        text = row.cells[self._customer_at] if self._customer_at < len(row.cells) else ""
        return int(text) if text.isascii() and text.isdecimal() and len(text) <= 18 else None

    def days(self, row: Row) -> tuple[date, date] | None:
        for when, at in self._whens:
            if at < len(row.cells) and (period := _period(when, row.cells[at])):
                return period
        return None

    def is_total(self, row: Row) -> bool:
        """The screen's total row is about no one day or thing, and either says so or has nothing but figures."""
        words = [cell for cell in row.filled if not cells.count_figures([cell]) or cell.count("/") == 4]
        says_so = [cell for cell in words if "total" in fold(cell) or cell.count("/") == 4]
        ids = (cell for name, cell in zip(self._header, row.cells, strict=False) if fold(name).endswith("id"))
        if self.customer(row) is not None and (self.days(row) or not self._whens) and set(says_so).isdisjoint(ids):
            return False
        return (bool(says_so) and len(words) <= 3) or not (words or self.days(row) or self.customer(row) is not None)
