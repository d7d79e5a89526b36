"""The formula language, on seeded random formulas and on text that is no formula."""

import csv
import json
import subprocess
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from random import Random
from statistics import median

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formulas import COLUMNS, EXACT, PLACES, as_text, judged, random_formula, rounded, worked
from settle.documents.spreadsheet import Formula, open_book
from settle_catalog.files.mistakes import Mistake
from settle_catalog.formula.parser import parse
from settle_catalog.formula.text import with_inputs, written
from settle_catalog.formula.tree import FormulaError

FAR_OFF = Decimal("9e14")
"""A result that no formula gives, so that every row that can be checked is a finding and shows its working."""


def random_formulas(seed, count):
    random = Random(seed)
    return [(random, random_formula(random, random.randint(1, 4))) for _ in range(count)]


def printed_row(random):
    """Zeros, ties and the smallest figures are common, because that is where rounding decides a branch."""
    row = {"Flag": random.choice(["yes", "YES", "no"])}
    for name, kind in COLUMNS.items():
        step = Decimal(1).scaleb(-PLACES[kind])
        figure = random.randint(-300 * 10 ** PLACES[kind], 300 * 10 ** PLACES[kind]) * step
        row[name] = random.choice([figure] * 8 + [Decimal(0), Decimal(5), step, -step])
    return row


def unrounded(random, row):
    """Figures that print as this row does, often at the very edge of that."""
    true = dict(row)
    for name, kind in COLUMNS.items():
        part = 0 if kind in EXACT else random.choice([4999, -4999, random.randint(-4999, 4999)])
        true[name] = Fraction(row[name]) + Fraction(part, 10 ** (4 + PLACES[kind]))
    return true


@pytest.fixture(scope="module")
def findings():
    """Each row that could be checked, with its formula's exact value."""
    found = []
    for random, formula in random_formulas(1, 120):
        rows = [printed_row(random) | {"Result": FAR_OFF} for _ in range(12)]
        for row, cell in zip(rows, judged(as_text(formula), rows), strict=True):
            try:
                cell.exact = worked(formula, row)
            except ZeroDivisionError:
                cell.exact = None
            found += [cell] if cell.fails else []
    assert len(found) > 1300
    return found


def is_close(value, exact):
    return abs(Fraction(value) - exact) <= Fraction(1, 10**7) + abs(exact) / 10**9


def test_the_sql_agrees_with_exact_arithmetic(findings):
    assert [cell for cell in findings if cell.exact is not None and not is_close(cell.expected, cell.exact)] == []
    # Only a condition that the other side of an AND or an OR settles may hide a division by zero.
    assert all("AND(" in cell.formula or "OR(" in cell.formula for cell in findings if cell.exact is None)


@pytest.mark.slow
def test_a_spreadsheet_program_agrees_with_both(soffice, findings, tmp_path):
    rows, cells = [], [cell for cell in findings if cell.exact is not None]
    for number, cell in enumerate(cells, 2):
        inputs = json.loads(cell.inputs, parse_float=Decimal)
        places = {name: f"{'BCDEFGHI'[position]}{number}" for position, name in enumerate(inputs)}
        # As text, because a CSV would have only the places that the cell's format shows.
        live = Formula(f'({with_inputs(cell.formula, places.__getitem__)}) & ""', None)
        rows.append([live, *inputs.values(), *[None] * (8 - len(inputs))])
    with open_book(tmp_path / "ours.xlsx", tmp_path) as book:
        book.add_table("Formulas", list("abcdefghi"), rows)
    # With no stored results, the program has to work each one out.
    openpyxl.load_workbook(tmp_path / "ours.xlsx").save(tmp_path / "ours.xlsx")
    convert = [soffice, f"-env:UserInstallation={tmp_path.as_uri()}/profile", "--headless", "--convert-to", "csv"]
    subprocess.run([*convert, "ours.xlsx"], cwd=tmp_path, check=True, capture_output=True)
    recomputed = [row[0] for row in csv.reader((tmp_path / "ours.csv").read_text().splitlines()[1:])]
    assert [
        (cell.formula, cell.inputs, text)
        for cell, text in zip(cells, recomputed, strict=True)
        if not is_close(text, cell.exact)
    ] == []


def test_rounding_alone_is_never_a_finding():
    outcomes, tolerances = [], []
    for random, formula in random_formulas(2, 120):
        rows = []
        for row in (printed_row(random) for _ in range(60)):
            with suppress(ZeroDivisionError):
                if abs(result := worked(formula, unrounded(random, row))) < 10**14:
                    rows.append(row | {"Result": rounded(result, "dollars")})
        for row, cell in zip(rows, judged(as_text(formula), rows) if rows else [], strict=True):
            # A share of 0/0 is nothing by rule, whatever was rounded away.
            is_of_nothing = cell.fails and (cell.formula == "0" or "IFERROR" in cell.formula)
            assert not cell.fails or is_of_nothing, (as_text(formula), row, cell)
            outcomes.append(cell.fails)
            tolerances += [cell.tolerance] if cell.fails is False else []
    assert outcomes.count(False) > 0.95 * len(outcomes) > 6000
    assert median(tolerances) < 0.02


ROW = {"A": 10, "B": 40, "C": 100, "D": 0, "E": 50, "F": 3, "G": 2, "Flag": "yes", "Result": 0}


@pytest.mark.parametrize(
    ("formula", "changes", "expected", "tolerance"),
    [
        ("2 + 3 * 4 - 6 / 2 / 3", {}, 13, 0.005),
        ("-[F] * -[G] - -1", {}, 7, 0.005),
        ("sum([a], [B], [C]) × 10%", {}, 15, 0.005 + 0.0006),
        ("100000 * 100000 * [G] / 3", {}, 2e10 / 3, 0.005),
        ("[A] * [F]", {"A": None}, None, None),
        ("MAX([A], 0)", {"A": None}, None, None),
        ("IF(ISBLANK([A]), 1, [A])", {"A": None}, 1, 0.005),
        ('IF([Flag] = "yes", 1, 2)', {"Flag": None}, None, None),
        ("[C] * [A] / [B]", {"B": 0}, None, 0.005),
        ("[C] * [A] / [B]", {"A": 0, "B": 0}, 0, 0.005),
        # A figure far below the floor passes none of its rounding on.
        ("MAX([A] - [B], 0) * 1000", {}, 0, 0.005),
        ("MAX([B] - [A], 0) * 1000", {}, 30000, 1.005),
        # 0.000 may have been 0.0004, and 0.002 cannot have been nothing.
        ("IF([A] > 0, [F], 0)", {"A": 0}, 0, 3.005),
        ("IF([A] > 0, [F], 0)", {"A": "0.002"}, 3, 0.005),
        ("IF(AND([A] > 0, [G] = 1), [F], 0)", {"A": 0}, 0, 0.005),
    ],
)
def test_a_formula_gives_what_was_worked_out_by_hand(formula, changes, expected, tolerance):
    (cell,) = judged(formula, [ROW | changes])
    assert cell.expected == pytest.approx(expected)
    assert cell.fails is None if expected is None else cell.tolerance == pytest.approx(tolerance)


HUGE = " * ".join(["[G]"] * 18)
"""1e306 where G is 1e17, which is just short of what a double holds."""


@pytest.mark.parametrize(
    "formula",
    [
        "[G] * [G]",
        f"{HUGE} * [G]",
        f"{HUGE} * [G] - {HUGE} * [G]",
        f"{HUGE} * 100 / ({HUGE} * 200)",
        f"MIN({HUGE} * [G] - {HUGE} * [G], 5)",
        f"IF({HUGE} * 300 > {HUGE} * 200, 1, 2)",
        f"([A] - 10) * {HUGE}",
    ],
    ids=["beyond dollars", "infinite", "not a number", "in a divisor", "in MIN", "in a condition", "its tolerance"],
)
def test_a_formula_that_overflows_is_not_checkable(formula):
    overflowing, ordinary = judged(formula, [ROW | {"G": 10**17}, ROW | {"Result": FAR_OFF}])
    assert (overflowing.fails, ordinary.fails) == (None, True)


@pytest.mark.parametrize(
    "formula",
    [
        " * ".join(["[A] / [B]"] * 50),
        "MIN([A] * [E], 1 / " * 10 + "[B]" + ")" * 10,
        "IF([A] / [B] > [D], [C], [E] * " * 10 + "[F]" + ")" * 10,
        "-" * 198 + "[A]",
    ],
    ids=["longest", "deepest MIN", "deepest IF", "most signs"],
)
def test_a_formula_at_the_limits_runs(formula):
    assert judged(formula, [ROW])[0].expected is not None


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("=[" + "a" * 2000 + "]", "2,000 characters"),
        ("=1" + "+1" * 100, "200 parts"),
        ("=" + "(" * 11 + "1" + ")" * 11, "10 deep"),
    ],
    ids=["length", "parts", "nesting"],
)
def test_a_formula_beyond_a_limit_is_refused_with_that_limit(text, limit):
    with pytest.raises(FormulaError, match=limit):
        parse(text)


PIECES = [*"+-*/(),=<>&%![]\"'; \n.", "[A]", "[Flag]", '"yes"', "1", "0", "1e99", "x!", "report![Layout]", "{{", "--"]
PIECES += ["IF(", "MIN(", "ABS(", "AND(", "NOT(", "SUM(", "ISBLANK(", "AUCTION_ROUND(", "__import__("]


@settings(max_examples=1500)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=30))
def test_any_text_is_a_formula_that_reads_back_equal_or_gets_a_message(text):
    try:
        tree = parse(f"={text}")
    except FormulaError as error:
        assert str(error).endswith(".")
    else:
        assert parse(f"={written(tree)}") == tree


@settings(max_examples=300)
@given(st.integers(), st.lists(st.tuples(st.integers(0, 200), st.integers(0, 4), st.sampled_from(PIECES)), max_size=2))
def test_a_damaged_formula_is_a_named_mistake_or_runs(seed, wounds):
    text = as_text(random_formula(Random(seed), 2))
    for place, length, piece in wounds or [(0, 0, "[A]")]:
        text = text[: place % len(text)] + piece + text[place % len(text) + length :]
    try:
        assert len(judged(text, [ROW])) == 1
    except Mistake as mistake:
        assert mistake.line == 1
