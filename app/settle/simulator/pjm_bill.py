"""PJM's monthly billing statement. Its labels are invented, as the real ones were not seen."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from settle.simulator.printing import days_of_month


class Item(NamedTuple):
    number: int
    """In the 1000s for a charge, and in the 2000s for a credit."""
    name: str
    amount: Decimal
    adjusts: date | None = None


@dataclass
class Bill:
    month: date
    issued: datetime
    """In Eastern time."""
    items: list[Item]
    customer_id: int = 7001
    billed_weekly: Decimal = Decimal(0)

    @property
    def number(self) -> str:
        return f"PJM-{self.month:%y%m}"

    def _side(self, title: str, items: list[Item]) -> list[str]:
        rows = (
            f"{number},{'A' if adjusts else ''},{name},{f'{adjusts:%m/%d/%Y}' if adjusts else ''},{amount:.2f}"
            for number, name, amount, adjusts in items
        )
        header = f"{title.upper()},ADJ,BILLING LINE ITEM NAME,SOURCE BILLING PERIOD START,AMOUNT"
        return ["", header, *rows, f",,Total {title},,{sum(item.amount for item in items):.2f}"]

    def to_bytes(self) -> bytes:
        charges, credits = ([item for item in self.items if item.number // 1000 == side] for side in (1, 2))
        net = sum(item.amount for item in charges) - sum(item.amount for item in credits)
        lines = [
            "Report Name:,Monthly Billing Statement",
            f"Customer Account:,Simulated Power {self.customer_id}, LLC",
            "Customer Code:,SIMPWR",
            f"Customer ID:,{self.customer_id}",
            f"Statement Issued:,{self.issued:%m/%d/%Y %H:%M:%S}",
            f"Period Start:,{self.month:%m/%d/%Y}",
            f"Period End:,{days_of_month(self.month)[-1]:%m/%d/%Y}",
            f"Invoice Number:,{self.number}",
            f"Due Date:,{self.issued.replace(day=28):%m/%d/%Y}",
            *self._side("Charges", charges),
            *self._side("Credits", credits),
            "",
            f",,Monthly Billing Net Total,,{net:.2f}",
            f",,Previous Weekly Billing Net Total,,{self.billed_weekly:.2f}",
            f",,Total Due,,{net - self.billed_weekly:.2f}",
            "End of Report",
        ]
        return "".join(f"{line}\r\n" for line in lines).encode()

    def write(self, folder: Path) -> Path:
        folder.mkdir(parents=True, exist_ok=True)
        (path := folder / f"{self.customer_id}_Bill_{self.month:%Y%m}_{self.issued:%Y%m%d}.csv").write_bytes(
            self.to_bytes()
        )
        return path
