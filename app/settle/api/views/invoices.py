"""Invoices, and their lines against the reports."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache

from settle.api.coverage import of_customer
from settle.api.month.invoice_causes import InvoiceCauses
from settle.api.views import Snapshot
from settle.api.views.paging import Page, page_of
from settle_store.errors import SettleError, printable
from settle_store.workspace.stored_rows import Row

MOST_LINES = 200
_INVOICES = """
    select * from mart_invoices where invoice_id in (select invoice_id from mart_invoice_tieout where {})
"""
_LINES = "select * from mart_invoice_tieout where {} order by invoice_date desc, invoice_id, file_name, source_line"


@dataclass(frozen=True)
class Invoice:
    """A row of `mart_invoices`."""

    invoice_id: str
    invoice_date: date
    from_date: date | None
    to_date: date | None
    invoiced: Decimal
    tied: Decimal
    untied: Decimal
    not_covered: Decimal
    difference: Decimal


def _with_causes(view: Snapshot, lines: list[Row]) -> list[Row]:
    causes = cache(lambda month: InvoiceCauses(view.month(month)))
    return [
        line | {"cause": causes((line["to_date"] or line["invoice_date"]).replace(day=1)).of(line)} for line in lines
    ]


def list_invoices(view: Snapshot, customer: int | None, page: int) -> Page[Invoice]:
    sql = f"{_INVOICES.format(of_customer(customer))} order by invoice_date desc, invoice_id"
    return page_of(Invoice, view.reader, sql, number=page)


def untied_lines(view: Snapshot, customer: int | None) -> list[Row]:
    """The latest, and one more if there are too many."""
    sql = _LINES.format(f"status in ('differs', 'no_reports') and {of_customer(customer)}")
    return _with_causes(view, view.reader.query(f"{sql} limit {MOST_LINES + 1}").records())


def read_invoice(view: Snapshot, invoice_id: str) -> tuple[Invoice, list[Row]]:
    for invoice in page_of(Invoice, view.reader, _INVOICES.format("invoice_id = ?"), invoice_id, number=None):
        return invoice, _with_causes(view, view.reader.query(_LINES.format("invoice_id = ?"), invoice_id).records())
    raise SettleError(printable(f"There is no invoice {invoice_id}."))
