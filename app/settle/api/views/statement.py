"""From a month's total down to the lines of the ISO's files."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from settle.api.books.left_out import left_out_of_statement
from settle.api.coverage import require_customer
from settle.api.records import all_as
from settle.api.views.paging import Page, page_of, where
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.omissions import Caution

NO_HOUR = "none"
"""The hour of an amount that is for a whole day or month."""
_DAILY = "from mart_daily_amounts where is_latest and {}"
_PARTS = f"select {{}} as name, sum(amount) as amount {_DAILY} group by 1 order by 1"
_BARS = f"select operating_date as place, {{}} as series, sum(amount) as amount {_DAILY} group by 1, 2 order by 1, 2"
_HOUR = f"coalesce(hour_ending, '{NO_HOUR}')"
_HOURS = f"""
    select {_HOUR} as name, sum(amount) as amount from fct_line_items where {{}}
    group by 1 order by min(interval_start_utc) nulls last, 1
"""
_LINES = """
    select items.*, files.sha256 from (select * from fct_line_items where {}) as items
    inner join dim_versions as versions on items.version_id = versions.version_id
    inner join dim_files as files on versions.file_id = files.file_id
    order by items.customer_id, items.file_name, items.source_line, items.column_name
"""
_RESETTLED = """
    select customer_id, report, operating_date, sum(change) as change from mart_resettlements where {}
    group by 1, 2, 3 order by 3, 2, 1
"""


@dataclass(frozen=True)
class Place:
    """Each field after `customer` narrows the one before, and is ignored without it."""

    month: date
    customer: int | None = None
    report: str | None = None
    item: str | None = None
    day: date | None = None
    hour: str | None = None

    @property
    def level(self) -> str:
        """What it is split by."""
        return next((name for name in ("report", "item", "day", "hour") if getattr(self, name) is None), "line")

    @property
    def tests(self) -> dict[str, object]:
        depth = ("report", "item", "day", "hour", "line").index(self.level)
        narrowing = [("report = ?", self.report), ("line_item = ?", self.item), ("operating_date = ?", self.day)]
        month = {"operating_date >= ?": self.month, "operating_date <= ?": last_of_month(self.month)}
        return {**month, "customer_id = ?": self.customer, **dict(narrowing[:depth])}


@dataclass(frozen=True)
class Part:
    name: str | date
    """A report, a line item, a day or an hour."""
    amount: Decimal


@dataclass(frozen=True)
class Bar:
    place: date
    series: str
    amount: Decimal


@dataclass(frozen=True)
class LineItem:
    """A row of `fct_line_items`, with its file's hash."""

    customer_id: int
    report: str
    line_item: str
    operating_date: date
    hour_ending: str | None
    entity_id: int | None
    entity_name: str | None
    subaccount_id: str | None
    quantity: Decimal | None
    rate: float | None
    share: float | None
    amount: Decimal
    file_name: str
    source_line: int
    column_name: str
    sha256: str


@dataclass(frozen=True)
class ResettledDay:
    customer_id: int
    report: str
    operating_date: date
    change: Decimal


@dataclass(frozen=True)
class Breakdown:
    level: str
    total: Decimal
    parts: tuple[Part, ...]
    """Empty at the last level, which has `lines`."""
    lines: Page[LineItem] | None
    daily: tuple[Bar, ...]
    resettled: tuple[ResettledDay, ...]
    cautions: tuple[Caution, ...]


def bars_by_day(reader: Reader, tests: dict[str, object], series: str) -> tuple[Bar, ...]:
    condition, values = where(tests)
    return all_as(Bar, reader.query(_BARS.format(series, condition), *values))


def _total(parts: Iterable[Part]) -> Decimal:
    return sum((part.amount for part in parts), Decimal(0))


def read_breakdown(reader: Reader, place: Place, page: int | None) -> Breakdown:
    require_customer(reader, place.customer)
    (condition, values), level = where(place.tests), place.level
    resettled = () if place.hour else all_as(ResettledDay, reader.query(_RESETTLED.format(condition), *values))
    cautions = left_out_of_statement(reader, place.month, last_of_month(place.month), place.customer)
    if column := {"report": "report", "item": "line_item", "day": "operating_date"}.get(level):
        parts = all_as(Part, reader.query(_PARTS.format(column, condition), *values))
        daily = bars_by_day(reader, place.tests, "report" if level == "report" else "line_item")
        return Breakdown(level, _total(parts), parts, None, daily, resettled, cautions)
    # With the versions named, only their rows of the facts are read.
    versions = reader.query(f"select distinct version_id {_DAILY.format(condition)} order by 1", *values).rows
    condition += f" and version_id in ({', '.join(str(version) for (version,) in versions) or 0})"
    parts = all_as(Part, reader.query(_HOURS.format(condition), *values))
    if level == "hour" and [part.name for part in parts] != [NO_HOUR]:
        return Breakdown(level, _total(parts), parts, None, (), resettled, cautions)
    hour = place.hour or NO_HOUR
    lines = page_of(
        LineItem, reader, _LINES.format(f"{condition} and {_HOUR} = ?"), *values, hour, number=page, size=200
    )
    return Breakdown("line", _total(part for part in parts if part.name == hour), (), lines, (), resettled, cautions)
