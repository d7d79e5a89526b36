"""A section's rows beside the public prices, and the figures of other reports, that its rules read."""

from collections.abc import Collection

from settle_catalog.dbt.aggregates import Grouping, groupings
from settle_catalog.dbt.layout import call, join, ref, select, with_ctes
from settle_catalog.formula.tree import Cell
from settle_catalog.model import PRICES, Catalog, Report, Section
from settle_catalog.prices import PUBLIC_PRICES, PublicPrice, files_of
from settle_catalog.quoting import identifier


class LinkedModel:
    def __init__(self, catalog: Catalog, report: Report, section: Section, in_use: Collection[str]) -> None:
        self._price_files = files_of(report.market)
        self._section = section
        self._columns = ["fact.*"]
        self._ctes: dict[str, str] = {}
        self._joins: list[str] = []
        self._add_prices()
        all_rows = list(groupings(section.linked, catalog.sections.__getitem__))
        for code in dict.fromkeys(rows.rows.report or "" for rows in all_rows):
            of_report = [rows for rows in all_rows if rows.rows.report == code]
            if code in in_use:
                self._add_report(code, of_report)
            else:
                self._add_absent_report(code, of_report)

    def _add_prices(self) -> None:
        places: dict[PublicPrice, dict[str, str]] = {}
        for column in self._section.linked:
            if isinstance(column.value, Cell) and column.value.section == PRICES:
                price = PUBLIC_PRICES[column.value.label]
                place = PublicPrice(price.market, "", price.is_at_the_row, price.location_id)
                places.setdefault(place, {})[column.name] = price.column
        for number, (place, columns) in enumerate(places.items(), 1):
            name = f"prices_{number}"
            location = f"fact.{self._section.location}" if place.is_at_the_row else place.location_id
            self._ctes[name] = call(
                "public_prices",
                f"fct_{self._section.name}",
                place.market,
                list(columns.values()),
                location=None if location is None else str(location),
                are_excerpts=self._price_files[place.market].is_excerpt or None,
            )
            on = f"fact.version_id = {name}.version_id and fact.source_line = {name}.source_line"
            self._joins.append(join("left", name, name, on))
            self._columns += [f"{name}.{held} as {column}" for column, held in columns.items()]
            if not any(listed.endswith(f" as {place.market}__source") for listed in self._columns):
                self._columns.append(f"{name}.price_source as {place.market}__source")

    def _add_absent_report(self, code: str, of_report: list[Grouping]) -> None:
        for column in (column for rows in of_report for column in rows.cells):
            self._columns.append(f"cast(null as {column.kind.sql_type}) as {identifier(column.name)}")
        self._columns += [f"false as {code.lower()}__is_waiting", f"cast(null as string) as {code.lower()}__source"]

    def _add_report(self, code: str, of_report: list[Grouping]) -> None:
        for name in dict.fromkeys(rows.other.name for rows in of_report):
            pairs = f"with_{name}"
            self._ctes[pairs] = call("partner_versions", code, f"stg_{name}")
            self._joins.append(join("left", pairs, pairs, f"fact.version_id = {pairs}.version_id"))
        for rows in of_report:
            pairs = f"with_{rows.other.name}"
            theirs = select(
                [f"{pairs}.version_id", *rows.keys, *(f"{sql} as {name}" for name, sql in rows.aggregates.items())],
                f"from {pairs}",
                join("inner", ref(f"stg_{rows.other.name}"), "theirs", f"{pairs}.partner__id = theirs.version_id"),
                rows.where,
                f"group by {', '.join([f'{pairs}.version_id', *rows.keys])}",
            )
            self._ctes[rows.name] = theirs
            self._joins.append(join("left", rows.name, rows.name, rows.joined_to(self._section, "fact")))
            for column in rows.cells:
                value = f"case when {pairs}.version_id is not null then {rows.value_of(column)} end"
                self._columns.append(f"{value} as {identifier(column.name)}")
        first = f"with_{of_report[0].other.name}"
        self._columns.append(f"coalesce({first}.partner__is_waiting, false) as {code.lower()}__is_waiting")
        self._columns.append(f"{first}.partner__file as {code.lower()}__source")

    def sql(self) -> str:
        rows = select(self._columns, f"from {ref(f'fct_{self._section.name}')} as fact", *self._joins)
        return with_ctes(self._ctes, rows) if self._ctes else f"{rows}\n"
