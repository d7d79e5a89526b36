"""The workspace's Dagster instance as `settle run` opens it. This alone uses more than Dagster's public interface."""

import sqlite3
from collections.abc import Mapping
from contextlib import AbstractContextManager
from functools import cache
from pathlib import Path
from typing import Any, Self

import sqlalchemy
from dagster import DagsterInstance, DagsterRun, JobDefinition
from dagster._core.instance.ref import InstanceRef
from dagster._core.remote_origin import RegisteredCodeLocationOrigin, RemoteJobOrigin, RemoteRepositoryOrigin
from dagster._core.storage.event_log import SqliteEventLogStorage

from settle_orchestration.instance import LOCATION


def _sync_on_folding(connection: sqlite3.Connection, _: object) -> None:
    if connection.execute("pragma journal_mode").fetchone()[0] == "wal":
        connection.execute("pragma synchronous = normal")


class HeldEventLog(SqliteEventLogStorage):
    """Stores the same at a third of the cost.

    Dagster makes a new SQLAlchemy engine for each event, so it connects, reads the schema, compiles the statement and
    syncs the file each time. This keeps one engine for each file, and syncs only when SQLite folds its log in. In WAL
    mode that can lose the last events in a power cut, but cannot damage the file.
    """

    def __init__(self, base_dir: str, inst_data: Any = None) -> None:
        self._engines: dict[str, sqlalchemy.Engine] = {}
        self._has_table = cache(super().has_table)
        super().__init__(base_dir, inst_data)

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> Self:
        return cls(config_value["base_dir"], inst_data)

    def _held(self, shard: str, first: AbstractContextManager[Any]) -> AbstractContextManager[sqlalchemy.Connection]:
        if shard not in self._engines:
            # Dagster's own connection makes the tables.
            with first:
                engine = sqlalchemy.create_engine(self.conn_string_for_shard(shard), connect_args={"timeout": 30})
            sqlalchemy.event.listen(engine, "connect", _sync_on_folding)
            self._engines[shard] = engine
        return self._engines[shard].begin()

    def run_connection(self, run_id: str | None = None) -> AbstractContextManager[sqlalchemy.Connection]:
        return self._held(str(run_id), super().run_connection(run_id))

    def index_connection(self) -> AbstractContextManager[sqlalchemy.Connection]:
        return self._held("index", super().index_connection())

    def has_table(self, table_name: str) -> bool:
        return self._has_table(table_name)

    def dispose(self) -> None:
        for engine in self._engines.values():
            engine.dispose()
        super().dispose()


class PlacingInstance(DagsterInstance):
    """Gives a run the code location of `settle ui`. The UI's home page leaves out a run that has none."""

    @classmethod
    def config_schema(cls) -> dict[str, Any]:
        return {}

    @staticmethod
    def config_defaults(base_dir: str) -> Mapping[str, Any]:
        return InstanceRef.config_defaults(base_dir)

    def create_run_for_job(self, job_def: JobDefinition, *arguments: Any, **options: Any) -> DagsterRun:
        repository = RemoteRepositoryOrigin(RegisteredCodeLocationOrigin(LOCATION), "__repository__")
        options["remote_job_origin"] = RemoteJobOrigin(repository, job_def.name)
        return super().create_run_for_job(job_def, *arguments, **options)


def command_instance(home: Path) -> DagsterInstance:
    event_log = {"module": __name__, "class": HeldEventLog.__name__, "config": {"base_dir": f"{home}/history/runs/"}}
    placing = {"module": __name__, "class": PlacingInstance.__name__}
    return DagsterInstance.local_temp(str(home), {"event_log_storage": event_log, "instance_class": placing})
