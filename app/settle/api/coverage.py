"""What the totals leave out, and how much of them was recomputed."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from settle.api.records import all_as
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError, counted, some_of
from settle_store.lists import COVERAGE
from settle_store.omissions import Caution

INVOICED_BETWEEN = "coalesce(to_date, from_date, invoice_date) >= ? and coalesce(from_date, to_date, invoice_date) <= ?"
"""A condition for SQL: the invoice lines that touch a period, given its first and last day."""
_LEFT_OUT = {
    "unchecked_files": "Unchecked, and in no total",
    "partly_unchecked_files": "With sections that are unchecked, and in no total",
    "files_without_line_items": "With no line items, and so in no total",
}
_MOST_CODES = 20


@dataclass(frozen=True)
class Coverage:
    """A report's dollars, and its files whose dollars are in no total."""

    report: str
    amount: Decimal
    recomputed: Decimal
    only_loaded: Decimal
    unchecked_files: int
    partly_unchecked_files: int
    files_without_line_items: int
    price_checked: Decimal
    """The line items whose price was compared with a public one."""
    record_checked: Decimal
    """Those with an input that was compared with an own record."""
    is_linked: bool

    @property
    def has_dollars(self) -> bool:
        """A report all of whose files are in no total has none, rather than zero."""
        is_left_out = self.unchecked_files or self.files_without_line_items
        return bool(self.amount or self.recomputed or self.only_loaded or not is_left_out)


def total_of(coverage: Sequence[Coverage], figure: str) -> Decimal:
    """`figure` is one of the fields in dollars."""
    return sum((getattr(report, figure) for report in coverage), Decimal(0))


def read_coverage(reader: Reader, condition: str = "true", *parameters: object) -> tuple[Coverage, ...]:
    return all_as(Coverage, reader.query(COVERAGE.format(condition), *parameters))


def unchecked(coverage: Sequence[Coverage], name_of: Callable[[str], str] = str) -> Iterator[Caution]:
    """One for each way in which a file's dollars may be in no total."""
    next_step = "Describe the report and its line items, starting from `settle declare FILE`."
    # A report with no line items that feeds another, such as one of meter readings, is not meant to have any.
    coverage = [replace(row, files_without_line_items=0) if row.is_linked else row for row in coverage]
    for column, words in _LEFT_OUT.items():
        if counts := {row.report: count for row in coverage if (count := getattr(row, column))}:
            reports = [f"{name_of(report)} ({counted(count, 'file')})" for report, count in counts.items()]
            sentence = f"{words}: {some_of(reports, _MOST_CODES)}."
            yield Caution("unchecked", some_of(list(counts), _MOST_CODES), sentence, next_step, is_routine=True)


def misspelt_reports(codes: Iterable[tuple[str | None, str | None]]) -> Iterator[Caution]:
    """Given the report that each invoice line names, and the one that it may mean."""
    for given, known in {given: known for given, known in codes if known}.items():
        sentence = f'An invoice names the report "{given}". Did you mean {known}?'
        yield Caution("misspelt_report", str(given), sentence, "Correct it in inputs/invoices/.", is_routine=True)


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
