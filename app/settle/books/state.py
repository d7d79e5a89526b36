"""Which months are closed."""

from datetime import date

from settle.coverage import Record
from settle_store.engines.interface import Reader
from settle_store.errors import printable


def last_close(reader: Reader) -> Record | None:
    return next(iter(reader.query("select * from mart_closes order by month desc limit 1").records()), None)


def close_of(reader: Reader, month: date) -> Record | None:
    sql = "select * from mart_closes where month >= ? order by month limit 1"
    return next(iter(reader.query(sql, month).records()), None)


def closed_in_words(close: Record) -> str:
    note = f" ({close['note']})" if close["note"] else ""
    return printable(f"by {close['closed_by']} on {close['closed_at']:%Y-%m-%d at %H:%M} UTC{note}")
