"""A file that fits the schema, made into a report."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from settle_catalog.files.columns import printed_section
from settle_catalog.files.derived import derive
from settle_catalog.files.downloads import as_download
from settle_catalog.files.line_items import line_item
from settle_catalog.files.mistakes import Mistake, at
from settle_catalog.files.schema import ReportFile, WatchKeys
from settle_catalog.files.scope import Scope
from settle_catalog.files.section_rules import SectionRules
from settle_catalog.files.wide import with_hours_marked, with_hours_spread
from settle_catalog.formula.tree import Cell, Text
from settle_catalog.model import ONLY_LAYOUT, PRICES, REFERENCE, REPORT, Column, Report, Section, Watch
from settle_catalog.prices import prices_of
from settle_catalog.spelling import fold, suggestion


def resolve_report(written: ReportFile) -> Report:
    file, market = with_hours_spread(written), written.market
    if not re.fullmatch(market.code_pattern, file.code):
        cause = f'"{file.code}" is no code of a report of {market.code}, which is {market.code_in_words}.'
        raise Mistake(cause, ("code",))
    printed = {}
    for name, keys in file.sections.items():
        with at("sections", name):
            if name in (REPORT, REFERENCE):
                raise Mistake(f'Formulas have another use for "{name}". Choose another name for the section.')
            section = with_hours_marked(market, written.sections[name], printed_section(file, name, keys))
            printed[name] = as_download(file, keys, section) if market.versions_by_day else section
    rule_names: set[str] = set()
    sections = []
    for name, section in printed.items():
        with at("sections", name):
            sections.append(_completed(file, Scope(section, printed, file.layouts), rule_names))
    for first, second in combinations(sections, 2):
        with at("sections", second.name):
            _refuse_doubling(file, first, second)
    layouts = tuple(file.layouts) or (ONLY_LAYOUT,)
    return Report(
        file.code,
        market,
        file.title,
        file.cadence,
        tuple(sections),
        layouts,
        last_date=file.last_date,
        download_name=file.download_name,
        basis=file.basis,
        is_strict=file.strict,
        description=file.description,
        detail_of=file.detail_of,
        invoice_lines=tuple(_invoice_lines(file, sections)),
        invoice_line_holds_more=file.invoice_line_holds_more,
        invoice_line_may_pay_less=file.invoice_line_may_pay_less,
    )


def _invoice_lines(file: ReportFile, sections: list[Section]) -> Iterator[tuple[str, str | None]]:
    names = [item.name for section in sections for item in section.line_items]
    fixed = [name.value for name in names if isinstance(name, Text)]
    lines = {file.invoice_line: []} if isinstance(file.invoice_line, str) else file.invoice_line or {}
    for line, items in lines.items():
        for item in items:
            # A line item that each row names for itself cannot be known here.
            if len(fixed) == len(names) and fold(item) not in map(fold, fixed):
                raise Mistake(f'"{item}" is no line item. {suggestion(item, fixed)}', ("invoice_line", line))
        yield from ((line, item) for item in items or (None,))


def _completed(file: ReportFile, scope: Scope, rule_names: set[str]) -> Section:
    keys = file.sections[scope.section.name]
    for label, derived in keys.derived.items():
        with at("derived", label):
            derive(scope, label, derived)
    resolver = SectionRules(file, keys, scope)
    rules = tuple(resolver.resolve(rule_names))
    items, watched = [], []
    for column in scope.section.printed:
        if item := keys.columns[column.label].line_item:
            with at("columns", column.label, "line_item"):
                items.append(line_item(scope, column, item, resolver.formulas))
        if (watch := keys.columns[column.label].watch) and not scope.section.by_subaccount:
            with at("columns", column.label, "watch"):
                watched.append(_watch(scope, column, watch))
    known = prices_of(file.market)
    for cell in (column.value for column in scope.linked):
        if isinstance(cell, Cell) and cell.section == PRICES and cell.label not in known:
            raise Mistake(f'{file.market.name} has no price "{cell.label}". {suggestion(cell.label, known)}')
    section = replace(scope.section, derived=tuple(scope.derived), linked=tuple(scope.linked))
    return replace(section, line_items=tuple(items), rules=rules, watched=tuple(watched))


def _watch(scope: Scope, column: Column, keys: WatchKeys) -> Watch:
    section = scope.section
    if column.kind.name != "mw" or not section.entity_id or "hour_ending" not in section.by_name or section.interval:
        raise Mistake("The watchlist follows a column of the kind mw, in rows that each have an hour and an entity.")
    return Watch(column, scope.in_the_fact(keys.price, "number") if keys.price else None)


def _refuse_doubling(file: ReportFile, first: Section, second: Section) -> None:
    if file.strict and set(first.by_header) == set(second.by_header):
        raise Mistake(f"It has the same columns as {first.name}, and a strict report's sections are known by those.")
    shared = {item.name for item in first.line_items} & {item.name for item in second.line_items}
    split = [section for section in (first, second) if "subaccount_id" in section.by_name]
    if shared and len(split) == 1 and not (first.by_subaccount or second.by_subaccount):
        raise Mistake(
            f"It has a line item that {first.name} has too, so the dollars would count twice. If {split[0].name} only "
            'splits them, give it "by_subaccount: true". If not, give the line items different names.'
        )
