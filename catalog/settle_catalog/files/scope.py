"""What a section's formulas may name: columns here and in other sections, the report's facts, and outside figures."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from settle_catalog.files.aggregates import aggregate_column, count_column, resolved, rounding_of_sum
from settle_catalog.formula.checking import Checker, Type
from settle_catalog.formula.parser import parse
from settle_catalog.formula.text import written
from settle_catalog.formula.tree import Call, Cell, FormulaError, Node, Number, Operation, Rows, labels_in, walk
from settle_catalog.kinds import PRICE
from settle_catalog.model import (
    LAYOUT,
    LOSS_FACTOR,
    ONLY_LAYOUT,
    OPERATING_DAY,
    PRICES,
    REFERENCE,
    REPORT,
    Column,
    Section,
    find,
)
from settle_catalog.prices import PUBLIC_PRICES
from settle_catalog.spelling import fold, sql_name, suggestion


def _of_report(cell: Cell, layouts: Sequence[str]) -> tuple[Cell, Column]:
    columns = {"Operating Day": OPERATING_DAY, "Layout": replace(LAYOUT, values=tuple(layouts or [ONLY_LAYOUT]))}
    if cell.section != REPORT:
        raise FormulaError(f"Only {' and '.join(f'{REPORT}![{label}]' for label in columns)} may be named here.")
    column = columns[find(cell.label, (replace(known, label=label) for label, known in columns.items())).label]
    return Cell(column.label), column


def about_report(text: str, wanted: Type, layouts: Sequence[str]) -> Node:
    """A formula that has one value for a whole day's rows."""
    return Checker(lambda cell: _of_report(cell, layouts)).as_type(parse(text), wanted)


def rounding_of(text: str, layouts: Sequence[str]) -> Node:
    node = about_report(text if text.startswith("=") else f"={text}", "number", layouts)
    if not all(isinstance(value, Number) for value in picked_values(node)):
        raise FormulaError("A rounding is a number that is not negative, or an IF among such numbers.")
    return node


def picked_values(node: Node) -> list[Node]:
    """What the formula's IFs choose among."""
    if isinstance(node, Call) and node.function == "IF":
        return [value for branch in node.arguments[1:] for value in picked_values(branch)]
    return [node]


class Scope:
    def __init__(self, section: Section, sections: Mapping[str, Section], layouts: Sequence[str]) -> None:
        self.section = section
        self.sections = sections
        self.layouts = layouts
        self.derived = list(section.derived)
        self.linked = list(section.linked)
        self.elsewhere: Mapping[str, tuple[str, Section]] = {}
        """Other reports' sections, each with its report's code. Only a link may name them."""

    def column(self, label: str) -> Column:
        return find(label, (*self.section.columns, *self.derived))

    def other(self, name: str) -> Section:
        if name not in self.sections or name == self.section.name:
            others = [other for other in (*self.sections, *self.elsewhere) if other != self.section.name]
            raise FormulaError(f'There is no other section "{name}". {suggestion(name, others)}')
        return self.sections[name]

    def require_key_of(self, wider: Section, narrower: Section) -> None:
        """Each row of `narrower` must belong to one row of `wider`, or a join would repeat dollars."""
        for column in map(wider.by_name.__getitem__, wider.key):
            if column.name not in narrower.by_name or narrower.by_name[column.name].kind != column.kind:
                raise FormulaError(
                    f"{wider.name} has a row for each {column.label}, and {narrower.name} has no such column."
                )

    def at_its_source(self, cell: Cell) -> tuple[Cell, Column]:
        """For a derived column's value, which is taken from printed columns alone."""
        if cell.over:
            words = f"A derived column picks a value. Put the {cell.over.function} of a section's rows in a formula."
            raise FormulaError(words)
        if cell.section == PRICES:
            raise FormulaError("A derived column cannot hold a public price. Name the price in a formula.")
        if cell.section == REPORT:
            return _of_report(cell, self.layouts)
        if cell.section == REFERENCE:
            return Cell(find(cell.label, [LOSS_FACTOR]).label, REFERENCE), LOSS_FACTOR
        if cell.section in (None, self.section.name):
            column = find(cell.label, self.section.columns)
            return Cell(column.label), column
        assert cell.section
        self.require_key_of(other := self.other(cell.section), self.section)
        column = find(cell.label, other.columns)
        return Cell(column.label, other.name), column

    def _in_fact(self, cell: Cell) -> tuple[Cell, Column]:
        """For a rule. A figure from elsewhere becomes a column of the fact, so that a finding can show it."""
        if cell.over or cell.section in self.elsewhere:
            return Cell((column := self._over_rows(cell)).label), column
        if cell.section == PRICES:
            return Cell((column := self._public_price(cell.label)).label), column
        if cell.section in (None, self.section.name):
            return Cell((column := self._own(cell.label)).label), column
        source, column = self.at_its_source(cell)
        if not source.section:
            return source, column
        label = column.label if column is LOSS_FACTOR else f"{column.label} in {self.other(source.section).title}"
        name = f"{source.section}_{column.name}"
        derived = self._derived(replace(column, label=label, name=name, value=source, second_name=None))
        return Cell(derived.label), derived

    def _derived(self, new: Column) -> Column:
        """The column that has this one's value, which the section gains if it has none."""
        source = new.value
        assert isinstance(source, Cell)
        known = (*self.section.columns, *self.derived, *self.linked)
        if found := next((column for column in known if column.value == source), None):
            return found
        # One column may be summed over several sets of rows, and only the labels of those sums differ.
        namesakes = [column for column in known if source.over and column.value and column.name.startswith(new.name)]
        if any(column.name == new.name for column in namesakes):
            new = replace(new, name=f"{new.name}_{len(namesakes) + 1}")
        if any(column.label == new.label or column.name == new.name for column in known):
            raise FormulaError(f'{written(source)} would be called "{new.label}", as another column is. Derive it.')
        is_outside = source.section == PRICES or (source.over and source.over.report)
        (self.linked if is_outside else self.derived).append(new)
        return new

    def rows_named(self, cell: Cell) -> tuple[Cell, Section]:
        """The cell with its labels as they are rightly spelt, and the section whose rows it is taken over."""
        rows = cell.over or Rows("ONLY")
        if cell.section in self.elsewhere:
            code, other = self.elsewhere[cell.section or ""]
            rows = replace(rows, report=code)
        else:
            other = self.section if cell.section in (None, self.section.name) else self.other(cell.section or "")
        if rows.per is None:
            if other is self.section:
                raise FormulaError(f"{rows.function} over this section's own rows needs a PER, to say which rows.")
            if cell.over:
                self.require_key_of(self.section, other)
            else:
                self.require_key_of(other, self.section)
        return resolved(replace(cell, over=rows), self.section, other), other

    def _over_rows(self, cell: Cell) -> Column:
        named, other = self.rows_named(cell)
        is_plain = cell.over == Rows("SUM")
        column = aggregate_column(named, self.section, other, is_plain)
        if named.is_summed:
            rows = self._derived(count_column(named, self.section, other, is_plain))
            column = replace(column, rounding=rounding_of_sum(other.by_label[named.label], rows))
        return self._derived(column)

    def _public_price(self, label: str) -> Column:
        label = find(label, (Column(known, PRICE) for known in PUBLIC_PRICES)).label
        if "hour_ending" not in self.section.by_name:
            raise FormulaError(f"To have the {label}, the section needs a column of hours.")
        if PUBLIC_PRICES[label].is_at_the_row and not self.section.location:
            raise FormulaError(f"To have the {label}, the section needs a column that is named location_id.")
        to_the_cent = Number(Decimal("0.005"))
        name = f"public_{sql_name(label)}"
        return self._derived(
            Column(f"Public {label}", PRICE, "", name, rounding=to_the_cent, value=Cell(label, PRICES))
        )

    def _own(self, label: str) -> Column:
        try:
            return self.column(label)
        except FormulaError:
            for other in self.sections.values():
                if found := other.by_header.get(fold(label)):
                    elsewhere = written(Cell(found.label, other.name))
                    raise FormulaError(f'This section has no column "{label}". Did you mean {elsewhere}?') from None
            raise

    def formula(self, text: str, wanted: Type) -> Node:
        return Checker(self._in_fact).as_type(parse(text), wanted)

    def in_the_fact(self, text: str, wanted: Type) -> Node:
        """One that names no outside figure."""
        formula = self.formula(text, wanted)
        if {column.label for column in self.linked} & set(labels_in(formula)):
            raise FormulaError("Only a rule's formula may name a public price.")
        return formula

    def rule_formula(self, text: str) -> Node:
        """One that a spreadsheet must be able to work out too."""
        formula = self.formula(text, "number")
        for node in walk(formula):
            if isinstance(node, Call) and node.function == "IF" and len(node.arguments) < 3:
                raise FormulaError("IF needs the value for when its condition does not hold.")
            if isinstance(node, Call) and node.function.startswith("AUCTION"):
                raise FormulaError(f"{node.function} is for a derived column.")
            if isinstance(node, Operation) and node.operator == "&":
                raise FormulaError('"&" is for a derived column, or the name of a line item.')
        return formula
