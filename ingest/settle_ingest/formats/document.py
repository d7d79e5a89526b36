"""A file's frame: what it says of itself, and its tables, whose cells are still text."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from itertools import chain
from typing import NamedTuple, TypeVar

from settle_catalog.markets import Market, market_of
from settle_catalog.model import Report
from settle_catalog.spelling import fold
from settle_ingest.reading.sheets import QUOTE_NEVER_CLOSED, Row, split
from settle_store.errors import Damaged, Incomplete, Rejected, Skipped, quoted

T = TypeVar("T")

NO_DATA = "the download says that no data exists for the period."
_SPLIT_BYTES = 1_000_000


class LineChunk(NamedTuple):
    """Consecutive lines of UTF-8 CSV, kept as bytes for the fast path."""

    line: int
    length: int
    data: bytes

    def rows(self) -> list[Row]:
        # A row is added, for a quote that the last line leaves open to swallow.
        rows = list(split([*self.data.decode().split("\n")[: self.length], "end"], ",", self.line))
        if [row.line for row in rows] != list(range(self.line, self.line + self.length + 1)):
            lines = enumerate(rows[1:], self.line)
            line = next((number for number, row in lines if row.line != number + 1), rows[-1].line)
            raise Damaged(QUOTE_NEVER_CLOSED, line)
        return rows[:-1]

    def slices(self, size: int) -> Iterator["LineChunk"]:
        """In runs of whole lines, of about this many bytes."""
        if len(self.data) <= size:
            yield self
            return
        start, line = 0, self.line
        while start < len(self.data):
            end = self.data.find(b"\n", start + size) + 1 or len(self.data)
            yield (part := LineChunk(line, self.data.count(b"\n", start, end), self.data[start:end]))
            start, line = end, line + part.length


@dataclass
class Block:
    """A header and the rows under it."""

    line: int
    header: list[str]
    units: list[str] | None = None
    parts: list[Row | LineChunk] = field(default_factory=list)
    tagged: bool = False
    """Whether each row starts with a cell that gives the line's type, which `header` leaves out."""

    def __len__(self) -> int:
        return sum(part.length if isinstance(part, LineChunk) else 1 for part in self.parts)

    def rows(self) -> Iterator[Row]:
        for part in self.parts:
            rows = [[part]] if isinstance(part, Row) else map(LineChunk.rows, part.slices(_SPLIT_BYTES))
            for row in chain.from_iterable(rows):
                yield Row(row.line, row.cells[1:]) if self.tagged else row


Period = tuple[int, date, date]
"""A customer, with the first and the last day of a version."""


class UncheckedDay(NamedTuple):
    block: Block
    digest: str


@dataclass
class Document:
    member: str = ""
    """The path within a file that holds several."""
    content_sha256: str | None = None
    part_sha256: str | None = None
    code: str | None = None
    names_itself: bool = False
    """Whether the file's own lines give that code, so that no report file has a say in it."""
    title: str | None = None
    report: Report | None = None
    subaccount_id: str | None = None
    """Of a file that is for one subaccount."""
    customer_id: int | None = None
    customer_name: str | None = None
    first_date: date | None = None
    last_date: date | None = None
    dates_line: int | None = None
    issued_at: datetime | None = None
    delimiter: str = ","
    blocks: list[Block] = field(default_factory=list)
    row_count: int = 0
    is_whole: bool = False
    """Whether the file itself shows that nothing is still to come."""
    fault: Rejected | Skipped | None = None
    misfit: Rejected | None = None
    """Why all of a declared report's file is unchecked."""
    unchecked: dict[int, Block] = field(default_factory=dict)
    """The blocks that no declared section takes, by their place in the file, from 1."""
    unchecked_days: dict[Period, UncheckedDay] = field(default_factory=dict)
    """A download's unchecked rows, by the version that they are of."""

    @property
    def market(self) -> Market:
        return market_of(self.code or "")

    @property
    def is_download(self) -> bool:
        return self.report.versions_by_day if self.report else self.market.versions_by_day

    def of_version(self, period: Period) -> "Document":
        """With the unchecked rows of that version alone."""
        if not (day := self.unchecked_days.get(period)):
            return self
        return replace(self, blocks=[day.block], unchecked={1: day.block}, unchecked_days={})

    @property
    def is_checked(self) -> bool:
        return self.report is not None and self.misfit is None

    def leave_unchecked(self, misfit: Rejected | None = None) -> None:
        self.misfit, self.unchecked = misfit, dict(enumerate(self.blocks, 1))

    def refuse(self, fault: Rejected | Skipped) -> None:
        self.fault = fault
        if isinstance(fault, Incomplete):
            self.is_whole = False


def says_no_data(row: Row) -> bool:
    return any(fold(cell) == "nodataexistsforthisperiod" for cell in row.filled[:2])


def with_title(reason: str, title: str | None) -> str:
    return f"{reason}. Its title is {quoted(title, 120)}." if title else f"{reason}."


def read_field(parse: Callable[[str], T], text: str, line: int | None, label: str) -> T:
    """One value of a file's heading."""
    try:
        return parse(text)
    except ValueError as error:
        raise Damaged(f"{quoted(text)} {error}.", line, label) from error
