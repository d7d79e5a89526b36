"""ISO New England's MIS format: typed lines, header pairs and a counted trailer."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import datetime

from settle_ingest.declarations import Report, fold
from settle_ingest.errors import DOWNLOAD_AGAIN, Incomplete, Rejected, Skipped, quoted
from settle_ingest.formats.document import NO_DATA, Block, Document, Run, read_field, says_no_data
from settle_ingest.reading import cells
from settle_ingest.reading.clock import last_of_month
from settle_ingest.reading.sheets import Row, Sheet, TextSheet, split
from settle_ingest.reports import REPORTS

_NAME = re.compile(r"([A-Z]{2}_[A-Z0-9]+)_([0-9]{1,9})_([0-9]{8})[0-9]{2}_([0-9]{14})", re.IGNORECASE)
_DATES = re.compile(r"(?:Settlement\s+)?Date\s*:\s*(.+?)\s+and\s+Version\s*:\s*(.+?)\s*(?:GMT|UTC)?", re.I)
_CUSTOMER = re.compile(r"^Customer\s+Name\s*:\s*", re.IGNORECASE)
_COUNT = re.compile(r"([0-9][0-9,]{0,14})\s*lines?", re.IGNORECASE)
_NOT_DATA = {tag: re.compile(b"\n(?!" + tag + b")") for tag in (b'"D",', b"D,")}
_OURS = [report for report in REPORTS.values() if report.iso == "ISONE"]


def _type_position(head: list[Row]) -> int:
    """Where a line's type is: first, unless a spreadsheet has moved the column or put another before it."""
    positions = Counter(row.cells.index(tag) for row in head for tag in "CHD" if tag in row.cells)
    is_first = 2 * positions[0] >= len(head) or not positions
    return 0 if is_first else positions.most_common(1)[0][0]


def _type_first(rows: Iterable[Row], position: int) -> Iterator[Row]:
    for row in rows:
        line, found = row
        tag = found[position : position + 1]
        # The table's columns may have been moved without the comments or the trailer.
        is_unmoved = not position or (found[0].upper() in ("C", "T") and not any(tag))
        yield row if is_unmoved else Row(line, [*tag, *found[:position], *found[position + 1 :]])


def recognises(head: list[Row]) -> bool:
    head = list(_type_first(head, _type_position(head)))
    tags = [row.cells[0].upper() for row in head if len(row.filled) > 1]
    named = any(_NAME.search(" ".join(row.cells)) for row in head if row.cells[0].upper() == "C")
    return named or tags.count("C") + tags.count("H") >= 2


def read(sheet: Sheet, document: Document, disk_name: str) -> None:
    head = sheet.head_rows
    position = _type_position(head)
    try:
        _identify(list(_type_first(head, position)), document, disk_name)
        has_no_data = _cut(_regular_records(sheet) or _type_first(sheet.rows(), position), document)
    finally:
        document.report = REPORTS.get(document.code) if document.code else _by_columns(document.blocks)
        if document.report:
            document.code = document.report.code
            _settle_period(document, document.report)
    if has_no_data:
        raise Skipped(NO_DATA)
    if document.report:
        _require_identity(document)


def _regular_records(sheet: Sheet) -> list[Row | Run] | None:
    """The fast path: where data lines are as the ISO writes them, cut them out as bytes, unsplit."""
    if not isinstance(sheet, TextSheet) or not sheet.data.startswith((b'"C",', b"C,")):
        return None
    data = sheet.data
    if b"\0" in data or not (data.isascii() or _is_utf8(data)):
        return None
    data = data.replace(b"\r\n", b"\n") + b"\n"
    if b"\r" in data:
        return None
    records: list[Row | Run] = []
    not_data = _NOT_DATA[b'"D",' if data.startswith(b'"') else b"D,"]
    position, line = 0, 1
    for start in [0, *(found.end() for found in not_data.finditer(data))]:
        if start > position:
            records.append(run := Run(line, data.count(b"\n", position, start), data[position:start]))
            line += run.length
        position = data.find(b"\n", start) + 1
        text = data[start:position].decode()
        rows = list(split([text], ",", line))
        if text.count('"') % 2 or any(row.cells[0] not in ("C", "H", "T", "S", "E") for row in rows):
            return None
        records += rows
        line += 1
    return records


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _cut(records: Iterable[Row | Run], document: Document) -> bool:
    """Fill in the document's blocks, and say whether the file only reports that it has no data."""
    blocks, trailer, stray = document.blocks, None, None
    started = no_data = False
    last_line = 0
    for record in records:
        last_line = record.line + (record.length - 1 if isinstance(record, Run) else 0)
        tag = "D" if isinstance(record, Run) else record.cells[0].upper()
        no_data |= isinstance(record, Row) and not (blocks and blocks[-1].parts) and says_no_data(record)
        if tag == "C" or (not started and tag not in ("H", "D", "T")):
            continue
        started = True
        if trailer:
            stray = stray or Rejected("a line follows the trailer. Keep one report in a file.", record.line)
        elif tag == "D" and blocks:
            blocks[-1].parts.append(record)
        elif isinstance(record, Run) or tag == "D":
            stray = stray or Rejected(f"data comes before any header. {DOWNLOAD_AGAIN}", record.line)
        elif tag == "H":
            _add_header(record, blocks)
        elif tag == "T":
            trailer = record
        else:
            cause = f"{quoted(record.cells[0])} is not a type of line (C, H, D or T). {DOWNLOAD_AGAIN}"
            stray = stray or Rejected(cause, record.line)
    count = sum(map(len, blocks))
    document.is_whole = True
    if no_data and count <= 1:
        return True
    if not trailer:
        raise Incomplete(f"the file has no trailer, so it is cut off. {DOWNLOAD_AGAIN}", last_line)
    if stray:
        raise stray
    _check_trailer(trailer, count)
    return False


def _add_header(row: Row, blocks: list[Block]) -> None:
    names = row.cells[1:]
    # Units repeat and are short, where names never repeat: so a lost units line cannot hide a section.
    filled = [name for name in names if name]
    looks_like_units = len(set(filled)) < len(filled) or all(len(name) <= 8 for name in filled)
    if blocks and blocks[-1].units is None and not blocks[-1].parts and looks_like_units:
        blocks[-1].units = names
    else:
        blocks.append(Block(row.line, names, tagged=True))


def _check_trailer(trailer: Row, count: int) -> None:
    texts = trailer.filled[1:]
    text = next(filter(_COUNT.fullmatch, texts), " ".join(texts))
    if not (stated := _COUNT.fullmatch(text)):
        raise Incomplete(f"the trailer {quoted(text)} gives no count of lines. {DOWNLOAD_AGAIN}", trailer.line)
    if int(stated[1].replace(",", "")) != count:
        cause = f"the trailer says {quoted(text)}, but the file has {count} data lines. {DOWNLOAD_AGAIN}"
        raise Incomplete(cause, trailer.line)


def _comments(head: list[Row]) -> Iterator[tuple[int, str]]:
    for row in head:
        if row.cells[0].upper() in ("H", "D"):
            return
        if row.cells[0].upper() == "C":
            yield row.line, ", ".join(row.filled[1:])


def _identify(head: list[Row], document: Document, disk_name: str) -> None:
    """Believe the content. The name on disk serves only where the content is silent."""
    comments = list(_comments(head))
    titles = {fold(report.title).removesuffix("report"): report.code for report in _OURS}
    name, name_line, titled, dates = None, None, None, None
    for index, (line, text) in enumerate(comments):
        titled = titled or titles.get(fold(text).removesuffix("report"))
        if not name and (name := _NAME.match(text)):
            name_line = line
            following = comments[index + 1][1] if index + 1 < len(comments) else ""
            document.customer_name = following if following and not _DATES.fullmatch(following) else None
        elif _CUSTOMER.match(text):
            document.customer_name = _CUSTOMER.sub("", text)
        elif not dates and (dates := _DATES.fullmatch(text)):
            document.dates_line = line
    document.code = name[1].upper() if name else titled
    if name := name or _NAME.search(disk_name):
        document.code = document.code or name[1].upper()
        document.customer_id = int(name[2])
    if dates:
        document.first_date = read_field(cells.day, dates[1], document.dates_line, "Date")
        document.issued_at = read_field(cells.moment, dates[2], document.dates_line, "Version")
    elif name:
        document.first_date = read_field(_compact, name[3], name_line, "Date").date()
        document.issued_at = read_field(_compact, name[4], name_line, "Version")


def _compact(digits: str) -> datetime:
    clock = digits[8:].ljust(6, "0")
    return cells.moment(f"{digits[:4]}-{digits[4:6]}-{digits[6:8]} {clock[:2]}:{clock[2:4]}:{clock[4:]}")


def _by_columns(blocks: list[Block]) -> Report | None:
    headers = [{fold(name) for name in block.header} for block in blocks]
    for report in _OURS:
        wanted = {fold(column.label) for column in report.sections[0].columns if not column.layouts}
        if any(wanted <= header for header in headers):
            return report
    return None


def _settle_period(document: Document, report: Report) -> None:
    document.last_date = document.first_date
    if report.cadence == "monthly" and document.first_date:
        document.first_date = document.first_date.replace(day=1)
        document.last_date = last_of_month(document.first_date)


def _require_identity(document: Document) -> None:
    for value, words in ((document.customer_id, "customer ID"), (document.issued_at, "date and version")):
        if value is None:
            raise Rejected(f"neither the file's comments nor its name give the {words}. {DOWNLOAD_AGAIN}")
