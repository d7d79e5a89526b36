"""The lines of an invoice that only add up others, and whose dollars would count twice."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from settle_catalog.bills import number_and_name
from settle_catalog.formula.tree import Text
from settle_catalog.model import Catalog
from settle_catalog.spelling import MIS_CODE, fold
from settle_ingest.input_lines import InvoiceLine

_TOTAL = "totals?|sum|due|payable|net|balance|owed"
_BESIDE_TOTAL = (
    "sub|grand|invoice|bill|amount|charges?|credits?|payments?|current|this|period|of|and|to|from|you|usd"
    "|iso|ne|pjm|participant|customer"
)
_NAMES_A_TOTAL = re.compile(rf"(?:(?:{_BESIDE_TOTAL}) ?)*(?:{_TOTAL})(?: ?(?:{_TOTAL}|{_BESIDE_TOTAL}))*")
_SUSPECT = (
    "it is left out as a total, because its amount is the sum of other lines of its invoice. If it is one, delete it. "
    "If not, add a line called Total with the sum of the whole invoice."
)


def without_totals(lines: list[InvoiceLine], catalog: Catalog, label: str) -> tuple[list[InvoiceLine], dict[int, str]]:
    """A sheet's other lines, and the reason for each that only its amount, headed `label`, shows to be a total."""
    invoices: dict[str, list[InvoiceLine]] = defaultdict(list)
    for line in lines:
        invoices[line.invoice_id].append(line)
    totals: set[int] = set()
    suspects: set[int] = set()
    for invoice in invoices.values():
        named = {line.source_line for line in invoice if _is_named_total(line, catalog)}
        items = [line for line in invoice if line.source_line not in named]
        stated = [line for line in invoice if line.source_line in named]
        is_vouched_for = any(abs(line.amount) == abs(_sum(items)) for line in stated)
        unnamed = set() if is_vouched_for else set(_sums_of_others(items, catalog))
        totals |= named | unnamed
        suspects |= unnamed
        for line in stated:
            if line is not lines[-1] or abs(line.amount) != abs(_sum(_items(lines, totals, catalog))):
                _check(line, invoice, totals, label)
    return [line for line in lines if line.source_line not in totals], dict.fromkeys(sorted(suspects), _SUSPECT)


def _items(lines: list[InvoiceLine], totals: set[int], catalog: Catalog) -> Iterator[InvoiceLine]:
    """Of all the sheet's invoices, which its last line may add up."""
    return (line for line in lines if line.source_line not in totals and not _is_named_total(line, catalog))


def _sum(lines: Iterable[InvoiceLine]) -> Decimal:
    return sum((line.amount for line in lines), Decimal(0))


def names_a_total(label: str) -> bool:
    """As Total Charges and Amount Due do. Total Energy may be a line of its own."""
    return len(label) < 60 and bool(_NAMES_A_TOTAL.fullmatch(" ".join(re.findall("[a-z0-9]+", label.lower()))))


def _is_named_total(line: InvoiceLine, catalog: Catalog) -> bool:
    """A report may have a line item that is called Net Credit."""
    report = catalog.reports.get(line.report or "")
    sections = report.sections if report else ()
    names = (item.name for section in sections for item in section.line_items)
    if any(isinstance(name, Text) and fold(name.value) == fold(line.line_item or "") for name in names):
        return False
    return any(names_a_total(text or "") for text in (line.invoice_id, line.line, line.report, line.line_item))


def _check(total: InvoiceLine, invoice: list[InvoiceLine], totals: set[int], label: str) -> None:
    """A total that adds up nothing shows that a line is missing or mistyped, or that it is no total."""
    items = [line for line in invoice if line.source_line not in totals]
    charges = [line for line in items if line.amount < 0]
    here = total.source_line
    above = max((line for line in totals if line < here), default=0)
    below = min((line for line in totals if line > here), default=2**62)
    sums = (
        _sum(items),
        _sum(charges),
        _sum(items) - _sum(charges),
        _sum(line for line in items if above < line.source_line < here),
        _sum(line for line in items if here < line.source_line < below),
    )
    # An invoice may print what is owed as positive.
    if abs(total.amount) not in map(abs, sums):
        sign = -1 if label == "amount_due" else 1
        others = sign * _sum(items)
        cause = f"the line is a total of {sign * total.amount:,}, but its invoice's other lines come to {others:,}"
        raise total.fault(label, cause)


def _sums_of_others(lines: list[InvoiceLine], catalog: Catalog) -> Iterator[int]:
    """The numbers of the lines that are subtotals of those above them, and of one that is the total of all."""
    items: list[InvoiceLine] = []
    run: list[InvoiceLine] = []
    for line in lines:
        if (len(run) > 1 or _says_total(line)) and _adds_up(line, run, catalog):
            run = []
            yield line.source_line
        else:
            run.append(line)
            items.append(line)
    whole = _sum(items)
    for line in reversed(items):
        if 2 * line.amount == whole and _adds_up(line, [item for item in items if item is not line], catalog):
            yield line.source_line
            return


def _says_total(line: InvoiceLine) -> bool:
    return "total" in line.labels.lower()


def _has_report(line: InvoiceLine, catalog: Catalog) -> bool:
    declared = (name for report in catalog.reports.values() for name, _ in report.invoice_lines)
    supported = (spelt for name in declared for spelt in (name, *number_and_name(name)) if spelt)
    is_code = line.report in catalog.reports or re.fullmatch(MIS_CODE, (line.report or "").upper())
    return bool(is_code) or fold(line.line or "") in map(fold, supported)


def _adds_up(line: InvoiceLine, others: list[InvoiceLine], catalog: Catalog) -> bool:
    if not line.amount or line.amount != _sum(others):
        return False
    if _says_total(line):
        return True
    if not _has_report(line, catalog):
        return len(others) > 1 or (line.report, line.line_item) != (others[0].report, others[0].line_item)
    # A line that names a report is a total only of lines within its own customer, report and days.
    first, last = line.from_date or date.min, line.to_date or date.max
    return len(others) > 1 and all(
        (other.customer_id, other.report or other.line) == (line.customer_id, line.report or line.line)
        and first <= (other.from_date or first) <= (other.to_date or last) <= last
        for other in others
    )
