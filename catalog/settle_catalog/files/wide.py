"""A column that a wide report prints once for each hour, made into a column for each hour."""

import re
from dataclasses import replace

from settle_catalog.files.mistakes import Mistake, at
from settle_catalog.files.schema import ColumnKeys, ReportFile, SectionKeys
from settle_catalog.formula.text import bracketed
from settle_catalog.kinds import KINDS
from settle_catalog.markets import REPEATED_HOUR, SKIPPED_HOUR, Market
from settle_catalog.model import Section
from settle_catalog.spelling import sql_name

_MAY_LACK = (REPEATED_HOUR, SKIPPED_HOUR, "03")
"""The hours whose columns are blank on a day without them."""


def _headers(market: Market, start: str) -> dict[str, str]:
    """By the tables' label for each hour."""
    hours = [f"{hour:02}" for hour in range(1, 25)]
    printed = dict(zip(hours, hours, strict=True)) | {REPEATED_HOUR: market.repeated_hour}
    return {hour: f"{start} {printed[hour]}" for hour in sorted(printed)}


def _respelt(formula: str | None, cells: dict[str, str]) -> str | None:
    for old, new in cells.items():
        formula = formula and re.sub(re.escape(old), new.replace("\\", r"\\"), formula, flags=re.IGNORECASE)
    return formula


def _with_cells(keys: ColumnKeys, cells: dict[str, str]) -> ColumnKeys:
    changes: dict[str, object] = {
        name: _respelt(getattr(keys, name), cells) for name in {"formula", "unless"} & keys.model_fields_set
    }
    if item := keys.line_item:
        changes["line_item"] = item.model_copy(
            update={name: _respelt(getattr(item, name), cells) for name in ("quantity", "rate")}
        )
    return keys.model_copy(update=changes)


def _of_hour(label: str, keys: ColumnKeys, hour: str) -> ColumnKeys:
    suffix, item = hour.lower(), keys.line_item
    changes: dict[str, object] = {
        "name": f"{keys.name or sql_name(label)}_{suffix}",
        "rule": keys.rule and f"{keys.rule}_{suffix}",
        "line_item": item and item.model_copy(update={"name": item.name or label}),
    }
    if hour in _MAY_LACK:
        changes |= {"required": False, "optional": hour == REPEATED_HOUR, "blank_is_zero": KINDS[keys.kind].is_number}
    return keys.model_copy(update=changes)


def _spread(market: Market, keys: SectionKeys) -> SectionKeys:
    wide = {label: _headers(market, column.by_hour) for label, column in keys.columns.items() if column.by_hour}
    if not wide:
        return keys
    sums = {f"SUM({bracketed(label)})": f"SUM({', '.join(map(bracketed, of.values()))})" for label, of in wide.items()}
    columns = {}
    for label, column in keys.columns.items():
        if column.kind == "hour":
            raise Mistake("A section has either a column of hours or columns by hour.", ("columns", label))
        if label not in wide:
            columns[label] = _with_cells(column, sums)
        for hour, header in wide.get(label, {}).items():
            same_hour = {bracketed(other): bracketed(headers[hour]) for other, headers in wide.items()}
            columns[header] = _of_hour(label, _with_cells(column, sums | same_hour), hour)
    return keys.model_copy(update={"columns": columns})


def with_hours_spread(file: ReportFile) -> ReportFile:
    """In a formula, the label stands for the column of the formula's own hour, and its SUM for all of them."""
    sections = {}
    for name, keys in file.sections.items():
        with at("sections", name):
            sections[name] = _spread(file.market, keys)
    return file.model_copy(update={"sections": sections})


def with_hours_marked(market: Market, keys: SectionKeys, section: Section) -> Section:
    """`keys` are as the file has them."""
    marks = {
        header: (label, hour)
        for label, column in keys.columns.items()
        if column.by_hour
        for hour, header in _headers(market, column.by_hour).items()
    }
    if not marks:
        return section
    return replace(section, columns=tuple(replace(own, of_hour=marks.get(own.label)) for own in section.columns))
