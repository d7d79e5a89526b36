"""PJM's MSRS format as XML, and web pages. Rows are the elements whose children bear column names."""

import html
import re
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, NoReturn
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl, Locator

from defusedxml import DefusedXmlException, sax

from settle_catalog.downloads import names_the_customer
from settle_catalog.model import Catalog
from settle_catalog.spelling import fold
from settle_ingest.formats import msrs
from settle_ingest.formats.document import Block, Document, with_title
from settle_ingest.formats.msrs_columns import code_of_columns, report_with, reports_with
from settle_ingest.formats.msrs_heading import code_from
from settle_ingest.reading.sheets import HEAD_BYTES, Row, TextSheet
from settle_store.errors import Damaged, Incomplete, NoData, OverLimit, Skipped

_MAX_DEPTH = 100
_NO_ROWS = "the XML has no rows of a report"
_TITLE_TAGS = ("reportname", "reporttitle")
_TAG = re.compile(r"<(?:[\w.-]+:)?([\w.-]+)")
_TAGS = re.compile(r"<[^<>]*>")
_HTML = re.compile(r"<(!doctype html|html|head|body|h[1-6]|p|div|br|meta|script)[\s/>]", re.IGNORECASE)
_TITLES = [re.compile(rf"<{tag}\b[^<>]*>(.{{0,500}}?)</{tag}", re.I | re.S) for tag in ("title", "h1", "h2")]


@dataclass
class _Element:
    name: str
    line: int
    text: list[str] = field(default_factory=list)
    children: list[tuple[str, str]] = field(default_factory=list)
    is_leaf: bool = True


class _Record(NamedTuple):
    shape: tuple[str, ...]
    """The element's name, and then its children's."""
    row: Row


class _Records(ContentHandler):
    """Collects every element that has children with no children of their own."""

    def __init__(self) -> None:
        super().__init__()
        self.locator = Locator()
        self.open: list[_Element] = []
        self.found: list[_Record] = []
        self.shapes: dict[tuple[str, ...], tuple[str, ...]] = {}
        """Each is held once, as a large file has few."""

    def setDocumentLocator(self, locator: Locator) -> None:
        self.locator = locator

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        line = self.locator.getLineNumber() or 1
        if len(self.open) > _MAX_DEPTH:
            raise OverLimit(f"elements are nested over {_MAX_DEPTH} deep, which no report's are.", line)
        if self.open:
            self.open[-1].is_leaf = False
        self.open.append(_Element(name.rpartition(":")[2], line))

    def characters(self, content: str) -> None:
        if self.open[-1].is_leaf:
            self.open[-1].text.append(content)

    def endElement(self, name: str) -> None:
        element = self.open.pop()
        if element.children:
            shape = (element.name, *(name for name, _ in element.children))
            row = Row(element.line, [text for _, text in element.children])
            self.found.append(_Record(self.shapes.setdefault(shape, shape), row))
        if element.is_leaf and self.open:
            self.open[-1].children.append((element.name, sys.intern("".join(element.text).strip())))


def recognises(sheet: TextSheet) -> bool:
    return sheet.head.lstrip().startswith("<")


def _parse(text: str, records: _Records) -> None:
    try:
        # The text is already decoded, so a declaration of another encoding would mislead the parser.
        sax.parseString(re.sub(r"^(\s*)<\?xml[^>]*\?>", r"\1", text).encode(), records)
    except DefusedXmlException as error:
        raise OverLimit("the XML declares entities, which are not allowed.") from error
    except SAXParseException as error:
        raise Incomplete(f"the XML is cut off or damaged ({error.getMessage()}).", error.getLineNumber()) from error


def _title(markup: str) -> str | None:
    texts = (_TAGS.sub(" ", found[1]) for pattern in _TITLES if (found := pattern.search(markup)))
    return next(filter(None, (" ".join(html.unescape(text).split()) for text in texts)), None)


def _skip(sheet: TextSheet, document: Document) -> NoReturn:
    """Say what else the file is, from its start alone."""
    if _HTML.search(sheet.head[:4096]):
        raise Skipped(with_title("a web page, so no report", _title(sheet.head)))
    records = _Records()
    try:
        _parse(sheet.head, records)
        document.is_whole = True
    except Incomplete:
        # A download that was cut off in its first row could be any report.
        if not records.found and len(sheet.start) < HEAD_BYTES and sheet.head.lstrip().startswith("<?xml"):
            raise
    is_empty = document.is_whole and not _TAGS.sub("", sheet.head).strip()
    raise NoData(f"{_NO_ROWS}.") if is_empty else Skipped(with_title(_NO_ROWS, _title(sheet.head)))


def _is_row(names: Sequence[str], catalog: Catalog) -> bool:
    return bool(reports_with(names, catalog)) or (len(names) > 2 and any(map(names_the_customer, names)))


def _own_title(records: _Records) -> str | None:
    places = {shape: at for shape in records.shapes for at, name in enumerate(shape[1:]) if fold(name) in _TITLE_TAGS}
    return next((row.cells[places[shape]] for shape, row in records.found if shape in places), None)


def _block(records: _Records, catalog: Catalog) -> Block | None:
    """Of the most common element that has a row's columns. A heading's may have some of them too."""
    fitting = {shape for shape in records.shapes if _is_row(shape[1:], catalog)}
    counts = Counter(shape[0] for shape, _ in reversed(records.found) if shape in fitting)
    if not counts:
        return None
    [(element, _)] = counts.most_common(1)
    rows = [record for record in records.found if record.shape[0] == element]
    header = {fold(name): name for shape in dict.fromkeys(shape for shape, _ in rows) for name in shape[1:]}
    block, places = Block(rows[0].row.line, list(header.values())), dict[tuple[str, ...], dict[str, int]]()
    for shape, row in rows:
        if shape not in places:
            places[shape] = {fold(name): at for at, name in enumerate(shape[1:])}
        if len(at := places[shape]) < len(row.cells):
            raise Damaged("the row has an element twice.", row.line)
        row.cells[:] = [row.cells[at[name]] if name in at else "" for name in header]
        block.parts.append(row)
    return block


def read(sheet: TextSheet, document: Document, catalog: Catalog) -> None:
    if _HTML.search(sheet.head[:4096]) or not _is_row(_TAG.findall(sheet.head), catalog):
        _skip(sheet, document)
    _parse(sheet.text, records := _Records())
    document.is_whole = True
    if not (block := _block(records, catalog)):
        raise Skipped(f"{_NO_ROWS}.")
    document.title = title = _own_title(records)
    report = msrs.titled([title or ""], catalog) or report_with(block.header, catalog, block.line)
    document.code = report.code if report else code_from(title) if title else code_of_columns(block.header)
    document.report = report = catalog.reports.get(document.code)
    if report:
        # XML leaves out an empty cell, so a text column that no row has is blank and not missing.
        section = report.sections[0]
        lacking = set(section.by_header.values()) - set(map(section.column, block.header))
        blank = [column.label for column in section.columns if column in lacking and column.kind.type == "text"]
        block.header += blank
        for row in block.rows():
            row.cells.extend([""] * len(blank))
    document.blocks.append(block)
