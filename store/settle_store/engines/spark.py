"""Spark. Rows land as Parquet, and dbt builds in place, so readers take turns with runs."""

from __future__ import annotations

import json
import os
import pickle
import re
import shutil
import subprocess
import sys
from collections.abc import Collection, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING

from settle_catalog.tables import RawTable
from settle_store.clock import utc_now
from settle_store.engines.interface import Result, no_rows
from settle_store.engines.spark_storage import (
    empty_views_path,
    raw_columns_path,
    schema_of,
    storage_of,
    without_password,
)
from settle_store.errors import SettleError
from settle_store.raw_tables import CORE_TABLES
from settle_store.workspace import Workspace
from settle_store.workspace.durable import write_atomically
from settle_store.workspace.lock import run_lock

if TYPE_CHECKING:
    import pyarrow as pa

    from settle_store.engines.lake import Lake

_LEAST_JAVA = 17
_NOT_WHOLE = "The Spark tables are not whole: no run has finished since they were last changed. Run `settle run`."


def _require_spark() -> None:
    try:
        metadata.version("pyspark"), metadata.version("dbt-spark")
    except metadata.PackageNotFoundError:
        raise SettleError(
            'engine = "spark" needs the spark extra. In settle\'s checkout, run: pip install ".[spark]"'
        ) from None
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=f"{home}/bin" if home else None)
    printed = subprocess.run([java, "-version"], capture_output=True, text=True).stderr if java else ""
    version = re.search(r'version "([0-9]+)', printed)
    if not version or int(version[1]) < _LEAST_JAVA:
        place = f"in JAVA_HOME ({home})" if home else "on PATH"
        raise SettleError(f'engine = "spark" needs Java {_LEAST_JAVA} or later, and there is none {place}.')


class SparkEngine:
    name = "spark"
    memory_error = "java.lang.OutOfMemoryError"
    memory_advice = (
        "Spark ran out of memory. Raise spark.driver.memory, or a cluster's spark.executor.memory, "
        "under spark_conf in settle.toml, and run again."
    )

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._published = workspace.build / "spark-published"
        self._landed_for = workspace.build / "spark" / "landed_for"
        """The storage and the schema that the tables are in. With others, all is built anew."""

    def _lake(self, tables: Mapping[str, RawTable] = CORE_TABLES) -> Lake:
        from settle_store.engines.lake import OWNER_FILE, Lake

        storage, home = storage_of(self._workspace), self._workspace.home
        lake = Lake(storage, tables)
        # Storage within the workspace is copied and moved with it.
        if not Path(storage).is_relative_to(home) and (owner := os.fsdecode(lake.claim(bytes(home)))) != str(home):
            raise SettleError(
                f"{self.place()} holds the tables of the workspace {owner}. Give this workspace another spark_storage "
                f"in settle.toml. If that workspace has moved here or is gone, delete {self.place()}/{OWNER_FILE}."
            )
        return lake

    def _destination(self) -> bytes:
        return os.fsencode(f"{self.place()} {schema_of(self._workspace)}")

    def _is_at_destination(self) -> bool:
        return self._landed_for.exists() and self._landed_for.read_bytes() == self._destination()

    def place(self) -> str:
        return without_password(storage_of(self._workspace))

    def dbt_environment(self) -> dict[str, str]:
        _require_spark()
        if wildcard := re.search(r"[*?\[\]{}\\]", self.place()):
            raise SettleError(
                f"Spark cannot keep tables at {self.place()}, because it takes {wildcard[0]} in a path for a pattern. "
                "Set spark_storage in settle.toml to a path without it."
            )
        is_local = self._workspace.settings.spark_master.startswith("local")
        environment = {"SETTLE_SPARK_SCHEMA": schema_of(self._workspace), "TZ": "UTC"}
        return environment | ({"SPARK_LOCAL_IP": "127.0.0.1"} if is_local else {})

    def dbt_session(self) -> AbstractContextManager[object]:
        from settle_store.engines.spark_session import building_session

        return building_session(self._workspace)

    def writing(self) -> AbstractContextManager[object]:
        return nullcontext()

    def has_raw_tables(self, names: Collection[str]) -> bool:
        return self._lake().has_all(names) and self._is_at_destination()

    def is_damaged(self) -> bool:
        return self._lake().is_damaged()

    def clear(self) -> None:
        self._lake().clear()
        shutil.rmtree(self._workspace.build / "spark", ignore_errors=True)

    @contextmanager
    def landing(self, tables: Mapping[str, RawTable]) -> Iterator[Lake]:
        columns = {
            name: ", ".join(f"`{column.name}` {column.kind.sql_type}" for column in table.columns)
            for name, table in tables.items()
        }
        (path := raw_columns_path(self._workspace)).parent.mkdir(exist_ok=True)
        write_atomically(path, json.dumps(columns).encode())
        write_atomically(self._landed_for, self._destination())
        lake = self._lake(tables)
        lake.recover()
        yield lake

    def keep_empty(self, views: Mapping[str, Mapping[str, str]]) -> None:
        queries = {name: no_rows(types, "`") for name, types in views.items()}
        write_atomically(empty_views_path(self._workspace), json.dumps(queries).encode())

    def withdraw(self) -> None:
        self._published.unlink(missing_ok=True)

    def publish(self) -> None:
        self._published.touch()

    def is_published(self) -> bool:
        return self._published.exists()

    is_as_published = is_published

    @contextmanager
    def reader(self) -> Iterator[_Reader]:
        """Spark runs in a child process, whose end is what frees the metastore for the next one."""
        workspace = self._workspace
        environment = os.environ | self.dbt_environment() | {"SETTLE_HOME": str(workspace.home)}
        with run_lock(workspace):
            if not (self.is_published() and self._is_at_destination()):
                raise SettleError(_NOT_WHOLE)
            from settle_store.log_landing import land_logs

            land_logs(workspace, self._lake(), keep_deleted=True)
            log_path = workspace.logs / f"spark-{utc_now():%Y%m%d}.log"
            command = [sys.executable, "-P", "-m", "settle_store.engines.spark_queries"]
            with (
                log_path.open("a") as log,
                subprocess.Popen(
                    command,
                    cwd=workspace.build,
                    env=environment,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=log,
                ) as process,
            ):
                yield _Reader(process, log_path)


class _Reader:
    def __init__(self, process: subprocess.Popen[bytes], log_path: Path) -> None:
        self._process = process
        self._log_path = log_path

    def query(self, sql: str, *parameters: object) -> Result:
        assert self._process.stdin and self._process.stdout
        try:
            pickle.dump((sql, parameters), self._process.stdin)
            self._process.stdin.flush()
            error, columns, rows = pickle.load(self._process.stdout)
        except (EOFError, BrokenPipeError):
            raise SettleError(f"Spark stopped. Its log is {self._log_path}.") from None
        if error:
            raise SettleError(error)
        return Result(columns, iter(rows))

    def table_names(self) -> list[str]:
        return sorted({row[1] for row in self.query("show tables").rows})

    def batches(self, table: str) -> pa.RecordBatchReader:
        import pyarrow as pa

        sql = f"select * from `{table.replace('`', '``')}`"
        schema = pa.schema((name, _arrow_type(kind)) for name, kind, _ in self.query(f"describe query {sql}").rows)
        return pa.Table.from_pylist(self.query(sql).records(), schema).to_reader()


def _arrow_type(kind: str) -> pa.DataType:
    import pyarrow as pa

    if digits := re.fullmatch(r"decimal\(([0-9]+),([0-9]+)\)", kind):
        return pa.decimal128(int(digits[1]), int(digits[2]))
    aliases = {"bigint": "int64", "int": "int32", "date": "date32", "timestamp": "timestamp[us]"}
    try:
        return pa.type_for_alias(aliases.get(kind.removesuffix("_ntz"), kind))
    except ValueError:
        raise SettleError(f"A column of the type {kind} cannot be exported from Spark.") from None
