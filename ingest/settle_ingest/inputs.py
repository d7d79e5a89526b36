"""The user's own files: records, invoices, reference data and accounts."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path

import polars as pl

from settle_catalog.model import Catalog, Section
from settle_catalog.tables import FILE_NAME, SOURCE_LINE, RawTable
from settle_ingest.input_conflicts import conflicts_in, without_copied_invoices
from settle_ingest.input_lines import AccountLine, AssetLine, InputLine, InvoiceLine, LossFactor, ManualEntry, MapLine
from settle_ingest.input_rules import finish_accounts, finish_invoice_map, finish_loss_factors, finish_manual_entries
from settle_ingest.input_sheets import Aside, InputSheet, read_block, table_in
from settle_ingest.invoices.bills import Bill, billed_again
from settle_ingest.invoices.sheets import read_invoices
from settle_ingest.invoices.supports import Supports
from settle_ingest.own_records import read_own_records
from settle_ingest.reading.containers import unpack
from settle_store import raw_tables
from settle_store.engines.interface import Landing
from settle_store.errors import Rejected, Skipped
from settle_store.frames import frame_of, frame_of_objects
from settle_store.raw_tables.inputs import INPUT_SUFFIXES
from settle_store.workspace.archive import sha256_of
from settle_store.workspace.listing import cannot_be_read, list_files

_WORKED_OUT = (FILE_NAME, SOURCE_LINE, *raw_tables.OF_A_RECORD, *raw_tables.OF_AN_INVOICE_LINE)
_PLACES = (
    "inputs go in own_records/, invoices/, invoice_lines.csv, entries.csv, assets.csv, loss_factors.csv"
    " or gl_accounts.csv."
)


@dataclass
class _InputFile:
    """A row of `raw_input_files`."""

    file_name: str
    status: str = "loaded"
    reason: str | None = None
    sha256: str | None = None
    row_count: int = 0


def _with_file(rows: pl.DataFrame, files: Collection[str]) -> pl.DataFrame:
    """With a column `file`: the one of these that is the row's `file_name`, or that holds its sheet or member."""
    owners = {
        name: next((path for path in accumulate(name.split("/"), "{}/{}".format) if path in files), None)
        for name in rows["file_name"].unique()
    }
    return rows.with_columns(file=pl.col("file_name").replace_strict(owners, default=None, return_dtype=pl.String))


def _from_files(rows: pl.DataFrame, files: Collection[str]) -> pl.DataFrame:
    return _with_file(rows, files).drop_nulls("file").drop("file")


def read_inputs(
    folder: Path, catalog: Catalog, landed: Landing | None = None, bills: Sequence[Bill] = ()
) -> dict[str, pl.DataFrame]:
    """The input tables. A file with any fault is left out whole, and `raw_input_files` says why.

    Own records are many, so a file of them that is in `landed` with the same bytes is not read again.
    """
    listing, kept = list_files(folder), set[str]()
    earlier = landed.frame(raw_tables.INPUT_FILES) if landed else frame_of(raw_tables.INPUT_FILES.columns, [])
    loaded = set(earlier.filter(status="loaded").select("file_name", "sha256").rows())
    files = [_InputFile(name, "rejected", reason) for name, reason in listing.unreadable.items()]
    records: dict[str, list[InputLine]] = {table.name: [] for table in raw_tables.INPUT_PLACES.values()}
    for name, found in listing.files.items():
        path = Path(found)
        files.append(entry := _InputFile(name))
        try:
            table = next((table for place, table in raw_tables.INPUT_PLACES.items() if name.startswith(place)), None)
            if not table:
                raise Skipped(_PLACES)
            if path.suffix.lower() not in INPUT_SUFFIXES:
                raise Skipped(f"an input's name ends in {', '.join(INPUT_SUFFIXES)}, so that a backup is never read.")
            entry.sha256 = sha256_of(path)
            if table is raw_tables.OWN_RECORDS and (name, entry.sha256) in loaded:
                kept.add(files.pop().file_name)
                continue
            rows, left_out = _read_file(path, name, table, catalog)
            records[table.name] += rows
            files += [
                _InputFile(f"{name}/{part}", "skipped", reason, entry.sha256) for part, reason in left_out.items()
            ]
        except Skipped as fault:
            entry.status, entry.reason = "skipped", str(fault)
        except Rejected as fault:
            entry.status, entry.reason = "rejected", str(fault)
        except OSError as error:
            entry.status, entry.reason = "rejected", cannot_be_read(path, error)
    frames = {name: frame_of_objects(raw_tables.CORE_TABLES[name].columns, rows) for name, rows in records.items()}
    frames[raw_tables.INPUT_FILES.name] = frame_of_objects(raw_tables.INPUT_FILES.columns, files)
    if landed and kept:
        # The copies that filings keep are not the inputs' records, and may well differ from them.
        typed = landed.frame(raw_tables.OWN_RECORDS).filter(pl.col("filed_record").is_null())
        for held, held_rows in ((raw_tables.INPUT_FILES, earlier), (raw_tables.OWN_RECORDS, typed)):
            frames[held.name] = pl.concat([_from_files(held_rows, kept), frames[held.name]])
    return _without_conflicts(frames, listing.files, catalog, bills)


def _without_conflicts(
    frames: dict[str, pl.DataFrame], names: Collection[str], catalog: Catalog, bills: Sequence[Bill]
) -> dict[str, pl.DataFrame]:
    """Both sides of a conflict are rejected. So both are read again in the next run, and load once either is mended."""
    tables, reasons, counts = {}, dict[str, str](), dict[str, int]()
    supports = Supports(catalog, frames[raw_tables.INVOICE_MAP.name])
    for table in raw_tables.INPUT_PLACES.values():
        rows = _with_file(frames[table.name], names)
        reasons |= conflicts_in(table, rows, supports)
        rows = rows.filter(~pl.col("file").is_in(list(reasons)))
        if table is raw_tables.INVOICES:
            rows = without_copied_invoices(rows)
        if table is raw_tables.ASSETS:
            rows = rows.unique("asset_id", keep="first", maintain_order=True)
        counts |= dict(rows["file"].value_counts().rows())
        tables[table.name] = rows.drop("file")
    typed = InvoiceLine.from_rows(tables[raw_tables.INVOICES.name].to_dicts())
    rebilled = dict(billed_again(typed, bills, supports))
    kept = [line for place, line in enumerate(typed) if place not in rebilled]
    tables |= supports.tables([*kept, *(line for bill in bills for line in bill.lines)])
    files = []
    for entry in _with_file(frames[raw_tables.INPUT_FILES.name], reasons).to_dicts():
        if not entry["file"]:
            files.append(entry | {"row_count": counts.get(entry["file_name"], 0)})
        elif entry["file"] == entry["file_name"]:
            files.append(entry | {"status": "rejected", "reason": reasons[entry["file"]], "row_count": 0})
    for place, bill in sorted(rebilled.items()):
        reason = f"it is left out, because the monthly bill {bill.file.file_name} has its dollars."
        files.append(vars(_InputFile(f"{typed[place].file_name}/line {typed[place].source_line}", "skipped", reason)))
    return tables | {raw_tables.INPUT_FILES.name: frame_of(raw_tables.INPUT_FILES.columns, files)}


def _read_file(path: Path, name: str, table: RawTable, catalog: Catalog) -> tuple[list[InputLine], dict[str, str]]:
    """Its rows, and the sheets, members or lines that are left out, with the reason."""
    columns = tuple(
        replace(column, values=tuple(catalog.reports)) if column.name == "report" else column
        for column in table.columns
        if column not in _WORKED_OUT
    )
    section = Section(table.name, "file's", "line", columns)
    sheets, left_out = _sheets_in(path, section)
    orders = frozenset(order for sheet in sheets.values() for order in sheet.date_orders)
    records: list[InputLine] = []
    for member, sheet in sheets.items():
        try:
            found, lines_left_out = _read_sheet(replace(sheet, date_orders=orders), section, catalog)
        except Rejected as fault:
            raise _in_member(member, fault) from None
        file_name = _joined(name, member)
        for record in found:
            record.file_name = file_name
        records += found
        left_out |= {_joined(member, f"line {line}"): reason for line, reason in lines_left_out.items()}
    return records, left_out


def _sheets_in(path: Path, section: Section) -> tuple[dict[str, InputSheet], dict[str, str]]:
    """Those that hold the table, and the reason for each other that holds data."""
    sheets: dict[str, InputSheet] = {}
    refusals: dict[str, Aside | Skipped] = {}
    for member in unpack(path):
        try:
            if isinstance(member.content, Rejected | Skipped):
                raise member.content
            if member.path in sheets:
                raise Rejected("the archive has two files of this name. Unpack it.")
            sheets[member.path] = table_in(member.content, section)
        except (Aside, Skipped) as fault:
            refusals[member.path] = fault
        except Rejected as fault:
            raise _in_member(member.path, fault) from None
    named = {member: fault for member, fault in refusals.items() if isinstance(fault, Skipped) or fault.has_data}
    if not sheets:
        place, refusal = min((named or refusals).items(), key=lambda item: isinstance(item[1], Skipped))
        raise _in_member(place, refusal) if isinstance(refusal, Rejected) else refusal
    return sheets, {member: str(fault) for member, fault in named.items()}


def _read_sheet(sheet: InputSheet, section: Section, catalog: Catalog) -> tuple[Sequence[InputLine], dict[int, str]]:
    """Its rows, and the lines that are left out, with the reason."""
    if section.name == raw_tables.OWN_RECORDS.name:
        return read_own_records(sheet, section, catalog)
    if section.name == raw_tables.INVOICES.name:
        return read_invoices(sheet, section, catalog)
    if section.name == raw_tables.INVOICE_MAP.name:
        return finish_invoice_map(read_block(sheet, section, MapLine), catalog), {}
    if section.name == raw_tables.MANUAL_ENTRIES.name:
        return finish_manual_entries(read_block(sheet, section, ManualEntry)), {}
    if section.name == raw_tables.LOSS_FACTORS.name:
        return finish_loss_factors(read_block(sheet, section, LossFactor)), {}
    if section.name == raw_tables.ASSETS.name:
        return read_block(sheet, section, AssetLine), {}
    return finish_accounts(read_block(sheet, section, AccountLine)), {}


def _joined(*parts: str) -> str:
    return "/".join(filter(None, parts))


def _in_member(member: str, fault: Rejected) -> Rejected:
    # No download mends a file of the user's own.
    fault.advice = fault.advice and "Correct the file."
    return Rejected(f"{member}, {fault}") if member else fault
