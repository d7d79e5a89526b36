"""Simulated invoices, as a user types them from the ISO's: named lines, what we owe as positive, and a total."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal


@dataclass
class Invoice:
    number: str
    issued: date
    customer_id: int
    lines: list[tuple[str, str, Decimal]] = field(default_factory=list)

    def add(self, line: str, days: Sequence[date], paid_to_us: Decimal) -> None:
        """ISO New England ends a period at the midnight after its last day."""
        period = f"{days[0]:%m/%d/%Y} 00:00,{days[-1] + timedelta(1):%m/%d/%Y} 00:00"
        self.lines.append((line, period, -paid_to_us))


def as_sheet(invoices: Iterable[Invoice]) -> str:
    rows = ["invoice_id,invoice_date,customer_id,line,from_date,to_date,amount_due"]
    for invoice in invoices:
        total = ("Total", ",", sum(due for _, _, due in invoice.lines))
        heading = f"{invoice.number},{invoice.issued:%m/%d/%Y},{invoice.customer_id}"
        rows += [f"{heading},{line},{period},{due}" for line, period, due in (*invoice.lines, total)]
    return "\n".join(rows) + "\n"
