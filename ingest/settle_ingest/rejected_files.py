"""Finds a rejected file's customer and days where its heading lacks them, so that totals can warn of those days."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from settle_catalog.model import Catalog, Report
from settle_ingest.formats.document import Document
from settle_ingest.formats.mis_heading import identify
from settle_ingest.reading import cells
from settle_store.errors import Rejected

T = TypeVar("T")

_IDENTITY = ("code", "customer_id", "subaccount_id", "first_date", "last_date", "issued_at")


def identify_rejected(document: Document, file_name: str, catalog: Catalog) -> None:
    if document.report and document.report.versions_by_day:
        _identify_by_rows(document, document.report)
    elif not document.issued_at:
        _identify_by_name(document, file_name.rpartition("/")[2], catalog)


def _identify_by_name(document: Document, name: str, catalog: Catalog) -> None:
    named = Document()
    with suppress(Rejected):
        identify([], named, name, catalog)
    if named.report and document.code in (None, named.code):
        for field in _IDENTITY:
            setattr(document, field, getattr(document, field) or getattr(named, field))
    elif not document.code:
        codes = (
            report.code
            for report in catalog.downloads
            if report.download_name and report.download_name.lower() in name.lower()
        )
        document.code = next(codes, None)


def _identify_by_rows(document: Document, report: Report) -> None:
    """PJM gives the customer's ID only on its rows, and XML and a bare table have no other dates."""
    if len(customers := _readable(document, report, "customer_id", int)) == 1:
        document.customer_id = next((customer for customer in customers if 0 <= customer < 10**18), None)
    if not (document.first_date and document.last_date) and (
        days := _readable(document, report, "operating_date", cells.day)
    ):
        document.first_date, document.last_date, document.dates_line = min(days), max(days), None


def _readable(document: Document, report: Report, column_name: str, parse: Callable[[str], T]) -> set[T]:
    """The column's distinct values, less the cells that cannot be read."""
    section = report.sections[0]
    texts = {
        cell
        for block in document.blocks
        for position, label in enumerate(block.header)
        if section.column(label) == section.by_name[column_name]
        for row in block.rows()
        for cell in row.cells[position : position + 1]
    }
    values = set()
    for text in texts:
        with suppress(ValueError):
            values.add(parse(text))
    return values
