"""The readers that the markets name, behind one interface."""

from typing import Protocol

from settle_catalog.markets import ReaderName
from settle_catalog.model import Catalog
from settle_ingest.formats import bill, data_miner, markup, mis, msrs, public_prices
from settle_ingest.formats.document import Document
from settle_ingest.formats.mis_heading import names_itself
from settle_ingest.reading.sheets import Sheet, TextSheet


class Reader(Protocol):
    def recognises(self, sheet: Sheet, catalog: Catalog) -> bool: ...

    def ends_whole(self, sheet: Sheet) -> bool:
        """Whether the last lines show that nothing is still to come."""

    def read(self, sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
        """Fill in the document, or raise `Rejected` or `Skipped`."""


class _MsrsXml:
    def recognises(self, sheet: Sheet, catalog: Catalog) -> bool:
        return isinstance(sheet, TextSheet) and markup.recognises(sheet)

    def ends_whole(self, sheet: Sheet) -> bool:
        return False

    def read(self, sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
        assert isinstance(sheet, TextSheet)
        markup.read(sheet, document, catalog)


class _Msrs:
    def recognises(self, sheet: Sheet, catalog: Catalog) -> bool:
        # No report file may claim an MIS file that names itself, however alike their columns are.
        head = sheet.head_rows
        return msrs.recognises(head, Catalog({}) if names_itself(head) else catalog)

    def ends_whole(self, sheet: Sheet) -> bool:
        return msrs.has_footer(sheet)

    def read(self, sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
        document.delimiter = sheet.delimiter
        msrs.read(sheet, document, catalog)


class _Bill:
    def recognises(self, sheet: Sheet, catalog: Catalog) -> bool:
        return not names_itself(sheet.head_rows) and bill.recognises(sheet.head_rows)

    def ends_whole(self, sheet: Sheet) -> bool:
        return msrs.has_footer(sheet)

    def read(self, sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
        bill.read(sheet, document)


class _DataMiner:
    def recognises(self, sheet: Sheet, catalog: Catalog) -> bool:
        return data_miner.header_in(sheet.head_rows) is not None

    def ends_whole(self, sheet: Sheet) -> bool:
        return False

    def read(self, sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
        document.delimiter = sheet.delimiter
        data_miner.read(sheet, document)


class _Mis:
    def recognises(self, sheet: Sheet, catalog: Catalog) -> bool:
        return mis.recognises(sheet.head_rows)

    def ends_whole(self, sheet: Sheet) -> bool:
        return mis.has_trailer(sheet)

    def read(self, sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
        document.delimiter = sheet.delimiter
        mis.read(sheet, document, disk_name, catalog, nameless_too)


class _NewEnglandPrices:
    def recognises(self, sheet: Sheet, catalog: Catalog) -> bool:
        return public_prices.is_web_answer(sheet) or public_prices.is_hourly(sheet.head_rows)

    def ends_whole(self, sheet: Sheet) -> bool:
        return False

    def read(self, sheet: Sheet, document: Document, disk_name: str, catalog: Catalog, nameless_too: bool) -> None:
        if isinstance(sheet, TextSheet) and public_prices.is_web_answer(sheet):
            return public_prices.read_web_answer(sheet, document)
        document.delimiter = sheet.delimiter
        public_prices.read_hourly(sheet, document, disk_name)


READERS: dict[ReaderName, Reader] = {
    "isone_prices": _NewEnglandPrices(),
    "msrs_xml": _MsrsXml(),
    "data_miner": _DataMiner(),
    "msrs_bill": _Bill(),
    "msrs": _Msrs(),
    "mis": _Mis(),
}
"""In the order in which they are tried. An MSRS Version column may hold the letters that mark MIS lines."""
