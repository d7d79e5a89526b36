"""A formula's text into its tree. Precedence is Excel's."""

import re
from decimal import Decimal
from functools import cache, lru_cache, reduce
from itertools import accumulate

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from settle_catalog.formula.tree import Call, Cell, FormulaError, Negation, Node, Number, Operation, Rows, Text

LONGEST = 2000
"""Characters."""
MOST_TOKENS = 200
"""Columns, numbers, texts, operators, functions, commas and parentheses."""
DEEPEST = 10
"""Parentheses within parentheses, a function's included."""
_MOST_DIGITS = 15

_GRAMMAR = r"""
    ?start: "=" comparison
    ?comparison: joined | joined COMPARE joined -> operation
    ?joined: sum | joined AMPERSAND sum -> operation
    ?sum: product | sum (PLUS | MINUS) product -> operation
    ?product: signed | product (TIMES | OVER) signed -> operation
    ?signed: atom | (PLUS | MINUS) signed -> sign
    ?atom: NUMBER -> number
        | TEXT -> text
        | [SECTION] LABEL -> cell
        | FUNCTION "(" comparison ("," comparison)* ")" -> call
        | "(" comparison ")"

    COMPARE: "<>" | "<=" | ">=" | "<" | ">" | "="
    AMPERSAND: "&"
    PLUS: "+"
    MINUS: "-" | "−"
    TIMES: "*" | "×"
    OVER: "/"
    NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?%?/
    TEXT: /"([^"\x00-\x1f]|"")*"/
    LABEL: /\[([^\]\x00-\x1f]|\]\])+\]/
    SECTION.2: /[A-Za-z_][A-Za-z0-9_]*!/
    FUNCTION: /[A-Za-z_][A-Za-z0-9_]*/
    %ignore /\s+/
"""


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def number(self, digits: str) -> Node:
        value = Decimal(digits.rstrip("%")).scaleb(-2 * digits.endswith("%"))
        if value >= 10**_MOST_DIGITS or value != value.quantize(Decimal(1).scaleb(2 - _MOST_DIGITS)):
            raise FormulaError(f"{digits} has more digits than a formula's number may.")
        return Number(value)

    def text(self, quoted: str) -> Node:
        return Text(quoted[1:-1].replace('""', '"'))

    def cell(self, section: str | None, label: str) -> Node:
        return Cell(label[1:-1].replace("]]", "]"), section[:-1].lower() if section else None)

    def sign(self, sign: str, operand: Node) -> Node:
        return operand if sign == "+" else Negation(operand)

    def operation(self, left: Node, operator: str, right: Node) -> Node:
        return Operation({"−": "-", "×": "*"}.get(operator, str(operator)), left, right)

    def call(self, function: str, *arguments: Node) -> Node:
        name, (first, *rest) = function.upper(), arguments
        options = [option for option in rest if isinstance(option, Call) and option.function in ("PER", "WHERE")]
        is_over_rows = options or (isinstance(first, Cell) and first.section and not first.over and not rest)
        if name in ("SUM", "MIN", "MAX", "COUNT") and is_over_rows:
            if not isinstance(first, Cell) or first.over or len({option.function for option in options}) < len(rest):
                raise FormulaError(f"Over rows, {name} takes one [column], and then a PER, a WHERE or both.")
            return Cell(first.label, first.section, _rows(name, {given.function: given.arguments for given in options}))
        if name == "SUM":
            # Unlike a spreadsheet's, it does not pass over a blank, which is a missing input.
            return reduce(lambda left, right: Operation("+", left, right), arguments)
        return Call(name, arguments)


def _shared_column(node: Node) -> tuple[str, str]:
    match node:
        case Cell(label, None, None):
            return label, label
        case Operation("=", Cell(ours, None, None), Cell(theirs, _, None)):
            return ours, theirs
    raise FormulaError("PER takes the columns that the rows share: [Hour], or [Zone] = [Location] if labels differ.")


def _rows(function: str, options: dict[str, tuple[Node, ...]]) -> Rows:
    if len(where := options.get("WHERE", ())) > 1:
        raise FormulaError("WHERE takes one condition. Join several with AND or OR.")
    per = tuple(map(_shared_column, options["PER"])) if "PER" in options else None
    return Rows(function, per, where[0] if where else None)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", transformer=_Builder())


@cache
def _lexer() -> Lark:
    """The parser's own `lex` would compile a lexer for each formula."""
    return Lark(_GRAMMAR, parser=None, lexer="basic")


def _check_limits(text: str) -> None:
    if len(text) > LONGEST:
        raise FormulaError(f"A formula may have {LONGEST:,} characters, and this has {len(text):,}.")
    tokens = list(_lexer().lex(text))
    if len(tokens) > MOST_TOKENS:
        raise FormulaError(f"A formula may have {MOST_TOKENS} parts, and this has {len(tokens)}.")
    if max(accumulate((token == "(") - (token == ")") for token in tokens)) > DEEPEST:
        raise FormulaError(f"A formula's parentheses may be nested {DEEPEST} deep, and these go deeper.")


@lru_cache(maxsize=1024)
def parse(text: str) -> Node:
    if not text.startswith("="):
        raise FormulaError('A formula starts with "=".')
    try:
        _check_limits(text)
        tree = _parser().parse(text)
    except UnexpectedInput as error:
        if getattr(getattr(error, "token", None), "type", None) == "$END":
            advice = " A column is written in brackets." if re.search(r"[A-Za-z]\s*$", text) else ""
            raise FormulaError(f"The formula ends too soon: a value or a parenthesis is missing.{advice}") from None
        rest = text[error.pos_in_stream or 0 :].strip()
        raise FormulaError(
            f'The formula cannot be read from "{rest[:30]}". It takes + - * /, comparisons, functions and [columns].'
        ) from None
    assert isinstance(tree, Node)
    return tree
