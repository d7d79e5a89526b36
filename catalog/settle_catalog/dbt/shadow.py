"""A report's shadow settlement: the customer's dollars on each row that has a wrong cell, as each is put right."""

from collections.abc import Collection

from settle_catalog.dbt.billing import Billed, billed_in, details_of
from settle_catalog.dbt.chain import Chain
from settle_catalog.dbt.layout import SET_STALE, STALE, Jinja, call, joined_on, select, set_variable, union, with_ctes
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


def _amount(section: Section, billed: Billed) -> dict[str, object]:
    """With the line item that the dollars are in. A detail's are in the row that sums it."""
    summary, item = billed.of_section, billed.item
    is_own = summary is section
    summed_in = Sql(literal(item.name.value if isinstance(item.name, Text) else item.amount.label))
    return {
        "label": billed.column.label,
        "line_item": item_name(section, item) if is_own else summed_in,
        "of_every_hour": ("hour_ending" in section.by_name and not is_own and "hour_ending" not in summary.key) or None,
        "of_every_entity": bool(section.entity_id and not is_own and summary.entity_id not in summary.key) or None,
        "sign": item.sign if item.sign != 1 else None,
        "sums_details": "true" if is_own and details_of(section, item) else None,
    }


def shadow_model(report: Report, rules_off: Collection[str]) -> str:
    variables, amounts = [SET_STALE], []
    ctes = {"wrong_cells": call("wrong_cells", f"audit_{report.slug}", STALE)}
    for section in report.sections:
        if not (billed := billed_in(report, section)):
            continue
        chain, figures = Chain(report, section, billed, rules_off), Jinja(f"{section.name}_figures")
        columns = _in_turn(section, chain, billed)
        turns = {column.label: turn for turn, column in enumerate(columns, 1)}
        described = {column.label: _figure(report, chain, column, turns) for column in columns}
        variables.append(set_variable(figures, described))
        ctes[f"{section.name}__rows"] = call(
            "shadow_rows", section.name, STALE, figures, needs_loss_factor=chain.needs_reference or None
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
                amounts=[_amount(section, amount) for amount in billed],
            )
        )
    body = f"{''.join(variables)}\n{with_ctes(ctes, union(amounts))}" if amounts else "{{ empty_shadow() }}\n"
    return "{{ config(materialized='ephemeral') }}\n\n" + body
