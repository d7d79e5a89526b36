"""The rules and flows between reports, added once every report file has been read."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from settle_catalog.files.mistakes import Mistake, at
from settle_catalog.files.schema import ByAssetKeys, LinkKeys, ReportFile
from settle_catalog.files.scope import Scope
from settle_catalog.flow import formulas_of, inputs_of_amount, inputs_within
from settle_catalog.formula.factors import signed_terms
from settle_catalog.formula.parser import parse
from settle_catalog.formula.text import in_words
from settle_catalog.formula.tree import Cell, Text, labels_in
from settle_catalog.model import (
    AssetPlacing,
    Catalog,
    Column,
    Flow,
    LineItem,
    LineOfRecord,
    Outflow,
    Report,
    Section,
    find,
)
from settle_catalog.rules import Basis, FormulaRule
from settle_catalog.spelling import fold, suggestion


def _with_section(report: Report, section: Section) -> Report:
    return replace(report, sections=tuple(section if old.name == section.name else old for old in report.sections))


def _target(reports: Mapping[str, Report], text: str) -> tuple[Report, Section, Column]:
    cell = parse(text if text.startswith("=") else f"={text}")
    if not isinstance(cell, Cell) or not cell.section or cell.over:
        raise Mistake("Name the column with its section, as in example_hourly![Load].")
    owners = {section.name: report for report in reports.values() for section in report.sections}
    if cell.section not in owners:
        raise Mistake(f'There is no section "{cell.section}". {suggestion(cell.section, owners)}')
    section = owners[cell.section].section(cell.section)
    if not (column := find(cell.label, section.columns)).kind.is_number:
        raise Mistake(f"{column.label} is not a column of numbers.")
    return owners[cell.section], section, column


def _rule(scope: Scope, column: Column, name: str, keys: LinkKeys, basis: Basis) -> tuple[FormulaRule, list[Flow]]:
    assert keys.rule
    if column.label in formulas_of(scope.section):
        raise Mistake(f"{column.label} has a formula or a rule already, and a column may have one.")
    with at("rule"):
        formula = scope.rule_formula(keys.rule)
        if column.label in labels_in(formula):
            raise Mistake(f"The rule of {column.label} names that column itself.")
    with at("unless"):
        unless = scope.formula(keys.unless, "condition") if keys.unless else None
    read = {linked.label: linked.value for linked in scope.linked if linked.label in labels_in(formula)}
    flows = [Flow(cell, label) for label, cell in read.items() if isinstance(cell, Cell) and cell.over]
    words = f"{column.label} = {in_words(formula)}."
    return FormulaRule(name, "formula", basis, words, column.label, formula, unless), flows


def _placing(scope: Scope, source: Cell, other: Section, keys: ByAssetKeys) -> AssetPlacing:
    assert source.over
    section = scope.section
    locations = [pair for pair in source.over.per or () if section.by_label[pair[0]].name == section.entity_id]
    if not (locations and other.entity_id):
        raise Mistake(f"The rows of {other.name} must each have an asset, and share a location with {section.name}.")
    return AssetPlacing(locations[0], scope.in_the_fact(keys.else_only, "condition") if keys.else_only else None)


def _flows(scope: Scope, column: Column, keys: LinkKeys) -> Iterator[Flow]:
    assert keys.flow
    with at("flow"):
        terms = signed_terms(parse(keys.flow))
    for sign, term in terms:
        with at("flow"):
            if not isinstance(term, Cell) or term.section not in scope.elsewhere or (term.over and not term.is_summed):
                raise Mistake("A flow adds or takes away another report's columns, or sums of them, and no more.")
            source, other = scope.rows_named(term)
        with at("by_asset"):
            placing = _placing(scope, source, other, keys.by_asset) if keys.by_asset else None
        yield Flow(source, column.label, sign, placing)


def _with_link(reports: Mapping[str, Report], name: str, keys: LinkKeys, basis: Basis) -> Report:
    """The report that the link leads to, with the link."""
    if bool(keys.rule) == bool(keys.flow) or (keys.unless and keys.flow) or (keys.by_asset and keys.rule):
        raise Mistake('A link has either a "rule", which may have "unless", or a "flow", which may have "by_asset".')
    with at("column"):
        report, section, column = _target(reports, keys.column)
    scope = Scope(section, {own.name: own for own in report.sections}, report.layouts)
    scope.elsewhere = {
        theirs.name: (other.code, theirs)
        for other in reports.values()
        for theirs in other.sections
        if other is not report
    }
    rules = section.rules
    if keys.rule:
        if name in Catalog(reports).rule_names:
            raise Mistake(f"Another rule is named {name}. Give the link another name.")
        rule, flows = _rule(scope, column, name, keys, keys.basis or basis)
        rules = (*rules, rule)
    else:
        flows = list(_flows(scope, column, keys))
    if not (sources := {flow.source.over.report or "" for flow in flows if flow.source.over}):
        raise Mistake('It names no other report. Write it as the column\'s "formula".')
    for source in map(reports.__getitem__, sorted(sources)):
        if source.iso != report.iso or (source.cadence == "monthly") != (report.cadence == "monthly"):
            raise Mistake(f"{source.code} and {report.code} must be of one ISO, and both of a day or both of a month.")
    report = replace(report, reads=tuple(sorted({*report.reads, *sources})))
    try:
        TopologicalSorter({code: each.reads for code, each in {**reports, report.code: report}.items()}).prepare()
    except CycleError as circle:
        raise Mistake(f"With it, links would lead in a circle: {', '.join(circle.args[1])}.") from None
    new = (flow for flow in flows if flow not in section.flows)
    linked = replace(section, derived=tuple(scope.derived), linked=tuple(scope.linked), rules=rules)
    return _with_section(report, replace(linked, flows=(*section.flows, *new)))


def _as_detail(report: Report, record: Report) -> Report:
    """Each line item with the one that counts it: that of the same name, or the only one."""
    lines = {
        fold(item.name.value): LineOfRecord(
            record.code, item.name.value, "hour_ending" in section.by_name, bool(section.entity_id)
        )
        for section in record.sections
        for item in section.line_items
        if isinstance(item.name, Text) and not section.by_subaccount
    }

    def counted(item: LineItem) -> LineItem:
        named = lines.get(fold(item.name.value)) if isinstance(item.name, Text) else None
        return replace(item, of_record=next(iter(lines.values())) if len(lines) == 1 else named)

    sections = (replace(section, line_items=tuple(map(counted, section.line_items))) for section in report.sections)
    return replace(report, sections=tuple(sections))


def _reaching_dollars(section: Section) -> set[str]:
    """The labels of the figures that a line item, or a column that flows on, is worked from."""
    amounts = (inputs_of_amount(section, item) for item in section.line_items if not section.by_subaccount)
    return inputs_within(section, [outflow.label for outflow in section.outflows]).union(*amounts)


def _with_outflows(reports: dict[str, Report]) -> dict[str, Report]:
    """Keeps the flows that reach dollars, and tells each one's source. A detail's dollars get there as line items."""
    order = TopologicalSorter({code: report.reads for code, report in reports.items()}).static_order()
    for code in reversed(list(order)):
        for section in (section for section in reports[code].sections if section.flows):
            kept, reaching = [], _reaching_dollars(section)
            for flow in section.flows:
                rows = flow.source.over
                assert rows and rows.report and flow.source.section
                source = reports[rows.report].section(flow.source.section)
                is_detail = any(item.of_record and item.amount.label == flow.source.label for item in source.line_items)
                if flow.label not in reaching or is_detail or rows.function not in ("SUM", "ONLY"):
                    continue
                kept.append(flow)
                is_needed = flow.placing or section.by_label[flow.label] in section.linked
                outflow = Outflow(flow.source.label, code if is_needed else None, bool(flow.placing))
                known = {each.label: each for each in source.outflows}
                if outflow.needed_in or outflow.label not in known:
                    outflows = tuple((known | {outflow.label: outflow}).values())
                    reports[rows.report] = _with_section(reports[rows.report], replace(source, outflows=outflows))
            reports[code] = _with_section(reports[code], replace(section, flows=tuple(kept)))
    return reports


def with_links(catalog: Catalog, files: Iterable[ReportFile]) -> tuple[Catalog, list[tuple[str, Mistake]]]:
    """Also gives each mistake, after the code of the report whose file has it. A link with a mistake is left out."""
    reports, mistakes = dict(catalog.reports), []
    for file in files:
        if (record := reports.get(file.detail_of or "")) and not record.detail_of:
            reports[file.code] = _as_detail(reports[file.code], record)
        elif file.detail_of:
            hint = suggestion(file.detail_of, [code for code, report in reports.items() if not report.detail_of])
            cause = f'No report "{file.detail_of}" counts dollars, so those of {file.code} are in no total. {hint}'
            mistakes.append((file.code, Mistake(cause, ("detail_of",))))
        for name, keys in file.links.items():
            try:
                with at("links", name):
                    linked = _with_link(reports, name, keys, file.basis)
                reports[linked.code] = linked
            except Mistake as mistake:
                mistakes.append((file.code, mistake))
    return Catalog(_with_outflows(reports)), mistakes
