"""PJM's MSRS format as XML. Rows are the elements whose children bear a report's column names."""

import re
from dataclasses import dataclass, field
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl, Locator

from defusedxml import DefusedXmlException, sax

from settle_ingest.declarations import fold
from settle_ingest.errors import DOWNLOAD_AGAIN, Incomplete, OverLimit, Rejected, Skipped
from settle_ingest.formats import msrs
from settle_ingest.formats.document import Block, Document
from settle_ingest.reading.sheets import Row, TextSheet

_MAX_DEPTH = 100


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
    start = sheet.head.lstrip().lower()
    return start.startswith("<") and not re.search("<(!doctype )?html", start[:4096])


def read(sheet: TextSheet, document: Document) -> None:
    records = _Records()
    try:
        # The text is already decoded, so a declaration of another encoding would mislead the parser.
        text = re.sub(r"^(\s*)<\?xml[^>]*\?>", r"\1", sheet.text)
        sax.parseString(text.encode(), records)
    except DefusedXmlException as error:
        raise OverLimit("the XML declares entities, which are not allowed.") from error
    except SAXParseException as error:
        cause = f"the XML is cut off or damaged ({error.getMessage()}). {DOWNLOAD_AGAIN}"
        raise Incomplete(cause, error.getLineNumber()) from error
    document.is_whole = True
    reports = [msrs.report_with([name for name, _ in element.children]) for element in records.found]
    document.report = next(filter(None, reports), None)
    if not document.report:
        raise Skipped("the XML has no rows of a report that settle covers.")
    document.code = document.report.code
    row_names = {element.name for element, report in zip(records.found, reports, strict=True) if report}
    rows = [element for element in records.found if element.name in row_names]
    # XML leaves out an empty cell, so a text column that no row has is blank and not missing.
    section = document.report.sections[0]
    header = {fold(name): name for row in rows for name, _ in row.children}
    present = {section.by_header.get(name) for name in header}
    header |= {
        fold(column.label): column.label
        for column in section.columns
        if column.kind.type == "text" and column not in present
    }
    block = Block(rows[0].line, list(header.values()))
    for row in rows:
        values = {fold(name): text for name, text in row.children}
        if len(values) < len(row.children):
            raise Rejected(f"the row has an element twice. {DOWNLOAD_AGAIN}", row.line)
        block.parts.append(Row(row.line, [values.get(name, "") for name in header]))
    document.blocks.append(block)
