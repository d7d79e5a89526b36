"""What each kind of input must satisfy, beyond the types of its columns."""

import json
import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from settle_catalog.model import Catalog
from settle_catalog.spelling import MIS_CODE, fold
from settle_store import raw_tables
from settle_store.errors import Rejected, quoted

Record = dict[str, Any]

_OWED = ("dr", "debit", "charge")
_OTHER_CURRENCIES = ("cad", "eur", "gbp")
_ROUNDED_BY_EXCEL = re.compile(r"[0-9]([.,][0-9]+)?E\+[0-9]+", re.IGNORECASE)


def fault_in(record: Record, label: str, cause: str) -> Rejected:
    return Rejected(f"{cause}. Correct the file.", record["source_line"], label)


def notes_of(record: Record) -> dict[str, str]:
    """The line's filled cells in the columns that settle does not know, by their headers."""
    return {header: cell for header, cell in json.loads(record["extra_columns"] or "{}").items() if cell}


def _finish_loss_factors(records: list[Record], catalog: Catalog) -> None:
    for record in records:
        if not 0 <= record["loss_factor"] < Decimal("0.5"):
            value = quoted(f"{record['loss_factor'].normalize():f}")
            raise fault_in(record, "loss_factor", f"{value} is no likely fraction: write 5.5% or 0.055")


def _finish_invoices(records: list[Record], catalog: Catalog) -> None:
    """A line that settle does not cover needs only its invoice and its amount."""
    for record in records:
        if record["report"] in catalog.reports:
            for name in ("customer_id", "from_date", "to_date"):
                if record[name] is None:
                    raise fault_in(record, name, "the cell is blank")
        elif re.fullmatch(MIS_CODE, (record["report"] or "").upper()):
            record["report"] = record["report"].upper()
    _refuse_qualified_amounts(records)


def _refuse_qualified_amounts(records: list[Record]) -> None:
    """A ledger's export has no negative amount, and gives the side in a column of its own."""
    is_unsigned = all(record["amount"] >= 0 for record in records)
    for record in records:
        for header, cell in notes_of(record).items():
            if is_unsigned and record["amount"] and fold(cell) in _OWED:
                raise fault_in(record, header, f"{quoted(cell)} has a positive amount, and a charge must be negative")
            if fold(cell) in _OTHER_CURRENCIES and re.search("curr|ccy|unit", fold(header)):
                raise fault_in(record, header, f"the amount is in {quoted(cell)}, and must be in US dollars")


def _finish_accounts(records: list[Record], catalog: Catalog) -> None:
    for record in records:
        if _ROUNDED_BY_EXCEL.fullmatch(record["account"]):
            cause = f"{quoted(record['account'])} has lost digits in a spreadsheet: format the column as text"
            raise fault_in(record, "account", cause)
        if re.fullmatch(MIS_CODE, (record["report"] or "").upper()):
            record["report"] = record["report"].upper()


FINISH: dict[str, Callable[[list[Record], Catalog], None]] = {
    raw_tables.GL_ACCOUNTS.name: _finish_accounts,
    raw_tables.INVOICES.name: _finish_invoices,
    raw_tables.LOSS_FACTORS.name: _finish_loss_factors,
}
