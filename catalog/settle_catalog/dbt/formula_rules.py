"""The model of a rule that recomputes a column."""

from collections.abc import Iterator
from dataclasses import replace

from settle_catalog.dbt.billing import sign_as_recomputed
from settle_catalog.dbt.layout import ref, select
from settle_catalog.dbt.rows import (
    identity_columns,
    in_layouts,
    input_rounding,
    input_value,
    is_excepted,
    lacks_any,
    rounding,
)
from settle_catalog.dbt.rule_model import Check, RuleModel, as_json, with_either_sign
from settle_catalog.formula.factors import is_linear_in, with_value
from settle_catalog.formula.recomputation import Error, Recomputation, Term, error_sql, plus
from settle_catalog.formula.sql import Sql, infix
from settle_catalog.formula.text import written
from settle_catalog.formula.tree import Cell, Operation, labels_in, walk
from settle_catalog.model import REFERENCE, Column, Report, Section
from settle_catalog.quoting import identifier, literal, macro_call
from settle_catalog.rules import FormulaRule


class _Figures:
    """The first CTE: each input as a double under its own name, beside the figure that is printed."""

    def __init__(self, model: RuleModel) -> None:
        self._model = model
        names = ("version_id", "source_line", "operating_date", "layout", *identity_columns(model.section))
        self.columns = {identifier(name): identifier(name) for name in names}
        self._identity = set(self.columns)
        self._names: dict[tuple[str, str], str] = {}

    def add(self, column: Column, suffix: str, sql: str) -> str:
        if (column.name, suffix) not in self._names:
            name = self._names[column.name, suffix] = self._model.fresh_name(f"{column.name}_{suffix}")
            self.columns[name] = sql
        return self._names[column.name, suffix]

    def as_printed(self, cell: Cell) -> tuple[str, Column]:
        column = self._model.section.by_label[cell.label]
        if not column.kind.is_number:
            return self.columns.setdefault(identifier(column.name), identifier(column.name)), column
        return self.add(column, "printed", input_value(column)), column

    def error(self, column: Column, error: Error) -> Error:
        return Sql(self.add(column, "rounding", error.text)) if isinstance(error, Sql) else error

    def as_term(self, cell: Cell) -> Term:
        column = self.as_printed(cell)[1]
        name, figure = identifier(column.name), f"cast({input_value(column)} as double)"
        if name in self._identity:
            name = self.add(column, "figure", figure)
        self.columns[name] = figure
        return Term(Sql(name), self.error(column, input_rounding(self._model.section, column)))


def _billed(report: Report, section: Section, column: Column, reported: str) -> str | None:
    sign = sign_as_recomputed(report, section, column)
    return f"{'-' * (sign < 0)}{macro_call('to_the_cent', reported)}" if sign else None


def _printed_sources(report: Report, section: Section, column: Column) -> Iterator[tuple[Section, Column]]:
    """The columns of the file that a column of the fact is taken from."""
    if column in section.columns:
        yield section, column
    for cell in (it for it in walk(column.value) if isinstance(it, Cell)) if column.value else ():
        source = report.section(cell.section) if cell.section and cell.section != REFERENCE else section
        if (found := source.by_label.get(cell.label)) in source.columns:
            yield source, found


def not_checkable(report: Report, section: Section, rule: FormulaRule) -> str | None:
    """A column that the file lacks is not a blank one, which might count as zero."""
    conditions = [is_excepted(section, rule.unless)] if rule.unless else []
    if not report.is_strict:
        inputs = map(section.by_label.__getitem__, labels_in(rule.formula, rule.unless))
        needed = [section.by_label[rule.column], *(it for it in inputs if not (it.optional and it.blank_is_zero))]
        conditions.append(lacks_any(found for it in needed for found in _printed_sources(report, section, it)))
    return " or ".join(conditions) or None


def _implied_reference(
    section: Section, rule: FormulaRule, figures: _Figures, recomputation: Recomputation, reported: str
) -> str | None:
    """A reference value may be what is wrong, so a finding says which one would make the row right."""
    for column in map(section.by_label.__getitem__, labels_in(rule.formula)):
        sources = {it.section for it in walk(column.value) if isinstance(it, Cell)} if column.value else set()
        if REFERENCE in sources and not rule.either_sign and is_linear_in(rule.formula, column.label):
            at_zero, at_one = (recomputation.term(with_value(rule.formula, column.label, it)).value for it in (0, 1))
            excess, slope = infix("-", Sql(f"cast({reported} as double)"), at_zero), infix("-", at_one, at_zero)
            implied = f"try_cast(({excess.text}) / nullif({slope.text}, 0) as decimal(18, 4))"
            given = f"cast({figures.add(column, 'given', identifier(column.name))} as decimal(18, 4))"
            return (
                f"{literal(f'The row implies a {column.label} of ')} || cast({implied} as string) "
                f"|| ', where the reference value is ' || cast({given} as string) || '.'"
            )
    return None


def formula_model(model: RuleModel, rule: FormulaRule) -> str:
    section, figures = model.section, _Figures(model)
    column = section.by_label[rule.column]
    reported = figures.add(column, "printed", identifier(column.name))
    recomputation = Recomputation(figures.as_term, figures.as_printed, model.fresh_name)
    result = recomputation.term(rule.formula)
    expected, shares = result.value.text, list(recomputation.shares_of_nothing)
    if unless := not_checkable(model.report, section, rule):
        expected = f"case when not {figures.add(column, 'is_not_checkable', unless)} then {expected} end"
    inputs = (figures.as_printed(Cell(label)) for label in labels_in(rule.formula))
    check = Check(
        column,
        reported,
        expected,
        error_sql(plus(result.error, figures.error(column, rounding(section, column)))).text,
        applies=in_layouts(column),
        billed=_billed(model.report, section, column, reported),
        formula=written(rule.formula),
        inputs={of.label: as_json(held, of) for held, of in inputs},
        detail=_implied_reference(section, rule, figures, recomputation, reported),
    )
    if shares:
        is_one_share = len(shares) == 1 and isinstance(rule.formula, Operation) and rule.formula.operator == "/"
        of_nothing = shares[0] if len(shares) == 1 else " or ".join(f"({share})" for share in shares)
        check = replace(check, other_formula=(of_nothing, "0" if is_one_share else written(rule.formula, guarded=True)))
        if is_one_share and not check.detail:
            words = "There is no load to share by, so nothing is due."
            check = replace(check, detail=f"case when {of_nothing} then '{words}' end")
    model.ctes["figures"] = select(figures.columns, f"from {ref(f'fct_{section.name}')}", f"where {model.is_new}")
    for number, stage in enumerate(recomputation.stages, 1):
        parts = (f"{sql} as {name}" for name, sql in stage.items())
        model.ctes[f"stage_{number}"] = select(["*", *parts], f"from {list(model.ctes)[-1]}")
    return model.sql([with_either_sign(check) if rule.either_sign else check])
