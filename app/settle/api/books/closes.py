"""Which months are closed."""

from dataclasses import dataclass
from datetime import date, datetime

from settle.api.records import each_as
from settle_store.engines.interface import Reader
from settle_store.errors import printable


@dataclass(frozen=True)
class Close:
    """A row of `mart_closes`."""

    month: date
    closed_by: str
    closed_at: datetime
    note: str | None


def last_close(reader: Reader) -> Close | None:
    return next(each_as(Close, reader.query("select * from mart_closes order by month desc limit 1")), None)


def close_of(reader: Reader, month: date) -> Close | None:
    sql = "select * from mart_closes where month >= ? order by month limit 1"
    return next(each_as(Close, reader.query(sql, month)), None)


def closed_in_words(close: Close) -> str:
    note = f" ({close.note})" if close.note else ""
    return printable(f"by {close.closed_by} on {close.closed_at:%Y-%m-%d at %H:%M} UTC{note}")
