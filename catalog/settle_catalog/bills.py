"""An ISO's monthly bill, as the lines that its reader gives."""

import re

from settle_catalog.kinds import DATE, DOLLARS, INTEGER, TEXT
from settle_catalog.markets import PJM
from settle_catalog.model import Column, Report, Section

LINE_NUMBER = Column("Line Item", TEXT, "The ISO's number for the billing line item.", "line_number")
BILL_COLUMNS = (
    Column("Invoice Number", TEXT, "The invoice's number.", "invoice_id", required=True),
    Column("Customer ID", INTEGER, "The ISO's number for the customer.", "billed_customer", required=True),
    LINE_NUMBER.as_required(),
    Column("Name", TEXT, "The ISO's name for the line.", "line"),
    Column("From", DATE, "The first day of the period that the line bills or adjusts.", "from_date", required=True),
    Column("To", DATE, "The last day of that period.", "to_date", required=True),
    Column("Amount", DOLLARS, "Dollars invoiced. Credits are positive.", required=True),
)
_LINES = Section("bill_lines", "Billing line items, with credits positive", "line", BILL_COLUMNS)
BILL = Report("PJM_BILL", PJM, "Monthly Billing Statement", "none", (_LINES,), is_strict=True)
"""It is read as a strict report is, though it is in no catalog."""

_NUMBERED = re.compile(r"([0-9]{4})(?:[\s:-]+(.*))?")


def number_and_name(line: str) -> tuple[str | None, str]:
    """An invoice's line may be known as 2510, as Auction Revenue Rights, or as both."""
    found = _NUMBERED.fullmatch(line)
    return (found[1], found[2] or "") if found else (None, line)
