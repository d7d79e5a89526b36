"""What has been reported and is on no invoice."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import groupby
from operator import attrgetter

from settle.api.coverage import of_customer, require_customer
from settle.api.records import all_as
from settle_store.engines.interface import Reader
from settle_store.omissions import Caution, days_in_words
from settle_store.open_items import BEGINNING, END, passed_over


@dataclass(frozen=True)
class UnbilledDay:
    """A row of `mart_unbilled`."""

    customer_id: int
    report: str
    operating_date: date
    amount: Decimal
    passed_over: Decimal
    before_invoices: Decimal

    @property
    def to_come(self) -> Decimal:
        return self.amount - self.before_invoices


@dataclass(frozen=True)
class UnbilledSeries:
    customer_id: int
    report: str
    days: str
    amount: Decimal


@dataclass(frozen=True)
class Unbilled:
    days: tuple[UnbilledDay, ...]
    cautions: tuple[Caution, ...]

    @property
    def total(self) -> Decimal:
        """The next invoice so far. It leaves out what is older than the books or the invoices entered."""
        return sum((day.to_come for day in self.days), Decimal(0))

    @property
    def before_invoices(self) -> Decimal:
        return sum((day.before_invoices for day in self.days), Decimal(0))

    @property
    def series(self) -> tuple[UnbilledSeries, ...]:
        """`total` by customer and report."""
        groups = groupby((day for day in self.days if day.to_come), attrgetter("customer_id", "report"))
        parts = {key: Unbilled(tuple(days), ()) for key, days in groups}
        return tuple(
            UnbilledSeries(*key, days_in_words(((day.operating_date,) * 2 for day in part.days), 3), part.total)
            for key, part in parts.items()
        )


def read_unbilled(reader: Reader, customer: int | None) -> Unbilled:
    require_customer(reader, customer)
    whose = of_customer(customer)
    sql = f"select * from mart_unbilled where {whose} order by customer_id, report, operating_date"
    days, cautions = all_as(UnbilledDay, reader.query(sql)), list(passed_over(reader, BEGINNING, END, whose))
    if days and not list(reader.query(f"select 1 from mart_invoice_tieout where {whose} limit 1").rows):
        sentence = "No invoice has been entered, so nothing shows what has been billed."
        cautions.append(Caution("no_invoice", "No invoice", sentence, "Add the invoices to inputs/invoices/."))
    return Unbilled(days, tuple(cautions))
