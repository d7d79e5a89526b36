"""Formulas rewritten so that a blank counts as a value. Left alone, a blank makes the result unknown."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal

from settle_catalog.formula.tree import Call, Cell, Negation, Node, Number, Operation, Text
from settle_catalog.model import LAYOUT, OPERATING_DAY, Column

ZERO = Number(Decimal(0))


def may_be_blank(column: Column) -> bool:
    return not column.required and column.label not in (OPERATING_DAY.label, LAYOUT.label)


def _with_default(node: Node, default: Node) -> Node:
    return Call("IF", (Call("ISBLANK", (node,)), default, node))


def _with_cells(node: Node, rewrite: Callable[[Cell], Node]) -> Node:
    match node:
        case Cell():
            return rewrite(node)
        case Negation(operand):
            return Negation(_with_cells(operand, rewrite))
        case Operation(operator, left, right):
            return Operation(operator, _with_cells(left, rewrite), _with_cells(right, rewrite))
        case Call(function, arguments) if function != "ISBLANK":
            return Call(function, tuple(_with_cells(argument, rewrite) for argument in arguments))
    return node


def as_in_a_spreadsheet(node: Node, columns: Mapping[str, Column]) -> Node:
    """The formula with each blank as zero or empty text. For formulas that give no figure."""

    def filled(cell: Cell) -> Node:
        column = columns[cell.label]
        return _with_default(cell, ZERO if column.kind.is_number else Text("")) if may_be_blank(column) else cell

    return _with_cells(node, filled)


def with_declared_zeros_in_conditions(node: Node, columns: Mapping[Cell, Column]) -> Node:
    """A derived column's IFs test what a rule would: zero for `blank_is_zero`, and for a column of another layout."""

    def filled(cell: Cell) -> Node:
        column = columns[cell]
        if column.blank_is_zero:
            return _with_default(cell, ZERO)
        if column.layouts and column.kind.is_number:
            in_layouts = tuple(Operation("=", Cell(LAYOUT.label), Text(layout)) for layout in column.layouts)
            return Call("IF", (Call("OR", in_layouts), cell, ZERO))
        return cell

    match node:
        case Call("IF", (condition, *branches)):
            values = (with_declared_zeros_in_conditions(branch, columns) for branch in branches)
            return replace(node, arguments=(_with_cells(condition, filled), *values))
    return node


def picking_zero_for_a_blank(node: Node) -> Node:
    """A derived column's value, with zero where it picks a blank or nothing. An undecided IF stays unknown."""
    match node:
        case Call("IF", (condition, first, *other)):
            return Call("IF", (condition, *map(picking_zero_for_a_blank, (first, *(other or [ZERO])))))
        case Cell() | Call():
            return _with_default(node, ZERO)
    return node
