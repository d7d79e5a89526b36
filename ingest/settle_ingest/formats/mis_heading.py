"""What an MIS file's comments and name say of it: which report, whose, of which date and in which version."""

import re
from collections.abc import Iterator
from datetime import datetime
from itertools import product

from settle_catalog.model import Catalog, Report
from settle_catalog.spelling import fold
from settle_ingest.errors import Damaged
from settle_ingest.formats.document import Document, read_field
from settle_ingest.reading import cells
from settle_ingest.reading.clock import last_of_month
from settle_ingest.reading.sheets import Row

NAME = re.compile(r"([A-Z]{2}_[A-Z0-9]+)_([0-9]{1,9})_([0-9]{8})[0-9]{2}_([0-9]{14})", re.IGNORECASE)
_NAME_COMMENT = re.compile(rf"(?:(?:File|Report)(?:\s*(?:File)?\s*Name)?\s*:\s*)?{NAME.pattern}", re.IGNORECASE)
NAME_ALONE = re.compile(rf"{_NAME_COMMENT.pattern}(_[0-9]+)?(?:\.\w+)*", re.IGNORECASE)
_DATES = re.compile(r"(?:Settlement\s+)?Date\s*:\s*(.+?)\s+and\s+Version\s*:\s*(.+?)\s*(?:GMT|UTC)?", re.I)
_CUSTOMER = re.compile(r"^Customer(?:\s*Name)?\s*:\s*", re.IGNORECASE)


def comments(head: list[Row]) -> Iterator[tuple[int, str]]:
    for row in head:
        if row.cells[0].upper() in ("H", "D"):
            return
        if row.cells[0].upper() == "C":
            yield row.line, ", ".join(row.filled[1:])


def identify(head: list[Row], document: Document, disk_name: str, catalog: Catalog) -> None:
    """Believe the content. The name on disk serves only where the content is silent."""
    lines = list(comments(head))
    ours = catalog.of_iso("ISONE")
    titles = {fold(report.title).removesuffix("report"): report.code for report in ours}
    name, name_line, titled, dates = None, None, None, None
    for index, (line, text) in enumerate(lines):
        titled = titled or titles.get(fold(text).removesuffix("report"))
        if not name and (name := _NAME_COMMENT.match(text)):
            name_line = line
            following = lines[index + 1][1] if index + 1 < len(lines) else ""
            if following and not _DATES.fullmatch(following):
                document.customer_name = following
        elif _CUSTOMER.match(text):
            document.customer_name = _CUSTOMER.sub("", text)
        elif not dates and (dates := _DATES.fullmatch(text)):
            document.dates_line = line
    document.code = name[1].upper() if name else titled
    if name := name or NAME.search(disk_name):
        document.code = document.code or name[1].upper()
        document.customer_id = int(name[2])
    document.report = catalog.reports.get(document.code) if document.code else _by_columns(head, ours)
    if document.report:
        document.code = document.report.code
    if dates:
        document.first_date = read_field(cells.day, dates[1], document.dates_line, "Date")
        document.issued_at = read_field(cells.moment, dates[2], document.dates_line, "Version")
    elif name:
        document.first_date = read_field(_compact, name[3], name_line, "Date").date()
        document.issued_at = read_field(_compact, name[4], name_line, "Version")
    if document.report:
        _settle_period(document, document.report)


def _compact(digits: str) -> datetime:
    clock = digits[8:].ljust(6, "0")
    return cells.moment(f"{digits[:4]}-{digits[4:6]}-{digits[6:8]} {clock[:2]}:{clock[2:4]}:{clock[4:]}")


def _by_columns(head: list[Row], reports: list[Report]) -> Report | None:
    headers = [row.cells for row in head if row.cells[0].upper() == "H"]
    for report in reports:
        for section, header in product(report.sections, headers):
            if {column for column in section.columns if not column.layouts} <= set(map(section.column, header)):
                return report
    return None


def _settle_period(document: Document, report: Report) -> None:
    document.last_date = document.first_date
    if report.cadence == "monthly" and document.first_date:
        document.first_date = document.first_date.replace(day=1)
        document.last_date = last_of_month(document.first_date)


def require_identity(document: Document) -> None:
    for value, words in ((document.customer_id, "customer ID"), (document.issued_at, "date and version")):
        if value is None:
            raise Damaged(f"neither the file's comments nor its name give the {words}.")
