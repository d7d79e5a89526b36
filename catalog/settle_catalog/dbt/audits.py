"""A report's audit: a call of a macro of rule_shapes.sql for each check model, and for each rule of another shape."""

import json
from collections.abc import Collection, Sequence

from settle_catalog import rules
from settle_catalog.dbt.checks import CheckModel
from settle_catalog.dbt.layout import SET_STALE, STALE, Jinja, call, set_variable, union, with_ctes
from settle_catalog.dbt.rows import (
    as_json,
    identity_columns,
    in_layouts,
    input_rounding,
    input_value,
    is_excepted,
    kind_unless_dollars,
    lacks_any,
    printed,
    rounding,
    section_of,
)
from settle_catalog.formula.recomputation import error_sql, plus
from settle_catalog.formula.sql import Sql, as_sql
from settle_catalog.formula.text import with_sign_of
from settle_catalog.formula.tree import labels_in
from settle_catalog.model import Report, Section
from settle_catalog.quoting import identifier, literal
from settle_catalog.spelling import fold

_INCREMENTAL = "{{ replaces_stale_days() }}\n\n"
_STORED = "{{ rows_to_store('results') }}"


def _variable(section: Section) -> Jinja:
    return Jinja(f"{section.name}_rows")


def _summed(report: Report, section: Section, split: Section, summed: rules.Summed) -> dict[str, object]:
    column, theirs = section.by_label[summed.column], split.by_label[summed.theirs]
    parts = [input_rounding(section, section.by_label[part]) for part in summed.parts]
    applies = as_sql(summed.where, printed(section)) if summed.where else in_layouts(column)
    unless = [is_excepted(section, summed.unless)] if summed.unless else []
    if not report.is_strict:
        unless.append(lacks_any([(section, column), (split, theirs)]))
    if column.optional and not report.is_strict:
        # A file is not judged on a column that it need not have.
        is_there = f"not {lacks_any([(section, column)])}"
        applies = f"({applies}) and {is_there}" if applies else is_there
    own_figure = f"coalesce(cast({as_json(identifier(column.name), column)} as string), 'null')"
    either_sign = {
        "formula": with_sign_of(column.label, "[Sum of the subaccounts]"),
        "input": Sql(f"{literal(f', {json.dumps(column.label, ensure_ascii=False)}: ')} || {own_figure}"),
    }
    return {
        "label": column.label,
        "column": column.name,
        "kind": kind_unless_dollars(column),
        "rounding": error_sql(plus(*parts) if parts else rounding(section, column)),
        "theirs": Sql(input_value(theirs)) if input_value(theirs) != identifier(column.name) else None,
        "applies": Sql(applies) if applies else None,
        "unless": Sql(f"({' or '.join(unless)})") if unless else None,
        "either_sign": either_sign if summed.either_sign else None,
    }


def _rollup(report: Report, section: Section, rule: rules.Rollup) -> str:
    split = report.section(rule.subaccounts)
    shared = [name for name in identity_columns(section) if name in split.by_name and name not in section.key]
    labels = (label for summed in rule.columns for label in (*summed.parts, *labels_in(summed.unless, summed.where)))
    read = [section.by_label[label] for label in labels]
    rounded = [*read, *(section.by_label[summed.column] for summed in rule.columns)]
    read += [section.by_label[label] for column in rounded for label in labels_in(column.rounding)]
    read += [column.places for column in rounded if column.kind.has_places]
    summed_labels = {summed.column for summed in rule.columns}
    return call(
        "rollup",
        rule.name,
        _variable(section),
        STALE,
        of=split.name,
        shared=(shared if report.is_strict else [*shared, "absent_columns"]) or None,
        reads=list(dict.fromkeys(column.name for column in read if column.label not in summed_labels)) or None,
        blank_keys=[name for name in section.key if not section.by_name[name].required] or None,
        columns=[_summed(report, section, split, summed) for summed in rule.columns],
    )


def _agreement(report: Report, section: Section, rule: rules.Agreement) -> str:
    others = [report.section(name) for name in rule.also_in]
    columns = [(section.by_label[label], section.by_label[per] if per else None) for label, per in rule.columns]
    renamed: dict[str, dict[str, str]] = {}
    for other in others:
        for column in (column for pair in columns for column in pair if column):
            if (name := other.by_header[fold(column.label)].name) != column.name:
                renamed.setdefault(other.name, {})[column.name] = name
    kinds = [column.kind for column, _ in columns]
    is_small = all(kind.type == "decimal" and kind.precision - kind.scale <= 9 for kind in kinds)
    return call(
        "agreement",
        rule.name,
        [_variable(each) for each in (section, *others)],
        STALE,
        type=None if is_small else "decimal(28, 9)",
        renamed=renamed or None,
        columns=[
            {"label": column.label, "column": column.name, "kind": kind_unless_dollars(column), "per": per and per.name}
            for column, per in columns
        ],
    )


def _blank(section: Section, rule: rules.Blank) -> str:
    columns = [
        {
            "label": label,
            "column": section.by_label[label].name,
            "is_text": not section.by_label[label].kind.is_number or None,
            "applies": Sql(as_sql(where, printed(section))) if where else None,
        }
        for label, where in rule.columns
    ]
    return call("blank", rule.name, _variable(section), STALE, columns)


def _every_hour(report: Report, section: Section, rule: rules.EveryHour) -> str:
    when = [column.name for column in section.columns if column.name in ("operating_date", "hour_ending")]
    key = [name for name in section.key if name in when] or when
    return call(
        "every_hour",
        rule.name,
        _variable(section),
        STALE,
        section.by_name["hour_ending"].label,
        key=key if key != ["hour_ending"] else None,
        is_monthly=report.cadence == "monthly" or None,
    )


def _cells(report: Report, section: Section, rule: rules.Rule) -> str:
    match rule:
        case rules.Rollup():
            return _rollup(report, section, rule)
        case rules.Agreement():
            return _agreement(report, section, rule)
        case rules.Blank():
            return _blank(section, rule)
        case rules.EveryHour():
            return _every_hour(report, section, rule)
        case rules.KnownValues():
            column = section.by_label[rule.column]
            return call("known_values", rule.name, _variable(section), STALE, column.label, column.name, column.values)
        case rules.KnownColumns():
            return call("known_columns", rule.name, report.code, STALE, is_documented=rule.basis == "documented")
    raise AssertionError(f"No macro judges {rule}.")


def audit_model(report: Report, checks: Sequence[CheckModel], rules_off: Collection[str]) -> str:
    cells = [call("formulas", _variable(check.section), STALE, check.formulas) for check in checks]
    cells += [
        _cells(report, section, rule)
        for section in report.sections
        for rule in section.rules
        if rule.name not in rules_off and not isinstance(rule, rules.FormulaRule)
    ]
    if not cells:
        return _INCREMENTAL + with_ctes({"results": "{{ empty_audit() }}"}, _STORED)
    sections = "".join(set_variable(_variable(section), section_of(section)) for section in report.sections)
    audit = call("audit_of", "cells", most_inputs=max((check.most_inputs for check in checks), default=0))
    return f"{_INCREMENTAL}{SET_STALE}{sections}\n{with_ctes({'cells': union(cells), 'results': audit}, _STORED)}"
