"""A book month's journal, as a table, a file of rows or a workbook."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from operator import itemgetter
from pathlib import Path

from settle.books import cautions
from settle.books.days import unchecked_files
from settle.books.left_out import left_out_of_books, left_out_of_totals
from settle.books.state import close_of, closed_in_words
from settle.coverage import Record
from settle.output import WRITERS, print_rows
from settle.simulator import count_simulated
from settle.terminal import dollars, say, table
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.errors import printable
from settle_store.workspace import Workspace
from settle_store.workspace.durable import replacing

KINDS = ("actual", "adjustment", "accrual", "reversal")
_SHOWN = ("kind", "customer_id", "report", "line_item", "subaccount_id", "account")
_ROWS = """
    select * from mart_journal where book_month = ?
    order by month, customer_id, report, line_item, subaccount_id nulls last, kind, is_offset
"""
_FILES_OF_ITS_CUSTOMERS = """
    select customer_name, count(*) from dim_files
    where status = 'loaded' and customer_id in ({}) group by 1
"""


@dataclass(frozen=True)
class Journal:
    month: date
    columns: list[str]
    rows: list[Record]
    standing: str
    """Whether it is closed or provisional."""
    left_out: list[str]
    """What the totals lack. A table prints these under its totals."""
    warnings: list[str]
    has_simulated: bool

    @classmethod
    def read(cls, workspace: Workspace, reader: Reader, month: date) -> "Journal":
        result = reader.query(_ROWS, month)
        rows = sorted(result.records(), key=lambda row: KINDS.index(row["kind"]))
        warnings = cautions.unmapped((row, row["credit"] - row["debit"]) for row in rows)
        if close := close_of(reader, month):
            standing = f"{month:%Y-%m} was closed {closed_in_words(close)}."
        else:
            standing = f"{month:%Y-%m} is open, so its journal is provisional."
            warnings += [
                *cautions.not_estimated(reader, month),
                *unchecked_files(reader, month, month),
                *cautions.not_loaded(workspace, reader, month),
                *cautions.idle_accounts(reader),
            ]
        is_first_open = not close and close_of(reader, (month - timedelta(1)).replace(day=1))
        omissions = (left_out_of_books if is_first_open else left_out_of_totals)(reader, month, last_of_month(month))
        left_out = list(map(str, omissions))
        customers = ", ".join({str(row["customer_id"]) for row in rows}) or "null"
        files = {name: count for name, count in reader.query(_FILES_OF_ITS_CUSTOMERS.format(customers)).rows if name}
        return cls(month, result.columns, rows, standing, left_out, warnings, bool(count_simulated(files)))

    @property
    def cells(self) -> list[list[object]]:
        return [list(row.values()) for row in self.rows]

    @property
    def by_account(self) -> list[tuple[str, Decimal, Decimal, Decimal]]:
        """Debits, credits, and credits less debits. The last row is the total."""
        groups: dict[str, list[Record]] = defaultdict(list)
        for row in self.rows:
            groups[row["account"]].append(row)
        sums = []
        for name, rows in [*sorted(groups.items()), ("Total", self.rows)]:
            debit, credit = (sum((row[side] for row in rows), Decimal(0)) for side in ("debit", "credit"))
            sums.append((name, debit, credit, credit - debit))
        return sums

    @property
    def accruals(self) -> list[str]:
        accrued = (row for row in self.rows if row["kind"] == "accrual")
        methods = (
            f"Accrued for {row['month']:%Y-%m}: {row['report']}, customer {row['customer_id']}, {row['method']}."
            for row in sorted(accrued, key=itemgetter("month", "customer_id", "report", "method"))
        )
        return list(map(printable, dict.fromkeys(methods)))

    def _as_table(self) -> str:
        if not self.rows:
            return "\n".join([self.standing, "It has no entries.", *self.left_out])
        sides = [
            (
                f"{row['month']:%Y-%m}",
                *(row[name] for name in _SHOWN),
                dollars(row["debit"] or None),
                dollars(row["credit"] or None),
            )
            for row in self.rows
        ]
        headers = ["month", "kind", "customer", "report", "line item", "subaccount", "account", "debit", "credit"]
        accounts = [(name, *map(dollars, figures)) for name, *figures in self.by_account]
        parts = [
            table(headers, sides, right=[7, 8]),
            table(["account", "debit", "credit", "net credit"], accounts, right=[1, 2, 3]),
            "\n".join([*self.accruals, *self.left_out, self.standing]),
        ]
        return "\n\n".join(parts)

    def _write_workbook(self, workspace: Workspace, path: Path) -> None:
        from settle.spreadsheet import open_book

        notes = [self.standing, *["Simulated reports are included."] * self.has_simulated, *self.accruals]
        with open_book(path, workspace.private) as book:
            book.add_table("Journal", self.columns, self.cells)
            book.add_table("Accounts", ("account", "debit", "credit", "net_credit"), self.by_account)
            book.add_table("Notes", ("note",), ([note] for note in (*notes, *self.left_out, *self.warnings)))

    def write(self, workspace: Workspace, output_format: str, out: Path | None) -> None:
        if out:
            with replacing(out) as scratch:
                if output_format == "xlsx":
                    self._write_workbook(workspace, scratch)
                else:
                    with scratch.open("w", encoding="utf-8", newline="") as stream:
                        if output_format == "table":
                            stream.write(f"{self._as_table()}\n")
                        else:
                            WRITERS[output_format](stream, self.columns, self.cells)
            say(f"Wrote {out}. {self.standing}")
        elif output_format == "table":
            say(self._as_table())
        else:
            print_rows(self.columns, self.cells, output_format)
            say(self.standing, err=True)
        is_shown = output_format == "table" and not out
        for warning in self.warnings if is_shown else [*self.left_out, *self.warnings]:
            say(warning, err=True)
