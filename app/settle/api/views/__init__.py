"""The questions that the workbench's pages ask. Unlike the methods of `Settle`, these may change with any release."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from functools import cached_property

from settle.api.desk import Settle
from settle.api.month import Month
from settle.api.month.words import Names
from settle.simulator import count_simulated
from settle_store.clock import utc_now
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.engines.remembering import Memory
from settle_store.workspace import Workspace


class Snapshot(Settle):
    """A workspace as one page sees it. Its reading methods share one reader, whose answers are remembered."""

    def __init__(self, workspace: Workspace, reader: Reader) -> None:
        super().__init__(workspace.home)
        self.workspace, self.reader = workspace, reader

    @contextmanager
    def _reading(self) -> Iterator[tuple[Workspace, Reader]]:
        yield self.workspace, self.reader

    @cached_property
    def is_built(self) -> bool:
        """An earlier release's warehouse does not count. The service's next run makes it again."""
        return engine_for(self.workspace).is_published() and not self.workspace.outdated_mark.exists()

    @cached_property
    def has_files(self) -> bool:
        return self.is_built and bool(self.reader.query("select 1 from dim_files limit 1").records())

    @cached_property
    def has_simulated(self) -> bool:
        sql = "select coalesce(customer_name, ''), count(*) from dim_files where status = 'loaded' group by 1"
        return self.is_built and bool(count_simulated({row[0]: row[1] for row in self.reader.query(sql).rows}))

    @cached_property
    def customers(self) -> list[int]:
        return [row[0] for row in self.reader.query("select customer_id from mart_books order by 1").rows]

    @cached_property
    def months(self) -> list[date]:
        """Those that have dollars, in order."""
        return [
            row[0] for row in self.reader.query("select distinct month from mart_monthly_statement order by 1").rows
        ]

    @cached_property
    def last_month(self) -> date:
        return max(self.months, default=utc_now().date().replace(day=1))

    @cached_property
    def names(self) -> Names:
        return Names(self.month(utc_now().date().replace(day=1)))

    def month(self, first_day: date, customer: int | None = None) -> Month:
        return Month(self.reader, self.workspace.catalog, first_day, customer)


@contextmanager
def snapshot(workspace: Workspace, memory: Memory) -> Iterator[Snapshot]:
    with memory.reader(workspace) as reader:
        yield Snapshot(workspace, reader)
