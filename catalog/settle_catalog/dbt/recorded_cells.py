"""The cells of a report that the user's own records speak of, each beside every such record."""

from settle_catalog.dbt.layout import call, union
from settle_catalog.dbt.rows import in_layouts, rounding, section_of
from settle_catalog.formula.recomputation import error_sql
from settle_catalog.formula.sql import Sql
from settle_catalog.kinds import MONTH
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


def _cells_of(report: Report, section: Section, columns: list[Column], by_hour: bool = False) -> str:
    return call(
        "recorded_cells",
        section_of(section, table="fact."),
        is_whole_month=_is_whole_month(report, section) or None,
        may_lack_columns=not report.is_strict or None,
        columns={column.label: _cell(section, column) for column in columns},
        hours={column.label: list(column.of_hour) for column in columns if column.of_hour} if by_hour else None,
        labels={column.label: [column.name] for column in section.columns if not column.of_hour} if by_hour else None,
    )


def _is_whole_month(report: Report, section: Section) -> bool:
    day = section.by_name.get("operating_date")
    return report.cadence == "monthly" and not (day and day.is_printed and day.kind != MONTH)


def recorded_cell_model(report: Report) -> str:
    selects = []
    for section in [section for section in report.sections if not section.by_subaccount] or report.sections[:1]:
        selects.append(_cells_of(report, section, [column for column in section.columns if not column.of_hour]))
        if section.by_hour:
            selects.append(_cells_of(report, section, [column for column in section.columns if column.of_hour], True))
    return f"{_CONFIG}{union(selects)}\n"
