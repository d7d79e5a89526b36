"""A report's shadow settlement: the customer's dollars on each row that has a wrong cell, as each is put right."""

from collections.abc import Collection, Iterator

from settle_catalog.dbt.billing import Billed, billed_in, details_of
from settle_catalog.dbt.chain import LOSS_FACTOR_NAME, Chain, named
from settle_catalog.dbt.layout import Files, comment, indented, joined_on, null, pick, ref, select, unpivoted, with_ctes
from settle_catalog.dbt.line_items import item_name
from settle_catalog.dbt.rows import identity
from settle_catalog.formula.tree import Cell, Text
from settle_catalog.model import REFERENCE, Column, Report, Section
from settle_catalog.quoting import literal, macro_call

_CHOOSER = "item__number"
_OF_A_MOMENT = (
    *("version_id", "source_line", "wrong_column", "cause_line", "cause_column", "is_own", "difference", "moment"),
)


def _in_turn(section: Section, chain: Chain, billed: list[Billed]) -> list[Column]:
    """As in a resettlement, quantities move first, then prices, then shares. A record of an amount adds the rest."""
    amounts, shares = [it.column for it in billed], [it.item.share for it in billed]
    columns = (section.by_label[label] for label in chain.feeding)
    return sorted(columns, key=lambda it: (it in amounts, it in shares, it.kind.name != "mw"))


def _cells(report: Report, section: Section, columns: list[Column]) -> Iterator[str]:
    """The wrong cells of the section's rows, and those of other sections that its rows take a figure from."""
    turns = {literal(column.label): str(turn) for turn, column in enumerate(columns, 1)}
    about = {"wrong_column": "cause_column", "turn": pick("cause_column", turns, "int"), "is_put_in": "is_own"}
    yield select(
        ["*", "cause_line as source_line", *(f"{sql} as {name}" for name, sql in about.items())],
        "from wrong_cells",
        f"where section_name = '{section.name}' and cause_column in ({', '.join(turns)})",
    )
    for turn, column in enumerate(columns, 1):
        if isinstance(cell := column.value, Cell) and cell.section not in (None, REFERENCE) and not cell.is_summed:
            other = report.section(cell.section or "")
            about = {"wrong_column": literal(column.label), "turn": str(turn), "is_put_in": "true"}
            yield select(
                ["wrong_cells.*", "ours.source_line", *(f"{sql} as {name}" for name, sql in about.items())],
                "from wrong_cells",
                f"inner join {ref(f'fct_{other.name}')} as theirs\n"
                + indented(
                    "on wrong_cells.version_id = theirs.version_id and wrong_cells.cause_line = theirs.source_line"
                ),
                f"inner join {ref(f'fct_{section.name}')} as ours\n"
                + indented(f"on {joined_on('theirs', 'ours', map(other.by_name.__getitem__, other.key))}"),
                f"where wrong_cells.cause_column = {literal(cell.label)}",
            )


def _line(section: Section, billed: Billed) -> dict[str, str]:
    """Which line item the dollars are in. A detail's are in the row that sums it."""
    row, summary, item = identity(section), billed.of_section, billed.item
    if summary is section:
        return {"line_item": item_name(section, item), "hour_ending": row["hour_ending"], "entity_id": row["entity_id"]}
    return {
        "line_item": literal(item.name.value if isinstance(item.name, Text) else item.amount.label),
        "hour_ending": row["hour_ending"] if "hour_ending" in summary.key else null("string"),
        "entity_id": row["entity_id"] if summary.entity_id in summary.key else null("bigint"),
    }


def _printed(section: Section, chain: Chain, billed: list[Billed]) -> str:
    columns = {"row__version": "version_id", "row__line": "source_line", "row__day": "operating_date"}
    for it in billed:
        columns |= {named(it.column, name): sql for name, sql in _line(section, it).items()}
    is_new = "{{ is_stale('version_id') }}"
    return select(columns | chain.printed, f"from {ref(f'fct_{section.name}')}", f"where {is_new}")


def _held(section: Section, columns: list[Column]) -> str:
    def held(column: Column) -> str:
        value = "held_figure" if column.kind.is_number else f"try_cast(held_text as {column.kind.sql_type})"
        return f"max(case when held_column = {literal(column.label)} then {value} end)"

    return select(
        {name: name for name in _OF_A_MOMENT} | {named(column, "held"): held(column) for column in columns},
        f"from ({{{{ shadow_moments('{section.name}__cells') }}}})",
        f"group by {', '.join(_OF_A_MOMENT)}",
    )


def _amounts(report: Report, section: Section, rules_off: Collection[str], ctes: dict[str, str]) -> str:
    """Adds the CTEs that it reads."""
    billed = billed_in(report, section)
    chain = Chain(report, section, billed, rules_off)
    columns = _in_turn(section, chain, billed)
    ctes[f"{section.name}__cells"] = "\nunion all\n".join(_cells(report, section, columns))
    ctes[f"{section.name}__held"] = _held(section, columns)
    ctes[f"{section.name}__printed"] = _printed(section, chain, billed)
    ctes[f"{section.name}__rows"] = select(
        ["held.*", "printed.*", *[f"factors.loss_factor as {LOSS_FACTOR_NAME}"] * chain.needs_reference],
        f"from {section.name}__held as held",
        f"inner join {section.name}__printed as printed\n"
        + indented("on held.version_id = printed.row__version and held.source_line = printed.row__line"),
        f"inner join {ref('dim_loss_factors')} as factors on printed.row__day = factors.operating_date"
        * chain.needs_reference,
    )
    for number, stage in enumerate(chain.stages, 1):
        values = (f"{sql} as {name}" for name, sql in stage.items())
        ctes[f"{section.name}__stage_{number}"] = select(["*", *values], f"from {list(ctes)[-1]}")
    if billed[1:]:
        ctes[f"{section.name}__amounts"] = unpivoted(list(ctes)[-1], [it.column for it in billed], _CHOOSER)

    def each(choices: Iterator[str], sql_type: str) -> str:
        return pick(_CHOOSER, {str(number): sql for number, sql in enumerate(choices, 1)}, sql_type)

    feeds = (f"wrong_column in ({', '.join(map(literal, chain.feeding[it.column.label]))})" for it in billed)
    sums = (it.of_section is section and bool(details_of(section, it.item)) for it in billed)
    return select(
        {name: name for name in _OF_A_MOMENT}
        | {"operating_date": "row__day"}
        | {name: each((named(it.column, name) for it in billed), "string") for name in _line(section, billed[0])}
        | {
            "amount_column": each((literal(it.column.label) for it in billed), "string"),
            "printed_sign": each((str(it.item.sign) for it in billed), "int"),
            "sums_details": each((str(it).lower() for it in sums), "boolean"),
            "amount": each((macro_call("within_range", named(amount.column, "now")) for amount in billed), "double"),
        },
        f"from {list(ctes)[-1]}",
        f"where {each(feeds, 'boolean')}",
    )


def shadow_files(report: Report, rules_off: Collection[str]) -> Files:
    head = comment(f"The customer's dollars on each row of {report.code} that has a wrong cell, as each is put right.")
    head += "{{ config(materialized='ephemeral') }}\n\n"
    ctes = {"wrong_cells": f"{{{{ wrong_cells('audit_{report.slug}') }}}}"}
    amounts = [_amounts(report, section, rules_off, ctes) for section in report.sections if billed_in(report, section)]
    body = with_ctes(ctes, "\nunion all\n".join(amounts)) if amounts else "{{ empty_shadow() }}\n"
    return {f"models/shadow/int_{report.slug}_shadow.sql": head + body}
