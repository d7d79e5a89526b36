"""Invoices against the reports, and what is on no invoice."""

from operator import itemgetter

from starlette.responses import Response

from settle.api.books.unbilled import UnbilledDay
from settle.api.records import cells_of, columns_of
from settle.api.views.invoices import MOST_LINES, list_invoices, read_invoice, untied_lines
from settle.web.tables import download_rows
from settle.web.visit import Visit, page

_CAUSE = itemgetter("cause")


def listing(visit: Visit) -> Response:
    view, customer = visit.view, visit.asked.customer
    unbilled = view.unbilled(customer=customer)
    if visit.asked.text("download"):
        return download_rows(
            visit, "unbilled", columns_of(UnbilledDay), map(cells_of, unbilled.days), unbilled.cautions
        )
    return visit.show(
        "invoices.html",
        invoices=list_invoices(view, customer, visit.asked.page),
        untied=untied_lines(view, customer),
        most=MOST_LINES,
        unbilled=unbilled,
        customer=customer,
        cause_of=_CAUSE,
    )


def invoice(visit: Visit) -> Response:
    found, lines = read_invoice(visit.view, visit.asked.needed("id"))
    if visit.asked.text("download"):
        return download_rows(visit, "invoice", list(lines[0]), (list(line.values()) for line in lines))
    return visit.show("invoice.html", invoice=found, lines=lines, cause_of=_CAUSE)


ROUTES = [page("/invoices", listing), page("/invoices/lines", invoice)]
