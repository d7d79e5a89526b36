"""What a formula's shape shows: its factors, and whether it is linear in a column."""

from dataclasses import dataclass
from decimal import Decimal
from functools import reduce

from settle_catalog.formula.tree import Cell, Negation, Node, Number, Operation, labels_in, walk


@dataclass(frozen=True)
class Product:
    is_negated: bool
    times: tuple[Node, ...]
    over: tuple[Node, ...] = ()

    def without(self, factor: Node) -> "Product":
        position = self.times.index(factor)
        return Product(self.is_negated, self.times[:position] + self.times[position + 1 :], self.over)

    def as_formula(self) -> Node:
        first, *rest = self.times or (Number(Decimal(1)),)
        start: Node = Negation(first) if self.is_negated else first
        product = reduce(lambda left, right: Operation("*", left, right), rest, start)
        return reduce(lambda left, right: Operation("/", left, right), self.over, product)


def as_product(node: Node) -> Product:
    match node:
        case Negation(operand):
            inner = as_product(operand)
            return Product(not inner.is_negated, inner.times, inner.over)
        case Operation("*", left, right):
            a, b = as_product(left), as_product(right)
            return Product(a.is_negated != b.is_negated, a.times + b.times, a.over + b.over)
        case Operation("/", left, right):
            a = as_product(left)
            return Product(a.is_negated, a.times, (*a.over, right))
    return Product(False, (node,))


def terms_of(node: Node) -> list[Node]:
    """What the formula adds up."""
    if isinstance(node, Operation) and node.operator == "+":
        return [*terms_of(node.left), *terms_of(node.right)]
    return [node]


def signed_terms(node: Node, sign: int = 1) -> list[tuple[int, Node]]:
    """What the formula adds and takes away, each with 1 or -1."""
    match node:
        case Operation("+" | "-" as operator, left, right):
            return [*signed_terms(left, sign), *signed_terms(right, sign if operator == "+" else -sign)]
        case Negation(operand):
            return signed_terms(operand, -sign)
    return [(sign, node)]


def divisions_by_figures(node: Node) -> int:
    """How many of its divisions could be by zero."""
    divisors = (part.right for part in walk(node) if isinstance(part, Operation) and part.operator == "/")
    return sum(not _is_nonzero_number(divisor) for divisor in divisors)


def _is_nonzero_number(node: Node) -> bool:
    if isinstance(node, Negation):
        return _is_nonzero_number(node.operand)
    return isinstance(node, Number) and node.value != 0


def is_linear_in(node: Node, label: str) -> bool:
    """Whether the formula is a + b × the column, with the column in one place."""
    match node:
        case Cell(found):
            return found == label
        case Negation(operand):
            return is_linear_in(operand, label)
        case Operation("+" | "-" | "*" | "/" as operator, left, right):
            if label not in labels_in(right):
                return is_linear_in(left, label)
            return operator != "/" and label not in labels_in(left) and is_linear_in(right, label)
    return False


def with_value(node: Node, label: str, value: int) -> Node:
    """A formula that is linear in the column, with a number in its place."""
    match node:
        case Cell(found) if found == label:
            return Number(Decimal(value))
        case Negation(operand):
            return Negation(with_value(operand, label, value))
        case Operation(operator, left, right):
            return Operation(operator, with_value(left, label, value), with_value(right, label, value))
    return node
