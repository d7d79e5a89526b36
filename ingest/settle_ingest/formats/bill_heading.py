"""The labelled lines at the top of PJM's billing statement. Their exact words are unknown, so few are relied on."""

import re
from collections.abc import Callable
from datetime import date, datetime
from typing import TypeVar

from settle_ingest.formats.document import read_field
from settle_ingest.reading import cells
from settle_ingest.reading.sheets import Row
from settle_store.errors import Unfamiliar, quoted

T = TypeVar("T")

_FIELDS = {
    "the statement's name": r"\b(report|statement) (name|title)\b|^title$",
    "the account": r"^(customer |billing )?account( name)?$|^customer( name)?$",
    "the account's code": r"\bcode\b|\bshort name\b",
    "the customer's ID": r"\b(customer|account|org|organization) id\b",
    "when it was issued": r"\bissued?\b|\bcreat|^(invoice|statement|bill|billing) date$",
    "the period's start": r"\b(start|begin|beginning|from)\b",
    "the period's end": r"\b(end|ending|through|to)\b",
    "the invoice's number": r"^invoice( (number|num|no|id))?$",
    "the due date": r"\bdue\b",
}
"""In the order of their lines, each with the words that its label is likely to have."""
NAME, ACCOUNT, _, CUSTOMER, ISSUED, START, END, NUMBER, _ = _FIELDS
_ZONE = re.compile(r"\s*\(?E[PSD]T\)?$")


def _label_and_value(row: Row) -> tuple[str, str]:
    """A value may hold commas with no quotes around it, or share its label's cell."""
    first, *rest = row.filled
    label, _, value = first.partition(":")
    return label.strip(), ", ".join(filter(None, [value.strip(), *rest]))


def _field_of(label: str) -> str | None:
    words = " ".join(re.findall("[a-z]+", label.lower()))
    return next((field for field, pattern in _FIELDS.items() if re.search(pattern, words)), None)


class Heading:
    def __init__(self, rows: list[Row], end_line: int) -> None:
        """A line whose label is not known is known by its place, if the labels that are known are in theirs."""
        lines = [(row.line, *_label_and_value(row)) for row in rows]
        last = lines[-len(_FIELDS) :]
        fields = [_field_of(label) for _, label, _ in last]
        if len(last) == len(_FIELDS) and all(
            field in (None, usual) for field, usual in zip(fields, _FIELDS, strict=True)
        ):
            self._lines = {field: [line] for field, line in zip(_FIELDS, last, strict=True)}
        else:
            self._lines = {field: [line for line in lines if _field_of(line[1]) == field] for field in _FIELDS}
        self._end_line = end_line
        self.name = self.text(NAME) or (" ".join(rows[0].filled) if rows else "")

    def text(self, field: str) -> str | None:
        return next((value for _, _, value in self._lines[field]), None)

    def line_of(self, field: str) -> int:
        return self._lines[field][0][0]

    def read(self, field: str, parse: Callable[[str], T]) -> T:
        if not (lines := self._lines[field]):
            raise Unfamiliar(f"the bill's heading is not understood: no line above this gives {field}.", self._end_line)
        (line, label, value), *others = lines
        if rival := next((other for other in others if other[2] != value), None):
            cause = f"the bill's heading is not understood: both this line and line {line} seem to give {field}."
            raise Unfamiliar(cause, rival[0])
        if not value:
            raise Unfamiliar(f"the bill's heading is not understood: {quoted(label)} does not give {field}.", line)
        return read_field(parse, value, line, label)


def invoice_number(text: str) -> str:
    if cells.ROUNDED_BY_EXCEL.fullmatch(text):
        raise ValueError("has lost digits in a spreadsheet")
    return text


def issue_time(text: str) -> datetime:
    try:
        return cells.moment(_ZONE.sub("", text))
    except ValueError:
        return datetime.fromordinal(cells.day(text).toordinal())


def month_or_day(text: str) -> date:
    try:
        return cells.day(text)
    except ValueError:
        return cells.month(text)
