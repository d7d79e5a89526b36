"""The small interface behind which DuckDB and Spark differ."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

if TYPE_CHECKING:
    import polars as pl
    import pyarrow as pa

    from settle_catalog.tables import RawTable

NOT_BUILT = "The warehouse is not built yet. Put reports in the drop folder and run `settle run`."


def no_rows(types: Mapping[str, str], quote: str) -> str:
    """A query with these columns."""
    columns = (f"cast(null as {sql_type}) as {quote}{name}{quote}" for name, sql_type in types.items())
    return f"select {', '.join(columns)} where false"


@dataclass
class Result:
    columns: list[str]
    rows: Iterator[Sequence[Any]]

    def records(self) -> list[dict[str, Any]]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]


class Reader(Protocol):
    """The published warehouse, with the latest decisions and closes."""

    def query(self, sql: str, *parameters: object) -> Result:
        """Run one read-only statement, in which `?` stands for each parameter."""

    def table_names(self) -> list[str]: ...

    def batches(self, table: str) -> pa.RecordBatchReader:
        """All rows of one of `table_names`, with its own types."""


class Landing(Protocol):
    """The raw tables, open for a run."""

    def read(self, table: RawTable) -> list[dict[str, Any]]: ...

    def frame(self, table: RawTable) -> pl.DataFrame:
        """All rows, in the order in which they were written."""

    def count(self, table: RawTable) -> int: ...

    def append(self, batch: Mapping[str, pl.DataFrame], sliced: Mapping[str, Iterable[pl.DataFrame]]) -> None:
        """Add rows to several tables: all of them, or none. `sliced` is for rows too many to hold at once."""

    def replace(self, tables: Mapping[str, pl.DataFrame]) -> None: ...

    def delete(self, table: RawTable, column: str, ids: Sequence[int]) -> None:
        """Remove the rows that have one of these IDs."""

    def reset(self, names: Collection[str]) -> None:
        """Drop these tables. Any that the landing was opened with is made again, empty and with its present columns."""


class Engine(Protocol):
    name: str
    memory_error: str
    """The engine's own words for running out of memory."""
    memory_advice: str

    def place(self) -> str:
        """Where the published warehouse is."""

    def dbt_environment(self) -> dict[str, str]:
        """What dbt's profile needs to know. Raises `SettleError` if the engine cannot run here."""

    def dbt_session(self) -> AbstractContextManager[object]:
        """Held around dbt's commands, in dbt's process."""

    def writing(self) -> AbstractContextManager[object]:
        """Held, with the workspace's lock, around all that lands rows or builds models."""

    def has_raw_tables(self, names: Collection[str]) -> bool: ...

    def is_damaged(self) -> bool:
        """Whether what was built has since become unreadable, in any part."""

    def clear(self) -> None:
        """Drop all that was built, so that the archive is loaded from its start."""

    def landing(self, tables: Mapping[str, RawTable]) -> AbstractContextManager[Landing]: ...

    def keep_empty(self, views: Mapping[str, Mapping[str, str]]) -> None:
        """Make views that have no rows. Each is given by its name, with its columns' SQL types."""

    def withdraw(self) -> None:
        """Called before anything that readers could see is changed."""

    def publish(self) -> None: ...

    def is_published(self) -> bool: ...

    def is_as_published(self) -> bool:
        """Whether readers still see just what the last run left them."""

    def reader(self) -> AbstractContextManager[Reader]: ...
