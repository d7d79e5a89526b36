"""One module for each file format, and the choice between them, which is made by content."""

from collections.abc import Callable, Iterator
from pathlib import Path

from settle_catalog.model import Catalog
from settle_catalog.spelling import fold
from settle_ingest.formats.document import NO_DATA, Document, says_no_data, with_title
from settle_ingest.formats.placeholders import hold_to_its_name
from settle_ingest.formats.readers import READERS
from settle_ingest.formats.splitting import reports_in
from settle_ingest.reading.containers import Member, unpack
from settle_ingest.reading.sheets import Sheet
from settle_store.errors import Incomplete, NoData, Rejected, Skipped


def read_documents(
    path: Path,
    name: str,
    catalog: Catalog,
    is_wanted: Callable[[Document], bool] = lambda _: True,
    nameless_too: bool = False,
) -> Iterator[Document]:
    """The frame of each report in a file, whose name in the drop folder is `name`.

    A fault of the file is returned in its document and never raised. A document that is not wanted has only its
    place and its hashes. MIS lines that name no report are skipped, unless `nameless_too`.
    """
    for whole in unpack(path):
        for member in reports_in(whole) if is_wanted(_unread(whole)) else [whole]:
            document = _unread(member)
            if is_wanted(document):
                _read_member(member, document, name, catalog, nameless_too)
            yield document


def ends_whole(path: Path) -> bool:
    """Whether a file has a trailer, a footer or a checksum. Unlike reading it, this takes little memory."""

    def is_whole(member: Member) -> bool:
        if isinstance(member.content, Rejected):
            return not isinstance(member.content, Incomplete)
        if member.packed or isinstance(member.content, Skipped):
            return member.packed
        return any(reader.ends_whole(member.content) for reader in READERS.values())

    return all(map(is_whole, unpack(path)))


def _unread(member: Member) -> Document:
    return Document(member.path, member.sha256, member.part_sha256)


def _read_member(member: Member, document: Document, name: str, catalog: Catalog, nameless_too: bool) -> None:
    try:
        if isinstance(member.content, Rejected | Skipped):
            document.is_whole = isinstance(member.content, Rejected)
            raise member.content
        _read(member.content, document, (member.inner_name or name).rpartition("/")[2], catalog, nameless_too)
    except (Rejected, Skipped) as fault:
        document.refuse(fault)
    document.is_whole |= member.packed and not isinstance(member.content, Incomplete)
    # A file's name speaks of all of it, and not of one sheet or member among several.
    if member.path in ("", member.inner_name):
        hold_to_its_name(document, member.inner_name.rpartition("/")[2], catalog)
    if not member.path:
        hold_to_its_name(document, name.rpartition("/")[2], catalog)
    if document.market.versions_by_day:
        document.issued_at = document.issued_at or member.modified_at


def _read(sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
    for reader in READERS.values():
        if reader.recognises(sheet, catalog):
            return reader.read(sheet, document, disk_name, catalog, nameless_too)
    document.delimiter = sheet.delimiter
    head = sheet.head_rows
    if not head:
        raise Skipped("the file is empty.")
    if any(says_no_data(row) or fold(row.filled[-1]) == "0lines" for row in head[:10]):
        document.is_whole = True
        raise NoData(NO_DATA)
    title = head[0].filled[0] if len(head[0].filled) == 1 else None
    raise Skipped(with_title("no report: it has neither ISO New England's MIS lines nor a PJM header", title))
