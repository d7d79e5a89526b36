"""A formula as SQL with no tolerance: for conditions, derived columns and a line item's determinants.

A value that is only picked keeps its exact type. Arithmetic is in doubles, and a division by zero gives NULL.
"""

from collections.abc import Callable
from typing import NamedTuple

from settle_catalog.formula.text import ATOM, NEGATION, PRECEDENCE
from settle_catalog.formula.tree import COMPARISONS, Call, Cell, Negation, Node, Number, Operation, Text
from settle_catalog.model import Column
from settle_catalog.quoting import literal, macro_call

Source = Callable[[Cell], tuple[str, Column]]
"""Gives the SQL that holds a cell, with its column."""


class Sql(NamedTuple):
    text: str
    precedence: int = ATOM

    def within(self, least: int) -> str:
        return self.text if self.precedence >= least else f"({self.text})"


def infix(operator: str, left: Sql, right: Sql) -> Sql:
    level = PRECEDENCE[operator]
    return Sql(f"{left.within(level)} {'||' if operator == '&' else operator} {right.within(level + 1)}", level)


def negated(operand: Sql) -> Sql:
    return Sql(f"-{operand.within(ATOM)}", NEGATION)


def extreme(function: str, arguments: list[str], may_be_null: list[str]) -> Sql:
    """Both engines' least and greatest pass over NULL, which would hide a missing input."""
    found = f"{'least' if function == 'MIN' else 'greatest'}({', '.join(arguments)})"
    known = " and ".join(f"{argument} is not null" for argument in may_be_null)
    return Sql(f"case when {known} then {found} end" if known else found)


def unless_overflowed(name: str) -> str:
    """A double overflows to infinity, which a division, a MIN or a comparison would turn into an ordinary figure."""
    return f"case when abs({name}) < 1e308 then {name} end"


def text_comparison(node: Operation, source: Source) -> str:
    """As in a spreadsheet, letter case does not count. Dates, hours and coded values have one spelling already."""
    sides = (node.left, node.right)
    columns = [source(side)[1] for side in sides if isinstance(side, Cell)]
    is_spelt_one_way = any(isinstance(side, Text) for side in sides) and any(
        column.name == "layout" or (column.values and not column.other_values) for column in columns
    )
    if node.operator not in ("=", "<>") or is_spelt_one_way:
        return f" {node.operator} ".join(_sql(side, source).within(PRECEDENCE["&"]) for side in sides)
    return f" {node.operator} ".join(f"lower({as_sql(side, source)})" for side in sides)


def is_text(node: Node, source: Source) -> bool:
    match node:
        case Cell():
            return not source(node)[1].kind.is_number
        case Call("IF", arguments):
            return is_text(arguments[1], source)
        case Text() | Operation("&") | Call("AUCTION_PERIOD"):
            return True
    return False


def as_sql(node: Node, source: Source) -> str:
    return _sql(node, source).text


def as_double(node: Node, source: Source) -> Sql:
    match node:
        case Negation(operand):
            return negated(as_double(operand, source))
        case Operation():
            return _sql(node, source)
    return Sql(f"cast({as_sql(node, source)} as double)")


def _sql(node: Node, source: Source) -> Sql:
    match node:
        case Number(value):
            return Sql(f"{value:f}")
        case Text(value):
            return Sql(literal(value))
        case Cell():
            held, column = source(node)
            return Sql(f"cast({held} as string)" if column.kind.type in ("date", "timestamp") else held)
        case Negation(operand):
            return negated(_sql(operand, source))
        case Operation():
            return _operation(node, source)
        case Call():
            return _call(node, source)


def _operation(node: Operation, source: Source) -> Sql:
    operator, sides = node.operator, (node.left, node.right)
    if operator in COMPARISONS and is_text(node.left, source):
        return Sql(text_comparison(node, source), PRECEDENCE[operator])
    if operator in COMPARISONS:
        return infix(operator, *(_sql(side, source) for side in sides))
    if operator == "&":
        texts = ((side, _sql(side, source)) for side in sides)
        return infix("&", *(sql if isinstance(side, Text) else Sql(f"coalesce({sql.text}, '')") for side, sql in texts))
    left = as_double(node.left, source)
    right = _sql(node.right, source) if isinstance(node.right, Number) else as_double(node.right, source)
    is_guarded = operator == "/" and not isinstance(node.right, Number)
    return infix(operator, left, Sql(f"nullif({right.text}, 0)") if is_guarded else right)


def _call(node: Call, source: Source) -> Sql:
    arguments = [_sql(argument, source) for argument in node.arguments]
    first, *rest = texts = [argument.text for argument in arguments]
    match node.function:
        case "IF" if node.arguments[0] == Call("ISBLANK", node.arguments[2:]):
            return Sql(f"coalesce({rest[1]}, {rest[0]})")
        case "IF" if rest[1:]:
            # An `else` would also take the rows in which a blank leaves the condition unknown.
            return Sql(f"case ({first}) when true then {rest[0]} when false then {rest[1]} end")
        case "IF":
            return Sql(f"case when {first} then {rest[0]} end")
        case "AND" | "OR":
            return Sql(f" {node.function.lower()} ".join(argument.within(1) for argument in arguments), 0)
        case "NOT":
            return Sql(f"not ({first})", 0)
        case "ISBLANK":
            return Sql(f"{first} is null", 1)
        case "MIN" | "MAX":
            figures = zip(node.arguments, arguments, strict=True)
            return extreme(
                node.function, texts, [sql.within(ATOM) for of, sql in figures if not isinstance(of, Number)]
            )
        case "ABS":
            return Sql(f"abs({first})")
    return Sql(macro_call(node.function.lower(), first))
