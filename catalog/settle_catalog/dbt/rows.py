"""Expressions about a fact's row: when, which and whose it is, and how each figure was rounded."""

from collections.abc import Callable, Iterable, Iterator

from settle_catalog.dbt.layout import MacroCall, expression
from settle_catalog.formula.blanks import as_in_a_spreadsheet
from settle_catalog.formula.recomputation import Error
from settle_catalog.formula.sql import Source, Sql, as_double, as_sql
from settle_catalog.formula.tree import Cell, Node, Number, labels_in, walk
from settle_catalog.model import PLACE, REFERENCE, Column, Report, Section
from settle_catalog.quoting import identifier, macro_call
from settle_catalog.rules import FormulaRule


def identity_columns(section: Section) -> list[str]:
    """The fact's columns that say when, which and whose a row is."""
    about = (name for name in ("hour_ending", "subaccount_id", "subaccount_name") if name in section.by_name)
    return list(
        dict.fromkeys(filter(None, [*(section.key or [PLACE]), section.entity_id, *section.entity_names, *about]))
    )


def section_of(section: Section, table: str | None = None) -> MacroCall:
    """The section as the macros take it. `table` goes before each column's name."""
    named = (*section.key, PLACE, section.entity_id, *section.entity_names)
    return expression(
        "section_of",
        section.name,
        key=section.key or [PLACE],
        entity_id=section.entity_id,
        entity_names=section.entity_names or None,
        also=[name for name in identity_columns(section) if name not in named] or None,
        table=table,
    )


def rows_model(section: Section) -> str:
    """The model that has the section's rows with all that its rules read."""
    return f"int_{section.name}_linked" if section.linked else f"fct_{section.name}"


def waits_for(reports: Iterable[str]) -> str:
    """Whether the row's version may be out of step with that of one of these reports."""
    return " or ".join(f"{code.lower()}__is_waiting" for code in reports)


def working_name(column: Column, suffix: str) -> str:
    """No name that is made from a label has two underscores together."""
    return identifier(f"{column.name}__{suffix}")


def kind_unless_dollars(column: Column) -> str | None:
    """The macros take a column to be of dollars unless they are told its kind."""
    return column.kind.name if column.kind.name != "dollars" else None


def as_json(value: str, column: Column) -> str:
    """SQL that, cast to text, is the value in JSON."""
    if not column.kind.is_number:
        return macro_call("json_text", value)
    if column.places_in_fact is not None:
        value = f"cast({value} as decimal(38, {column.kind.scale}))"
    return macro_call("without_padding", value, column.kind.usual_scale) if column.kind.usual_scale else value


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


def lacks_any(columns: Iterable[tuple[Section, Column]]) -> str:
    """Whether the row's file lacks one of these."""
    names = dict.fromkeys(f"{section.name}.{column.name}" for section, column in columns)
    return f"{{{{ lacks_any('absent_columns', {list(names)}) }}}}"


def _printed_sources(report: Report, section: Section, column: Column) -> Iterator[tuple[Section, Column]]:
    """The columns of the file that a column of the fact is taken from."""
    if column in section.columns:
        yield section, column
    if column in section.linked:
        return
    for cell in (node for node in walk(column.value) if isinstance(node, Cell)) if column.value else ():
        source = report.section(cell.section) if cell.section and cell.section != REFERENCE else section
        if (found := source.by_label.get(cell.label)) in source.columns:
            yield source, found


def not_checkable(report: Report, section: Section, rule: FormulaRule) -> str | None:
    """A column that the file lacks is not a blank one, which might count as zero."""
    conditions = [is_excepted(section, rule.unless)] if rule.unless else []
    if not report.is_strict:
        inputs = (section.by_label[label] for label in labels_in(rule.formula, rule.unless))
        needed = [section.by_label[rule.column]]
        needed += [column for column in inputs if not (column.optional and column.blank_is_zero)]
        conditions.append(lacks_any(found for column in needed for found in _printed_sources(report, section, column)))
    return " or ".join(conditions) or None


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
