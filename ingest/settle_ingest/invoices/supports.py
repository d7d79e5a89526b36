"""Which reports support each line of an invoice."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

import polars as pl

from settle_catalog.bills import number_and_name
from settle_catalog.markets import market_of
from settle_catalog.model import Catalog
from settle_catalog.spelling import fold
from settle_ingest.input_lines import InvoiceLine, MapLine
from settle_store import raw_tables
from settle_store.frames import frame_of_objects

Support = tuple[str, str | None]
"""A report, and one of its line items or None for all."""


class _Names:
    """Lines by their numbers and their names. A charge and a credit may share a name, so a number comes first."""

    def __init__(self, pairs: Iterable[tuple[str, Support | None]]) -> None:
        self._by_number: dict[str, list[Support]] = defaultdict(list)
        self._by_name: dict[str, list[Support]] = defaultdict(list)
        self._by_name_alone: dict[str, list[Support]] = defaultdict(list)
        for line, support in pairs:
            number, name = number_and_name(line)
            (self._by_number[number] if number else self._by_name_alone[fold(name)]).extend(filter(None, [support]))
            if name:
                self._by_name[fold(name)].extend(filter(None, [support]))

    def of(self, line: InvoiceLine) -> list[Support] | None:
        """None if the line is not named."""
        number, name = (line.line_number, line.line or "") if line.iso else number_and_name(line.line or "")
        if number in self._by_number:
            return self._by_number[number]
        return (self._by_name_alone if number else self._by_name).get(fold(name)) if name else None


class Supports:
    """The invoice's own `report` counts first, then the user's map, and then the report files."""

    def __init__(self, catalog: Catalog, users_map: pl.DataFrame) -> None:
        self._catalog = catalog
        self._declared = _Names(
            (name, (report.code, item)) for report in catalog.reports.values() for name, item in report.invoice_lines
        )
        self._mapped = _Names(
            (row.line, (row.report, row.line_item) if row.report else None)
            for row in MapLine.from_rows(users_map.to_dicts())
        )

    def _named(self, line: InvoiceLine) -> list[Support] | None:
        """Two ISOs may have one name for a line, and a bill says whose it is."""
        for names in (self._mapped, self._declared):
            if (found := names.of(line)) is not None:
                ours = [support for support in found if line.iso in (None, market_of(support[0]).code)]
                if ours or not found:
                    return ours
        return None

    def of(self, line: InvoiceLine) -> list[Support]:
        if line.report:
            return [(line.report, line.line_item)]
        return list(dict.fromkeys((report, line.line_item or item) for report, item in self._named(line) or []))

    def markets_of(self, line: InvoiceLine) -> set[str]:
        return {self._catalog.reports[code].iso for code, _ in self.of(line) if code in self._catalog.reports}

    def is_checkable(self, line: InvoiceLine) -> bool:
        return any(report in self._catalog.reports for report, _ in self.of(line))

    def _holds_more(self, line: InvoiceLine) -> bool:
        """A line that the user has split by line item, or has set against a second report, is meant to tie."""
        supports = self.of(line)
        if len(supports) != 1 or supports[0][1] or not (report := self._catalog.reports.get(supports[0][0])):
            return False
        is_the_isos_line = not line.report or report.code in (code for code, _ in self._declared.of(line) or [])
        return report.invoice_line_holds_more and is_the_isos_line

    def tables(self, lines: list[InvoiceLine]) -> dict[str, pl.DataFrame]:
        """`raw_invoices` and `raw_invoice_reports`. Lines that bill the same dollars are tied out together."""
        supported = []
        leads: dict[tuple[object, ...], int] = {}
        for line in lines:
            supports = self.of(line)
            billed = frozenset((report, fold(item or "")) for report, item in supports) or line.source_line
            place = line.file_name, line.invoice_id, line.invoice_date, line.customer_id, line.from_date, line.to_date
            line.lead_line = leads.setdefault((*place, billed), line.source_line)
            line.is_mapped = bool(supports) or self._named(line) is not None
            reports = filter(None, (self._catalog.reports.get(code) for code, _ in supports))
            line.may_pay_less = any(report.invoice_line_may_pay_less for report in reports)
            line.cited_as = line.cited_as or f"inputs/{line.file_name}"
            line.holds_more = self._holds_more(line)
            if line.lead_line == line.source_line:
                supported += [replace(line, report=report, line_item=item) for report, item in supports]
        landed = {raw_tables.INVOICES: lines, raw_tables.INVOICE_REPORTS: supported}
        return {table.name: frame_of_objects(table.columns, found) for table, found in landed.items()}
