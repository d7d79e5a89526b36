"""A report's shadow settlement: the customer's dollars on each row that has a wrong cell, as each is put right."""

from collections.abc import Collection

from settle_catalog.dbt.billing import Billed, billed_in, details_of
from settle_catalog.dbt.chain import Chain
from settle_catalog.dbt.layout import SET_STALE, STALE, call, joined_on, select, union, with_ctes
from settle_catalog.dbt.line_items import item_name
from settle_catalog.dbt.rows import input_value
from settle_catalog.formula.sql import Sql
from settle_catalog.formula.tree import Cell, Text
from settle_catalog.model import REFERENCE, Column, Report, Section
from settle_catalog.quoting import identifier, literal


def _in_turn(section: Section, chain: Chain, billed: list[Billed]) -> list[Column]:
    """As in a resettlement, quantities move first, then prices, then shares. A record of an amount adds the rest."""
    amounts, shares = [amount.column for amount in billed], [amount.item.share for amount in billed]
    columns = (section.by_label[label] for label in chain.feeding)
    return sorted(columns, key=lambda column: (column in amounts, column in shares, column.kind.name != "mw"))


def _figure(report: Report, chain: Chain, column: Column, turns: dict[str, int]) -> dict[str, object]:
    is_input = column.label in chain.inputs
    figure: dict[str, object] = {
        "column": column.name,
        "type": None if column.kind.is_number else column.kind.sql_type,
        "printed": Sql(input_value(column)) if input_value(column) != identifier(column.name) else None,
        "worked_from": None if is_input else sorted(turns[label] for label in chain.feeding[column.label][:-1]),
    }
    if isinstance(cell := column.value, Cell) and cell.section and cell.section != REFERENCE and not cell.is_summed:
        other = report.section(cell.section)
        same_row = joined_on("theirs", "ours", (other.by_name[name] for name in other.key))
        figure["source"] = {"section": other.name, "label": cell.label, "on": Sql(same_row)}
    return figure


def _amount(section: Section, billed: Billed, turns: list[int]) -> dict[str, object]:
    """With the line item that the dollars are in. A detail's are in the row that sums it."""
    summary, item = billed.of_section, billed.item
    is_own = summary is section
    has_hour = "hour_ending" in section.by_name and (is_own or "hour_ending" in summary.key)
    entity = section.entity_id if is_own or summary.entity_id in summary.key else None
    summed_in = Sql(literal(item.name.value if isinstance(item.name, Text) else item.amount.label))
    return {
        "label": billed.column.label,
        "column": billed.column.name,
        "line_item": item_name(section, item) if is_own else summed_in,
        "hour": "hour_ending" if has_hour else None,
        "entity": Sql(identifier(entity)) if entity else None,
        "sign": item.sign if item.sign != 1 else None,
        "sums_details": "true" if is_own and details_of(section, item) else None,
        "turns": sorted(turns),
    }


def _amounts(report: Report, section: Section, rules_off: Collection[str], ctes: dict[str, str]) -> str:
    """Adds the CTEs that it reads."""
    billed = billed_in(report, section)
    chain = Chain(report, section, billed, rules_off)
    columns = _in_turn(section, chain, billed)
    turns = {column.label: turn for turn, column in enumerate(columns, 1)}
    ctes[f"{section.name}__rows"] = call(
        "shadow_rows",
        section.name,
        STALE,
        needs_loss_factor=chain.needs_reference or None,
        figures={column.label: _figure(report, chain, column, turns) for column in columns},
    )
    for number, stage in enumerate(chain.stages, 1):
        values = (f"{sql} as {name}" for name, sql in stage.items())
        ctes[f"{section.name}__stage_{number}"] = select(["*", *values], f"from {list(ctes)[-1]}")
    amounts = [
        _amount(section, amount, [turns[label] for label in chain.feeding[amount.column.label]]) for amount in billed
    ]
    return call("shadow_amounts", list(ctes)[-1], amounts)


def shadow_model(report: Report, rules_off: Collection[str]) -> str:
    head = "{{ config(materialized='ephemeral') }}\n\n"
    ctes = {"wrong_cells": call("wrong_cells", f"audit_{report.slug}", STALE)}
    amounts = [_amounts(report, section, rules_off, ctes) for section in report.sections if billed_in(report, section)]
    return f"{head}{SET_STALE}\n{with_ctes(ctes, union(amounts))}" if amounts else head + "{{ empty_shadow() }}\n"
