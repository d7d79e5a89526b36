"""How a recomputed column reaches the customer's bill."""

from settle_catalog.formula.factors import terms_of
from settle_catalog.formula.tree import Cell
from settle_catalog.model import Column, LineItem, Report, Section
from settle_catalog.rules import FormulaRule


def details_of(section: Section, item: LineItem) -> list[Cell]:
    """The other sections' columns that the line item's formula sums, if that is all that it does."""
    rules = (it for it in section.rules if isinstance(it, FormulaRule) and it.column == item.amount.label)
    terms = [term for rule in rules for term in terms_of(rule.formula)]
    values = [section.by_label[term.label].value if isinstance(term, Cell) else None for term in terms]
    sums = [value for value in values if isinstance(value, Cell) and value.is_summed]
    return sums if len(sums) == len(terms) else []


def sign_as_detail(report: Report, section: Section, column: Column) -> int:
    """The sign with which another section's line item counts this column. Zero if none does."""
    return sum(
        item.sign
        for other in report.sections
        if not other.by_subaccount
        for item in other.line_items
        if Cell(column.label, section.name, True) in details_of(other, item)
    )


def sign_as_recomputed(report: Report, section: Section, column: Column) -> int:
    """A line item that only sums details is recomputed as far as they are, and so not by its own formula."""
    items = [] if section.by_subaccount else [item for item in section.line_items if item.amount == column]
    return sum(item.sign for item in items if not details_of(section, item)) or sign_as_detail(report, section, column)
