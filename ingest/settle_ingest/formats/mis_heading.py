"""What an MIS file's comments and name say of it: which report, whose, of which date and in which version."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from itertools import product

from settle_catalog.model import Catalog, Report
from settle_catalog.spelling import MIS_CODE, fold
from settle_ingest.formats.document import Document, read_field
from settle_ingest.reading import cells
from settle_ingest.reading.sheets import Row
from settle_store.clock import last_of_month
from settle_store.errors import Damaged

_AFTER_CODE = r"_([0-9]{1,9})_([0-9]{8})[0-9]{2}_([0-9]{14})"
NAME = re.compile(rf"([A-Z]{{2}}_[A-Z0-9]+){_AFTER_CODE}", re.IGNORECASE)
_NAME_COMMENT = re.compile(rf"(?:(?:File|Report)(?:\s*(?:File)?\s*Name)?\s*:\s*)?({MIS_CODE}){_AFTER_CODE}", re.I)
_SUBACCOUNT = re.compile(r"_(\w[\w -]{0,39})")
_SUBACCOUNT_ON_DISK = re.compile(r"_([0-9]{9})(?![0-9])")
NAME_ALONE = re.compile(rf"{_NAME_COMMENT.pattern}(?:{_SUBACCOUNT.pattern})?(?:\.\w+)*", re.IGNORECASE)
_DATES = re.compile(r"(?:Settlement\s+)?Date\s*:\s*(.+?)\s+and\s+Version\s*:\s*(.+?)\s*(?:GMT|UTC)?", re.I)
_CUSTOMER = re.compile(r"^Customer(?:\s*Name)?\s*:\s*", re.IGNORECASE)


def comments(head: list[Row]) -> Iterator[tuple[int, str]]:
    for row in head:
        if row.cells[0].upper() in ("H", "D"):
            return
        if row.cells[0].upper() == "C":
            yield row.line, ", ".join(row.filled[1:])


def names_itself(head: list[Row]) -> bool:
    """Whether the file starts with comments, of which one is the ISO's name for it."""
    return bool(head) and head[0].cells[0] == "C" and any(_NAME_COMMENT.match(text) for _, text in comments(head))


def identify(head: list[Row], document: Document, disk_name: str, catalog: Catalog) -> None:
    """Believe the content. The name on disk serves only where the content is silent."""
    lines = list(comments(head))
    ours = sorted(catalog.read_by("mis"), key=lambda report: not report.is_strict)
    titles = _by_title(ours)
    document.title = next((text for _, text in lines if text and not _NAME_COMMENT.match(text)), None)
    name, name_line, titled, dates = None, None, None, None
    for index, (line, text) in enumerate(lines):
        titled = titled or titles.get(_as_title(text))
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
    # On disk, only the ISO's own nine digits are taken for a subaccount, and never a copy's number.
    fifth_part = _SUBACCOUNT if name else _SUBACCOUNT_ON_DISK
    if name := name or _name_on_disk(disk_name, catalog):
        document.code = document.code or name[1].upper()
        document.customer_id = int(name[2])
        if subaccount := fifth_part.match(name.string, name.end()):
            document.subaccount_id = str(int(found)) if (found := subaccount[1].strip()).isdecimal() else found
    document.report = catalog.reports.get(document.code) if document.code else _by_columns(head, ours)
    if document.report:
        document.code = document.report.code
    if dates:
        document.first_date = read_field(cells.day, dates[1], document.dates_line, "Date")
        document.issued_at = read_field(cells.moment, dates[2], document.dates_line, "Version")
    elif name:
        document.first_date = read_field(_compact, name[3], name_line, "Date").date()
        document.issued_at = read_field(_compact, name[4], name_line, "Version")
    document.last_date = document.first_date
    if document.report and document.report.cadence == "monthly" and document.first_date:
        document.first_date = document.first_date.replace(day=1)
        document.last_date = last_of_month(document.first_date)


def _as_title(text: str) -> str:
    return fold(text).removesuffix("report")


def _by_title(reports: list[Report]) -> dict[str, str]:
    """A title that several reports share stands for the strict one, or for none."""
    uses = Counter(_as_title(report.title) for report in reports)
    return {
        _as_title(report.title): report.code
        for report in reports
        if report.is_strict or uses[_as_title(report.title)] == 1
    }


def _name_on_disk(disk_name: str, catalog: Catalog) -> re.Match[str] | None:
    """A prefix of the user's looks like part of a long code, so a known code within the name comes first."""
    short = NAME.search(disk_name)
    return short if short and short[1].upper() in catalog.reports else _NAME_COMMENT.match(disk_name) or short


def _compact(digits: str) -> datetime:
    clock = digits[8:].ljust(6, "0")
    return cells.moment(f"{digits[:4]}-{digits[4:6]}-{digits[6:8]} {clock[:2]}:{clock[2:4]}:{clock[4:]}")


def _by_columns(head: list[Row], reports: list[Report]) -> Report | None:
    headers = [row.cells for row in head if row.cells[0].upper() == "H"]
    for report in reports:
        for section, header in product(report.sections, headers):
            wanted = {column for column in section.columns if not column.layouts}
            if len(wanted) > 3 and wanted <= set(map(section.column, header)):
                return report
    return None


def require_identity(document: Document) -> None:
    for value, words in ((document.customer_id, "customer ID"), (document.issued_at, "date and version")):
        if value is None:
            raise Damaged(f"neither the file's comments nor its name give the {words}.")
