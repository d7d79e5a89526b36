"""What each kind of input must satisfy, beyond the types of its columns."""

import re
from decimal import Decimal

from settle_catalog.model import Catalog
from settle_catalog.spelling import MIS_CODE, fold
from settle_ingest.input_lines import AccountLine, InvoiceLine, LossFactor
from settle_store.errors import quoted

_OWED = ("dr", "debit", "charge")
_OTHER_CURRENCIES = ("cad", "eur", "gbp")
_ROUNDED_BY_EXCEL = re.compile(r"[0-9]([.,][0-9]+)?E\+[0-9]+", re.IGNORECASE)


def finish_loss_factors(lines: list[LossFactor]) -> list[LossFactor]:
    for line in lines:
        if not 0 <= line.loss_factor < Decimal("0.5"):
            value = quoted(f"{line.loss_factor.normalize():f}")
            raise line.fault("loss_factor", f"{value} is no likely fraction: write 5.5% or 0.055")
    return lines


def finish_invoices(lines: list[InvoiceLine], catalog: Catalog) -> list[InvoiceLine]:
    """A line that settle does not cover needs only its invoice and its amount."""
    for line in lines:
        if line.report in catalog.reports:
            for name in ("customer_id", "from_date", "to_date"):
                if getattr(line, name) is None:
                    raise line.fault(name, "the cell is blank")
        else:
            line.report = _code_in_capitals(line.report)
    _refuse_qualified_amounts(lines)
    return lines


def _refuse_qualified_amounts(lines: list[InvoiceLine]) -> None:
    """A ledger's export has no negative amount, and gives the side in a column of its own."""
    is_unsigned = all(line.amount >= 0 for line in lines)
    for line in lines:
        for header, cell in line.notes.items():
            if is_unsigned and line.amount and fold(cell) in _OWED:
                raise line.fault(header, f"{quoted(cell)} has a positive amount, and a charge must be negative")
            if fold(cell) in _OTHER_CURRENCIES and re.search("curr|ccy|unit", fold(header)):
                raise line.fault(header, f"the amount is in {quoted(cell)}, and must be in US dollars")


def finish_accounts(lines: list[AccountLine]) -> list[AccountLine]:
    for line in lines:
        if _ROUNDED_BY_EXCEL.fullmatch(line.account):
            cause = f"{quoted(line.account)} has lost digits in a spreadsheet: format the column as text"
            raise line.fault("account", cause)
        line.report = _code_in_capitals(line.report)
    return lines


def _code_in_capitals(report: str | None) -> str | None:
    return report.upper() if report and re.fullmatch(MIS_CODE, report.upper()) else report
