"""DuckDB. One reader locks a writer out, so a run builds in a private file and publishes a copy."""

from __future__ import annotations

import json
import os
import re
import shutil
import tempfile
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any
from uuid import uuid4

import duckdb

from settle_catalog.tables import RawTable
from settle_store.engines.duckdb_files import STORAGE_VERSION, lent_to_temporary_folder, log_of
from settle_store.engines.duckdb_overlay import literal, overlay_logs
from settle_store.engines.interface import NOT_BUILT, Result, no_rows
from settle_store.errors import SettleError
from settle_store.raw_tables import CORE_TABLES
from settle_store.workspace import Workspace
from settle_store.workspace.durable import checksum, read_derived, replacing, write_atomically

if TYPE_CHECKING:
    import polars as pl
    import pyarrow as pa

_OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False}
_DAMAGE = re.compile(r"(IO Error: )?(Corrupt database|Could not read)|(Serialization|FATAL) Error")
_REBUILD = "Run `settle rebuild`, which loses nothing."
_LANDING_MB = 400
_ROWS_AT_A_TIME = 10_000
"""Rows that have left DuckDB are outside its memory limit."""
_PRIVATE_FILE = "warehouse.duckdb"


def _identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _definition(table: RawTable) -> str:
    columns = ", ".join(f'"{column.name}" {column.kind.sql_type}' for column in table.columns)
    return f"{table.name} ({columns})"


class DuckDBEngine:
    name = "duckdb"
    memory_error = "Out of Memory Error"
    memory_advice = "DuckDB ran out of memory. Raise duckdb_memory_mb in settle.toml, and run again."

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._stamps = workspace.build / "published.json"
        self._is_intact = False
        """Whether the private file was found to be as it was published, which spares opening it to look."""

    @property
    def _build(self) -> Path:
        """Where the private file really is, and so its write-ahead log."""
        return (self._workspace.build / _PRIVATE_FILE).resolve()

    def writing(self) -> AbstractContextManager[object]:
        private = self._workspace.build.resolve() / _PRIVATE_FILE
        return lent_to_temporary_folder(private) if "?" in str(private) else nullcontext()

    def place(self) -> str:
        return str(self._workspace.warehouse)

    def dbt_environment(self) -> dict[str, str]:
        return {"SETTLE_DUCKDB_MEMORY": f"{self._workspace.settings.duckdb_memory_mb}MB"}

    def dbt_session(self) -> AbstractContextManager[object]:
        return nullcontext()

    def _connect(self) -> duckdb.DuckDBPyConnection:
        # Landing needs little, and DuckDB would keep all that it has written while a large file's rows are held too.
        memory = f"{min(self._workspace.settings.duckdb_memory_mb, _LANDING_MB)}MB"
        config = _OFFLINE | {"memory_limit": memory, "storage_compatibility_version": STORAGE_VERSION}
        connection = duckdb.connect(self._build, config=config)
        connection.execute("set enable_progress_bar = false")
        return connection

    def has_raw_tables(self, names: Collection[str]) -> bool:
        if not self._build.exists():
            return False
        if self._is_intact:
            return True
        try:
            with self._connect() as connection:
                found = {row[0] for row in connection.execute("show tables").fetchall()}
        except duckdb.Error as error:
            self._refuse_if_locked(error)
            return False
        return found >= set(names)

    def is_damaged(self) -> bool:
        """DuckDB checks a block only when it reads it. So read all, unless the file is as it was published."""
        if not self._build.exists():
            return False
        as_published = read_derived(self._stamps, dict).get("checksum")
        self._is_intact = not log_of(self._build).exists() and as_published == checksum(self._build)
        if self._is_intact:
            return False
        try:
            with self._connect() as connection:
                for schema, table in connection.sql("select schema_name, table_name from duckdb_tables()").fetchall():
                    name = f"{_identifier(schema)}.{_identifier(table)}"
                    connection.execute(f"select bit_xor(hash(columns(*))) from {name}").fetchall()
        except duckdb.Error as error:
            self._refuse_if_locked(error)
            return True
        return False

    def _refuse_if_locked(self, error: duckdb.Error) -> None:
        if _is_lock_conflict(error):
            raise SettleError(f"Close the program that has {self._build} open: {error}") from error

    def clear(self) -> None:
        log_of(self._build).unlink(missing_ok=True)
        self._build.unlink(missing_ok=True)

    @contextmanager
    def landing(self, tables: Mapping[str, RawTable]) -> Iterator[_Landing]:
        with self._connect() as connection:
            found = connection.execute("select table_name from duckdb_tables() where schema_name = 'main'").fetchall()
            missing = tables.keys() - {name for (name,) in found}
            created = (f"create table {_definition(table)};" for name, table in tables.items() if name in missing)
            connection.execute(f"begin; {''.join(created)} commit;")
            yield _Landing(connection, tables, missing)

    def keep_empty(self, views: Mapping[str, Mapping[str, str]]) -> None:
        quote = '"'
        created = (f"create or replace view {name} as {no_rows(types, quote)};" for name, types in views.items())
        with self._connect() as connection:
            connection.execute(f"begin; {''.join(created)} commit;")

    def withdraw(self) -> None:
        """Readers see the published copy alone, so there is nothing to withdraw."""

    def publish(self) -> None:
        if log_of(self._build).exists():
            with self._connect() as connection:
                connection.execute("checkpoint")
        if log_of(self._build).exists():
            raise SettleError(f"{self._build} still has a write-ahead log, so it was not published.")
        with replacing(self._workspace.warehouse, self._workspace.private / "publishing.duckdb") as scratch:
            shutil.copyfile(self._build, scratch)
            # A log that a shell left beside the old file must never be replayed into the new one.
            log_of(self._workspace.warehouse).unlink(missing_ok=True)
        stamps = {"checksum": checksum(self._build), "copy": _stamp(self._workspace.warehouse)}
        write_atomically(self._stamps, json.dumps(stamps).encode())

    def is_as_published(self) -> bool:
        copy = self._workspace.warehouse
        is_alone = copy.exists() and not log_of(copy).exists()
        return is_alone and read_derived(self._stamps, dict).get("copy") == _stamp(copy)

    def is_published(self) -> bool:
        return self._workspace.warehouse.exists()

    @contextmanager
    def reader(self) -> Iterator[_Reader]:
        if not self.is_published():
            raise SettleError(NOT_BUILT)
        with ExitStack() as stack:
            try:
                connection = stack.enter_context(self._open_published(stack))
                connection.execute("set enable_progress_bar = false")
                overlay_logs(connection, self._workspace)
                connection.execute("set enable_external_access = false")
            except duckdb.Error as error:
                raise SettleError(f"The warehouse cannot be opened: {error}\n{_REBUILD}") from error
            yield _Reader(connection)

    def _open_published(self, stack: ExitStack) -> duckdb.DuckDBPyConnection:
        published = self._workspace.warehouse
        config = _OFFLINE | {
            "memory_limit": f"{self._workspace.settings.duckdb_memory_mb}MB",
            # DuckDB gives its temporary files the same names in every database. It makes and removes this folder.
            "temp_directory": str(self._workspace.private / f"spill-{uuid4().hex}"),
        }
        connection = stack.enter_context(duckdb.connect(config=config))

        def attached(path: Path | str) -> duckdb.DuckDBPyConnection:
            # Connecting by path would give the file that another connection of this process has open, however old.
            return connection.execute(f"attach {literal(path)} as {published.stem} (read_only); use {published.stem}")

        def elsewhere() -> Path:
            return Path(stack.enter_context(tempfile.TemporaryDirectory(dir=self._workspace.private)), published.name)

        try:
            if not log_of(published).exists():
                return attached(published)
            # The log is a client's, and may be of a file that this one has replaced. Another name has no log.
            with suppress(OSError):
                os.link(published, link := elsewhere())
                return attached(link)
        except duckdb.Error as error:
            if not _is_lock_conflict(error):
                raise
        # A DuckDB shell opens a file for writing unless told otherwise, which locks other readers out.
        return attached(shutil.copyfile(published, elsewhere()))


def _stamp(path: Path) -> list[int]:
    status = path.stat()
    return [status.st_size, status.st_mtime_ns]


def _is_lock_conflict(error: duckdb.Error) -> bool:
    return "lock" in str(error).lower().split()


class _Landing:
    def __init__(self, connection: duckdb.DuckDBPyConnection, tables: Mapping[str, RawTable], new: set[str]) -> None:
        self._tables = tables
        self._untouched = new
        """The tables that were just made. With many reports, resetting and counting them would slow a first run."""
        self._connection = connection

    def read(self, table: RawTable) -> list[dict[str, Any]]:
        return _Reader(self._connection).query(f"select * from {table.name} order by all").records()

    def frame(self, table: RawTable) -> pl.DataFrame:
        frame: pl.DataFrame = self._connection.table(table.name).pl()
        return frame

    def count(self, table: RawTable) -> int:
        if table.name in self._untouched:
            return 0
        return int(self._connection.execute(f"select count(*) from {table.name}").fetchall()[0][0])

    def append(self, batch: Mapping[str, pl.DataFrame], sliced: Mapping[str, Iterable[pl.DataFrame]]) -> None:
        slices = ((name, frame) for name, frames in sliced.items() for frame in frames)
        self._write(chain(slices, batch.items()), replace=False)

    def replace(self, tables: Mapping[str, pl.DataFrame]) -> None:
        self._write(tables.items(), replace=True)

    def delete(self, table: RawTable, column: str, ids: Sequence[int]) -> None:
        self._connection.execute(f"delete from {table.name} where {column} in (select unnest(?))", [ids])

    def reset(self, names: Collection[str]) -> None:
        names = set(names) - self._untouched
        dropped = (f"drop table if exists {_identifier(name)};" for name in names)
        created = (f"create table {_definition(self._tables[name])};" for name in names if name in self._tables)
        self._connection.execute(f"begin; {''.join(dropped)} {''.join(created)} commit;")

    def _write(self, frames: Iterable[tuple[str, pl.DataFrame]], replace: bool) -> None:
        # Closing the connection rolls back a transaction that an error leaves open.
        self._connection.begin()
        for name, frame in frames:
            self._untouched.discard(name)
            if replace:
                self._connection.execute(f"create or replace table {_definition(CORE_TABLES[name])}")
            if len(frame):
                # Not through a registered view, which would hold its rows until the commit.
                in_order = map(duckdb.ColumnExpression, self._connection.table(name).columns)
                self._connection.from_arrow(frame.to_arrow()).select(*in_order).insert_into(name)
        self._connection.commit()


class _Reader:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._connection = connection

    def query(self, sql: str, *parameters: object) -> Result:
        with _explained():
            cursor = self._connection.execute(sql, parameters or None)
        if cursor is None or not cursor.description:
            return Result([], iter(()))
        return Result([column[0] for column in cursor.description], self._rows())

    def table_names(self) -> list[str]:
        return sorted({name for (name,) in self.query("show tables").rows})

    def batches(self, table: str) -> pa.RecordBatchReader:
        with _explained():
            return self._connection.sql(f"select * from {_identifier(table)}").to_arrow_reader(_ROWS_AT_A_TIME)

    def _rows(self) -> Iterator[Sequence[Any]]:
        with _explained():
            while rows := self._connection.fetchmany(_ROWS_AT_A_TIME):
                yield from rows


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except duckdb.Error as error:
        if DuckDBEngine.memory_error in str(error):
            raise SettleError(DuckDBEngine.memory_advice) from error
        is_damage = _DAMAGE.match(str(error))
        raise SettleError(f"The warehouse is damaged: {error}\n{_REBUILD}" if is_damage else str(error)) from error
