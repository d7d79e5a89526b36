"""The user's own files: records, invoices, reference data and accounts."""

from dataclasses import replace
from itertools import accumulate
from pathlib import Path

import polars as pl

from settle_catalog.model import Catalog, Section
from settle_catalog.tables import RawTable
from settle_ingest import raw_tables
from settle_ingest.engines.interface import Landing
from settle_ingest.errors import Rejected, Skipped
from settle_ingest.input_rules import FINISH, Record, refuse_repeated_lines, refuse_rival_accounts
from settle_ingest.input_sheets import Aside, read_block, table_in
from settle_ingest.own_records import read_own_records
from settle_ingest.reading.containers import unpack
from settle_ingest.tables.frames import frame_of
from settle_ingest.workspace.archive import sha256_of
from settle_ingest.workspace.listing import cannot_be_read, list_files

_DERIVED = ("file_name", "source_line", *(column.name for column in raw_tables.OF_A_RECORD))
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".gz", ".zip")


def _from_files(rows: pl.DataFrame, names: set[str]) -> pl.DataFrame:
    """The rows of these files, and of the sheets or members in them."""
    found = (it for it in rows["file_name"].unique() if not names.isdisjoint(accumulate(it.split("/"), "{}/{}".format)))
    return rows.filter(pl.col("file_name").is_in(list(found)))


def read_inputs(folder: Path, catalog: Catalog, landed: Landing | None = None) -> dict[str, pl.DataFrame]:
    """The input tables. A file with any fault is left out whole, and `raw_input_files` says why.

    Own records are many, so a file of them that is in `landed` with the same bytes is not read again.
    """
    listing, kept = list_files(folder), set[str]()
    earlier = landed.frame(raw_tables.INPUT_FILES) if landed else frame_of(raw_tables.INPUT_FILES.columns, [])
    loaded = set(earlier.filter(status="loaded").select("file_name", "sha256").rows())
    files: list[Record] = [
        {"file_name": name, "status": "rejected", "row_count": 0, "reason": reason}
        for name, reason in listing.unreadable.items()
    ]
    records: dict[str, list[Record]] = {table.name: [] for table in raw_tables.INPUT_PLACES.values()}
    for name, found in listing.files.items():
        path = Path(found)
        files.append(entry := {"file_name": name, "status": "loaded", "row_count": 0})
        try:
            table = next((it for place, it in raw_tables.INPUT_PLACES.items() if name.startswith(place)), None)
            if not table:
                raise Skipped("inputs go in own_records/, invoices/, loss_factors.csv or gl_accounts.csv.")
            if path.suffix.lower() not in _SUFFIXES:
                raise Skipped(f"an input's name ends in {', '.join(_SUFFIXES)}, so that a backup is never read.")
            entry["sha256"] = sha256_of(path)
            if table is raw_tables.OWN_RECORDS and (name, entry["sha256"]) in loaded:
                kept.add(files.pop()["file_name"])
                continue
            rows, left_out = _read_file(path, name, table, catalog)
            if table is raw_tables.INVOICES:
                refuse_repeated_lines(rows, records[table.name], catalog)
            if table is raw_tables.GL_ACCOUNTS:
                refuse_rival_accounts(rows, records[table.name])
            records[table.name] += rows
            files += [
                entry | {"file_name": f"{name}/{member}", "status": "skipped", "reason": reason}
                for member, reason in left_out.items()
            ]
            entry["row_count"] = len(rows)
        except Skipped as fault:
            entry.update(status="skipped", reason=str(fault))
        except Rejected as fault:
            entry.update(status="rejected", reason=str(fault))
        except OSError as error:
            entry.update(status="rejected", reason=cannot_be_read(path, error))
    records[raw_tables.INPUT_FILES.name] = files
    frames = {name: frame_of(raw_tables.CORE_TABLES[name].columns, rows) for name, rows in records.items()}
    if landed and kept:
        for it in (raw_tables.INPUT_FILES, raw_tables.OWN_RECORDS):
            frames[it.name] = pl.concat([_from_files(landed.frame(it), kept), frames[it.name]])
    return frames


def _read_file(path: Path, name: str, table: RawTable, catalog: Catalog) -> tuple[list[Record], dict[str, str]]:
    """Its rows, and the sheets or members that are left out, with the reason."""
    columns = tuple(
        replace(column, values=tuple(catalog.reports)) if column.name == "report" else column
        for column in table.columns
        if column.name not in _DERIVED
    )
    section = Section(table.name, "file's", "line", columns)
    records: list[Record] = []
    refusals: dict[str, Aside | Skipped] = {}
    has_table = False
    for member in unpack(path):
        try:
            if isinstance(member.content, Rejected | Skipped):
                raise member.content
            if table is raw_tables.OWN_RECORDS:
                found = read_own_records(member.content, section, catalog)
            else:
                found = read_block(*table_in(member.content, section), section, member.content.delimiter)
                FINISH[table.name](found, catalog)
        except (Aside, Skipped) as fault:
            refusals[member.path] = fault
        except Rejected as fault:
            raise _in_member(member.path, fault) from None
        else:
            has_table = True
            file_name = "/".join(filter(None, [name, member.path]))
            for record in found:
                record["file_name"] = file_name
            records += found
    named = {member: fault for member, fault in refusals.items() if isinstance(fault, Skipped) or fault.has_data}
    if not has_table:
        place, refusal = min((named or refusals).items(), key=lambda item: isinstance(item[1], Skipped))
        raise _in_member(place, refusal) if isinstance(refusal, Rejected) else refusal
    return records, {member: str(fault) for member, fault in named.items()}


def _in_member(member: str, fault: Rejected) -> Rejected:
    # No download mends a file of the user's own.
    fault.advice = fault.advice and "Correct the file."
    return Rejected(f"{member}, {fault}") if member else fault
