"""A section's check model: each column that has a formula, beside what the formula gives and its tolerance."""

from collections.abc import Collection

from settle_catalog.dbt.billing import sign_as_recomputed
from settle_catalog.dbt.layout import (
    Jinja,
    call,
    comment,
    indented,
    named,
    ref,
    select,
    select_list,
    set_variable,
    with_ctes,
    wrapped,
)
from settle_catalog.dbt.rows import (
    as_json,
    identity_columns,
    in_layouts,
    input_rounding,
    input_value,
    kind_unless_dollars,
    not_checkable,
    rounding,
    rows_model,
    waits_for,
)
from settle_catalog.flow import inputs_of_amount
from settle_catalog.formula.factors import with_value
from settle_catalog.formula.recomputation import Error, Recomputation, Term, error_sql, plus
from settle_catalog.formula.sql import Sql, infix
from settle_catalog.formula.tree import Cell
from settle_catalog.model import Column, Report, Section
from settle_catalog.quoting import identifier
from settle_catalog.rule_list import inputs_of, markets_read_by, reference_of, reports_read_by
from settle_catalog.rules import FormulaRule

_SUFFIXES = ("expected", "tolerance", "is_zero_over_zero", "implies")
_LONGEST_VIEW = 30_000
"""Spark's metastore holds 32,700 characters of a view."""


class CheckModel:
    def __init__(self, report: Report, section: Section, rules_off: Collection[str]) -> None:
        self.section = section
        self.formulas: dict[str, dict[str, object]] = {}
        """What the macro `formulas` needs to know of each rule."""
        self.most_inputs = 0
        self._report = report
        self._rules = [rule for rule in section.rules if isinstance(rule, FormulaRule) and rule.name not in rules_off]
        self._shown = dict.fromkeys(["version_id", "source_line", "operating_date", *identity_columns(section)])
        """The names of the fact's columns that the model passes on."""
        self._figures: dict[str, Column] = {}
        """The columns that formulas read. Within the model, each one's name is that of its double."""
        self._working: dict[str, str] = {}
        """What else is worked out from the fact's own columns."""
        self._roundings: dict[str, str] = {}
        self._results: list[tuple[FormulaRule, dict[str, str]]] = []
        columns = (*section.columns, *section.derived, *section.linked)
        self._taken = {name for column in columns for name in (column.name, column.places.name)}
        self._recomputation = Recomputation(self._as_term, self._as_tested, lambda name: name.replace("_", "__"))
        self._unpriced = list(section.line_items if report.has_line_items else ())
        """The line items that no price's rule has counted as checked yet."""
        for rule in self._rules:
            self._add(rule)

    def _as_tested(self, cell: Cell) -> tuple[str, Column]:
        column = self.section.by_label[cell.label]
        if column.kind.is_number:
            return self._as_term(cell).value.text, column
        self._shown[column.name] = None
        return identifier(column.name), column

    def _as_term(self, cell: Cell) -> Term:
        column = self.section.by_label[cell.label]
        self._shown[column.name] = None
        self._figures[column.name] = column
        return Term(Sql(identifier(column.name)), self._error(input_rounding(self.section, column)))

    def _error(self, error: Error) -> Error:
        """A rounding that varies by row gets a name, which all the columns that are rounded alike share."""
        if not isinstance(error, Sql):
            return error
        name = self._roundings.setdefault(error.text, f"rounding__{len(self._roundings) + 1}")
        self._working[name] = error.text
        return Sql(name)

    def _printed(self, name: str) -> str:
        return identifier(f"{name}__printed" if name in self._figures else name)

    def _stem(self, rule: FormulaRule, column: Column) -> str:
        """What the rule's columns are named after: the checked column, unless a report or another rule has the name."""
        stem = column.name
        while any(f"{stem}_{suffix}" in self._taken for suffix in _SUFFIXES):
            stem = rule.name if stem == column.name != rule.name else f"{stem}_rule"
        self._taken.update(f"{stem}_{suffix}" for suffix in _SUFFIXES)
        return stem

    def _implied(self, rule: FormulaRule, reference: Column, reported: str) -> str:
        """The reference value that would make the row right."""
        at_zero, at_one = (
            self._recomputation.term(with_value(rule.formula, reference.label, value)).value for value in (0, 1)
        )
        excess, slope = infix("-", Sql(f"cast({reported} as double)"), at_zero), infix("-", at_one, at_zero)
        return f"({excess.text}) / nullif({slope.text}, 0)"

    def _dollars_priced_by(self, rule: FormulaRule) -> Sql | None:
        """For the coverage. An amount that has two prices counts with the first."""
        items = [item for item in self._unpriced if rule.column in inputs_of_amount(self.section, item)]
        self._unpriced = [item for item in self._unpriced if item not in items]
        self._shown |= dict.fromkeys(item.amount.name for item in items)
        amounts = (f"{'-' if item.sign < 0 else ''}coalesce({identifier(item.amount.name)}, 0)" for item in items)
        return Sql(" + ".join(amounts)) if items else None

    def _of_outside(self, rule: FormulaRule) -> dict[str, object]:
        reports = reports_read_by(self.section, rule)
        sources = [f"{name.lower()}__source" for name in (*reports, *markets_read_by(self.section, rule))]
        self._shown |= dict.fromkeys([*sources, *(waits_for([code]) for code in reports)])
        of_price = {"priced": self._dollars_priced_by(rule), "is_price": True} if rule.kind == "public_price" else {}
        return {"sources": sources or None, "waits": Sql(waits_for(reports)) if reports else None, **of_price}

    def _add(self, rule: FormulaRule) -> None:
        section, column = self.section, self.section.by_label[rule.column]
        stem, reference = self._stem(rule, column), reference_of(section, rule)
        earlier_shares = len(self._recomputation.shares_of_nothing)
        result = self._recomputation.term(rule.formula)
        shares = self._recomputation.shares_of_nothing[earlier_shares:]
        self._shown[column.name] = None
        if rule.either_sign or reference:
            self._figures[column.name] = column

        expected = result.value.text
        if unless := not_checkable(self._report, section, rule):
            self._working[flag := identifier(f"{stem}__is_not_checkable")] = unless
            expected = f"case when not {flag} then {expected} end"
        if rule.either_sign:
            expected = f"case when {self._printed(column.name)} < 0 then -1 else 1 end * abs({expected})"
        own_rounding = self._error(rounding(section, column))
        results = {"expected": expected, "tolerance": error_sql(plus(result.error, own_rounding)).text}
        if shares:
            results["is_zero_over_zero"] = " or ".join(shares)
        if reference:
            results["implies"] = self._implied(rule, reference, self._printed(column.name))
        self._results.append((rule, {identifier(f"{stem}_{suffix}"): sql for suffix, sql in results.items()}))

        inputs = [section.by_label[label] for label in inputs_of(rule)]
        self._shown |= dict.fromkeys(shown.or_zero.name for shown in inputs if shown.value_or_zero)
        if any(shown.layouts for shown in (column, *inputs)):
            self._shown["layout"] = None
        self.most_inputs = max(self.most_inputs, len(inputs))
        self.formulas[rule.name] = {
            "column": column.name,
            "stem": stem if stem != column.name else None,
            "kind": kind_unless_dollars(column),
            "billed": (rule.kind != "public_price" and sign_as_recomputed(self._report, section, column)) or None,
            "divides": bool(shares) or None,
            "applies": Sql(applies) if (applies := in_layouts(column)) else None,
            "reference": Sql(identifier(reference.name)) if reference else None,
            "inputs": [
                Sql(as_json(identifier(shown.name) if shown == column else input_value(shown), shown))
                for shown in inputs
            ],
        } | self._of_outside(rule)

    def _figure_list(self, plain: list[str]) -> list[str]:
        listed = [identifier(name) for name in self._shown if name not in self._figures]
        for name, column in self._figures.items():
            if name not in plain:
                listed.append(f"cast({input_value(column)} as double) as {identifier(name)}")
                listed.append(f"{identifier(name)} as {self._printed(name)}")
        listed += [f"{sql} as {name}" for name, sql in self._working.items()]
        return listed

    def sql(self) -> str:
        plain = [name for name, column in self._figures.items() if input_value(column) == identifier(name)]
        checked_names = [self.section.by_label[rule.column].name for rule in self._rules]
        inputs = [name for name in plain if name not in checked_names]
        checked_inputs = [name for name in plain if name in checked_names]
        figures = self._figure_list(plain)
        figures += [call("as_doubles", Jinja("inputs"))] if inputs else []
        figures += [call("as_doubles", checked_inputs)] if checked_inputs else []
        ctes = {"figures": select(figures, f"from {ref(rows_model(self.section))}")}
        for number, stage in enumerate(self._recomputation.stages, 1):
            parts = (f"{sql} as {name}" for name, sql in stage.items())
            ctes[f"stage_{number}"] = select(["*", *parts], f"from {list(ctes)[-1]}")

        printed = {name: named(self._printed(name), identifier(name)) for name in self._shown if name not in inputs}
        checked = []
        for rule, results in self._results:
            columns = [printed.pop(self.section.by_label[rule.column].name, None)]
            columns += [wrapped(f"{sql} as {name}") for name, sql in results.items()]
            checked.append(f"\n{comment(rule.description)}" + ",\n".join(filter(None, columns)))
        passed_on = select_list([*printed.values(), *([call("as_printed", Jinja("inputs"))] if inputs else [])])
        listed = indented(",\n".join([passed_on, *checked]))
        sql = with_ctes(ctes, f"select\n{listed}\nfrom {list(ctes)[-1]}")
        if inputs:
            sql = f"{set_variable('inputs', inputs)}\n{sql}"
        # What the macros add at most, for each figure and for each column that a file may lack.
        added = sum(6 * len(name) + 80 for name in plain)
        added += 60 * sum(sql.count(f"'{section.name}.") for section in self._report.sections)
        return sql if len(sql) + added <= _LONGEST_VIEW else f"{{{{ config(materialized='ephemeral') }}}}\n\n{sql}"
