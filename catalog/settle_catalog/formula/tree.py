"""A parsed formula."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")


class FormulaError(ValueError):
    """The message is a whole sentence for the formula's author."""


@dataclass(frozen=True)
class Number:
    value: Decimal


@dataclass(frozen=True)
class Text:
    value: str


@dataclass(frozen=True)
class Rows:
    """Which of a section's rows a cell is taken over, and how."""

    function: str
    """SUM, MIN, MAX or COUNT. ONLY is the figure of the one row that matches."""
    per: tuple[tuple[str, str], ...] | None = None
    """The labels that must have equal values, here and in those rows. None stands for this section's key."""
    where: Node | None = None
    """A condition on those rows."""
    report: str | None = None
    """The code of the report that has them, if it is another."""


@dataclass(frozen=True)
class Cell:
    """`[label]`, `section![label]`, or with `over` such as `SUM(section![label])`."""

    label: str
    section: str | None = None
    over: Rows | None = None

    @property
    def is_summed(self) -> bool:
        return self.over is not None and self.over.function == "SUM"


@dataclass(frozen=True)
class Negation:
    operand: Node


@dataclass(frozen=True)
class Operation:
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Node, ...]


Node = Number | Text | Cell | Negation | Operation | Call


def walk(node: Node) -> Iterator[Node]:
    """Every node. An IF's values come before its condition, which is the order of a finding's inputs."""
    yield node
    match node:
        case Negation(operand):
            yield from walk(operand)
        case Operation(_, left, right):
            yield from walk(left)
            yield from walk(right)
        case Call(function, arguments):
            for argument in (*arguments[1:], arguments[0]) if function == "IF" else arguments:
                yield from walk(argument)


def may_overflow(node: Node) -> bool:
    """Whether it has enough figures to pass a double's 1e308. No figure, nor its reciprocal, is over 1e24."""
    return sum(isinstance(part, Cell | Number) for part in walk(node)) > 12


def labels_in(*nodes: Node | None) -> list[str]:
    """Each once, in order."""
    parts = (part for node in nodes if node for part in walk(node))
    return list(dict.fromkeys(part.label for part in parts if isinstance(part, Cell)))
