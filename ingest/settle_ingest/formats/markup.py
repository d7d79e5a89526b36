"""PJM's MSRS format as XML, and web pages. Rows are the elements whose children bear a report's column names."""

import html
import re
from dataclasses import dataclass, field
from typing import NoReturn
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl, Locator

from defusedxml import DefusedXmlException, sax

from settle_catalog.model import Catalog
from settle_catalog.spelling import fold
from settle_ingest.formats import msrs
from settle_ingest.formats.document import Block, Document, with_title
from settle_ingest.reading.sheets import HEAD_BYTES, Row, TextSheet
from settle_store.errors import Damaged, Incomplete, NoData, OverLimit, Skipped

_MAX_DEPTH = 100
_NO_ROWS = "the XML has no rows of a report that settle covers"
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


class _Records(ContentHandler):
    """Collects every element that has children with no children of their own."""

    def __init__(self) -> None:
        super().__init__()
        self.locator = Locator()
        self.open: list[_Element] = []
        self.found: list[_Element] = []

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
        self.open[-1].text.append(content)

    def endElement(self, name: str) -> None:
        element = self.open.pop()
        if element.children:
            self.found.append(element)
        if element.is_leaf and self.open:
            self.open[-1].children.append((element.name, "".join(element.text).strip()))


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


def read(sheet: TextSheet, document: Document, catalog: Catalog) -> None:
    if not msrs.report_with(_TAG.findall(sheet.head), catalog):
        _skip(sheet, document)
    _parse(sheet.text, records := _Records())
    document.is_whole = True
    reports = [msrs.report_with([name for name, _ in element.children], catalog) for element in records.found]
    document.report = next(filter(None, reports), None)
    if not document.report:
        raise Skipped(f"{_NO_ROWS}.")
    document.code = document.report.code
    row_names = {element.name for element, report in zip(records.found, reports, strict=True) if report}
    rows = [element for element in records.found if element.name in row_names]
    # XML leaves out an empty cell, so a text column that no row has is blank and not missing.
    section = document.report.sections[0]
    header = {fold(name): name for row in rows for name, _ in row.children}
    present = {section.column(name) for name in header}
    header |= {
        fold(column.label): column.label
        for column in section.columns
        if column.kind.type == "text" and column not in present
    }
    block = Block(rows[0].line, list(header.values()))
    for row in rows:
        values = {fold(name): text for name, text in row.children}
        if len(values) < len(row.children):
            raise Damaged("the row has an element twice.", row.line)
        block.parts.append(Row(row.line, [values.get(name, "") for name in header]))
    document.blocks.append(block)
