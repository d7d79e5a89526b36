"""Random formulas, worked out in exact fractions apart from the catalog, and a rule's model run with no dbt."""

import json
import operator
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from types import SimpleNamespace

import duckdb
import jinja2

from driving import ROOT
from settle_catalog.dbt import render
from settle_catalog.files import read_report
from settle_catalog.model import Catalog

COLUMNS = {"A": "mw", "B": "mw", "C": "dollars", "D": "dollars", "E": "percent", "F": "price", "G": "integer"}
PLACES = {"mw": 3, "dollars": 2, "percent": 4, "price": 2, "integer": 0}
EXACT = ("price", "integer")

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul}
_COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def random_formula(random, depth):
    """Nested tuples: an operator or function, then its operands."""
    if not depth or random.random() < 0.15:
        return random.choice([*COLUMNS, *COLUMNS, Decimal(2), Decimal("0.5"), Decimal(100)])
    shape = random.choice(["+", "-", "*", "*", "/", "neg", "ABS", "MIN", "MAX", "IF"])
    operands = [random_formula(random, depth - 1) for _ in range(1 if shape in ("neg", "ABS") else 2)]
    return (shape, _random_condition(random, depth - 1), *operands) if shape == "IF" else (shape, *operands)


def _random_condition(random, depth):
    shape = random.choice(["flag", "AND", "OR", "NOT", *_COMPARISONS] if depth else ["flag", *_COMPARISONS])
    if shape in _COMPARISONS:
        return shape, random_formula(random, min(depth, 1)), random.choice([Decimal(0), *COLUMNS])
    return (shape, *(_random_condition(random, depth - 1) for _ in range({"flag": 0, "NOT": 1}.get(shape, 2))))


def as_text(formula):
    match formula:
        case str():
            return f"[{formula}]"
        case Decimal():
            return str(formula)
        case ("flag",):
            return '[Flag] = "yes"'
        case ("neg", operand):
            return f"-{as_text(operand)}"
        case (sign, left, right) if sign in _COMPARISONS:
            return f"{as_text(left)} {sign} {as_text(right)}"
        case (sign, left, right) if sign in "+-*/":
            return f"({as_text(left)} {sign} {as_text(right)})"
    return f"{formula[0]}({', '.join(map(as_text, formula[1:]))})"


def worked(formula, row):
    """Raises ZeroDivisionError, except for 0/0."""
    match formula:
        case str():
            return Fraction(row[formula])
        case Decimal():
            return Fraction(formula)
        case ("flag",):
            return row["Flag"].lower() == "yes"
        case ("IF", condition, first, second):
            return worked(first if worked(condition, row) else second, row)
    values = [worked(operand, row) for operand in formula[1:]]
    functions = {"MIN": min, "MAX": max, "ABS": abs, "neg": operator.neg, "NOT": operator.not_}
    functions |= {"AND": operator.and_, "OR": operator.or_, "/": lambda a, b: a and a / b}
    return (functions | _ARITHMETIC | _COMPARISONS)[formula[0]](*values)


def rounded(value, kind):
    exact = Decimal(value.numerator) / Decimal(value.denominator)
    return exact.quantize(Decimal(1).scaleb(-PLACES[kind]), ROUND_HALF_UP)


class _Returned(Exception):
    pass


def _dbt_globals():
    """The project's own macros, with as much of dbt as a rule's model needs."""

    def give(value):
        raise _Returned(value)

    def callable_as_in_dbt(macro):
        def call(*arguments):
            try:
                return macro(*arguments)
            except _Returned as returned:
                return returned.args[0]

        return call

    names = {"return": give, "ref": str, "config": lambda **_: "", "var": lambda _, default: default}
    names["adapter"] = SimpleNamespace(dispatch=lambda name: names[f"duckdb__{name}"], quote='"{}"'.format)
    environment = jinja2.Environment(extensions=["jinja2.ext.do"])
    environment.globals = names
    for path in (ROOT / "dbt_project" / "macros").glob("[aei]*.sql"):
        module = environment.from_string(path.read_text()).module
        names |= {name: callable_as_in_dbt(it) for name, it in vars(module).items() if callable(it)}
    return environment


_JINJA = _dbt_globals()


def judged(formula, rows, result_kind="dollars"):
    """What the rule's model says of each row, in order. A row has `COLUMNS`, Flag and Result."""
    columns = COLUMNS | {"Flag": "text", "Result": {"kind": result_kind, "formula": f"={formula}"}}
    file = {"code": "SD_X", "title": "X", "cadence": "daily", "sections": {"x": {"columns": columns}}}
    report = read_report(json.dumps(file))
    model = render(Catalog({"SD_X": report}))["models/generated/sd_x/rules/rule_x_result.sql"]
    typed = ", ".join(
        f'cast(c{i} as {it.kind.sql_type}) as "{it.name}"' for i, it in enumerate(report.sections[0].columns)
    )
    values = ", ".join(
        f"({line}, {', '.join('null' if row[name] is None else repr(str(row[name])) for name in columns)})"
        for line, row in enumerate(rows, 1)
    )
    with duckdb.connect() as connection:
        connection.execute(
            f"create table fct_x as select 1 as version_id, line as source_line, line as row_place,"
            f" 'current' as layout, cast(null as text) as absent_columns, current_date as operating_date,"
            f" {typed} from (values {values})"
            f" as t (line, {', '.join(f'c{i}' for i in range(len(columns)))})"
        )
        found = connection.execute(f"select * from ({_JINJA.from_string(model).render()}) order by source_line")
        names = [column[0] for column in found.description]
        return [SimpleNamespace(**dict(zip(names, row, strict=True))) for row in found.fetchall()]
