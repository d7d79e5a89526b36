"""PJM's monthly billing statement: a heading, the charges, the credits, and totals that must add up."""

import re
from datetime import date
from decimal import Decimal
from functools import partial

from settle_catalog.bills import BILL
from settle_catalog.downloads import names_the_customer
from settle_catalog.kinds import DOLLARS
from settle_catalog.spelling import fold
from settle_ingest.formats import bill_heading, msrs
from settle_ingest.formats.bill_heading import Heading
from settle_ingest.formats.document import Block, Document, read_field
from settle_ingest.reading import cells
from settle_ingest.reading.sheets import Row, Sheet
from settle_store.clock import last_of_month
from settle_store.errors import Damaged, Incomplete, Rejected, Skipped, Unfamiliar, quoted

_SIDES = {"charges": -1, "credits": 1}
_CHARGES, _CREDITS, _NET, _WEEKLY, _DUE = _TOTALS = (
    "Total Charges",
    "Total Credits",
    "Monthly Billing Net Total",
    "Previous Weekly Billing Net Total",
    "Total Due",
)
_WITHIN_THE_MONTH = re.compile("week|monthtodate")
_ROW_WIDTH = 5


def _is_side(row: Row) -> bool:
    return fold(row.cells[0]) in _SIDES


def recognises(head: list[Row]) -> bool:
    """A report has a header with the customer's ID among its columns, where a bill has a line for that ID."""
    if any(len(row.filled) > 2 and any(map(names_the_customer, row.filled)) for row in head):
        return False
    is_named = any("billingstatement" in fold(" ".join(row.cells)) for row in head[:3] if row.cells[0] != "C")
    has_frame = any(names_the_customer(row.filled[0].partition(":")[0]) or msrs.is_footer(row) for row in head)
    has_totals = any(_total_in(row) in (_NET, _WEEKLY) for row in head)
    return (is_named and (has_frame or msrs.names_an_account(head))) or (
        any(map(_is_side, head)) and (is_named or has_frame or has_totals)
    )


def _total_in(row: Row) -> str | None:
    return next((total for total in _TOTALS if fold(row.filled[0]).startswith(fold(total))), None)


def _dollars(text: str, style: cells.Style) -> Decimal:
    return cells.fitted(cells.number(text, DOLLARS, style), DOLLARS)


def _read_heading(heading: Heading, body: list[Row], document: Document) -> None:
    totals = {fold(row.filled[0]) for row in body if not row.cells[0]}
    is_weekly = fold(_NET) not in totals and any(_WITHIN_THE_MONTH.match(total) for total in totals)
    if is_weekly or _WITHIN_THE_MONTH.search(fold(heading.name)):
        raise Skipped("it is a weekly or month-to-date bill, whose dollars the monthly billing statement has too.")
    document.report, document.code, document.names_itself = BILL, BILL.code, True
    document.title, document.customer_name = BILL.title, heading.text(bill_heading.ACCOUNT)
    document.customer_id = int(heading.read(bill_heading.CUSTOMER, cells.integer))
    first, last = (heading.read(field, cells.day) for field in (bill_heading.START, bill_heading.END))
    document.dates_line = heading.line_of(bill_heading.START)
    if first.day != 1 or last != last_of_month(first):
        cause = f"the billing period, {first} to {last}, is not one month. Only the monthly statement is counted."
        raise Rejected(cause, heading.line_of(bill_heading.END))
    document.first_date, document.last_date = first, last
    issued = heading.read(bill_heading.ISSUED, bill_heading.issue_time)
    if issued.date() < last:
        cause = f"the bill's heading is not understood: it would be issued on {issued.date()}, before its month ends."
        raise Unfamiliar(cause, heading.line_of(bill_heading.ISSUED))
    document.issued_at = BILL.market.clock.to_utc(issued)


def _item(row: Row, month: date, style: cells.Style) -> tuple[str, date, Decimal]:
    """Its name, the month that it bills, and its amount as printed. A comma in the name shifts the later cells."""
    width = max(place for place, cell in enumerate(row.cells, 1) if cell)
    if width < _ROW_WIDTH:
        raise Damaged("the line item has no amount in its fifth cell.", row.line)
    _, mark, *name, period, amount = row.cells[:width]
    if mark.upper() not in ("", "A"):
        raise Unfamiliar(f"{quoted(mark)} is neither blank nor the A of an adjustment.", row.line)
    if mark and not period:
        raise Unfamiliar("the adjustment does not say which period it adjusts.", row.line)
    billed = read_field(bill_heading.month_or_day, period, row.line, "Source Billing Period") if period else month
    if billed.replace(day=1) > month:
        raise Unfamiliar(f"{quoted(period)} is after the month of the bill.", row.line, "Source Billing Period")
    dollars = read_field(partial(_dollars, style=style), amount, row.line, "Amount")
    return ", ".join(filter(None, name)), billed.replace(day=1), dollars


def _check_totals(totals: dict[str, tuple[int, Decimal]], sums: dict[int, Decimal], end_line: int) -> None:
    charges, credits = (sums.get(sign, Decimal(0)) for sign in _SIDES.values())
    net, weekly = charges - credits, totals.get(_WEEKLY, (0, Decimal(0)))[1]
    # What was billed weekly may be printed as a deduction.
    is_deduction = weekly * net < 0 and totals.get(_DUE, (0, None))[1] == net + weekly
    expected = {
        _CHARGES: (charges, "the charges come to"),
        _CREDITS: (credits, "the credits come to"),
        _NET: (net, "the charges less the credits come to"),
        _DUE: (net + weekly if is_deduction else net - weekly, "the month's net less the weekly billing comes to"),
    }
    for label, (amount, words) in expected.items():
        if label not in totals:
            if label == _NET or (amount and label != _DUE):
                raise Unfamiliar(f"the bill has no {label}, so its lines cannot be checked.", end_line)
        elif (printed := totals[label][1]) != amount:
            raise Damaged(f"it is {printed:,.2f}, but {words} {amount:,.2f}.", totals[label][0], label)


def _lines(body: list[Row], invoice: list[str], month: date, delimiter: str, end_line: int) -> list[Row]:
    """With the columns of `BILL`."""
    style = cells.Style.of([row.filled[-1] for row in body], delimiter)
    lines, sign, totals, sums = [], 0, dict[str, tuple[int, Decimal]](), dict[int, Decimal]()
    for row in body:
        if _is_side(row):
            sign = _SIDES[fold(row.cells[0])]
        elif re.fullmatch("[0-9]{4}", row.cells[0]):
            name, billed, amount = _item(row, month, style)
            sums[sign] = sums.get(sign, Decimal(0)) + amount
            period = (billed.isoformat(), last_of_month(billed).isoformat())
            lines.append(Row(row.line, [*invoice, row.cells[0], name, *period, f"{sign * amount + 0:f}"]))
        elif (total := _total_in(row)) and total not in totals:
            printed = ",".join(row.filled[1:])
            totals[total] = row.line, read_field(partial(_dollars, style=style), printed or "0", row.line, total)
        elif total or (len(row.filled) > 1 and cells.count_figures(row.filled[-1:])):
            raise Unfamiliar(f"{quoted(row.filled[0])} is neither a line item's number nor a new total.", row.line)
    _check_totals(totals, sums, end_line)
    return lines


def read(sheet: Sheet, document: Document) -> None:
    rows = list(sheet.rows())
    footer = next(filter(msrs.is_footer, rows), None)
    document.is_whole = footer is not None
    end = footer or rows[-1]
    first = next(filter(_is_side, rows), end)
    heading = Heading([row for row in rows if row.line < first.line], first.line)
    body = [row for row in rows if first.line <= row.line < end.line]
    try:
        _read_heading(heading, body, document)
    except Rejected:
        if footer:
            raise
    if not footer:
        raise Incomplete(msrs.CUT_OFF, end.line)
    if stray := next((row for row in rows if row.line > footer.line and row.looks_like_data), None):
        raise Damaged('data follows "End of Report", with no heading above it.', stray.line)
    assert document.first_date
    invoice = [heading.read(bill_heading.NUMBER, bill_heading.invoice_number), str(document.customer_id)]
    lines = _lines(body, invoice, document.first_date, sheet.delimiter, footer.line)
    document.blocks.append(Block(first.line, [column.label for column in BILL.sections[0].columns], parts=[*lines]))
