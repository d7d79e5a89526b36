"""ISO New England's public prices: hourly prices in the MIS frame, and ancillary prices in JSON."""

import json
import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Any

from settle_catalog.markets import ISO_NEW_ENGLAND
from settle_catalog.prices import DAY_AHEAD, REAL_TIME, RESERVES, STRIKE, PriceFile
from settle_catalog.spelling import fold
from settle_ingest.formats import mis
from settle_ingest.formats.document import NO_DATA, Block, Document, read_field, with_title
from settle_ingest.formats.mis_heading import comments, names_itself
from settle_ingest.reading import cells, times
from settle_ingest.reading.sheets import Row, Sheet, TextSheet
from settle_store.errors import Damaged, Incomplete, NoData, Skipped

_HOURLY_HEADER = {"date", "hourending", "locationid", "locationalmarginalprice"}
_GENERATED = re.compile(r"Report generated\s*:\s*(.+?)(?:\s+(E[SD]T))?", re.IGNORECASE)
_ANSWERS = {
    "day_ahead_reserves": (RESERVES, "day_ahead_reserve"),
    "day_ahead_strike_prices": (STRIKE, "day_ahead_strike_price"),
}
_CLOCK = ISO_NEW_ENGLAND.clock


def is_hourly(head: list[Row]) -> bool:
    headers = (set(map(fold, row.cells)) for row in head if row.cells[0].upper() == "H")
    return any(header >= _HOURLY_HEADER for header in headers) and not names_itself(head)


def is_web_answer(sheet: Sheet) -> bool:
    return isinstance(sheet, TextSheet) and bool(re.match(r'\s*\{\s*"isone_web_services"', sheet.head))


def _identify(document: Document, file: PriceFile) -> None:
    document.report, document.code, document.names_itself = file.layout, file.layout.code, True


def _hourly_file(words: str) -> PriceFile | None:
    if "prelim" in words:
        raise Skipped("it has preliminary prices, and only the final ones are compared with reports.")
    if "dalmp" in words or "dayahead" in words:
        return DAY_AHEAD
    return REAL_TIME if "final" in words and ("lmprt" in words or "realtime" in words) else None


def read_hourly(sheet: Sheet, document: Document, disk_name: str) -> None:
    """Believe the content. The name on disk serves only where the content is silent."""
    lines = list(comments(sheet.head_rows))
    document.title, document.is_whole = next((text for _, text in lines), None), mis.has_trailer(sheet)
    if not (file := _hourly_file(fold(" ".join(text for _, text in lines))) or _hourly_file(fold(disk_name))):
        raise Skipped(
            with_title("it has hourly prices, and does not say if they are day-ahead or final", document.title)
        )
    _identify(document, file)
    for line, text in lines:
        if generated := _GENERATED.fullmatch(text):
            local = read_field(cells.moment, generated[1], line, "Report generated")
            behind = {"EDT": 4, "EST": 5}.get((generated[2] or "").upper())
            document.issued_at = local + timedelta(hours=behind) if behind else _CLOCK.to_utc(local)
    mis.cut_into_blocks(sheet, document)


def _day_and_hour(entry: dict[str, Any], line: int) -> list[str]:
    """From the hour's start. Its label is ambiguous when clocks change, and its time in GMT can be wrong."""
    try:
        start = datetime.fromisoformat(entry["market_hour"]["local_day"])
        if not start.tzinfo:
            raise ValueError
        start = start.astimezone(UTC).replace(tzinfo=None)
        day, hour = times.hour_at(ISO_NEW_ENGLAND, start)
    except (KeyError, TypeError, ValueError, OverflowError):
        raise Damaged("an hour has no local_day with an offset from GMT.", line) from None
    return [day.isoformat(), hour]


def read_web_answer(sheet: TextSheet, document: Document) -> None:
    names = [name for name in _ANSWERS if f'"{name}"' in sheet.head]
    if not names:
        raise Skipped("it is an answer of ISO New England's web service, and has no day-ahead ancillary prices.")
    file, list_name = _ANSWERS[names[0]]
    _identify(document, file)
    document.title = file.layout.title
    try:
        answer = json.loads(sheet.text, parse_float=Decimal)["isone_web_services"][names[0]]
    except json.JSONDecodeError as error:
        raise Incomplete("the JSON is cut off or damaged.", error.lineno) from None
    except (KeyError, TypeError, ValueError, RecursionError):
        raise Damaged(f"it has no {names[0]} under isone_web_services.") from None
    document.is_whole = True
    if not (entries := answer.get(list_name) if isinstance(answer, dict) else None):
        raise NoData(NO_DATA)
    columns = file.layout.sections[0].columns
    lines = [
        number for number, text in enumerate(sheet.text.split("\n"), 1) for _ in range(text.count('"market_hour"'))
    ]
    block = Block(1, [column.label for column in columns])
    for place, entry in enumerate(entries if isinstance(entries, list) else [entries]):
        when = _day_and_hour(entry, line := lines[min(place, len(lines) - 1)] if lines else 1)
        prices = (entry.get(column.name) for column in columns[len(when) :])
        block.parts.append(Row(line, [*when, *("" if price is None else str(price) for price in prices)]))
    document.blocks.append(block)
