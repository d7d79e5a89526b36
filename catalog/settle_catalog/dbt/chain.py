"""A row's dollars worked again from its inputs, as SQL in which any figure can be held at another value."""

import re
from collections.abc import Collection

from settle_catalog.dbt.billing import Billed, details_of
from settle_catalog.dbt.rows import in_layouts, input_value, not_checkable, waits_for, working_name
from settle_catalog.flow import formulas_of
from settle_catalog.formula.factors import signed_terms
from settle_catalog.formula.sql import Source, Sql, as_double, as_sql, infix
from settle_catalog.formula.tree import Cell, labels_in, walk
from settle_catalog.model import LOSS_FACTOR, REFERENCE, Column, LineItem, Report, Section
from settle_catalog.quoting import identifier
from settle_catalog.rule_list import reports_read_by
from settle_catalog.rules import FormulaRule

_LOSS_FACTOR_NAME = "reference__loss_factor"
_NEEDLESS_CAST = re.compile(r"\{\{ .*? \}\}|'[^']*'|cast\((\w+__now) as double\)")
"""A figure is a double already. Macros' calls and text are matched only so that they are passed over."""


def starting_value(section: Section, column: Column) -> str:
    """Another report's figure starts from zero where it is unknown, so that a difference in it still counts."""
    is_of_a_report = column in section.linked and isinstance(column.value, Cell) and column.value.over
    return f"coalesce({identifier(column.name)}, 0)" if is_of_a_report else input_value(column)


class Chain:
    def __init__(self, report: Report, section: Section, billed: list[Billed], rules_off: Collection[str]) -> None:
        self.inputs: set[str] = set()
        """The labels of the columns that are not worked out."""
        self.stages: list[dict[str, str]] = []
        """Each other column's value. A stage may use those before it."""
        self.feeding: dict[str, list[str]] = {}
        """For each label, its own and those that its value is worked from. Each comes after those."""
        self.needs_reference = False
        self._report, self._section = report, section
        self._formulas = formulas_of(section, rules_off)
        self._items = {amount.column.label: amount.item for amount in billed if amount.of_section is section}
        self._depths: dict[str, int] = {}
        self._under_way: list[str] = []
        self.estimates: set[str] = set()
        """The labels of the amounts that are worked from a quantity and a rate which only come near them."""
        for amount in billed:
            self._work(amount.column)
        for outflow in section.outflows:
            self._work(section.by_label[outflow.label])

    def _as_printed(self, cell: Cell) -> tuple[str, Column]:
        column = self._section.by_label[cell.label]
        value = starting_value(self._section, column)
        return f"cast({value} as double)" if column.kind.is_number else value, column

    def _work(self, column: Column) -> None:
        if column.label in self.feeding:
            return
        inputs: list[str] = []

        def source(cell: Cell) -> tuple[str, Column]:
            if cell.section == REFERENCE:
                self.needs_reference = True
                return _LOSS_FACTOR_NAME, LOSS_FACTOR
            if cell.label in self._under_way:
                # Formulas that give each other: the circle is cut here.
                return self._as_printed(cell)
            self._work(of := self._section.by_label[cell.label])
            inputs.append(of.label)
            return working_name(of, "now"), of

        self._under_way.append(column.label)
        worked = self._worked(column, source)
        self._under_way.pop()
        upstream = list(dict.fromkeys(label for read in inputs for label in self.feeding[read]))
        self.feeding[column.label] = [*upstream, column.label]
        if not worked:
            self.inputs.add(column.label)
            return
        depth = self._depths[column.label] = max((self._depths.get(label, -1) + 1 for label in inputs), default=0)
        self.stages += [{} for _ in range(depth + 1 - len(self.stages))]
        self.stages[depth][working_name(column, "now")] = self._value(column, worked)

    def _value(self, column: Column, worked: str) -> str:
        """A figure that cannot be worked out stays as printed, until one that it comes from is changed."""
        if any(flow.label == column.label for flow in self._section.flows):
            worked = f"{worked} - coalesce({working_name(column, 'shift')}, 0)"
        choices = [working_name(column, "held"), _NEEDLESS_CAST.sub(lambda found: found[1] or found[0], worked)]
        if not column.value:
            choices.append(working_name(column, "unchanged"))
        elif column.blank_is_zero and not column.value_or_zero:
            choices.append("0")
        return f"coalesce({', '.join(choices)})"

    def _worked(self, column: Column, source: Source) -> str | None:
        if value := column.value_or_zero or column.value:
            if any(isinstance(node, Cell) and node.section not in (None, REFERENCE) for node in walk(value)):
                return None
            return as_double(value, source).text if column.kind.is_number else as_sql(value, source)
        rule, item = self._formulas.get(column.label), self._items.get(column.label)
        # A sum of other rows would not move with this row's quantity or rate.
        if rule and not (item and item.quantity and details_of(self._section, item)):
            worked = self._by_formula(column, rule, source)
        elif not item or not (worked := self._by_determinants(item, source)):
            return None
        if applies := in_layouts(column):
            return f"case when {applies} then {worked} else 0 end"
        return worked

    def _by_formula(self, column: Column, rule: FormulaRule, source: Source) -> str:
        worked = as_double(rule.formula, source).text
        if reports_read_by(self._section, rule):
            return self._by_link(column, rule, worked)
        if rule.either_sign:
            worked = f"case when {self._as_printed(Cell(column.label))[0]} < 0 then -1 else 1 end * abs({worked})"
        if unless := not_checkable(self._report, self._section, rule):
            worked = f"case when not ({unless}) then {worked} end"
        return worked

    def _by_link(self, column: Column, rule: FormulaRule, worked: str) -> str:
        """Where the rule is not checkable, a sum still passes on a difference in any of its terms."""
        outside = [linked for linked in self._section.linked if linked.label in labels_in(rule.formula)]
        doubts = [f"{identifier(linked.name)} is null" for linked in outside]
        doubts += filter(None, [waits_for(reports_read_by(self._section, rule))])
        doubts += filter(None, [not_checkable(self._report, self._section, rule)])
        is_known = f"not ({' or '.join(doubts)})"
        if not all(isinstance(term, Cell) for _, term in signed_terms(rule.formula)):
            return f"case when {is_known} then {worked} end"
        rest = f"{self._as_printed(Cell(column.label))[0]} - ({as_double(rule.formula, self._as_printed).text})"
        return f"{worked} + case when {is_known} then 0 else {rest} end"

    def _by_determinants(self, item: LineItem, source: Source) -> str:
        """Empty where the line item has none. A rate that is worked back from the amount stays as printed."""
        if not (item.quantity and item.rate):
            return ""
        if item.is_estimate:
            self.estimates.add(item.amount.label)
        of_rate = self._as_printed if item.amount.label in labels_in(item.rate) else source
        product = infix("*", as_double(item.quantity, source), as_double(item.rate, of_rate))
        if item.share:
            product = infix("*", product, Sql(source(Cell(item.share.label))[0]))
        return f"{product.text} / 100" if item.share and item.share.kind.name == "percent" else product.text
