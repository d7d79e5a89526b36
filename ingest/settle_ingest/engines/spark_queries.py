"""The other end of the Spark engine's reader: answers each query that it is sent, until its input closes."""

import os
import pickle
import re
import sys
from contextlib import suppress
from typing import Any

from pyspark.errors import PySparkException

from settle_ingest.engines.spark_session import session
from settle_ingest.workspace import Workspace


def _answer(spark: Any, sql: str, parameters: tuple[object, ...]) -> tuple[str | None, list[str], list[Any]]:
    try:
        if not re.match(r"\s*(select|show|desc|describe)\b", sql, re.IGNORECASE):
            # Spark runs a command as soon as it is given one, but describes nothing that is not a query.
            try:
                spark.sql(f"describe query {sql}")
            except PySparkException as error:
                return (
                    f"This is not a valid read-only query. {str(error).partition('JVM stacktrace')[0]}",
                    [],
                    [],
                )
        frame = spark.sql(sql, list(parameters) or None)
        return None, frame.columns, [tuple(row) for row in frame.collect()]
    except PySparkException as error:
        return str(error).partition(";\n")[0].partition("JVM stacktrace")[0].strip(), [], []


if __name__ == "__main__":
    # Whatever Spark prints goes to the log, and never between the replies.
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    with session(Workspace.open()) as spark, suppress(EOFError):
        while True:
            pickle.dump(_answer(spark, *pickle.load(sys.stdin.buffer)), replies)
            replies.flush()
