"""How a recomputed column reaches the customer's bill."""

from dataclasses import dataclass

from settle_catalog.flow import formulas_of
from settle_catalog.formula.factors import terms_of
from settle_catalog.formula.tree import Cell
from settle_catalog.model import Column, LineItem, Report, Section


@dataclass(frozen=True)
class Billed:
    """A column whose dollars are the customer's: a line item, or a detail that another section's line item sums."""

    column: Column
    item: LineItem
    of_section: Section


def details_of(section: Section, item: LineItem) -> list[Cell]:
    """The other sections' columns that the line item's formula sums whole, if that is all that it does."""
    rule = formulas_of(section).get(item.amount.label)
    terms = terms_of(rule.formula) if rule else []
    values = [section.by_label[term.label].value if isinstance(term, Cell) else None for term in terms]
    sums = [value for value in values if isinstance(value, Cell) and _is_whole_sum(section, value)]
    return sums if len(sums) == len(terms) else []


def _is_whole_sum(section: Section, cell: Cell) -> bool:
    """Whether each of the other section's rows is in the sum of just one row."""
    if not (cell.over and cell.is_summed) or cell.over.where or cell.section == section.name:
        return False
    return {section.by_label[label].name for label, _ in cell.over.per or ()} >= set(section.key)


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
    own = {own.name for own in report.sections}
    return sum(
        billed.item.sign
        for billed in billed_in(report, section)
        if billed.column == column and report.has_line_items
        if billed.of_section is not section or all(cell.section not in own for cell in details_of(section, billed.item))
    )
