"""Looks a formula's columns up, and refuses one that makes no sense."""

import re
from collections.abc import Callable
from datetime import date
from typing import Literal

from settle_catalog.formula.text import written
from settle_catalog.formula.tree import (
    COMPARISONS,
    Call,
    Cell,
    FormulaError,
    Negation,
    Node,
    Number,
    Operation,
    Text,
)
from settle_catalog.model import Column
from settle_catalog.spelling import fold, suggestion

Type = Literal["number", "text", "condition"]
LookUp = Callable[[Cell], tuple[Cell, Column]]
"""Gives the cell as it is rightly spelt, with its column."""

_FUNCTIONS: dict[str, tuple[Type | None, int, int | None, Type]] = {
    # The arguments' type, their least and greatest count, and the result's type.
    "MIN": ("number", 2, None, "number"),
    "MAX": ("number", 2, None, "number"),
    "ABS": ("number", 1, 1, "number"),
    "AND": ("condition", 2, None, "condition"),
    "OR": ("condition", 2, None, "condition"),
    "NOT": ("condition", 1, 1, "condition"),
    "ISBLANK": (None, 1, 1, "condition"),
    "AUCTION_PERIOD": ("text", 1, 1, "text"),
    "AUCTION_ROUND": ("text", 1, 1, "number"),
}
_HOURS = ("02X", *(f"{hour:02}" for hour in range(1, 25)))


class Checker:
    def __init__(self, look_up: LookUp) -> None:
        self._look_up = look_up

    def as_type(self, node: Node, wanted: Type) -> Node:
        checked, found = self.check(node)
        if found != wanted:
            words = {"number": "a number", "text": "text", "condition": "a condition"}
            raise FormulaError(f"{written(node)} is {words[found]}, where {words[wanted]} is needed.")
        return checked

    def check(self, node: Node) -> tuple[Node, Type]:
        match node:
            case Number():
                return node, "number"
            case Text():
                return node, "text"
            case Cell():
                cell, column = self._look_up(node)
                return cell, "number" if column.kind.is_number else "text"
            case Negation(operand):
                return Negation(self.as_type(operand, "number")), "number"
            case Operation(operator) if operator in COMPARISONS:
                return self._comparison(node), "condition"
            case Operation("/", _, Number(value)) if not value:
                raise FormulaError("The formula divides by zero.")
            case Operation(operator, left, right):
                wanted: Type = "text" if operator == "&" else "number"
                return Operation(operator, self.as_type(left, wanted), self.as_type(right, wanted)), wanted
            case Call("IF", arguments):
                if len(arguments) not in (2, 3):
                    raise FormulaError("IF takes a condition, the value if it holds, and the value if it does not.")
                first, result = self.check(arguments[1])
                if result == "condition":
                    raise FormulaError("IF gives a number or text. Join conditions with AND and OR.")
                others = (self.as_type(other, result) for other in arguments[2:])
                return Call("IF", (self.as_type(arguments[0], "condition"), first, *others)), result
            case Call():
                return self._call(node)

    def _call(self, call: Call) -> tuple[Node, Type]:
        if call.function == "ROUND":
            raise FormulaError("Leave ROUND out: the tolerance allows for rounding.")
        if call.function in ("PER", "WHERE", "COUNT"):
            raise FormulaError(f"{call.function} is written as in COUNT([Load], PER([Hour]), WHERE([Load] < 0)).")
        if call.function not in _FUNCTIONS:
            known = suggestion(call.function, [*_FUNCTIONS, "IF", "SUM"])
            raise FormulaError(f"There is no function {call.function}. {known}")
        wanted, least, most, result = _FUNCTIONS[call.function]
        if not least <= len(call.arguments) <= (most or len(call.arguments)):
            raise FormulaError(f"{call.function} takes {'one value' if most else 'two values or more'}.")
        if wanted in (None, "text") and not isinstance(call.arguments[0], Cell):
            raise FormulaError(f"{call.function} takes a [column].")
        arguments = (
            self.as_type(argument, wanted) if wanted else self.check(argument)[0] for argument in call.arguments
        )
        return Call(call.function, tuple(arguments)), result

    def _comparison(self, node: Operation) -> Node:
        left, kind = self.check(node.left)
        if kind == "condition":
            raise FormulaError("Conditions cannot be compared. Join them with AND and OR.")
        right = self.as_type(node.right, kind)
        if kind == "number":
            return Operation(node.operator, left, right)
        columns = [self._look_up(side)[1] for side in (node.left, node.right) if isinstance(side, Cell)]
        if node.operator not in ("=", "<>") and (not columns or any(column.kind.type == "text" for column in columns)):
            raise FormulaError("Text is compared with = or <>.")
        if columns:
            left, right = (_as_held(side, columns[0]) if isinstance(side, Text) else side for side in (left, right))
        return Operation(node.operator, left, right)


def _as_held(text: Text, column: Column) -> Text:
    """A value as its column spells it. One that the column cannot hold would fail every row, or none."""
    choices = _HOURS if column.kind.type == "hour" else () if column.other_values else column.values
    if choices:
        if found := next((choice for choice in choices if fold(choice) == fold(text.value)), None):
            return Text(found)
        raise FormulaError(f'{column.label} is never "{text.value}". {suggestion(text.value, choices)}')
    if column.kind.type in ("date", "timestamp"):
        is_time = column.kind.type == "timestamp"
        try:
            day = date.fromisoformat(text.value[:10]).isoformat()
        except ValueError:
            day = None
        time, example = (r" \d\d:\d\d:\d\d", "2025-06-30 14:00:00") if is_time else ("", "2025-06-30")
        if not day or not re.fullmatch(day + time, text.value):
            raise FormulaError(f'Write "{text.value}" as "{example}" is written.')
    return text
