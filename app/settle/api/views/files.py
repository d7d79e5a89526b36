"""The files that have come, those that wait, and the lines of one."""

import csv
import re
from dataclasses import dataclass
from datetime import date, datetime
from itertools import islice
from pathlib import Path

from settle.api.file_lines import lines_in
from settle.api.files import FileNote, files_with_mistakes
from settle.api.records import all_as
from settle.api.uploads import input_paths
from settle.api.views import Snapshot
from settle.api.views.paging import Page, page_of, where
from settle.api.waiting import files_loaded, look_at_folders
from settle.wording import shortened
from settle_store.errors import SettleError, printable
from settle_store.fingerprints import fingerprint
from settle_store.notify import last_failure
from settle_store.workspace.archive import Archive, sha256_of
from settle_store.workspace.edits import edits_since_last_run
from settle_store.workspace.state import State

STATUSES = ("loaded", "unchecked", "duplicate", "rejected", "skipped", "forgotten")
_AROUND = 8
_MOST_TITLE_LINES = 10
_NEWEST_FIRST = "order by file_id desc nulls first, file_name"
_MONTHS_WITH_GAPS = """
    select distinct cast(date_trunc('month', settlement_date) as date) from mart_missing_reports order by 1
"""
_WITHDRAWALS = "select count(*) from mart_activity where action in ('forget', 'undo forget')"
_INPUTS = """
    select file_name, sha256, status, reason, row_count, cast(null as string) as report,
        cast(null as bigint) as customer_id, cast(null as date) as settlement_date,
        cast(null as timestamp) as arrived_at, cast(null as string) as member
    from dim_inputs order by file_name
"""


@dataclass(frozen=True)
class File:
    """A row of `dim_files`, or of `dim_inputs`."""

    file_name: str
    sha256: str | None
    status: str
    reason: str | None
    row_count: int
    report: str | None
    customer_id: int | None
    settlement_date: date | None
    arrived_at: datetime | None
    member: str | None

    @property
    def faulty_line(self) -> int | None:
        found = re.search(r"\bline ([0-9]{1,9})\b", self.reason or "")
        return int(found[1]) if found else None


@dataclass(frozen=True)
class Loading:
    waiting: tuple[str, ...]
    """The new files and the edits that are in no figure yet."""
    is_running: bool
    is_forgetting: bool
    """Whether a file was forgotten or let in again since the last run."""
    failure: str | None
    published: str | None
    early_inputs: tuple[str, ...] = ()
    """Those of a workspace that has no report yet, and so starts no run."""

    @property
    def is_busy(self) -> bool:
        return bool(self.waiting or self.is_running or self.is_forgetting)

    @property
    def stamp(self) -> str:
        return fingerprint(self)


@dataclass(frozen=True)
class FileList:
    files: Page[File]
    troubled: tuple[File, ...]
    mistakes: tuple[FileNote, ...]
    """Of the user's report files and models."""
    inputs: tuple[File, ...]
    months_with_gaps: tuple[date, ...]


@dataclass(frozen=True)
class Excerpt:
    file: File
    path: Path | None
    """Where its bytes are, if they are kept."""
    input_name: str | None
    """Of the whole input that it is, or is a sheet of."""
    input_hash: str | None
    line: int | None
    header: tuple[int, str] | None
    """The nearest line above the excerpt that names the columns."""
    lines: dict[int, str]
    last_line: int
    cells: list[tuple[str, str]]
    """Of the one line, each beside its column's name. Empty if the header has another number of cells."""


def read_loading(view: Snapshot) -> Loading:
    workspace, state = view.workspace, State.read(view.workspace)
    folders = look_at_folders(workspace)
    if not view.has_files:
        early = tuple(input_paths(workspace))
        return Loading(tuple(folders.waiting(0)), bool(state.run_id), False, last_failure(workspace), None, early)
    waiting = (*folders.waiting(files_loaded(view.reader)), *edits_since_last_run(workspace))
    ((landed,),) = view.reader.query(_WITHDRAWALS).rows
    return Loading(waiting, bool(state.run_id), folders.withdrawals != landed, last_failure(workspace), state.published)


def list_files(view: Snapshot, status: str | None, text: str | None, page: int) -> FileList:
    reader = view.reader
    condition, values = where({"status = ?": status, "instr(lower(file_name), lower(?)) > 0": text})
    sql = f"select * from dim_files where {condition} {_NEWEST_FIRST}"
    troubled = all_as(File, reader.query(f"select * from dim_files where needs_attention {_NEWEST_FIRST}"))
    inputs = all_as(File, reader.query(_INPUTS))
    return FileList(
        page_of(File, reader, sql, *values, number=page, size=25),
        (*troubled, *(file for file in inputs if file.status == "rejected")),
        tuple(files_with_mistakes(view.workspace)),
        inputs,
        tuple(row[0] for row in reader.query(_MONTHS_WITH_GAPS).rows),
    )


def find_file(view: Snapshot, name: str, sha256: str | None) -> tuple[File, Path | None, str | None]:
    """The latest of that name, unless the start of a hash is given. With where it is, and its name as an input."""
    if not view.is_built:
        raise SettleError("No file has been loaded yet.")
    condition, values = where({"file_name = ?": name, "instr(sha256, ?) = 1": sha256})
    for file in all_as(File, view.reader.query(f"select * from dim_files where {condition} {_NEWEST_FIRST}", *values)):
        path = Archive(view.workspace.archive).path(file.sha256) if file.sha256 else None
        return file, path if path and path.is_file() else None, None
    paths = input_paths(view.workspace)
    whole = next((known for known in paths if f"{name}/".startswith(f"{known}/")), None)
    inputs = {file.file_name: file for file in all_as(File, view.reader.query(_INPUTS))}
    if found := inputs.get(name) or inputs.get(whole or ""):
        return found, paths.get(whole or ""), whole
    raise SettleError(printable(f"No file named {name} has been loaded."))


def _header(lines: dict[int, str], before: int) -> tuple[int, str] | None:
    """An MIS section has two header lines, of which the second has units. An empty section's may come just before."""
    headers = {number for number, text in lines.items() if number < before and re.match(r'"?H"?[,;\t|]', text)}
    if headers:
        start = max(number for number in headers if number - 1 not in headers)
        number = max(headers) - (max(headers) - start) % 2
    else:
        # A title above the table has fewer cells of words than its header.
        above = [number for number in islice(lines, _MOST_TITLE_LINES) if number < before]
        number = max(above, key=lambda number: len(re.findall('(?:^|,)"?[A-Za-z]', lines[number])), default=before)
    return (number, shortened(lines[number])) if number < before else None


def read_excerpt(view: Snapshot, name: str, sha256: str | None, line: int | None) -> Excerpt:
    file, path, input_name = find_file(view, name, sha256)
    member = file.member
    if input_name:
        # A rejected workbook's reason starts with its sheet.
        sheet = re.match(r"(.+?), line [0-9]", file.reason or "")
        member = name.removeprefix(input_name).removeprefix("/") or (sheet[1] if sheet else None)
    lines = lines_in(path, member) if path else {}
    line = line or file.faulty_line
    first = max(min(lines, default=1), (line or 0) - _AROUND)
    shown = {number: shortened(lines[number]) for number in range(first, first + 2 * _AROUND + 1) if number in lines}
    header, cells = _header(lines, line or first), []
    if header and line in shown:
        names, texts = (next(csv.reader([" ".join(text.splitlines())]), []) for text in (header[1], shown[line or 0]))
        cells = list(zip(names, texts, strict=True))[names[0] == "H" :] if len(names) == len(texts) > 1 else []
    above = header if header and header[0] < first else None
    input_hash = sha256_of(path) if path and input_name else None
    return Excerpt(file, path, input_name, input_hash, line, above, shown, max(lines, default=0), cells)
