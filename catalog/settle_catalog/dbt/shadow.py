"""A report's shadow settlement: the customer's dollars on each row that has a wrong cell, as each is put right."""

from collections.abc import Collection

from settle_catalog.dbt.aggregates import same_values
from settle_catalog.dbt.billing import Billed, billed_in, details_of
from settle_catalog.dbt.chain import Chain, starting_value
from settle_catalog.dbt.layout import SET_STALE, STALE, Jinja, call, joined_on, select, set_variable, union, with_ctes
from settle_catalog.dbt.line_items import item_name
from settle_catalog.dbt.rows import is_excepted, rows_model
from settle_catalog.formula.sql import Sql
from settle_catalog.formula.tree import Cell, Text
from settle_catalog.model import PRICES, REFERENCE, Catalog, Column, Flow, Outflow, Report, Section
from settle_catalog.quoting import identifier, literal

_KEPT = """\
-- Other reports' shadows read it, so it is worked out once. It holds the stale days alone.
{{{{ config(materialized='table') }}}}

{{% if not with_wrong_cells({audits}) %}}
{{{{ empty_shadow() }}}}
{{% else %}}
{body}{{% endif %}}
"""


def _in_turn(section: Section, chain: Chain, billed: list[Billed]) -> list[Column]:
    """As in a resettlement, quantities move first, then prices, then shares. A record of an amount adds the rest."""
    amounts, shares = [amount.column for amount in billed], [amount.item.share for amount in billed]
    columns = (section.by_label[label] for label in chain.feeding)
    return sorted(columns, key=lambda column: (column in amounts, column in shares, column.kind.name != "mw"))


def _inflow(section: Section, flow: Flow, other: Section) -> dict[str, object]:
    """What the macro `flowing_cells` needs to know."""
    rows = flow.source.over
    assert rows
    placing = flow.placing
    per = [pair for pair in rows.per or () if not placing or pair != placing.location]
    return {
        "report": rows.report,
        "section": other.name,
        "label": flow.source.label,
        "sign": flow.sign if flow.sign != 1 else None,
        "on": Sql(" and ".join(same_values(section, other, per, "ours", "theirs")) or "true"),
        "where": Sql(is_excepted(other, rows.where)) if rows.where else None,
        "by_asset": placing
        and {
            "asset": other.entity_id,
            "location": section.by_label[placing.location[0]].name,
            "own_location": other.by_label[placing.location[1]].name,
            "else_only": Sql(is_excepted(section, placing.else_only) if placing.else_only else "false"),
        },
    }


def _figure(report: Report, section: Section, chain: Chain, column: Column, turns: dict[str, int]) -> dict[str, object]:
    is_input, printed = column.label in chain.inputs, starting_value(section, column)
    figure: dict[str, object] = {
        "column": column.name,
        "type": None if column.kind.is_number else column.kind.sql_type,
        "printed": Sql(printed) if printed != identifier(column.name) else None,
        "worked_from": None if is_input else sorted(turns[label] for label in chain.feeding[column.label][:-1]),
    }
    if isinstance(cell := column.value, Cell) and cell.section not in (None, REFERENCE, PRICES) and not cell.over:
        other = report.section(cell.section or "")
        same_row = joined_on("theirs", "ours", (other.by_name[name] for name in other.key))
        figure["source"] = {"section": other.name, "label": cell.label, "on": Sql(same_row)}
    return figure


def _amount(section: Section, chain: Chain, billed: Billed) -> dict[str, object]:
    """With the line item that the dollars are in. A detail's are in the row that sums it, or the report of record."""
    summary, item, record = billed.of_section, billed.item, billed.item.of_record
    is_own = summary is section
    name = (
        item_name(section, item)
        if is_own
        else Sql(literal(item.name.value if isinstance(item.name, Text) else item.amount.label))
    )
    has_hours = (is_own or "hour_ending" in summary.key) and (not record or record.has_hours)
    has_entities = (is_own or summary.entity_id in summary.key) and (not record or record.has_entities)
    return {
        "label": billed.column.label,
        "line_item": Sql(literal(record.line_item)) if record else name,
        "of_hour": Sql(literal(billed.column.of_hour[1])) if billed.column.of_hour else None,
        "of_every_hour": ("hour_ending" in section.by_name and not has_hours) or None,
        "of_every_entity": bool(section.entity_id and not has_entities) or None,
        "sign": item.sign if item.sign != 1 else None,
        "sums_details": "true" if is_own and details_of(section, item) else None,
        "is_estimate": "true" if billed.column.label in chain.estimates else None,
        "to_report": Sql(literal(record.report)) if record else None,
    }


def _outflow(outflow: Outflow) -> dict[str, object]:
    return {
        "label": outflow.label,
        "flows_on": "true",
        "to_report": Sql(literal(outflow.needed_in)) if outflow.needed_in else None,
        "is_by_asset": "true" if outflow.is_by_asset else None,
    }


def upstream_of(catalog: Catalog, report: Report, in_use: Collection[str]) -> list[str]:
    """The code of the report, and of each in use from which a difference can flow to it."""
    codes = [report.code]
    for code in codes:
        flows = (flow.source.over for section in catalog.reports[code].sections for flow in section.flows)
        sources = {rows.report for rows in flows if rows and rows.report in in_use}
        codes += sorted(source for source in sources if source and source not in codes)
    return codes


def shadow_model(catalog: Catalog, report: Report, in_use: Collection[str]) -> str:
    variables, amounts = [SET_STALE], []
    ctes = {"wrong_cells": call("wrong_cells", f"audit_{report.slug}", STALE)}
    for section in report.sections:
        if not (billed := billed_in(report, section)) and not section.outflows:
            continue
        chain, figures = Chain(report, section, billed, catalog.rules_off), Jinja(f"{section.name}_figures")
        columns = _in_turn(section, chain, billed)
        turns = {column.label: turn for turn, column in enumerate(columns, 1)}
        described = {column.label: _figure(report, section, chain, column, turns) for column in columns}
        for flow in (flow for flow in section.flows if flow.label in described):
            inflows = described[flow.label].setdefault("flows", [])
            if isinstance(inflows, list) and flow.source.over and flow.source.over.report in in_use:
                inflows.append(_inflow(section, flow, catalog.sections[flow.source.section or ""]))
        variables.append(set_variable(figures, described))
        reads_outside = any(column in section.linked for column in columns)
        ctes[f"{section.name}__rows"] = call(
            "shadow_rows",
            section.name,
            STALE,
            figures,
            needs_loss_factor=chain.needs_reference or None,
            model=rows_model(section) if reads_outside else None,
            report=report.code if section.flows else None,
        )
        for number, stage in enumerate(chain.stages, 1):
            values = (f"{sql} as {name}" for name, sql in stage.items())
            ctes[f"{section.name}__stage_{number}"] = select(["*", *values], f"from {list(ctes)[-1]}")
        amounts.append(
            call(
                "shadow_amounts",
                list(ctes)[-1],
                figures,
                is_hourly="hour_ending" in section.by_name or None,
                entity_id=section.entity_id,
                amounts=[*(_amount(section, chain, amount) for amount in billed), *map(_outflow, section.outflows)],
            )
        )
    body = f"{''.join(variables)}\n{with_ctes(ctes, union(amounts))}" if amounts else "{{ empty_shadow() }}\n"
    if any(section.outflows for section in report.sections):
        return _KEPT.format(audits=upstream_of(catalog, report, in_use), body=body)
    return "{{ config(materialized='ephemeral') }}\n\n" + body
