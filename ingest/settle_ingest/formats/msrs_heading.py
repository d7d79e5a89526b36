"""The lines above an MSRS report's header: its title, its account, its dates and its columns' numbers."""

import hashlib
import re
from datetime import date
from itertools import pairwise

from settle_catalog.markets import PJM
from settle_catalog.spelling import fold, sql_name
from settle_ingest.formats.document import Document, read_field
from settle_ingest.reading import cells
from settle_ingest.reading.sheets import Row
from settle_store.clock import last_of_month
from settle_store.errors import Damaged

ACCOUNT = "customeraccount"

_CREATED, _FIRST, _LAST = "reportcreationtime", ("startdate", "startmonth"), ("enddate", "endmonth")
LABELS = (ACCOUNT, _CREATED, *_FIRST, *_LAST)
"""What the heading's labels start with, once folded."""
_COLUMN_NUMBER = re.compile(r"[0-9]{4}(?:[.,][0-9]{1,2})?")
_LONGEST_NAME = 40


def code_from(title: str) -> str:
    """The code of a report that no report file describes. Two long titles that begin alike get different ones."""
    name = sql_name(title).upper()
    if not name or len(name) > _LONGEST_NAME:
        name = f"{name[: _LONGEST_NAME - 7].rstrip('_') or 'REPORT'}_{short_hash(fold(title))}"
    return PJM.code_prefix + name


def short_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:6].upper()


def is_account(row: Row) -> bool:
    first = row.filled[0]
    return first[0] in "Cc" and fold(first.partition(":")[0]) == ACCOUNT


def is_column_numbers(row: Row) -> bool:
    """Excel saves 4000.00 as 4000."""
    is_any_dotted = not all(cell.isdecimal() for cell in row.filled)
    return len(row.filled) > 2 and is_any_dotted and all(map(_COLUMN_NUMBER.fullmatch, row.filled))


def is_label(text: str) -> bool:
    return fold(text) in LABELS or fold(text).startswith(_CREATED)


def _labelled_values(row: Row) -> list[tuple[str, str]]:
    """A label's value follows it, in its own cell or the next. If a column was moved, it is the one left over."""
    texts: list[str] = []
    for cell in row.filled:
        label, _, rest = cell.partition(":")
        texts += filter(None, [label, rest.strip()]) if is_label(label) else [cell]
    pairs: list[tuple[str, str]] = []
    labels, values = [], []
    for before, text in pairwise(["", *texts]):
        if is_label(text):
            labels.append(text)
        elif is_label(before):
            pairs.append((labels.pop(), text))
        else:
            values.append(text)
    if texts and fold(texts[0]) == ACCOUNT and pairs and not labels:
        # The account's name may hold commas with no quotes around it.
        name = texts[1 : next((place for place, text in enumerate(texts) if place and is_label(text)), 2)]
        pairs[0] = (texts[0], ", ".join(name))
    return pairs + list(zip(labels, values, strict=False))


def _day(value: str, row: Row, label: str) -> date:
    if fold(label).endswith("date"):
        return read_field(cells.day, value, row.line, "Start Date" if fold(label) in _FIRST else "End Date")
    month = read_field(cells.month, value, row.line, label)
    return month if fold(label) in _FIRST else last_of_month(month)


def read_heading(heading: list[Row], document: Document) -> None:
    for row in heading:
        for label, value in _labelled_values(row):
            if fold(label) == ACCOUNT:
                document.customer_name = value
            elif fold(label).startswith(_CREATED):
                created = read_field(cells.moment, value, row.line, label)
                document.issued_at = created if "gmt" in fold(label) else PJM.clock.to_utc(created)
            elif fold(label) in _FIRST:
                document.first_date, document.dates_line = _day(value, row, label), row.line
            elif fold(label) in _LAST:
                document.last_date = _day(value, row, label)
    if document.first_date and document.last_date and document.first_date > document.last_date:
        raise Damaged("the start date is after the end date.", document.dates_line)
