"""What each kind of input must satisfy, beyond the types of its columns."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from settle_catalog.model import Catalog
from settle_catalog.spelling import MIS_CODE, fold
from settle_ingest import raw_tables
from settle_ingest.errors import Rejected, quoted

Record = dict[str, Any]

_TOTAL = re.compile("(?:sub|grand|invoice|net)?totals?(?:due|amount)?")
_ROUNDED_BY_EXCEL = re.compile(r"[0-9]([.,][0-9]+)?E\+[0-9]+", re.IGNORECASE)


def fault_in(record: Record, label: str, cause: str) -> Rejected:
    return Rejected(f"{cause}. Correct the file.", record["source_line"], label)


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
        elif any(_TOTAL.fullmatch(fold(record[name] or "")) for name in ("report", "line_item")):
            raise fault_in(record, "amount", "the line is a total, whose dollars would count twice")
        elif re.fullmatch(MIS_CODE, (record["report"] or "").upper()):
            record["report"] = record["report"].upper()


def refuse_repeated_lines(records: list[Record], earlier: list[Record], catalog: Catalog) -> None:
    """The same invoice line twice, as in a saved copy of a file, would look like double billing.

    Lines that settle does not cover may have nothing to tell them apart, so only another file's can repeat one.
    """

    def key(record: Record) -> tuple[object, ...]:
        parts = ("invoice_id", "customer_id", "report", "from_date", "to_date")
        amount = None if record["report"] in catalog.reports else record["amount"]
        return (*(record[part] for part in parts), fold(record["line_item"] or ""), amount)

    seen = {key(record): record for record in earlier}
    for record in records:
        first = seen.setdefault(key(record), record)
        if first is not record and (record["report"] in catalog.reports or first["file_name"] != record["file_name"]):
            raise fault_in(record, "invoice_id", f"the line repeats {first['file_name']}, line {first['source_line']}")


def _finish_accounts(records: list[Record], catalog: Catalog) -> None:
    for record in records:
        if _ROUNDED_BY_EXCEL.fullmatch(record["account"]):
            cause = f"{quoted(record['account'])} has lost digits in a spreadsheet: format the column as text"
            raise fault_in(record, "account", cause)
        if re.fullmatch(MIS_CODE, (record["report"] or "").upper()):
            record["report"] = record["report"].upper()


def refuse_rival_accounts(records: list[Record], earlier: list[Record]) -> None:
    def key(record: Record) -> tuple[object, ...]:
        subaccount = record["subaccount_id"] and record["subaccount_id"].lstrip("0")
        return record["report"], fold(record["line_item"] or ""), record["customer_id"], subaccount

    seen = {key(record): record for record in earlier}
    for record in records:
        first = seen.setdefault(key(record), record)
        if first["account"] != record["account"]:
            place = f"{first['file_name']}, line {first['source_line']}"
            raise fault_in(record, "account", f"{place} sends the same dollars to {quoted(first['account'])}")


FINISH: dict[str, Callable[[list[Record], Catalog], None]] = {
    raw_tables.GL_ACCOUNTS.name: _finish_accounts,
    raw_tables.INVOICES.name: _finish_invoices,
    raw_tables.LOSS_FACTORS.name: _finish_loss_factors,
}
