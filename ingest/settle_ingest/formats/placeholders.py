"""A failed download: an empty file or an error page, under the name of the report that was asked for."""

import re
from contextlib import suppress

from settle_catalog.model import Catalog, Report
from settle_ingest.formats.document import Document
from settle_ingest.formats.mis_heading import NAME, identify
from settle_store.errors import Placeholder, Rejected, Skipped

_COPY = r"(?: ?\([0-9]+\))?"
_PACKING = r"(?:\.gz|\.zip)*"
_AFTER_MIS_NAME = re.compile(rf"(?:_[0-9]+)?{_COPY}(?:\.csv)?{_COPY}(?:\.xlsx?|\.html?|\.txt)?{_PACKING}", re.I)


def _is_download_of(report: Report, name: str) -> bool:
    pattern = rf"(?=.*[0-9]).*{re.escape(report.download_name or '')}[^A-Z]*(?:\.csv|\.xml|\.zip){_PACKING}"
    return bool(report.download_name and re.fullmatch(pattern, name, re.IGNORECASE))


def hold_to_its_name(document: Document, name: str, catalog: Catalog) -> None:
    """Reject what would be skipped as no report, if its name promises one that settle covers."""
    if type(document.fault) is not Skipped:
        return
    named = NAME.search(name)
    if named and named[1].upper() in catalog.reports and _AFTER_MIS_NAME.fullmatch(name, named.end()):
        document.report = catalog.reports[named[1].upper()]
        with suppress(Rejected):
            identify([], document, name, catalog)
    else:
        document.report = next((report for report in catalog.downloads if _is_download_of(report, name)), None)
    if document.report:
        document.code = document.report.code
        document.fault = Placeholder(
            f"its name promises a version of {document.code}, which it does not hold: {document.fault}"
        )
