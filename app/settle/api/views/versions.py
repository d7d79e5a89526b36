"""Two versions of one day, side by side."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from settle.api.records import all_as
from settle.api.views.paging import Page, page_of
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError

_VERSIONS = """
    select * from dim_versions
    where is_checked and report = ? and customer_id = ? and ? between settlement_date and last_date
    order by valid_from, version_id
"""
_ITEMS = """
    select *, second_amount - first_amount as change from (
        select line_item, sum(case when version_id = ? then amount else 0 end) as first_amount,
            sum(case when version_id = ? then amount else 0 end) as second_amount
        from mart_daily_amounts where operating_date = ? and version_id in (?, ?) group by line_item
    ) as items order by line_item
"""
_ROWS = """
    select changes.*, files.sha256
    from (select * from mart_resettlements where operating_date = ? and version_id in ({})) as changes
    inner join dim_versions as versions on changes.version_id = versions.version_id
    inner join dim_files as files on versions.file_id = files.file_id
    order by changes.settlement_number, hour_ending, line_item, entity_id, source_line, previous_source_line
"""


@dataclass(frozen=True)
class Version:
    version_id: int
    settlement_number: int
    valid_from: datetime
    subaccount_id: str | None
    is_latest: bool
    file_name: str


@dataclass(frozen=True)
class ComparedItem:
    line_item: str
    first_amount: Decimal
    second_amount: Decimal
    change: Decimal


@dataclass(frozen=True)
class ChangedRow:
    """A row of `mart_resettlements`."""

    settlement_number: int
    hour_ending: str | None
    line_item: str
    entity_id: int | None
    entity_name: str | None
    previous_amount: Decimal
    amount: Decimal
    change: Decimal
    quantity_effect: Decimal
    rate_effect: Decimal
    share_effect: Decimal
    other_effect: Decimal
    cause: str | None
    file_name: str
    source_line: int | None
    sha256: str


@dataclass(frozen=True)
class TwoVersions:
    versions: tuple[Version, ...]
    first: Version
    second: Version
    items: tuple[ComparedItem, ...]
    rows: Page[ChangedRow]
    """Of each resettlement from the first to the second. Empty if the two are of different subaccounts."""

    @property
    def total(self) -> ComparedItem:
        names = ("first_amount", "second_amount", "change")
        return ComparedItem("Total", *(sum((getattr(item, name) for item in self.items), Decimal(0)) for name in names))


def compare_versions(
    reader: Reader, report: str, customer: int, day: date, ids: tuple[int | None, int | None], page: int | None
) -> TwoVersions:
    """With no IDs, they are the last version and the one before. The earlier of the two is always the first."""
    if not (versions := all_as(Version, reader.query(_VERSIONS, report, customer, day))):
        raise SettleError(f"No version of that report is loaded for customer {customer} on {day}.")
    by_id: dict[int | None, Version] = {version.version_id: version for version in versions}
    if set(ids) - {None, *by_id}:
        raise SettleError("That version is no longer loaded. Choose the day again in the statement.")
    last = by_id.get(ids[1]) or max(reversed(versions), key=lambda version: version.settlement_number)
    series = [version for version in versions if version.subaccount_id == last.subaccount_id]
    before = by_id.get(ids[0]) or series[max(series.index(last) - 1, 0)]
    first, second = sorted((before, last), key=versions.index)
    pair = first.version_id, second.version_id
    between = series[series.index(first) + 1 : series.index(second) + 1] if before in series else []
    sql = _ROWS.format(", ".join(str(version.version_id) for version in between) or 0)
    items = all_as(ComparedItem, reader.query(_ITEMS, *pair, day, *pair))
    return TwoVersions(versions, first, second, items, page_of(ChangedRow, reader, sql, day, number=page, size=100))
