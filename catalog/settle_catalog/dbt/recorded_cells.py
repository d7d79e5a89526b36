"""The cells of a report that the user's own records speak of, each beside every such record."""

from settle_catalog.dbt.layout import call, union
from settle_catalog.dbt.rows import in_layouts, rounding, section_of
from settle_catalog.formula.recomputation import error_sql
from settle_catalog.formula.sql import Sql
from settle_catalog.model import Column, Report, Section
from settle_catalog.quoting import identifier

_CONFIG = """\
-- Spark's metastore holds only 32,700 characters of a view.
{{ table_on_spark(otherwise='view') }}

"""


def _spell(name: str) -> str:
    return f"fact.{identifier(name)}"


def _cell(section: Section, column: Column) -> list[object]:
    if column.kind.type != "decimal":
        return [column.name, "text"]
    cell: list[object] = [column.name, column.kind.name, error_sql(rounding(section, column, _spell))]
    return [*cell, Sql(layouts)] if (layouts := in_layouts(column, _spell)) else cell


def _cells_of(report: Report, section: Section) -> str:
    return call(
        "recorded_cells",
        section_of(section, table="fact."),
        is_whole_month=(report.cadence == "monthly" and "operating_date" not in section.by_name) or None,
        may_lack_columns=not report.is_strict or None,
        columns={column.label: _cell(section, column) for column in section.columns},
    )


def recorded_cell_model(report: Report) -> str:
    sections = [section for section in report.sections if not section.by_subaccount] or report.sections[:1]
    return f"{_CONFIG}{union(_cells_of(report, section) for section in sections)}\n"
