"""ISO New England's MIS format: typed lines, header pairs and a counted trailer."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NoReturn, TypeGuard

from settle_catalog.model import Catalog
from settle_ingest.formats.document import NO_DATA, Block, Document, LineChunk, says_no_data, with_title
from settle_ingest.formats.line_runs import in_runs
from settle_ingest.formats.mis_heading import NAME, NAME_ALONE, identify, names_itself, require_identity
from settle_ingest.reading.sheets import Row, Sheet, TextSheet
from settle_store.errors import Damaged, Incomplete, NoData, Rejected, Skipped, quoted

OPENING = re.compile(r"_[0-9]{10}_[0-9]{14}")
"""What each report has once, in its name."""

_COUNT = re.compile(r"([0-9][0-9,]{0,14})\s*lines?", re.IGNORECASE)
_UNIT = re.compile(
    r"string|text|number|integer|decimal|percent(age)?|dollars|hour ?end(ing)?|date(.?time)?|time(stamp)?|y/n"
    r"|[$%].{0,14}|[km]wh?( ?\([-+/]+\)|[-/]\w+)?|(mm|hh)[-/: mdyhs24i]+",
    re.IGNORECASE,
)
_NOT_DATA = {tag: re.compile(b"\n(?!" + tag + b")") for tag in (b'"D",', b"D,")}


def _type_position(head: list[Row]) -> int:
    """Where a line's type is: first, unless a spreadsheet has moved the column or put another before it."""
    positions = Counter(row.cells.index(tag) for row in head for tag in "CHD" if tag in row.cells)
    is_first = 2 * positions[0] >= len(head) or not positions
    return 0 if is_first else positions.most_common(1)[0][0]


def _has_prefix(head: list[Row], position: int) -> bool:
    """Whether the cells before the type are a vendor's labels, and none of the report's own columns.

    A comment is one cell. So where comments have text on both sides of their type, one side was added.
    """
    comments = [row.cells for row in head if row.cells[position : position + 1] == ["C"]]
    return 2 * sum(any(found[:position]) and any(found[position + 1 :]) for found in comments) > len(comments)


def _type_first(rows: Iterable[Row], head: list[Row]) -> Iterator[Row]:
    position = _type_position(head)
    kept_before = 0 if _has_prefix(head, position) else position
    for row in rows:
        line, found = row
        tag = found[position : position + 1]
        # The table's columns may have been moved without the comments or the trailer.
        if not position or (found[0].upper() in ("C", "T") and not any(tag)):
            yield row
        elif any(moved := [*tag, *found[:kept_before], *found[position + 1 :]]):
            yield Row(line, moved)


def recognises(head: list[Row]) -> bool:
    head = list(_type_first(head, head))
    tags = [row.cells[0].upper() for row in head if len(row.filled) > 1]
    named = any(NAME.search(" ".join(row.cells)) for row in head if row.cells[0].upper() == "C")
    return named or tags.count("C") + tags.count("H") >= 2


def _is_trailer(row: Row) -> bool:
    return any(cell.upper() == "T" for cell in row.cells) and any(map(_COUNT.fullmatch, row.cells))


def has_trailer(sheet: Sheet) -> bool:
    return any(map(_is_trailer, sheet.tail_rows))


def later_starts(rows: Iterable[Row]) -> list[int]:
    """The first line of each report after the first: that of its name, or of the title above it."""
    starts: list[int] = []
    current, has_ended, title_line = None, False, None
    for row in rows:
        if "C" not in row.cells:
            has_ended |= "T" in row.cells and _is_trailer(row)
            title_line = None
        elif name := NAME_ALONE.fullmatch("".join(row.cells[row.cells.index("C") + 1 :])):
            if current and (has_ended or name.groups() != current):
                starts.append(title_line or row.line)
            current, has_ended, title_line = name.groups(), False, None
        else:
            title_line = row.line
    return starts


def read(sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
    head = list(_type_first(sheet.head_rows, sheet.head_rows))
    try:
        identify(head, document, disk_name, catalog)
    except Rejected:
        if document.code or nameless_too:
            raise
    document.names_itself = names_itself(sheet.head_rows) and names_itself(head)
    if not document.code and not nameless_too:
        _skip(sheet, head, document)
    cut_into_blocks(sheet, document)
    if document.code:
        require_identity(document)


def cut_into_blocks(sheet: Sheet, document: Document) -> None:
    if _is_as_written(sheet) and sheet.is_long and not _trailer_looks_right(sheet):
        # A file that is going to be turned away need not be held in memory.
        _cut(_with_data_counted(_type_first(sheet.rows_in_passing(), sheet.head_rows)), document)
        document.blocks.clear()
    if _cut(_regular_records(sheet) or _type_first(sheet.rows(), sheet.head_rows), document):
        raise NoData(NO_DATA)


def _skip(sheet: Sheet, head: list[Row], document: Document) -> NoReturn:
    has_no_data = any(map(says_no_data, head)) and sum(row.cells[0].upper() == "D" for row in head) <= 1
    document.is_whole = has_no_data or has_trailer(sheet)
    if has_no_data:
        raise NoData(NO_DATA)
    raise Skipped(with_title("it has ISO New England's lines, and names no settlement report", document.title))


def _is_as_written(sheet: Sheet) -> TypeGuard[TextSheet]:
    return isinstance(sheet, TextSheet) and sheet.start.startswith((b'"C",', b"C,"))


def _trailer_looks_right(sheet: TextSheet) -> bool:
    count = sum(("\n" + block).count(tag) for block in sheet.blocks() for tag in ('\n"D",', "\nD,"))
    stated = (_COUNT.fullmatch(cell) for row in sheet.tail_rows if _is_trailer(row) for cell in row.cells)
    return any(found and int(found[1].replace(",", "")) == count for found in stated)


def _with_data_counted(rows: Iterable[Row]) -> Iterator[Row | LineChunk]:
    """The rows, with each run of data lines as a chunk that has their number and none of their text."""
    first = length = 0
    for row in rows:
        is_data = row.cells[0] == "D"
        if length and not (is_data and row.line == first + length):
            yield LineChunk(first, length, b"")
            length = 0
        if is_data:
            first, length = first if length else row.line, length + 1
        else:
            yield row
    if length:
        yield LineChunk(first, length, b"")


def _regular_records(sheet: Sheet) -> list[Row | LineChunk] | None:
    """The fast path: where data lines are as the ISO writes them, cut them out as bytes, unsplit."""
    if not _is_as_written(sheet):
        return None
    records = in_runs(sheet, _NOT_DATA[b'"D",' if sheet.start.startswith(b'"') else b"D,"])
    tags = {record.cells[0] for record in records or () if isinstance(record, Row)}
    return records if tags <= {"C", "H", "T", "S", "E"} else None


def _cut(records: Iterable[Row | LineChunk], document: Document) -> bool:
    """Fill in the document's blocks, and say whether the file only reports that it has no data."""
    blocks, trailer, stray = document.blocks, None, None
    started = no_data = False
    last_line = 0
    for record in records:
        last_line = record.line + (record.length - 1 if isinstance(record, LineChunk) else 0)
        tag = "D" if isinstance(record, LineChunk) else record.cells[0].upper()
        no_data |= isinstance(record, Row) and not (blocks and blocks[-1].parts) and says_no_data(record)
        if tag == "C" or (tag not in ("H", "D", "T") and (not started or (trailer and _is_note(record)))):
            continue
        started = True
        if trailer:
            stray = stray or Damaged("data follows the trailer, with no report's name above it.", record.line)
        elif tag == "D" and blocks:
            blocks[-1].parts.append(record)
        elif isinstance(record, LineChunk) or tag == "D":
            stray = stray or Damaged("data comes before any header.", record.line)
        elif tag == "H":
            _add_header(record, blocks)
        elif tag == "T":
            trailer = record
        else:
            stray = stray or Damaged(f"{quoted(record.cells[0])} is not a type of line (C, H, D or T).", record.line)
    count = sum(map(len, blocks))
    document.is_whole = True
    if no_data and count <= 1:
        return True
    if not trailer:
        raise Incomplete("the file has no trailer, so it is cut off.", last_line)
    if stray:
        raise stray
    _check_trailer(trailer, count)
    return False


def _is_note(record: Row | LineChunk) -> bool:
    return isinstance(record, Row) and not record.looks_like_data


def _looks_like_units(names: list[str], header: list[str]) -> bool:
    """Units are short or repeat, as names seldom do: so a lost units line cannot hide a section."""
    filled = [name for name in names if name]
    if 2 * sum(_UNIT.fullmatch(name) is not None for name in filled) >= len(filled):
        return True
    is_as_wide = len(filled) <= len([name for name in header if name])
    return all(len(name) <= 8 for name in filled) or (is_as_wide and len(set(filled)) < len(filled))


def _add_header(row: Row, blocks: list[Block]) -> None:
    names = row.cells[1:]
    if blocks and blocks[-1].units is None and not blocks[-1].parts and _looks_like_units(names, blocks[-1].header):
        blocks[-1].units = names
    else:
        blocks.append(Block(row.line, names, tagged=True))


def _check_trailer(trailer: Row, count: int) -> None:
    texts = trailer.filled[1:]
    text = next(filter(_COUNT.fullmatch, texts), " ".join(texts))
    if not (stated := _COUNT.fullmatch(text)):
        raise Incomplete(f"the trailer {quoted(text)} gives no count of lines.", trailer.line)
    if int(stated[1].replace(",", "")) != count:
        raise Incomplete(f"the trailer says {quoted(text)}, but the file has {count} data lines.", trailer.line)
