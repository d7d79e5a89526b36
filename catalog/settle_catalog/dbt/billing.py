"""How a recomputed column reaches the customer's bill."""

from dataclasses import dataclass

from settle_catalog.formula.factors import terms_of
from settle_catalog.formula.tree import Cell
from settle_catalog.model import Column, LineItem, Report, Section
from settle_catalog.rules import FormulaRule


@dataclass(frozen=True)
class Billed:
    """A column whose dollars are the customer's: a line item, or a detail that another section's line item sums."""

    column: Column
    item: LineItem
    of_section: Section


def details_of(section: Section, item: LineItem) -> list[Cell]:
    """The other sections' columns that the line item's formula sums, if that is all that it does."""
    rules = (rule for rule in section.rules if isinstance(rule, FormulaRule) and rule.column == item.amount.label)
    terms = [term for rule in rules for term in terms_of(rule.formula)]
    values = [section.by_label[term.label].value if isinstance(term, Cell) else None for term in terms]
    sums = [value for value in values if isinstance(value, Cell) and value.is_summed]
    return sums if len(sums) == len(terms) else []


def billed_in(report: Report, section: Section) -> list[Billed]:
    own = [] if section.by_subaccount else [Billed(item.amount, item, section) for item in section.line_items]
    details = [
        Billed(section.by_label[cell.label], item, other)
        for other in report.sections
        if not other.by_subaccount
        for item in other.line_items
        for cell in details_of(other, item)
        if cell.section == section.name and cell.label in section.by_label
    ]
    return own + [detail for detail in details if all(detail.column != amount.column for amount in own)]


def sign_as_recomputed(report: Report, section: Section, column: Column) -> int:
    """A line item that only sums details is recomputed as far as they are, and so not by its own formula."""
    return sum(
        billed.item.sign
        for billed in billed_in(report, section)
        if billed.column == column and not (billed.of_section is section and details_of(section, billed.item))
    )
