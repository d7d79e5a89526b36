"""Compares each file of public prices with the earlier ones, day by day, to tell new prices from a copy."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, datetime

import polars as pl

from settle_catalog.prices import PriceFile
from settle_ingest.ledger import FileRecord
from settle_store import raw_tables
from settle_store.errors import NoData
from settle_store.frames import frame_of


@dataclass(frozen=True)
class PriceDay:
    """A row of `raw_price_days`."""

    file_id: int
    iso: str
    market: str
    operating_date: date
    issued_at: datetime
    digest: str
    time_zone: str
    is_excerpt: bool


def _digest(rows: pl.DataFrame, file: PriceFile) -> str:
    section = file.layout.sections[0]
    figures = (column.name for column in section.columns if column.kind.type == "decimal")
    return hashlib.sha256(rows.select(*section.key, *figures).sort(section.key).write_csv().encode()).hexdigest()


class PriceLedger:
    def __init__(self, days: Iterable[PriceDay]) -> None:
        self._held: dict[tuple[str, str, date], list[PriceDay]] = defaultdict(list)
        for day in days:
            self._held[day.iso, day.market, day.operating_date].append(day)

    def admit(
        self, record: FileRecord, file: PriceFile, rows: pl.DataFrame | None, files: Mapping[int, FileRecord]
    ) -> tuple[list[PriceDay], pl.DataFrame]:
        """Set the file's status, and give its new days with their rows of `raw_prices`."""
        if rows is None or rows.is_empty():
            raise NoData("it has no prices.")
        assert record.version
        market, new, copied = file.layout.market, [], []
        by_day = sorted(rows.partition_by("operating_date", as_dict=True).items())
        for (day,), of_day in by_day:
            digest = _digest(of_day, file)
            found = PriceDay(
                record.file_id,
                market.code,
                file.market,
                day,
                record.version,
                digest,
                market.clock.time_zone,
                file.is_excerpt,
            )
            held = self._held[market.code, file.market, day]
            rivals = held if file.is_excerpt else sorted(held, key=_age)[-1:]
            # A later issue of the same prices is kept, because another issue may yet come that lies between the two.
            same = [
                rival
                for rival in rivals
                if rival.digest == digest
                and (found.issued_at <= rival.issued_at or files[rival.file_id].sha256 == record.sha256)
            ]
            if same:
                copied.append(same[0])
            else:
                held.append(found)
                new.append(found)
        record.settlement_date, record.last_date = by_day[0][0][0], by_day[-1][0][0]
        rows = rows.filter(pl.col("operating_date").is_in([day.operating_date for day in new]))
        record.status, record.row_count = "loaded" if new else "duplicate", len(rows)
        if not new:
            record.reason = f"its prices are already loaded from {files[copied[0].file_id].file_name}."
        columns = raw_tables.PRICES.columns
        return new, pl.concat([frame_of(columns, []), rows], how="diagonal").select(column.name for column in columns)


def _age(day: PriceDay) -> tuple[datetime, int]:
    return day.issued_at, day.file_id
