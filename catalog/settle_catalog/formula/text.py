"""A formula as text: in a spreadsheet's syntax, as a finding stores it, and in words."""

import re
from collections.abc import Callable

from settle_catalog.formula.tree import COMPARISONS, Call, Cell, Negation, Node, Number, Operation, Text

PRECEDENCE = {**dict.fromkeys(COMPARISONS, 1), "&": 2, "+": 3, "-": 3, "*": 4, "/": 4}
NEGATION, ATOM = 5, 6

_TEXT_OR_INPUT = re.compile(r'"(?:[^"]|"")*"|\[((?:[^\]]|\]\])+)\]')


def bracketed(label: str) -> str:
    return f"[{label.replace(']', ']]')}]"


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def written(node: Node, cell: Callable[[str], str] = bracketed, times: str = "*", guarded: bool = False) -> str:
    """With no leading "=". `guarded` gives zero for 0/0, where a spreadsheet would give an error."""

    def write(node: Node, least: int = 0) -> str:
        text, precedence = bare(node)
        return text if precedence >= least else f"({text})"

    def bare(node: Node) -> tuple[str, int]:
        match node:
            case Number(value):
                return f"{value:f}", ATOM
            case Text(value):
                return quoted(value), ATOM
            case Cell(label, section, over):
                named = (f"{section}!" if section else "") + cell(label)
                return f"{over.function}({named})" if over and over.function != "ONLY" else named, ATOM
            case Negation(operand):
                return f"-{write(operand, ATOM)}", NEGATION
            case Call(function, arguments):
                return f"{function}({', '.join(map(write, arguments))})", ATOM
            case Operation(operator, left, right):
                level = PRECEDENCE[operator]
                text = f"{write(left, level)} {times if operator == '*' else operator} {write(right, level + 1)}"
                if guarded and operator == "/" and not isinstance(right, Number):
                    return f"IFERROR({text}, 0)", ATOM
                return text, level

    return write(node)


def with_sign_of(label: str, formula: str) -> str:
    """For a column that may have either sign."""
    return f"IF({bracketed(label)} < 0, -1, 1) * ABS({formula})"


def in_words(node: Node) -> str:
    return written(node, cell=str, times="×")


def with_inputs(formula: str, spell: Callable[[str], str]) -> str:
    """A stored formula with each input's [label] replaced. Brackets within quotes are text."""
    return _TEXT_OR_INPUT.sub(lambda found: spell(found[1].replace("]]", "]")) if found[1] else found[0], formula)
