"""The fast path of reading CSV: runs of data lines are cut out as bytes, and only the other lines are split."""

import re

from settle_ingest.formats.document import LineChunk
from settle_ingest.reading.sheets import Row, Sheet, TextSheet, split


def in_runs(sheet: Sheet, not_data: re.Pattern[bytes]) -> list[Row | LineChunk] | None:
    """None unless the sheet is CSV with a row on each line. `not_data` matches the line break before any other line."""
    if not isinstance(sheet, TextSheet) or sheet.delimiter != ",":
        return None
    with sheet.open() as stream:
        data = stream.read()
    if b"\0" in data or data.endswith(b"\x1a"):
        return None
    if not data.isascii():
        data = TextSheet.of(data).text.encode()
    data = data.replace(b"\r\n", b"\n")
    data += b"" if data.endswith(b"\n") else b"\n"
    if b"\r" in data:
        return None
    records: list[Row | LineChunk] = []
    position, line = 0, sheet.first_line
    for start in [0, *(found.end() for found in not_data.finditer(data))]:
        if start > position:
            records.append(chunk := LineChunk(line, data.count(b"\n", position, start), data[position:start]))
            line += chunk.length
        if start == len(data):
            break
        position = data.find(b"\n", start) + 1
        text = data[start:position].decode()
        if text.count('"') % 2:
            return None
        records += split([text], ",", line)
        line += 1
    return records
