"""What the totals leave out, and how much of them was recomputed, in words."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from settle.terminal import counted, dollars, table
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError, some_of

Record = dict[str, Any]

FIGURES = ("amount", "recomputed", "only_loaded")
INVOICED_BETWEEN = "coalesce(to_date, from_date, invoice_date) >= ? and coalesce(from_date, to_date, invoice_date) <= ?"
"""A condition for SQL: the invoice lines that touch a period, given its first and last day."""
_LEFT_OUT = {
    "unchecked_files": "Unchecked, and in no total",
    "partly_unchecked_files": "With sections that are unchecked, and in no total",
    "files_without_line_items": "With no line items, and so in no total",
}
_MOST_CODES = 20


def with_dollars(coverage: list[Record]) -> list[Record]:
    return [
        row
        for row in coverage
        if any(Decimal(row[name]) for name in FIGURES)
        or not (row["unchecked_files"] or row["files_without_line_items"])
    ]


def dollars_table(coverage: list[Record]) -> str:
    rows = [(row["report"], *(Decimal(row[name]) for name in FIGURES)) for row in with_dollars(coverage)]
    rows.append(("Total", *(sum((row[place] for row in rows), Decimal(0)) for place in (1, 2, 3))))
    shown = [(report, *map(dollars, figures)) for report, *figures in rows]
    return table(["report", "net", "recomputed", "only loaded"], shown, right=[1, 2, 3], indent="  ")


def left_out(coverage: list[Record], name_of: Callable[[str], str] = str) -> Iterator[str]:
    """A sentence for each way in which a file's dollars may be in no total."""
    for count, words in _LEFT_OUT.items():
        if reports := [f"{name_of(row['report'])} ({counted(row[count], 'file')})" for row in coverage if row[count]]:
            yield f"{words}: {some_of(reports, _MOST_CODES)}."


def suggestions(lines: list[Record]) -> list[str]:
    found = {line["report"]: line["suggested_report"] for line in lines if line.get("suggested_report")}
    return [f'An invoice names the report "{given}". Did you mean {known}?' for given, known in found.items()]


def require_customer(reader: Reader, customer: int | None) -> None:
    """A mistyped number would otherwise give a statement of no dollars."""
    if customer is not None:
        known = [row[0] for row in reader.query("select distinct customer_id from dim_versions order by 1").rows]
        if customer not in known:
            others = f" The customers are {some_of(list(map(str, known)), _MOST_CODES)}." if known else ""
            raise SettleError(f"No report of customer {customer} is loaded.{others}")


def of_customer(customer: int | None) -> str:
    """A condition for SQL."""
    return "true" if customer is None else f"customer_id = {customer:d}"
