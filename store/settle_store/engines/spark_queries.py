"""The other end of the Spark engine's reader: answers each query that it is sent, until its input closes."""

import os
import pickle
import re
import sys
from contextlib import suppress
from functools import cached_property
from typing import Any

from pyspark.errors import PySparkException

from settle_store.engines.spark_screening import refuse_calls, refuse_catalogs, refuse_schemas
from settle_store.engines.spark_session import own_schemas, session, use_own_schema
from settle_store.errors import SettleError
from settle_store.workspace import Workspace

_CATALOG_SETTING = re.compile(r"spark\.sql\.catalog\.(?!spark_catalog$)([^.]+)")


class Answerer:
    def __init__(self, spark: Any, workspace: Workspace) -> None:
        self._spark = spark
        self._workspace = workspace
        # Or parquet.`/any/path` would be a table.
        spark.conf.set("spark.sql.runSQLOnFiles", "false")
        self._catalogs = [found[1] for name in spark.conf.getAll if (found := _CATALOG_SETTING.fullmatch(name))]

    @cached_property
    def _foreign_schemas(self) -> set[str]:
        use_own_schema(self._spark, self._workspace)
        schemas = {row[0] for row in self._spark.sql("show schemas").collect()}
        return schemas - {self._spark.catalog.currentDatabase(), *own_schemas(self._spark, self._workspace)}

    def _names_in(self, schema: str) -> list[str]:
        tables = self._spark.sql(f"show tables in `{schema}`").collect()
        functions = self._spark.sql(f"show user functions in `{schema}`").collect()
        return [row.tableName for row in tables] + [row[0].rpartition(".")[2] for row in functions]

    def _require_harmless(self, sql: str) -> None:
        refuse_calls(sql)
        refuse_catalogs(sql, self._catalogs)
        refuse_schemas(sql, self._foreign_schemas, self._names_in)
        if not re.match(r"\s*(select|show|desc|describe)\b", sql, re.IGNORECASE):
            # Spark runs a command as soon as it is given one, but describes nothing that is not a query.
            try:
                self._spark.sql(f"describe query {sql}")
            except PySparkException as error:
                cause = str(error).partition("JVM stacktrace")[0]
                raise SettleError(f"This is not a valid read-only query. {cause}") from None

    def answer(self, sql: str, parameters: tuple[object, ...] = ()) -> tuple[str | None, list[str], list[Any]]:
        """The error, the columns and the rows."""
        try:
            self._require_harmless(sql)
            frame = self._spark.sql(sql, list(parameters) or None)
            return None, frame.columns, [tuple(row) for row in frame.collect()]
        except SettleError as error:
            return str(error), [], []
        except PySparkException as error:
            return str(error).partition(";\n")[0].partition("JVM stacktrace")[0].strip(), [], []


def serve(workspace: Workspace) -> None:
    # Whatever Spark prints goes to the log, and never between the replies.
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    with session(workspace) as spark, suppress(EOFError):
        answerer = Answerer(spark, workspace)
        while True:
            pickle.dump(answerer.answer(*pickle.load(sys.stdin.buffer)), replies)
            replies.flush()


if __name__ == "__main__":
    serve(Workspace.open())
