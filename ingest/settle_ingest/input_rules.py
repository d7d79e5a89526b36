"""What each kind of input must satisfy, beyond the types of its columns."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from settle_catalog.model import Catalog, Column
from settle_catalog.spelling import MIS_CODE, fold
from settle_ingest import raw_tables
from settle_ingest.errors import Rejected, quoted
from settle_ingest.reading import cells

Record = dict[str, Any]

_TOTAL = re.compile("(?:sub|grand|invoice|net)?totals?(?:due|amount)?")


def fault_in(record: Record, label: str, cause: str) -> Rejected:
    return Rejected(f"{cause}. Correct the file.", record["source_line"], label)


def _recorded_column(record: Record, catalog: Catalog) -> Column:
    """The column of the report that a record is about."""
    report, label = catalog.reports[record["report"]], record["column_name"]
    places = [
        (section, column)
        for section in report.sections
        if not section.by_subaccount and (column := section.by_header.get(fold(label)))
    ]
    if not places or places[0][1].kind.type in ("date", "hour", "timestamp"):
        raise fault_in(record, "column", f"{quoted(label)} is not a column of {report.code} that can be checked")
    section, column = places[0]
    if section.entity_id and record["entity_id"] is None:
        raise fault_in(
            record,
            "entity_id",
            f"the cell is blank, and must give the {section.by_name[section.entity_id].label}",
        )
    if not section.entity_id and record["entity_id"] is not None:
        raise fault_in(record, "entity_id", f"{column.label} is the whole customer's, so the cell must be blank")
    if record["hour_ending"] and "hour_ending" not in section.by_name:
        raise fault_in(record, "hour_ending", f"{report.code} has no hours, so the cell must be blank")
    return column


def _finish_own_records(records: list[Record], delimiter: str, catalog: Catalog) -> None:
    columns = [_recorded_column(record, catalog) for record in records]
    figures = [r["value_text"] for r, column in zip(records, columns, strict=True) if column.kind.type == "decimal"]
    style = cells.Style.of(figures, delimiter)
    for record, column in zip(records, columns, strict=True):
        typed = record["value_text"]
        try:
            record.update(column_name=column.label, value_text=cells.canonical(typed, column, style))
            if column.kind.type == "decimal":
                record["value_number"] = cells.fitted(Decimal(record["value_text"]), raw_tables.RECORDED_NUMBER)
        except ValueError as error:
            raise fault_in(record, "value", f"{quoted(typed)} {error}") from error


def _finish_loss_factors(records: list[Record], delimiter: str, catalog: Catalog) -> None:
    for record in records:
        if not 0 <= record["loss_factor"] < Decimal("0.5"):
            value = quoted(f"{record['loss_factor'].normalize():f}")
            raise fault_in(record, "loss_factor", f"{value} is no likely fraction: write 5.5% or 0.055")


def _finish_invoices(records: list[Record], delimiter: str, catalog: Catalog) -> None:
    """A line that settle does not cover needs only its invoice and its amount."""
    for record in records:
        if record["report"] in catalog.reports:
            for name in ("customer_id", "from_date", "to_date"):
                if record[name] is None:
                    raise fault_in(record, name, "the cell is blank")
        elif any(_TOTAL.fullmatch(fold(record[name] or "")) for name in ("report", "line_item")):
            raise fault_in(record, "amount", "the line is a total, whose dollars would count twice")
        elif re.fullmatch(MIS_CODE, (record["report"] or "").upper()):
            record["report"] = record["report"].upper()


def refuse_repeated_lines(records: list[Record], earlier: list[Record], catalog: Catalog) -> None:
    """The same invoice line twice, as in a saved copy of a file, would look like double billing.

    Lines that settle does not cover may have nothing to tell them apart, so only another file's can repeat one.
    """

    def key(record: Record) -> tuple[object, ...]:
        parts = ("invoice_id", "customer_id", "report", "from_date", "to_date")
        amount = None if record["report"] in catalog.reports else record["amount"]
        return (*(record[part] for part in parts), fold(record["line_item"] or ""), amount)

    seen = {key(record): record for record in earlier}
    for record in records:
        first = seen.setdefault(key(record), record)
        if first is not record and (record["report"] in catalog.reports or first["file_name"] != record["file_name"]):
            raise fault_in(record, "invoice_id", f"the line repeats {first['file_name']}, line {first['source_line']}")


FINISH: dict[str, Callable[[list[Record], str, Catalog], None]] = {
    raw_tables.OWN_RECORDS.name: _finish_own_records,
    raw_tables.INVOICES.name: _finish_invoices,
    raw_tables.LOSS_FACTORS.name: _finish_loss_factors,
}
