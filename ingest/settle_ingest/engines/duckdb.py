"""DuckDB. One reader locks a writer out, so a run builds in a private file and publishes a copy."""

from __future__ import annotations

import json
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from settle_ingest.decisions import read_decisions
from settle_ingest.durable import replacing
from settle_ingest.engines import NOT_BUILT, Result
from settle_ingest.errors import SettleError
from settle_ingest.raw_tables import DECISIONS, RAW_TABLES, RawTable
from settle_ingest.workspace import Workspace

if TYPE_CHECKING:
    import polars as pl

_OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False}


def _definition(table: RawTable) -> str:
    return f"{table.name} ({', '.join(f'{column.name} {column.kind.sql_type}' for column in table.columns)})"


class DuckDBEngine:
    name = "duckdb"
    resumes_models = True

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._build = workspace.build / "warehouse.duckdb"
        self._memory = f"{workspace.settings.duckdb_memory_mb}MB"

    def dbt_environment(self) -> dict[str, str]:
        return {"SETTLE_DUCKDB_MEMORY": self._memory}

    def dbt_session(self) -> AbstractContextManager[object]:
        return nullcontext()

    def _connect(self) -> duckdb.DuckDBPyConnection:
        connection = duckdb.connect(self._build, config=_OFFLINE | {"memory_limit": self._memory})
        connection.execute("set enable_progress_bar = false")
        return connection

    def has_raw_tables(self) -> bool:
        if not self._build.exists():
            return False
        try:
            with self._connect() as connection:
                found = {row[0] for row in connection.execute("show tables").fetchall()}
        except duckdb.Error as error:
            if _is_lock_conflict(error):
                raise SettleError(f"Close the program that has {self._build} open: {error}") from error
            return False
        return found >= set(RAW_TABLES)

    def clear(self) -> None:
        _log_of(self._build).unlink(missing_ok=True)
        self._build.unlink(missing_ok=True)

    @contextmanager
    def landing(self) -> Iterator[_Landing]:
        with self._connect() as connection:
            tables = (f"create table if not exists {_definition(table)};" for table in RAW_TABLES.values())
            connection.execute(f"begin; {''.join(tables)} commit;")
            yield _Landing(connection)

    def withdraw(self) -> None:
        """Readers see the published copy alone, so there is nothing to withdraw."""

    def publish(self) -> None:
        if _log_of(self._build).exists():
            with self._connect() as connection:
                connection.execute("checkpoint")
        if _log_of(self._build).exists():
            raise SettleError(f"{self._build} still has a write-ahead log, so it was not published.")
        with replacing(self._workspace.warehouse, self._workspace.private / "publishing.duckdb") as scratch:
            shutil.copyfile(self._build, scratch)
            # A log that a shell left beside the old file must never be replayed into the new one.
            _log_of(self._workspace.warehouse).unlink(missing_ok=True)

    def is_published(self) -> bool:
        return self._workspace.warehouse.exists()

    @contextmanager
    def reader(self) -> Iterator[_Reader]:
        if not self.is_published():
            raise SettleError(NOT_BUILT)
        with ExitStack() as stack:
            try:
                connection = stack.enter_context(self._open_published(stack))
                self._overlay_decisions(connection)
            except duckdb.Error as error:
                raise SettleError(f"The warehouse cannot be opened: {error}\nRun `settle rebuild`.") from error
            yield _Reader(connection)

    def _open_published(self, stack: ExitStack) -> duckdb.DuckDBPyConnection:
        config = _OFFLINE | {"enable_external_access": False}
        try:
            return duckdb.connect(self._workspace.warehouse, read_only=True, config=config)
        except duckdb.Error as error:
            if not _is_lock_conflict(error):
                raise
        # A DuckDB shell opens a file for writing unless told otherwise, which locks other readers out.
        folder = stack.enter_context(tempfile.TemporaryDirectory(dir=self._workspace.private))
        copy = shutil.copyfile(self._workspace.warehouse, Path(folder, "warehouse.duckdb"))
        return duckdb.connect(copy, read_only=True, config=config)

    def _overlay_decisions(self, connection: duckdb.DuckDBPyConnection) -> None:
        """A temporary table hides the stored one from the views, so a decision shows before the next run."""
        connection.execute("set enable_progress_bar = false")
        if not self._workspace.decisions.exists():
            return
        rows = json.dumps(read_decisions(self._workspace), default=str).replace("'", "''")
        shape = json.dumps([{column.name: column.kind.sql_type for column in DECISIONS.columns}])
        # A literal, because binding a parameter makes DuckDB import pandas, which takes longer than a query.
        connection.execute(
            f"create temp table {DECISIONS.name} as select unnest(from_json('{rows}', '{shape}'), recursive := true)"
        )


def _log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


def _is_lock_conflict(error: duckdb.Error) -> bool:
    return "lock" in str(error).lower().split()


class _Landing:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self._connection = connection

    def read(self, table: RawTable) -> list[dict[str, Any]]:
        return _Reader(self._connection).query(f"select * from {table.name} order by all").records()

    def count(self, table: RawTable) -> int:
        return int(self._connection.execute(f"select count(*) from {table.name}").fetchall()[0][0])

    def append(self, batch: Mapping[str, pl.DataFrame]) -> None:
        self._write(batch, replace=False)

    def replace(self, tables: Mapping[str, pl.DataFrame]) -> None:
        self._write(tables, replace=True)

    def _write(self, frames: Mapping[str, pl.DataFrame], replace: bool) -> None:
        # Closing the connection rolls back a transaction that an error leaves open.
        self._connection.begin()
        for name, frame in frames.items():
            if replace:
                self._connection.execute(f"create or replace table {_definition(RAW_TABLES[name])}")
            if len(frame):
                self._connection.register("incoming", frame.to_arrow())
                self._connection.execute(f"insert into {name} by name select * from incoming")
                self._connection.unregister("incoming")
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

    def _rows(self) -> Iterator[Sequence[Any]]:
        with _explained():
            while rows := self._connection.fetchmany(10_000):
                yield from rows


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except duckdb.Error as error:
        raise SettleError(str(error)) from error
