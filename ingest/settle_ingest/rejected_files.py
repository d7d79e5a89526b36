"""Finds a rejected file's customer and days where its heading lacks them, so that totals can warn of those days."""

from contextlib import suppress
from datetime import date

from settle_catalog.model import Catalog
from settle_ingest.formats.document import Document
from settle_ingest.formats.mis_heading import identify
from settle_ingest.formats.msrs_columns import RowReader
from settle_store.errors import Rejected

_IDENTITY = ("code", "customer_id", "subaccount_id", "first_date", "last_date", "issued_at")


def identify_rejected(document: Document, file_name: str, catalog: Catalog) -> None:
    if document.is_download:
        _identify_by_rows(document)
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


def _identify_by_rows(document: Document) -> None:
    """PJM gives the customer's ID only on its rows, and XML and a bare table have no other dates."""
    customers, days = set[int | None](), set[date]()
    for block in document.blocks:
        reader = RowReader(block.header, document.report)
        with suppress(Rejected):
            for row in block.rows():
                customers.add(reader.customer(row))
                days.update(reader.days(row) or ())
    if len(customers := customers - {None}) == 1:
        document.customer_id = customers.pop()
    if days and not (document.first_date and document.last_date):
        document.first_date, document.last_date, document.dates_line = min(days), max(days), None
