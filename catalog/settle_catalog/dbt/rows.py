"""Expressions about a fact's row: when, which and whose it is, and how each figure was rounded."""

from collections.abc import Callable, Iterable

from settle_catalog.dbt.layout import null
from settle_catalog.formula.blanks import as_in_a_spreadsheet
from settle_catalog.formula.recomputation import Error
from settle_catalog.formula.sql import Source, Sql, as_double, as_sql
from settle_catalog.formula.tree import Cell, Node, Number
from settle_catalog.model import PLACE, Column, Section
from settle_catalog.quoting import identifier


def identity_columns(section: Section) -> list[str]:
    """The fact's columns that `identity` reads."""
    about = (name for name in ("hour_ending", "subaccount_id", "subaccount_name") if name in section.by_name)
    return list(
        dict.fromkeys(filter(None, [*(section.key or [PLACE]), section.entity_id, *section.entity_names, *about]))
    )


def identity(section: Section, spell: Callable[[str], str] = identifier) -> dict[str, str]:
    """`row_key` is the same for that row in any version. Finding IDs are made from it."""

    def text(name: str) -> str:
        if name not in (*section.by_name, PLACE):
            return null("string")
        is_text = name != PLACE and section.by_name[name].kind.sql_type == "string"
        return spell(name) if is_text else f"cast({spell(name)} as string)"

    # Excel saves the subaccount 007 as 7.
    key = (f"trim(leading '0' from {text(it)})" if it == "subaccount_id" else text(it) for it in section.key or [PLACE])
    names = list(map(text, section.entity_names)) or [null("string")]
    return {
        "hour_ending": text("hour_ending"),
        "entity_id": spell(section.entity_id) if section.entity_id else null("bigint"),
        "entity_name": f"concat_ws(' to ', {', '.join(names)})" if len(names) > 1 else names[0],
        "subaccount_id": text("subaccount_id"),
        "subaccount_name": text("subaccount_name"),
        "row_key": "concat_ws('|', " + ", ".join([f"'{section.name}'", *(f"coalesce({it}, '')" for it in key)]) + ")",
    }


def printed(section: Section, spell: Callable[[str], str] = identifier) -> Source:
    def source(cell: Cell) -> tuple[str, Column]:
        column = section.by_label[cell.label]
        return spell(column.name), column

    return source


def as_input(section: Section) -> Source:
    def source(cell: Cell) -> tuple[str, Column]:
        column = section.by_label[cell.label]
        return input_value(column), column

    return source


def is_excepted(section: Section, unless: Node) -> str:
    """Whether the row is one that a rule's `unless` makes not checkable."""
    return f"coalesce({as_sql(as_in_a_spreadsheet(unless, section.by_label), printed(section))}, false)"


def in_layouts(column: Column, spell: Callable[[str], str] = identifier) -> str | None:
    return f"{spell('layout')} in ({', '.join(map(repr, column.layouts))})" if column.layouts else None


def lacks_any(columns: Iterable[tuple[Section, Column]], listed: str = "absent_columns") -> str:
    """Whether the row's file lacks one of these."""
    names = dict.fromkeys(f"{section.name}.{column.name}" for section, column in columns)
    return f"{{{{ lacks_any('{listed}', {list(names)}) }}}}"


def input_value(column: Column) -> str:
    """A term that a layout lacks is zero, and no missing input."""
    value = identifier(column.name)
    if not column.kind.is_number:
        return value
    if column.value_or_zero:
        return identifier(column.or_zero.name)
    if column.blank_is_zero:
        return f"coalesce({value}, 0)"
    return f"case when {in_layouts(column)} then {value} else 0 end" if column.layouts else value


def whole_sum(column: Column) -> str:
    """NULL if any row is blank. SQL's sum would pass over that missing input."""
    value = input_value(column)
    return f"case when count({value}) = count(*) then sum({value}) end"


def rounding(section: Section, column: Column, spell: Callable[[str], str] = identifier) -> Error:
    """How far a printed figure may be from the one that the ISO settled with."""
    if isinstance(column.rounding, Number):
        return float(column.rounding.value)
    if column.rounding:
        return as_double(column.rounding, printed(section, spell))
    if column.kind.has_places:
        places = spell(column.places.name)
        return Sql(f"case when {places} >= 6 then 0.5 * power(10, -{places}) else 0 end")
    return column.kind.rounding


def input_rounding(section: Section, column: Column) -> Error:
    """A column that the file lacks is exactly zero."""
    error, is_printed = rounding(section, column), in_layouts(column)
    if column.optional and column.blank_is_zero:
        is_printed = f"{identifier(column.name)} is not null"
    if not (error and is_printed):
        return error
    amount = error.text if isinstance(error, Sql) else f"cast({error:.12g} as double)"
    return Sql(f"case when {is_printed} then {amount} else 0 end")
