"""The ISO's own bills, from the drop folder: which issue of a month's bill counts, and its lines as an invoice's."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date

import polars as pl

from settle_catalog.bills import BILL, BILL_COLUMNS
from settle_ingest.input_lines import InvoiceLine
from settle_ingest.invoices.supports import Supports
from settle_ingest.ledger import FileRecord
from settle_store import raw_tables
from settle_store.errors import Clash
from settle_store.frames import frame_of


@dataclass(frozen=True)
class Bill:
    file: FileRecord
    """Its latest issue."""
    first_issued: date
    lines: list[InvoiceLine]
    is_id_shared: bool
    """Whether another market's files have its customer's ID."""


def _issues(files: Iterable[FileRecord]) -> dict[tuple[object, ...], list[FileRecord]]:
    """Of each customer's month, the latest last."""
    issues = defaultdict(list)
    for file in sorted((file for file in files if file.report == BILL.code and file.status == "loaded"), key=_age):
        issues[file.period].append(file)
    return issues


def _age(file: FileRecord) -> str:
    return str(file.version)


def _issued_on(file: FileRecord) -> date:
    assert file.version
    return BILL.market.clock.day_at(file.version)


class BillLedger:
    def __init__(self, lines: pl.DataFrame) -> None:
        self._lines = lines

    def _terms(self, lines: pl.DataFrame) -> pl.DataFrame:
        names = [column.name for column in BILL_COLUMNS if column.name != "line"]
        return lines.select(names).sort(names)

    def admit(self, record: FileRecord, rows: pl.DataFrame | None, files: Mapping[int, FileRecord]) -> pl.DataFrame:
        """Set the file's status, and give its rows of `raw_bill_lines`. Raises `Clash` on a clash."""
        none = frame_of(raw_tables.BILL_LINES.columns, [])
        lines, earlier = none if rows is None else rows.select(none.columns), _issues(files.values())[record.period]
        if same := next((file for file in earlier if file.version == record.version), None):
            if not self._terms(lines).equals(self._terms(self._lines.filter(file_id=same.file_id))):
                raise Clash(
                    f"{same.file_name} is the same issue of this bill, with other lines. "
                    "Run `settle forget` on the one that is wrong."
                )
            record.status, record.reason = "duplicate", f"its lines are already loaded from {same.file_name}."
            return none
        if earlier and _age(earlier[-1]) > _age(record):
            record.reason = f"{earlier[-1].file_name} is a later issue of this bill, and counts in its place."
        elif earlier:
            record.reason = f"it is a later issue of the bill in {earlier[-1].file_name}, and counts in its place."
        record.status, record.row_count = "loaded", len(lines)
        self._lines = self._lines.vstack(lines)
        return lines


def latest_bills(files: Collection[FileRecord], lines: pl.DataFrame) -> list[Bill]:
    bills, elsewhere = [], {file.customer_id for file in files if file.iso != BILL.iso}
    for first, latest in ((issues[0], issues[-1]) for issues in _issues(files).values()):
        # Each month's bill may be saved under one name, so the name alone does not tell their lines apart.
        heading = {"file_name": f"{latest.file_name}#{latest.file_id}", "cited_as": latest.file_name}
        heading |= {"sha256": latest.sha256 or "", "iso": BILL.iso}
        rows = lines.filter(file_id=latest.file_id).sort("source_line").rename({"billed_customer": "customer_id"})
        dates = {"invoice_date": _issued_on(latest), "first_invoice_date": _issued_on(first)}
        dated = ({**dates, "line_item": None, **heading, **row} for row in rows.to_dicts())
        bills.append(Bill(latest, _issued_on(first), InvoiceLine.from_rows(dated), latest.customer_id in elsewhere))
    return bills


def billed_again(typed: list[InvoiceLine], bills: Iterable[Bill], supports: Supports) -> Iterator[tuple[int, Bill]]:
    """The place of each typed line whose dollars a bill has: a copy of that bill, or a weekly invoice of its month."""
    markets: dict[str, set[str]] = defaultdict(set)
    for line in typed:
        markets[line.invoice_id] |= supports.markets_of(line)
    for bill in bills:
        first, last = bill.file.settlement_date or date.min, bill.file.last_date or date.max
        numbers = {line.invoice_id for line in bill.lines}
        for place, line in enumerate(typed):
            is_ours = line.customer_id == bill.file.customer_id
            is_ours &= not bill.is_id_shared or BILL.iso in markets[line.invoice_id]
            days = (line.from_date or line.to_date or line.invoice_date, line.to_date or line.invoice_date)
            is_within = first <= days[0] and days[1] <= last and line.invoice_date <= bill.first_issued
            is_a_copy = line.invoice_id in numbers and line.customer_id in (None, bill.file.customer_id)
            if is_a_copy or (is_ours and is_within):
                yield place, bill
