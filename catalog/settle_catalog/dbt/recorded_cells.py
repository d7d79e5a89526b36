"""The cells of a report that the user's own records speak of, each beside every such record."""

from settle_catalog.dbt.layout import (
    Files,
    cast,
    indented,
    model_properties,
    null,
    pick,
    properties,
    select,
    wrapped,
)
from settle_catalog.dbt.rows import identity, in_layouts, rounding
from settle_catalog.formula.recomputation import error_sql
from settle_catalog.model import Column, Report, Section
from settle_catalog.quoting import as_argument, identifier, jinja_string, literal

_TYPES = {
    "kind": "string",
    "full_name": "string",
    "reported": "decimal(30, 9)",
    "figure": "double",
    "tolerance": "double",
    "printed_text": "string",
    "is_in_layout": "boolean",
}

_NOT_NARROWING = ("customer_id", "operating_date", "hour_ending")
_NEXT_PART = "\nunion all -- next part\n"
"""Where the macro `spark__create_view_as` may cut a view that is too long."""


def _spell(name: str) -> str:
    return f"fact.{identifier(name)}"


def _cell(section: Section, column: Column) -> dict[str, str | None]:
    held = _spell(column.name)
    name = literal(f"{section.name}.{column.name}")
    if column.kind.type != "decimal":
        return {"kind": "'text'", "full_name": name, "printed_text": cast(held, "string")}
    return {
        "kind": literal(column.kind.name),
        "full_name": name,
        "reported": cast(held, _TYPES["reported"]),
        "figure": cast(held, "double"),
        "tolerance": cast(error_sql(rounding(section, column, _spell)).text, "double"),
        "is_in_layout": in_layouts(column, _spell),
    }


def _cells_of(report: Report, section: Section) -> str:
    cells = {literal(column.label): _cell(section, column) for column in section.columns}
    columns = {name: _spell(name) for name in ("version_id", "source_line", "operating_date")}
    columns |= identity(section, _spell)
    columns |= {
        name: f"own.{name}" for name in ("column_name", "record_id", "precedence", "value_text", "value_number")
    }
    for name, sql_type in _TYPES.items():
        columns[name] = pick("own.column_name", {label: cell.get(name) for label, cell in cells.items()}, sql_type)
    columns["absent_columns"] = null("string") if report.is_strict else _spell("absent_columns")
    is_whole_month = report.cadence == "monthly" and "operating_date" not in section.by_name
    has_hours = "hour_ending" in section.by_name
    known_by = (section.entity_id and _spell(section.entity_id), _spell("hour_ending") if has_hours else None)
    arguments = [
        repr(section.name),
        *(as_argument(it) if it else "none" for it in known_by),
        *["is_whole_month=true"] * is_whole_month,
    ]
    keys = (it for it in (*section.key, section.entity_id) if it and it not in _NOT_NARROWING)
    tests = [f"own.column_name in ({', '.join(cells)})"] + [
        f"{{{{ is_within({as_argument(_spell(name))}, {jinja_string(section.by_name[name].label)}) }}}}"
        for name in dict.fromkeys(keys)
    ]
    return select(
        columns,
        f"from {{{{ with_own_records(ref('fct_{section.name}'), {', '.join(arguments)}) }}}}",
        "where\n" + indented("\nand ".join(map(wrapped, tests))),
    )


def recorded_cell_files(report: Report) -> Files:
    name = f"int_{report.slug}_recorded_cells"
    sections = [section for section in report.sections if not section.by_subaccount] or report.sections[:1]
    words = f"One row for each cell of {report.code} and each of the user's own records that speaks of it."
    return {
        f"models/audit/{name}.sql": _NEXT_PART.join(_cells_of(report, section) for section in sections) + "\n",
        "models/audit/_recorded_cells.yml": properties(
            models=[model_properties(name, words, report.code, row_count="")]
        ),
    }
