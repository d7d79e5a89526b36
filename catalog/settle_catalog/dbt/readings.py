"""The loads and outputs that report files put on the watchlist, as one model."""

from collections.abc import Iterable

from settle_catalog.dbt.layout import call, union
from settle_catalog.dbt.rows import as_input, section_of
from settle_catalog.formula.sql import Sql, as_double
from settle_catalog.model import Report, Section


def _readings_of(section: Section) -> str:
    columns = [
        {
            "label": watch.column.label,
            "column": watch.column.name,
            "is_load": watch.column.is_load or None,
            "price": Sql(as_double(watch.price, as_input(section)).text) if watch.price else None,
        }
        for watch in section.watched
    ]
    return call("readings_of", section_of(section), columns, has_location="location_id" in section.by_name or None)


def readings_model(reports: Iterable[Report]) -> str:
    selects = [_readings_of(section) for report in reports for section in report.sections if section.watched]
    return f"{{{{ config(materialized='ephemeral') }}}}\n\n{union(selects or [call('no_readings')])}\n"
