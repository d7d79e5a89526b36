"""The rules that are on, as data: the rows of raw_declared_rules, which dim_rules shows."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from settle_catalog.formula.factors import divisions_by_figures, is_linear_in
from settle_catalog.formula.text import with_sign_of, written
from settle_catalog.formula.tree import Cell, Operation, labels_in, walk
from settle_catalog.kinds import TEXT
from settle_catalog.markets import market_of
from settle_catalog.model import REFERENCE, Catalog, Column, Section
from settle_catalog.prices import MAY_BE_PRELIMINARY, PUBLIC_PRICES, REAL_TIME, files_of
from settle_catalog.rules import CORE_RULES, FormulaRule, Rule
from settle_catalog.tables import RawTable

RULES = RawTable(
    "raw_declared_rules",
    "One row for each rule that is switched on.",
    (
        Column("rule", TEXT, "The rule's name."),
        Column("kind", TEXT, "The kind of rule."),
        Column("report", TEXT, "The report's code. NULL for a rule of several reports."),
        Column("section", TEXT, "The section that the rule is about."),
        Column("description", TEXT, "What must hold, in words."),
        Column("basis", TEXT, "What the rule rests on."),
        Column("column_name", TEXT, "The column that a formula gives."),
        Column("formula", TEXT, "In a spreadsheet's syntax. NULL for another shape of rule."),
        Column("zero_over_zero_formula", TEXT, "The formula for a row that divides 0 by 0."),
        Column("input_labels", TEXT, "The formula's inputs as JSON strings, one to a line."),
        Column("reference_name", TEXT, "The reference value that a failed row implies."),
        Column("linked_reports", TEXT, "The other reports that the rule reads."),
        Column("first_version_note", TEXT, "What may explain a failure in a day's first version."),
    ),
    "settings",
    is_appended=False,
)


class ListedRule(NamedTuple):
    """The report and the section are None unless the rule has just one."""

    rule: Rule
    report: str | None = None
    section: Section | None = None


def listed_rules(catalog: Catalog) -> Iterator[ListedRule]:
    found = [
        ListedRule(rule, report.code, section)
        for report in catalog.reports.values()
        for section in report.sections
        for rule in section.rules
    ]
    for rule in CORE_RULES:
        reports = catalog.downloads if rule.is_for_downloads else []
        found.append(
            ListedRule(rule, reports[0].code, reports[0].sections[0]) if len(reports) == 1 else ListedRule(rule)
        )
    return (listed for listed in found if listed.rule.name not in catalog.rules_off)


def inputs_of(rule: FormulaRule) -> list[str]:
    """The labels of the figures that a finding shows. Where either sign will do, the printed sign is one."""
    return labels_in(rule.formula, Cell(rule.column) if rule.either_sign else None)


def _outside_cells(section: Section, rule: FormulaRule) -> list[Cell]:
    read = labels_in(rule.formula, rule.unless)
    return [column.value for column in section.linked if column.label in read and isinstance(column.value, Cell)]


def reports_read_by(section: Section, rule: FormulaRule) -> list[str]:
    return sorted({cell.over.report for cell in _outside_cells(section, rule) if cell.over and cell.over.report})


def markets_read_by(section: Section, rule: FormulaRule) -> list[str]:
    """Those of its public prices."""
    return sorted({PUBLIC_PRICES[cell.label].market for cell in _outside_cells(section, rule) if not cell.over})


def reference_of(section: Section, rule: FormulaRule) -> Column | None:
    """A reference value may be what is wrong. This is the input that holds one, if a row can be solved for it."""
    for column in (section.by_label[label] for label in labels_in(rule.formula)):
        sources = {node.section for node in walk(column.value) if isinstance(node, Cell)} if column.value else set()
        if REFERENCE in sources and not rule.either_sign and is_linear_in(rule.formula, column.label):
            return column
    return None


def _formula_columns(code: str, section: Section, rule: FormulaRule) -> dict[str, str | None]:
    def as_shown(guarded: bool) -> str:
        text = written(rule.formula, guarded=guarded)
        return with_sign_of(rule.column, text) if rule.either_sign else text

    divisions, reference = divisions_by_figures(rule.formula), reference_of(section, rule)
    files = [files_of(market_of(code))[market] for market in markets_read_by(section, rule)]
    is_one_share = divisions == 1 and isinstance(rule.formula, Operation) and rule.formula.operator == "/"
    return {
        "column_name": rule.column,
        "formula": as_shown(guarded=False),
        "zero_over_zero_formula": "0" if is_one_share else as_shown(guarded=True) if divisions else None,
        "input_labels": "\n".join(json.dumps(label, ensure_ascii=False) for label in inputs_of(rule)),
        "reference_name": reference.label if reference else None,
        "linked_reports": " and ".join(reports_read_by(section, rule)) or None,
        "first_version_note": MAY_BE_PRELIMINARY if REAL_TIME in files else None,
    }


def rule_records(catalog: Catalog) -> list[dict[str, str | None]]:
    records = []
    for rule, report, section in sorted(listed_rules(catalog), key=lambda listed: listed.rule.name):
        record: dict[str, str | None] = dict.fromkeys(column.name for column in RULES.columns)
        record |= {"rule": rule.name, "kind": rule.kind, "description": rule.description or None, "basis": rule.basis}
        record |= {"report": report, "section": section.name if section else None}
        records.append(
            record | _formula_columns(report, section, rule)
            if report and section and isinstance(rule, FormulaRule)
            else record
        )
    return records
