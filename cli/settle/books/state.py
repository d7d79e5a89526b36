"""Which months are closed."""

from datetime import date

from settle.coverage import Record, records_if_built
from settle_ingest.engines.interface import Reader
from settle_ingest.errors import SettleError, printable


def require_books(reader: Reader) -> None:
    if "mart_journal" not in reader.table_names():
        raise SettleError("An earlier release built this warehouse, so it has no journal. Run `settle run`.")


def last_close(reader: Reader) -> Record | None:
    return next(iter(records_if_built(reader, "select * from mart_closes order by month desc limit 1")), None)


def close_of(reader: Reader, month: date) -> Record | None:
    sql = "select * from mart_closes where month >= ? order by month limit 1"
    return next(iter(records_if_built(reader, sql, month)), None)


def closed_in_words(close: Record) -> str:
    note = f" ({close['note']})" if close["note"] else ""
    return printable(f"by {close['closed_by']} on {close['closed_at']:%Y-%m-%d at %H:%M} UTC{note}")
