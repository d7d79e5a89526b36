"""What a section's formulas may name: its own columns, another section's, the report's facts and reference values."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from settle_catalog.formula.checking import Checker, Type
from settle_catalog.formula.parser import parse
from settle_catalog.formula.text import written
from settle_catalog.formula.tree import Call, Cell, FormulaError, Node, Number, Operation, walk
from settle_catalog.kinds import INTEGER
from settle_catalog.model import (
    LAYOUT,
    LOSS_FACTOR,
    ONLY_LAYOUT,
    OPERATING_DAY,
    PLACE,
    REFERENCE,
    REPORT,
    Column,
    Section,
)
from settle_catalog.spelling import fold, suggestion


def find(label: str, columns: Iterable[Column]) -> Column:
    by_label = {column.label: column for column in columns}
    if found := next((column for column in by_label.values() if fold(column.label) == fold(label)), None):
        return found
    raise FormulaError(f'There is no column "{label}". {suggestion(label, by_label)}')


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
        self.derived: list[Column] = []

    def column(self, label: str) -> Column:
        return find(label, (*self.section.columns, *self.derived))

    def other(self, name: str) -> Section:
        if name not in self.sections or name == self.section.name:
            others = [other for other in self.sections if other != self.section.name]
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
        if cell.is_summed:
            raise FormulaError("A derived column picks a value. Put the SUM of a section's rows in a formula.")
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
        if cell.is_summed:
            return Cell((column := self._sum(cell)).label), column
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
        """The fact's column that has this one's value, which it gains if it has none."""
        assert new.value
        if found := next((column for column in self.derived if column.value == new.value), None):
            return found
        if any(
            column.label == new.label or column.name == new.name for column in (*self.section.columns, *self.derived)
        ):
            raise FormulaError(f'{written(new.value)} would be called "{new.label}", as another column is. Derive it.')
        self.derived.append(new)
        return new

    def _sum(self, cell: Cell) -> Column:
        """Of the other section's rows that belong to this row. It carries the rounding of each."""
        self.require_key_of(self.section, other := self.other(cell.section or ""))
        column = find(cell.label, other.columns)
        if not column.kind.is_number or column.kind.has_places:
            raise FormulaError(f"{column.label} is of the kind {column.kind.name}, which cannot be summed.")
        rows = Column(f"Rows in {other.title}", INTEGER, name=f"{other.name}_rows", value=Cell(PLACE, other.name, True))
        each = column.rounding or Number(Decimal(str(column.kind.rounding)))
        return self._derived(
            Column(
                f"Sum of {column.label} in {other.title}",
                replace(column.kind, precision=38),
                name=f"{other.name}_{column.name}_sum",
                rounding=Operation("*", Cell(self._derived(rows).label), each),
                value=Cell(column.label, other.name, True),
            )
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
