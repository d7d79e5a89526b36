"""One module for each file format, and the choice between them, which is made by content."""

import hashlib
from collections.abc import Iterator
from pathlib import Path

from settle_ingest.declarations import fold
from settle_ingest.errors import Incomplete, Rejected, Skipped
from settle_ingest.formats import mis, msrs, msrs_xml
from settle_ingest.formats.document import NO_DATA, Document, says_no_data
from settle_ingest.reading.containers import unpack
from settle_ingest.reading.sheets import Sheet, TextSheet


def read_documents(path: Path, name: str) -> Iterator[Document]:
    """The frame of each report in a file, whose name in the drop folder is `name`.

    A fault of the file is returned in its document and never raised.
    """
    for member in unpack(path):
        document = Document(member.path)
        try:
            if isinstance(member.content, Rejected | Skipped):
                document.is_whole = isinstance(member.content, Rejected)
                raise member.content
            if member.packed:
                document.content_sha256 = hashlib.sha256(member.content.data).hexdigest()
            _read(member.content, document, (member.inner_name or name).rpartition("/")[2])
        except (Rejected, Skipped) as fault:
            document.refuse(fault)
        document.is_whole |= member.packed and not isinstance(member.content, Incomplete)
        if document.report and document.report.versions_by_day:
            document.issued_at = document.issued_at or member.modified_at
        yield document


def _read(sheet: Sheet, document: Document, disk_name: str) -> None:
    if isinstance(sheet, TextSheet) and msrs_xml.recognises(sheet):
        return msrs_xml.read(sheet, document)
    document.delimiter = sheet.delimiter
    head = sheet.head_rows
    if not head:
        raise Skipped("the file is empty.")
    # PJM first: its Version column may hold the letters that mark the types of MIS lines.
    for file_format in (msrs, mis):
        if file_format.recognises(head):
            file_format.read(sheet, document, disk_name)
            return None
    if any(says_no_data(row) or fold(row.filled[-1]) == "0lines" for row in head[:10]):
        document.is_whole = True
        raise Skipped(NO_DATA)
    raise Skipped("no report: it has neither ISO New England's MIS lines nor a PJM header.")
