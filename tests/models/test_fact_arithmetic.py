"""Each shipped formula, typed as SQL on its fact with no cast, has an answer."""

import re
from decimal import Decimal
from fractions import Fraction

import duckdb
import pytest

from settle_catalog.formula.text import written
from settle_catalog.formula.tree import labels_in
from settle_catalog.loading import built_in_catalog
from settle_catalog.rules import FormulaRule

PRODUCTS = {
    rule.name: (section, rule.formula)
    for section in built_in_catalog().sections.values()
    for rule in section.rules
    if isinstance(rule, FormulaRule) and re.search(r" [*/] ", written(rule.formula, cell=lambda label: "x"))
}
LARGE = {
    "dollars": "987654321.25",
    "mw": "654321.123456789",
    "price": "9999.123456789",
    "percent": "99.9999",
    "fraction": "0.987654321",
    "number": "7654321.5",
    "integer": "7654321",
}


def test_there_are_products_to_try():
    assert len(PRODUCTS) > 70


@pytest.fixture(scope="module")
def connection(blank):
    with duckdb.connect(blank.path / "warehouse.duckdb", read_only=True) as connection:
        yield connection


@pytest.mark.parametrize("rule", PRODUCTS)
def test_a_formula_gives_its_value_on_large_figures(connection, rule):
    section, formula = PRODUCTS[rule]
    types = {name: sql_type for name, sql_type, *_ in connection.execute(f"describe fct_{section.name}").fetchall()}
    columns = [section.by_label[label] for label in labels_in(formula)]
    row = {column.name: LARGE.get(column.kind.name, "Y") for column in columns}
    if "strike_price" in row:
        row["strike_price"] = "25"
    text = written(formula, cell=lambda label: section.by_label[label].name)
    sql = text.replace("MIN(", "least(").replace("MAX(", "greatest(").replace('"', "'")
    cells = ", ".join(f"cast('{value}' as {types[name]}) as {name}" for name, value in row.items())
    ((answer, *held),) = connection.execute(f"select {sql}, * from (select {cells})").fetchall()

    assert held == [value if value == "Y" else Decimal(value) for value in row.values()]
    names = {name: value if value == "Y" else Fraction(value) for name, value in row.items()}
    functions = {"MIN": min, "MAX": max, "ABS": abs, "IF": lambda holds, first, second: first if holds else second}
    exact = eval(text.replace(" = ", " == "), functions | names)
    assert float(answer) == pytest.approx(float(exact), rel=1e-12)
