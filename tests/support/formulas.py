"""Random formulas, worked out in exact fractions apart from the catalog, and a rule's models run with no dbt."""

import json
import operator
import re
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import cache
from types import SimpleNamespace

import duckdb
import jinja2

from driving import ROOT
from settle_catalog.dbt import render
from settle_catalog.files import read_report
from settle_catalog.model import Catalog
from settle_catalog.rule_list import RULES, rule_records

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


_EVERY_CELL = """
select cells.fails, cells.expected, cells.tolerance, results.formula, results.inputs
from cells left join results using (source_line)
order by source_line
"""
"""In place of an audit's last step, which keeps only the failures whole."""


class _Returned(Exception):
    pass


def _dbt_globals():
    """The project's own macros, with as much of dbt as a check model and an audit need."""

    def give(value):
        raise _Returned(value)

    def callable_as_in_dbt(name, text):
        compiled = cache(lambda: getattr(environment.from_string(text).module, name))

        def call(*arguments, **options):
            try:
                return compiled()(*arguments, **options)
            except _Returned as returned:
                return returned.args[0]

        return call

    names = {"return": give, "ref": str, "config": lambda **_: "", "var": lambda _, default: default}
    names["adapter"] = SimpleNamespace(dispatch=lambda name: names[f"duckdb__{name}"], quote='"{}"'.format)
    environment = jinja2.Environment(extensions=["jinja2.ext.do"])
    names |= environment.globals
    environment.globals = names
    macros = "".join(path.read_text() for path in (ROOT / "dbt_project" / "macros").glob("*.sql"))
    # Each macro is a template of its own, so that it calls the others through `names`, where `return` works.
    for name, text in ((found[1], found[0]) for found in re.finditer(r"(?s){% macro (\w+).*?endmacro %}", macros)):
        names[name] = callable_as_in_dbt(name, text)
    names |= {"is_stale": lambda _: "true", "replaces_stale_days": str, "rows_to_store": lambda _: _EVERY_CELL}
    return environment


_JINJA = _dbt_globals()


def judged(formula, rows, result_kind="dollars"):
    """What the audit says of each row, in order. A row has `COLUMNS`, Flag and Result."""
    columns = COLUMNS | {"Flag": "text", "Result": {"kind": result_kind, "formula": f"={formula}"}}
    file = {"code": "SD_X", "title": "X", "cadence": "daily", "sections": {"x": {"columns": columns}}}
    report = read_report(json.dumps(file))
    catalog = Catalog({"SD_X": report}, frozenset(rule.name for rule in report.rules if rule.name != "x_result"))
    files = render(catalog, ["SD_X"])
    check, audit = (
        _JINJA.from_string(files[f"models/generated/sd_x/{name}.sql"]).render() for name in ("check_x", "audit_sd_x")
    )
    (rule,) = (record for record in rule_records(catalog) if record["rule"] == "x_result")
    typed = ", ".join(
        f'cast(c{i} as {column.kind.sql_type}) as "{column.name}"'
        for i, column in enumerate(report.sections[0].columns)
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
        described = ", ".join(f"cast(${column.name} as text) as {column.name}" for column in RULES.columns)
        connection.execute(f"create table dim_rules as select {described}", rule)
        connection.execute(f"create view check_x as {check}")
        found = connection.execute(audit)
        names = [column[0] for column in found.description]
        return [SimpleNamespace(**dict(zip(names, row, strict=True))) for row in found.fetchall()]
