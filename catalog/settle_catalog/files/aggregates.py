"""A sum, minimum, maximum or count over rows, as a column that formulas can read."""

from dataclasses import replace
from decimal import Decimal

from settle_catalog.formula.checking import Checker
from settle_catalog.formula.text import in_words
from settle_catalog.formula.tree import Cell, FormulaError, Node, Number, Operation
from settle_catalog.kinds import INTEGER
from settle_catalog.model import PLACE, Column, Section, find

_WORDS = {"SUM": "Sum of ", "MIN": "Least ", "MAX": "Greatest ", "ONLY": ""}


def _shared(ours: Column, label: str, other: Section) -> tuple[str, str]:
    """A column of the same name in SQL stands in for one of the same label."""
    namesake = other.by_name.get(ours.name) if label.lower() == ours.label.lower() else None
    theirs = namesake or find(label, other.columns)
    if theirs.kind.type != ours.kind.type:
        raise FormulaError(f"{ours.label} here and {theirs.label} in {other.name} are of different kinds.")
    return ours.label, theirs.label


def resolved(cell: Cell, section: Section, other: Section) -> Cell:
    """With each label as it is rightly spelt, and the shared columns listed."""
    rows = cell.over
    assert rows

    def look_up(named: Cell) -> tuple[Cell, Column]:
        if named.over or named.section not in (None, other.name):
            raise FormulaError(f"WHERE tests the columns of {other.name} alone.")
        return Cell((found := find(named.label, other.columns)).label), found

    keyed = other if rows.function == "ONLY" else section
    labels = rows.per or [(section.by_name[name].label,) * 2 for name in keyed.key]
    per = tuple(_shared(find(pair[0], section.columns), pair[1], other) for pair in labels)
    where = Checker(look_up).as_type(rows.where, "condition") if rows.where else None
    column = find(cell.label, other.columns)
    if rows.function != "COUNT" and (not column.kind.is_number or column.kind.has_places):
        verb = "summed" if rows.function == "SUM" else "taken from other rows"
        raise FormulaError(f"{column.label} is of the kind {column.kind.name}, which cannot be {verb}.")
    if rows.report and not isinstance(column.rounding, Number | None):
        raise FormulaError(f"The rounding of {column.label} varies, so another report cannot read it.")
    return Cell(PLACE if rows.function == "COUNT" else column.label, other.name, replace(rows, per=per, where=where))


def _place(cell: Cell, section: Section, other: Section) -> str:
    rows = cell.over
    assert rows
    words = f"in {rows.report}" if rows.report else f"in {other.title}"
    shared = [ours for ours, _ in rows.per or ()]
    if rows.function != "ONLY" and {section.by_label[label].name for label in shared} != set(section.key):
        words += f" per {' and '.join(shared)}"
    return f"{words} where {in_words(rows.where)}" if rows.where else words


def count_column(cell: Cell, section: Section, other: Section, is_plain: bool) -> Column:
    assert cell.over
    return Column(
        f"Rows {_place(cell, section, other)}",
        INTEGER,
        name=f"{other.name}_rows",
        value=Cell(PLACE, other.name, replace(cell.over, function="COUNT")),
        last_in_fact=not is_plain,
    )


def aggregate_column(cell: Cell, section: Section, other: Section, is_plain: bool) -> Column:
    """Any but a plain sum comes last in the fact, so that it moves no other column."""
    assert cell.over
    if (function := cell.over.function) == "COUNT":
        return count_column(cell, section, other, is_plain)
    column = other.by_label[cell.label]
    return Column(
        f"{_WORDS[function]}{column.label} {_place(cell, section, other)}",
        replace(column.kind, precision=38),
        name=f"{other.name}_{column.name}_{function.lower()}",
        rounding=column.rounding,
        value=cell,
        last_in_fact=not is_plain,
    )


def rounding_of_sum(column: Column, count: Column) -> Node:
    """A sum carries the rounding of each of its rows."""
    return Operation("*", Cell(count.label), column.rounding or Number(Decimal(str(column.kind.rounding))))
