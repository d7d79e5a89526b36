"""The user's own files: records, invoices and reference data. Each is read anew in every run."""

from collections.abc import Callable
from decimal import Decimal
from difflib import get_close_matches
from itertools import product
from pathlib import Path
from typing import Any

import polars as pl

from settle_ingest import raw_tables
from settle_ingest.archive import sha256_of
from settle_ingest.declarations import Column, Section, fold
from settle_ingest.drop import list_files, name_within
from settle_ingest.errors import Rejected, Skipped, quoted
from settle_ingest.formats.document import Block
from settle_ingest.raw_tables import RawTable
from settle_ingest.reading import cells
from settle_ingest.reading.containers import Member, unpack
from settle_ingest.reading.sheets import Row, Sheet
from settle_ingest.reports import REPORTS
from settle_ingest.tables import careful
from settle_ingest.tables.binding import Binding, bind
from settle_ingest.tables.frames import frame_of
from settle_ingest.tables.validation import validate

Record = dict[str, Any]

_ADVICE = "Correct the file."
_DERIVED = ("file_name", "source_line", "value_number")
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".gz", ".zip")
_PLACES = {
    "own_records/": raw_tables.OWN_RECORDS,
    "invoices/": raw_tables.INVOICES,
    "loss_factors.": raw_tables.LOSS_FACTORS,
}


def read_inputs(folder: Path) -> dict[str, pl.DataFrame]:
    """The input tables. A file with any fault is left out whole, and `raw_input_files` says why."""
    records: dict[str, list[Record]] = {table.name: [] for table in (*_PLACES.values(), raw_tables.INPUT_FILES)}
    for path in filter(Path.is_file, list_files(folder)):
        name = name_within(path, folder)
        entry: Record = {"file_name": name, "status": "loaded", "row_count": 0}
        records[raw_tables.INPUT_FILES.name].append(entry)
        try:
            table = next((table for place, table in _PLACES.items() if name.startswith(place)), None)
            if not table:
                raise Skipped("inputs go in own_records/, invoices/ or loss_factors.csv.")
            if path.suffix.lower() not in _SUFFIXES:
                raise Skipped(f"an input's name ends in {', '.join(_SUFFIXES)}, so that a backup is never read.")
            entry["sha256"] = sha256_of(path)
            rows = _read_file(path, name, table)
            if table is raw_tables.INVOICES:
                _refuse_repeated_lines(rows, records[table.name])
            records[table.name] += rows
            entry["row_count"] = len(rows)
        except Skipped as fault:
            entry.update(status="skipped", reason=str(fault))
        except Rejected as fault:
            entry.update(status="rejected", reason=str(fault))
        except OSError as error:
            entry.update(status="rejected", reason=f"it cannot be read: {error.strerror}.")
    return {name: frame_of(raw_tables.RAW_TABLES[name].columns, rows) for name, rows in records.items()}


def _read_file(path: Path, name: str, table: RawTable) -> list[Record]:
    columns = tuple(column for column in table.columns if column.name not in _DERIVED)
    section = Section(table.name, "file's", "line", columns)
    members = list(unpack(path))
    records = []
    # A workbook may have sheets of notes beside its table.
    for member in [member for member in members if not _is_aside(member, section)] or members:
        try:
            if isinstance(member.content, Rejected | Skipped):
                raise member.content
            found = _read_sheet(member.content, section)
            _FINISH[table.name](found, member.content.delimiter)
        except Rejected as fault:
            raise Rejected(f"{member.path}, {fault}") if member.path else fault from None
        records += [record | {"file_name": "/".join(filter(None, [name, member.path]))} for record in found]
    return records


def _known_names(row: Row, section: Section) -> int:
    return sum(fold(cell) in section.by_header for cell in row.cells)


def _is_aside(member: Member, section: Section) -> bool:
    sheet = member.content
    return isinstance(sheet, Sheet) and all(_known_names(row, section) < 2 for row in sheet.head_rows)


def _read_sheet(sheet: Sheet, section: Section) -> list[Record]:
    rows = list(sheet.rows())
    if not rows:
        raise Skipped("the file is empty.")
    header = max(rows[:50], key=lambda row: _known_names(row, section))
    block = Block(header.line, header.cells, parts=[row for row in rows if row.line > header.line])
    binding = bind(block, section, advice=_ADVICE)
    _refuse_misspelt_columns(binding)
    records = []
    for _, frame in careful.read(0, [binding], sheet.delimiter, _ADVICE, typed_by_hand=True):
        for fault in validate(section, frame, _ADVICE).values():
            raise fault
        records += frame.to_dicts()
    for record in records:
        if record["to_date"] and record["to_date"] < record["from_date"]:
            raise _fault(record, "to_date", f"{quoted(record['to_date'])} is before from_date")
    return records


def _refuse_misspelt_columns(binding: Binding) -> None:
    """A column of notes is welcome. A misspelt optional one would widen every line's reach in silence."""
    absent = [column.label for column in binding.section.columns if column not in binding.known.values()]
    for name, label in product(binding.unknown.values(), absent):
        if (
            fold(label) in fold(name)
            or fold(name) in label.split("_")
            or get_close_matches(fold(name), [fold(label)], 1, 0.7)
        ):
            raise Rejected(f"if this is {label}, spell it so. If not, rename it.", binding.block.line, name)


def _fault(record: Record, label: str, cause: str) -> Rejected:
    return Rejected(f"{cause}. {_ADVICE}", record["source_line"], label)


def _recorded_column(record: Record) -> Column:
    """The column of the report that a record is about."""
    report, label = REPORTS[record["report"]], record["column_name"]
    places = [
        (section, column)
        for section in report.sections
        if not section.by_subaccount and (column := section.by_header.get(fold(label)))
    ]
    if not places or places[0][1].kind.type in ("date", "hour"):
        raise _fault(record, "column", f"{quoted(label)} is not a column of {report.code} that can be checked")
    section, column = places[0]
    if section.entity and record["entity_id"] is None:
        raise _fault(
            record,
            "entity_id",
            f"the cell is blank, and must give the {section.by_name[section.entity[0]].label}",
        )
    if not section.entity and record["entity_id"] is not None:
        raise _fault(record, "entity_id", f"{column.label} is the whole customer's, so the cell must be blank")
    if record["hour_ending"] and "hour_ending" not in section.by_name:
        raise _fault(record, "hour_ending", f"{report.code} has no hours, so the cell must be blank")
    return column


def _finish_own_records(records: list[Record], delimiter: str) -> None:
    columns = [_recorded_column(record) for record in records]
    figures = [r["value_text"] for r, column in zip(records, columns, strict=True) if column.kind.type == "decimal"]
    style = cells.Style.of(figures, delimiter)
    for record, column in zip(records, columns, strict=True):
        typed = record["value_text"]
        try:
            record.update(column_name=column.label, value_text=cells.canonical(typed, column, style))
            if column.kind.type == "decimal":
                record["value_number"] = cells.fitted(Decimal(record["value_text"]), raw_tables.RECORDED_NUMBER)
        except ValueError as error:
            raise _fault(record, "value", f"{quoted(typed)} {error}") from error


def _finish_loss_factors(records: list[Record], delimiter: str) -> None:
    for record in records:
        if not 0 <= record["loss_factor"] < Decimal("0.5"):
            value = quoted(f"{record['loss_factor'].normalize():f}")
            raise _fault(record, "loss_factor", f"{value} is no likely fraction: write 5.5% or 0.055")


def _refuse_repeated_lines(records: list[Record], earlier: list[Record]) -> None:
    """The same invoice line twice, as in a saved copy of a file, would look like double billing."""

    def key(record: Record) -> tuple[object, ...]:
        parts = ("invoice_id", "customer_id", "report", "from_date", "to_date")
        return (*(record[part] for part in parts), fold(record["line_item"] or ""))

    seen = {key(record): record for record in earlier}
    for record in records:
        if (first := seen.setdefault(key(record), record)) is not record:
            raise _fault(record, "invoice_id", f"the line repeats {first['file_name']}, line {first['source_line']}")


_FINISH: dict[str, Callable[[list[Record], str], None]] = {
    raw_tables.OWN_RECORDS.name: _finish_own_records,
    raw_tables.INVOICES.name: lambda records, delimiter: None,
    raw_tables.LOSS_FACTORS.name: _finish_loss_factors,
}
