"""Lays what is new in the logs over the published copy. A temporary table hides the stored one from the views."""

import json
import shutil
import tempfile

import duckdb

from settle_catalog.tables import RawTable
from settle_store.raw_tables import DECISIONS, LOGS
from settle_store.workspace import Workspace
from settle_store.workspace.decisions import STATUSES
from settle_store.workspace.log_changes import Change, changes_since
from settle_store.workspace.stored_rows import Row

_MANY_BYTES = 200_000


def literal(text: object) -> str:
    """A literal, because binding a parameter makes DuckDB import pandas, which takes longer than a query."""
    return "'" + str(text).replace("'", "''") + "'"


def _marks(connection: duckdb.DuckDBPyConnection) -> list[Row]:
    rows = connection.execute(f"select * from {LOGS.name}").fetchall()
    return [dict(zip((column.name for column in LOGS.columns), row, strict=True)) for row in rows]


def _selected(table: RawTable, rows: list[Row]) -> str:
    shape = json.dumps([{column.name: column.kind.sql_type for column in table.columns}])
    return f"select unnest(from_json({literal(json.dumps(rows, default=str))}, '{shape}'), recursive := true)"


def _read_in_bulk(connection: duckdb.DuckDBPyConnection, change: Change, name: str) -> bool:
    """The fast path for many new decisions. It decides nothing: on any doubt they are read a line at a time."""
    types = {column.name: column.kind.sql_type for column in DECISIONS.columns[1:]}
    is_sound = (
        f"issue_id <> '' and status in {STATUSES} and decided_at is not null"
        " and try_cast(coalesce(difference, '0') as double) is not null"
        " and try_cast(coalesce(payment_impact, '0') as double) is not null"
    )
    try:
        with change.log.path.open("rb") as log, tempfile.NamedTemporaryFile(dir=change.workspace.private) as tail:
            log.seek(change.kept.byte_count)
            shutil.copyfileobj(log, tail)
            tail.truncate(change.now.byte_count - change.kept.byte_count)
            tail.flush()
            connection.execute(
                f"insert into {name} select {change.kept.row_count} + ordinality, {', '.join(types)}"
                f" from read_json({literal(tail.name)}, format = 'newline_delimited', columns = {types},"
                " maximum_object_size = 1000000, hive_partitioning = false) with ordinality"
                f" where case when {is_sound} then true else error('doubtful') end"
            )
    except (OSError, duckdb.Error):
        return False
    return True


def overlay_logs(connection: duckdb.DuckDBPyConnection, workspace: Workspace) -> None:
    for change in changes_since(workspace, _marks(connection)):
        if not change.log.path.exists():
            continue
        names = {table: f"{table.name}_since" if change.kept.row_count else table.name for table in change.tables}
        for table, name in names.items():
            connection.execute(f"create temp table {name} as {_selected(table, [])}")
        is_many = DECISIONS in names and change.now.byte_count - change.kept.byte_count > _MANY_BYTES
        if not (is_many and _read_in_bulk(connection, change, names[DECISIONS])):
            for table, rows in change.new_rows():
                connection.execute(f"insert into {names[table]} {_selected(table, rows)}")
        if change.kept.row_count:
            connection.execute(
                f"create temp view {DECISIONS.name} as select * from {workspace.warehouse.stem}.main.{DECISIONS.name}"
                f" union all select * from {names[DECISIONS]}"
            )
