"""A rule's formula as SQL for its value, and for how far its inputs' rounding can move that value.

This is interval arithmetic: each part of the formula is a value and an error, and lies within value ± error.
NULL in either means that the row is not checkable.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from settle_catalog.formula.sql import Source, Sql, extreme, infix, is_text, negated, text_comparison, unless_overflowed
from settle_catalog.formula.text import ATOM, NEGATION, PRECEDENCE
from settle_catalog.formula.tree import Call, Cell, Negation, Node, Number, Operation, may_overflow

Error = float | Sql
"""Most are known before any row is."""

_SUM = PRECEDENCE["+"]
_NOISE = 1e-10
"""What doubles may leave of a sum that should be zero. It is below any printed digit."""
_LONGEST_VALUE, _LONGEST_ERROR = 200, 100
"""A longer part gets a name before it is repeated, or nesting would double the SQL at every level."""


@dataclass(frozen=True)
class Term:
    value: Sql
    error: Error = 0
    constant: float | None = None
    is_double: bool = True
    is_computed: bool = False
    stage: int = 0
    """How many stages of named parts it needs."""


@dataclass(frozen=True)
class _Condition:
    holds: str
    may_hold: str
    may_fail: str
    """These two allow for rounding."""
    is_certain: bool
    stage: int = 0


def error_sql(error: Error) -> Sql:
    return error if isinstance(error, Sql) else Sql(f"{error:.12g}")


def plus(*errors: Error) -> Error:
    fixed = sum(error for error in errors if not isinstance(error, Sql))
    parts = [error for error in errors if isinstance(error, Sql)] + ([error_sql(fixed)] if fixed else [])
    if not any(isinstance(error, Sql) for error in errors):
        return fixed
    return parts[0] if len(parts) == 1 else Sql(" + ".join(part.within(_SUM) for part in parts), _SUM)


def times(left: Error, right: Error) -> Error:
    if not isinstance(left, Sql) and not isinstance(right, Sql):
        return left * right
    return 0 if 0 in (left, right) else infix("*", error_sql(left), error_sql(right))


def _size(term: Term) -> Error:
    unsigned = term.value.text[term.value.precedence == NEGATION :]
    return Sql(f"abs({unsigned})") if term.constant is None else abs(term.constant)


def _as_double(term: Term) -> Sql:
    """Whole numbers overflow, and the engines divide decimals differently."""
    return term.value if term.is_double else Sql(f"cast({term.value.text} as double)")


class Recomputation:
    def __init__(self, figure: Callable[[Cell], Term], printed: Source, fresh_name: Callable[[str], str]) -> None:
        self.stages: list[dict[str, str]] = []
        """Named parts. Each stage may use those before it."""
        self.shares_of_nothing: list[str] = []
        """For each division, a condition that it is 0/0, which is taken as zero."""
        self._figure = figure
        self._printed = printed
        self._fresh_name = fresh_name
        self._names: dict[str, str] = {}

    def _named(self, sql: str, stage: int) -> str:
        if sql not in self._names:
            self._names[sql] = self._fresh_name(f"part_{len(self._names) + 1}")
            self.stages += [{} for _ in range(stage + 1 - len(self.stages))]
            self.stages[stage][self._names[sql]] = sql
        return self._names[sql]

    def _short(self, node: Node) -> Term:
        term = self.term(node)
        if may_overflow(node):
            name = self._named(term.value.text, term.stage)
            term = replace(term, value=Sql(unless_overflowed(name)), stage=term.stage + 1)
        found = term
        if len(term.value.text) > _LONGEST_VALUE or term.value.text.startswith("case "):
            found = replace(found, value=Sql(self._named(term.value.text, term.stage)), stage=term.stage + 1)
        if isinstance(term.error, Sql) and len(term.error.text) > _LONGEST_ERROR:
            found = replace(found, error=Sql(self._named(term.error.text, term.stage)), stage=term.stage + 1)
        return found

    def term(self, node: Node) -> Term:
        match node:
            case Number(value):
                return Term(Sql(f"{value:f}"), constant=float(value), is_double=False)
            case Cell():
                return self._figure(node)
            case Negation(operand):
                inner = self.term(operand)
                return replace(inner, value=negated(inner.value), constant=inner.constant and -inner.constant)
            case Operation("+" | "-" as operator, left, right):
                a, b = self.term(left), self.term(right)
                return _computed(_arithmetic(operator, a, b), plus(a.error, b.error), a, b)
            case Operation("*", left, right):
                a, b = self._short(left), self._short(right)
                error = plus(times(_size(a), b.error), times(a.error, plus(_size(b), b.error)))
                return _computed(_arithmetic("*", a, b), error, a, b)
            case Operation("/", left, right):
                return self._quotient(self._short(left), self._short(right))
            case Call("ABS", (operand,)):
                inner = self.term(operand)
                return replace(inner, value=Sql(f"abs({inner.value.text})"), constant=None)
            case Call("MIN" | "MAX" as function, arguments):
                return _extreme(function, [self._short(argument) for argument in arguments])
            case Call("IF", (condition, first, second)):
                return _choice(self._condition(condition), self._short(first), self._short(second))
        raise AssertionError(f"The checker let {node} through.")

    def _quotient(self, a: Term, b: Term) -> Term:
        quotient = _arithmetic("/", a, b)
        if b.constant:
            return _computed(quotient, times(a.error, 1 / abs(b.constant)), a, b)
        size = f"abs({b.value.text})"
        divides = f"{size} > {error_sql(plus(b.error, _NOISE * b.is_computed)).text}"
        of_nothing = f"{b.value.text} = 0 and {a.value.text} = 0"
        self.shares_of_nothing.append(of_nothing)
        value = Sql(f"case when {divides} then {quotient.text} when {of_nothing} then 0 end")
        if not (spread := plus(a.error, times(Sql(f"abs({quotient.text})"), b.error))):
            return _computed(value, 0, a, b)
        smallest = infix("-", Sql(size), error_sql(b.error)) if b.error else Sql(size)
        error = f"case when {divides} then {infix('/', error_sql(spread), smallest).text} else 0 end"
        return _computed(value, Sql(error), a, b)

    def _condition(self, node: Node) -> _Condition:
        match node:
            case Call("NOT", (operand,)):
                inner = self._condition(operand)
                return replace(inner, holds=f"not ({inner.holds})", may_hold=inner.may_fail, may_fail=inner.may_hold)
            case Call("AND" | "OR" as function, arguments):
                return _joined(function == "AND", [self._condition(argument) for argument in arguments])
            case Call("ISBLANK", (Cell() as cell,)):
                return _certain(f"{self._printed(cell)[0]} is null")
            case Operation(_, left) if is_text(left, self._printed):
                return _certain(text_comparison(node, self._printed))
            case Operation(operator, left, right):
                a, b = self._short(left), self._short(right)
                holds, stage = infix(operator, a.value, b.value).text, max(a.stage, b.stage)
                if not (room := plus(a.error, b.error, _NOISE * (a.is_computed or b.is_computed))):
                    return _certain(holds, stage)
                limit = error_sql(plus(room, _NOISE * bool(a.error or b.error))).text
                is_near = f"abs({_arithmetic('-', a, b).text}) <= {limit}"
                if isinstance(room, Sql):
                    # Two equal figures that prove to be exact leave no doubt.
                    is_near = f"({is_near} and {room.text} > 0)"
                return _Condition(holds, f"{holds} or {is_near}", f"not ({holds}) or {is_near}", False, stage)
        raise AssertionError(f"The checker let {node} through.")


def _arithmetic(operator: str, a: Term, b: Term) -> Sql:
    return infix(operator, a.value if b.is_double else _as_double(a), b.value)


def _computed(value: Sql, error: Error, *parts: Term) -> Term:
    return Term(value, error, is_computed=True, stage=max(part.stage for part in parts))


def _picked(value: Sql, error: Error, parts: list[Term], stage: int = 0) -> Term:
    return Term(
        value,
        error,
        is_double=any(part.is_double for part in parts),
        is_computed=any(part.is_computed for part in parts),
        stage=max(stage, *(part.stage for part in parts)),
    )


def _extreme(function: str, terms: list[Term]) -> Term:
    values = [term.value.text for term in terms]
    value = extreme(function, values, [term.value.within(ATOM) for term in terms if term.constant is None])
    if len({term.error for term in terms}) == 1:
        return _picked(value, terms[0].error, terms)
    # Only a value that rounding could make the least, or the greatest, passes its error on.
    sign = "-" if function == "MIN" else "+"
    ends = [infix(sign, _as_double(term), error_sql(term.error)) if term.error else term.value for term in terms]
    unknown = [end.within(NEGATION) for end, term in zip(ends, terms, strict=True) if isinstance(term.error, Sql)]
    furthest = extreme(function, [end.text for end in ends], unknown)
    return _picked(value, Sql(f"abs({furthest.text} - {extreme(function, values, []).text})"), terms)


def _certain(holds: str, stage: int = 0) -> _Condition:
    return _Condition(holds, holds, f"not ({holds})", True, stage)


def _joined(is_all: bool, parts: list[_Condition]) -> _Condition:
    def join(texts: list[str], needs_all: bool) -> str:
        return (" and " if needs_all else " or ").join(f"({text})" for text in texts)

    return _Condition(
        join([part.holds for part in parts], is_all),
        join([part.may_hold for part in parts], is_all),
        join([part.may_fail for part in parts], not is_all),
        all(part.is_certain for part in parts),
        max(part.stage for part in parts),
    )


def _choice(condition: _Condition, a: Term, b: Term) -> Term:
    holds, first, second = condition.holds, error_sql(a.error).text, error_sql(b.error).text
    value = Sql(f"case when {holds} then {a.value.text} when not ({holds}) then {b.value.text} end")
    if condition.is_certain:
        error = a.error if a.error == b.error else Sql(f"case when {holds} then {first} else {second} end")
        return _picked(value, error, [a, b], condition.stage)
    # Where rounding could have sent the ISO down the other branch, the error reaches that far.
    gap = Sql(f"abs({_arithmetic('-', a, b).text})")
    either = error_sql(plus(gap, a.error, b.error)).text
    error = Sql(
        f"case when not ({condition.may_fail}) then {first} when not ({condition.may_hold}) then {second} "
        f"else {either} end"
    )
    return _picked(value, error, [a, b], condition.stage)
