"""A book month's journal."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from typing import Self

from settle.api.books import cautions
from settle.api.books.closes import Close, close_of
from settle.api.books.left_out import left_out_of_books, left_out_of_totals, unchecked_files
from settle.api.records import each_as
from settle.simulator import count_simulated
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.omissions import Caution
from settle_store.workspace import Workspace

KINDS = ("actual", "adjustment", "accrual", "reversal")
_ROWS = """
    select * from mart_journal where book_month = ?
    order by month, customer_id, report, line_item, subaccount_id nulls last, kind, is_offset
"""
_FILES_OF_ITS_CUSTOMERS = """
    select customer_name, count(*) from dim_files
    where status = 'loaded' and customer_id in ({}) group by 1
"""


@dataclass(frozen=True)
class JournalLine:
    """A row of `mart_journal`: one side of an entry."""

    book_month: date
    month: date
    kind: str
    customer_id: int
    report: str
    line_item: str
    subaccount_id: str | None
    account: str
    debit: Decimal
    credit: Decimal
    is_offset: bool
    is_provisional: bool
    is_unmapped: bool
    method: str | None


@dataclass(frozen=True)
class AccountTotal:
    account: str
    debit: Decimal
    credit: Decimal
    net_credit: Decimal

    @classmethod
    def of(cls, account: str, lines: Sequence[JournalLine]) -> Self:
        debit = sum((line.debit for line in lines), Decimal(0))
        credit = sum((line.credit for line in lines), Decimal(0))
        return cls(account, debit, credit, credit - debit)


@dataclass(frozen=True)
class Journal:
    month: date
    lines: tuple[JournalLine, ...]
    close: Close | None
    """None while the month is open, and its journal provisional."""
    cautions: tuple[Caution, ...]
    has_simulated: bool

    @property
    def accounts(self) -> tuple[AccountTotal, ...]:
        groups = defaultdict(list)
        for line in self.lines:
            groups[line.account].append(line)
        return tuple(AccountTotal.of(account, groups[account]) for account in sorted(groups))

    @property
    def total(self) -> AccountTotal:
        return AccountTotal.of("Total", self.lines)


def read_journal(workspace: Workspace, reader: Reader, month: date) -> Journal:
    lines = sorted(each_as(JournalLine, reader.query(_ROWS, month)), key=lambda line: KINDS.index(line.kind))
    close = close_of(reader, month)
    is_first_open = not close and close_of(reader, (month - timedelta(1)).replace(day=1))
    found = (left_out_of_books if is_first_open else left_out_of_totals)(reader, month, last_of_month(month))
    found += cautions.unmapped(
        (line.account, line.report, line.line_item, line.credit - line.debit) for line in lines if line.is_unmapped
    )
    if not close:
        found += [
            *cautions.not_estimated(reader, month),
            *unchecked_files(reader, month, month),
            *cautions.not_loaded(workspace, reader, month),
            *cautions.idle_accounts(reader),
        ]
    customers = ", ".join({str(line.customer_id) for line in lines}) or "null"
    files = {name: count for name, count in reader.query(_FILES_OF_ITS_CUSTOMERS.format(customers)).rows if name}
    return Journal(month, tuple(lines), close, tuple(found), bool(count_simulated(files)))
