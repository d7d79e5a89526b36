"""What each kind of input must satisfy, beyond the types of its columns."""

import re
from decimal import Decimal

from settle_catalog.markets import MARKETS
from settle_catalog.model import Catalog
from settle_catalog.spelling import MIS_CODE
from settle_ingest.input_lines import AccountLine, LossFactor, ManualEntry, MapLine
from settle_ingest.reading.cells import ROUNDED_BY_EXCEL
from settle_store.errors import quoted

_ANY_CODE = "|".join(market.code_pattern for market in MARKETS.values())


def finish_loss_factors(lines: list[LossFactor]) -> list[LossFactor]:
    for line in lines:
        if not 0 <= line.loss_factor < Decimal("0.5"):
            value = quoted(f"{line.loss_factor.normalize():f}")
            raise line.fault("loss_factor", f"{value} is no likely fraction: write 5.5% or 0.055")
    return lines


def _refuse_rounded_account(line: AccountLine | ManualEntry) -> None:
    if ROUNDED_BY_EXCEL.fullmatch(line.account):
        raise line.fault(
            "account", f"{quoted(line.account)} has lost digits in a spreadsheet: format the column as text"
        )


def finish_accounts(lines: list[AccountLine]) -> list[AccountLine]:
    for line in lines:
        _refuse_rounded_account(line)
        line.report = code_in_capitals(line.report)
    return lines


def finish_manual_entries(lines: list[ManualEntry]) -> list[ManualEntry]:
    for line in lines:
        _refuse_rounded_account(line)
        if (line.debit and line.credit) or (line.debit is None and line.credit is None):
            raise line.fault("debit", "a line needs either a debit or a credit")
        for label, amount in (("debit", line.debit), ("credit", line.credit)):
            if amount and amount < 0:
                raise line.fault(
                    label, f"{quoted(amount)} is negative: write it as positive, on the side that you mean"
                )
    return lines


def finish_invoice_map(lines: list[MapLine], catalog: Catalog) -> list[MapLine]:
    """A misspelt report would leave its line to be booked from the invoice, on top of the report's dollars."""
    for line in lines:
        line.report = code_in_capitals(line.report)
        if line.line_item and not line.report:
            raise line.fault("report", "the cell is blank, and a line item needs its report")
        if line.report and line.report not in catalog.reports and not re.fullmatch(_ANY_CODE, line.report):
            raise line.fault("report", f"{quoted(line.report)} is no report's code, such as SD_DAASDT")
    return lines


def code_in_capitals(report: str | None) -> str | None:
    return report.upper() if report and re.fullmatch(MIS_CODE, report.upper()) else report
