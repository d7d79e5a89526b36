"""A section's rules, each with the sentence that says what must hold."""

from collections.abc import Iterator, Mapping

from settle_catalog import rules
from settle_catalog.files import schema
from settle_catalog.files.mistakes import Mistake, at
from settle_catalog.files.scope import Scope, about_report
from settle_catalog.formula.text import in_words
from settle_catalog.formula.tree import Call, Cell, Node, labels_in
from settle_catalog.model import Column, Section, find

_SHAPES = ("rollup", "agree", "blank", "every_hour")
_LONGEST_NAME = 180
"""A rule's name is a file's too."""


def _figure(label: str, section: Section) -> Column:
    if not (column := find(label, section.columns)).kind.is_number:
        raise Mistake(f"{column.label} is not a column of numbers.")
    return column


def _listed(labels: list[str]) -> str:
    if len(set(labels)) < len(labels):
        raise Mistake("A column is listed twice.", ("columns",))
    return "; ".join(labels)


class SectionRules:
    def __init__(self, file: schema.ReportFile, keys: schema.SectionKeys, scope: Scope) -> None:
        self._file = file
        self._keys = keys
        self._scope = scope
        self._section = scope.section
        self._prefix = keys.rule_prefix or scope.section.name
        self.formulas: dict[str, Node] = {}
        """By the label of their column."""

    def resolve(self, taken: set[str]) -> Iterator[rules.Rule]:
        """`taken` has the names of the report's other rules, and gains these."""

        def claim(rule: rules.Rule) -> rules.Rule:
            if rule.name in taken:
                raise Mistake(f'Another rule is named {rule.name}. Give this one a "rule" of its own.')
            if len(rule.name) > _LONGEST_NAME:
                raise Mistake(f'The rule would have a name of over {_LONGEST_NAME} characters. Give it a "rule".')
            taken.add(rule.name)
            return rule

        for column in self._section.printed:
            with at("columns", column.label):
                yield from map(claim, self._of_column(column, self._keys.columns[column.label]))
        for ending, keys in self._keys.rules.items():
            with at("rules", ending):
                yield claim(self._of_section(f"{self._prefix}_{ending}", keys))
        if self._section.name == next(iter(self._file.sections)):
            whose = "the ISO documents" if self._file.basis == "documented" else "its report file declares"
            words = f"Every column of {self._file.code} is one that {whose}."
            yield claim(rules.KnownColumns(f"{self._prefix}_columns_are_known", "consistency", self._file.basis, words))

    def _of_column(self, column: Column, keys: schema.ColumnKeys) -> Iterator[rules.Rule]:
        name, basis = f"{self._prefix}_{keys.rule or column.second_name or column.name}", keys.basis or self._file.basis
        if column.other_values:
            words = f"{column.label} is one of: {'; '.join(column.values)}."
            yield rules.KnownValues(f"{name}_is_known", "consistency", basis, words, column.label)
        # A section by subaccount repeats the customer's prices, and its dollars are tied to those by a roll-up.
        if keys.public_price and not self._section.by_subaccount:
            with at("public_price"):
                yield self._of_price(column, keys.public_price)
        if not keys.formula:
            if idle := {"formula", "unless", "either_sign", "rule_kind"} & keys.model_fields_set:
                raise Mistake(f'"{min(idle)}" needs a formula.', (min(idle),))
            return
        with at("formula"):
            formula = self.formulas[column.label] = self._scope.rule_formula(keys.formula)
            if column.label in labels_in(formula):
                raise Mistake(f"The formula of {column.label} names that column itself.")
        with at("unless"):
            unless = self._scope.formula(keys.unless, "condition") if keys.unless else None
        sign = ", with either sign" if keys.either_sign else ""
        words = f"{column.label} = {in_words(formula)}{sign}."
        yield rules.FormulaRule(name, keys.rule_kind, basis, words, column.label, formula, unless, keys.either_sign)

    def _of_price(self, column: Column, text: str) -> rules.Rule:
        formula = self._scope.rule_formula(text)
        if {price.label for price in self._scope.linked}.isdisjoint(labels_in(formula)):
            raise Mistake("It names no public price, such as prices![Day-Ahead LMP].")
        # No description says which public file has the price that a report prints.
        basis = "inferred" if self._file.basis == "documented" else self._file.basis
        name, words = f"{self._section.name}_{column.name}_is_public", f"{column.label} = {in_words(formula)}."
        # An idle hour prints no price.
        unless = Call("ISBLANK", (Cell(column.label),))
        return rules.FormulaRule(name, "public_price", basis, words, column.label, formula, unless)

    def _of_section(self, name: str, keys: schema.RuleKeys) -> rules.Rule:
        shapes = [shape for shape in _SHAPES if getattr(keys, shape)]
        if len(shapes) != 1:
            raise Mistake(f"A rule has just one of: {', '.join(_SHAPES)}.")
        basis = keys.basis or self._file.basis
        with at(shapes[0]):
            if keys.rollup:
                return self._rollup(name, basis, keys.rollup)
            if keys.agree:
                return self._agreement(name, basis, keys.agree)
            return self._blank(name, basis, keys.blank) if keys.blank else self._every_hour(name, basis)

    def _rollup(self, name: str, basis: rules.Basis, keys: schema.RollupKeys) -> rules.Rule:
        with at("of"):
            self._scope.require_key_of(self._section, subaccounts := self._scope.other(keys.of))
        columns = []
        for position, summed in enumerate(keys.columns):
            with at("columns", position):
                columns.append(self._summed(summed, subaccounts, self.formulas))
        words = f"The subaccounts sum to the customer's row in: {_listed([summed.column for summed in columns])}."
        return rules.Rollup(name, "rollup", basis, words, subaccounts.name, tuple(columns))

    def _summed(self, keys: schema.SummedKeys, subaccounts: Section, formulas: Mapping[str, Node]) -> rules.Summed:
        label = _figure(keys.column, self._section).label
        parts = labels_in(formulas.get(label)) if keys.rounded_in_parts else []
        if keys.rounded_in_parts and not (parts and all(_figure(part, self._section) for part in parts)):
            raise Mistake(f"{label} has no formula to give its parts.", ("rounded_in_parts",))
        with at("where"):
            where = about_report(keys.where, "condition", self._file.layouts) if keys.where else None
        with at("unless"):
            unless = self._scope.in_the_fact(keys.unless, "condition") if keys.unless else None
        theirs = _figure(keys.theirs or label, subaccounts).label
        return rules.Summed(label, theirs, keys.either_sign, where, tuple(parts), unless)

    def _agreement(self, name: str, basis: rules.Basis, keys: schema.AgreeKeys) -> rules.Rule:
        with at("also_in"):
            others = [self._scope.other(other) for other in dict.fromkeys(keys.also_in)]
        columns = []
        for position, agreed in enumerate(keys.columns):
            with at("columns", position):
                for section in (*others, self._section):
                    label = _figure(agreed.column, section).label
                    per = find(agreed.per, section.columns).label if agreed.per else None
                columns.append((label, per))
        period = "An hour" if "hour_ending" in self._section.by_name else "A day"
        words = f"{period} has one value, wherever the file repeats it, of: {_listed([label for label, _ in columns])}."
        return rules.Agreement(name, "consistency", basis, words, tuple(columns), tuple(other.name for other in others))

    def _blank(self, name: str, basis: rules.Basis, keys: schema.BlankKeys) -> rules.Rule:
        with at("where"):
            where = self._scope.in_the_fact(keys.where, "condition") if keys.where else None
        columns = []
        for position, retired in enumerate(keys.columns):
            with at("columns", position):
                label = find(retired.column, self._section.columns).label
                with at("where"):
                    own = self._scope.in_the_fact(retired.where, "condition") if retired.where else None
                columns.append((label, own or where))
        words = f"Once retired, these are blank: {_listed([label for label, _ in columns])}."
        return rules.Blank(name, "consistency", basis, words, tuple(columns))

    def _every_hour(self, name: str, basis: rules.Basis) -> rules.Rule:
        is_monthly = self._file.cadence == "monthly"
        if is_monthly and not {"hour_ending", "operating_date"} <= set(self._section.by_name):
            raise Mistake("The section needs a column of hours and one of dates.")
        if "hour_ending" not in self._section.by_name:
            raise Mistake("The section needs a column of hours.")
        period = "month" if is_monthly else "day"
        words = f"The {self._section.title} section has every hour of its {period}, or no rows."
        return rules.EveryHour(name, "completeness", basis, words)
