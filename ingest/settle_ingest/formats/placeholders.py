"""A failed download: an empty file or an error page, under the name of the report that was asked for."""

import re
from contextlib import suppress

from settle_ingest.errors import Placeholder, Rejected, Skipped
from settle_ingest.formats.document import Document
from settle_ingest.formats.mis_heading import NAME, identify
from settle_ingest.reports import REPORTS

_COPY = r"(?: ?\([0-9]+\))?"
_PACKING = r"(?:\.gz|\.zip)*"
_AFTER_MIS_NAME = re.compile(rf"(?:_[0-9]+)?{_COPY}(?:\.csv)?{_COPY}(?:\.xlsx?|\.html?|\.txt)?{_PACKING}", re.I)
_PJM_NAMES = {
    re.compile(rf"(?=.*[0-9]).*{report.download_name}[^A-Z]*(?:\.csv|\.xml|\.zip){_PACKING}", re.I): report
    for report in REPORTS.values()
    if report.download_name
}


def hold_to_its_name(document: Document, name: str) -> None:
    """Reject what would be skipped as no report, if its name promises one that settle covers."""
    if type(document.fault) is not Skipped:
        return
    named = NAME.search(name)
    if named and named[1].upper() in REPORTS and _AFTER_MIS_NAME.fullmatch(name, named.end()):
        document.report = REPORTS[named[1].upper()]
        with suppress(Rejected):
            identify([], document, name)
    else:
        document.report = next((report for pattern, report in _PJM_NAMES.items() if pattern.fullmatch(name)), None)
    if document.report:
        document.code = document.report.code
        document.fault = Placeholder(
            f"its name promises a version of {document.code}, which it does not hold: {document.fault}"
        )
