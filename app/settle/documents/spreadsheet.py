"""Writing .xlsx: numbers and dates as such, and a user's text as text."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path
from typing import Any

import xlsxwriter

ROWS_PER_SHEET = 1_048_575
"""Excel's limit, less the header."""
_LONGEST_TEXT = 32_767
_STYLES: dict[str, dict[str, object]] = {
    "header": {"bold": True, "font_color": "white", "bg_color": "#1F3A5F", "text_wrap": True},
    "dollars": {"num_format": "#,##0.00;[Red]-#,##0.00"},
    "figure": {"num_format": "#,##0.00#######"},
    "whole": {"num_format": "0"},
    "date": {"num_format": "yyyy-mm-dd"},
    "time": {"num_format": "yyyy-mm-dd hh:mm"},
    "text": {"num_format": "@"},
}
_DOLLAR_WORDS = (
    *("amount", "change", "effect", "impact", "invoiced", "dollars"),
    *("claimed", "repaid", "outstanding", "debit", "credit"),
)


@dataclass(frozen=True)
class Formula:
    """Ours alone. A user's text never becomes one."""

    text: str
    value: Decimal | None


class Book:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._formats = {name: workbook.add_format({"valign": "top", **style}) for name, style in _STYLES.items()}

    def add_table(
        self, name: str, columns: Sequence[str], rows: Iterable[Sequence[object]], as_named: bool = False
    ) -> None:
        """Rows that one sheet cannot hold go on in "name 2" and so on. With `as_named`, headings are not reworded."""
        remaining = iter(rows)
        number = 1
        while (sample := list(islice(remaining, min(200, ROWS_PER_SHEET)))) or number == 1:
            sheet = self._workbook.add_worksheet(name if number == 1 else f"{name} {number}")
            for position, column in enumerate(columns):
                longest = max((_width(row[position]) for row in sample), default=0)
                sheet.set_column(position, position, min(max(longest, len(column) + 3) + 1, 70))
                sheet.write_string(0, position, column if as_named else _heading(column), self._formats["header"])
            numbers = ["dollars" if any(word in column for word in _DOLLAR_WORDS) else "figure" for column in columns]
            count = 0
            for count, row in enumerate(islice(chain(sample, remaining), ROWS_PER_SHEET), 1):
                for position, value in enumerate(row):
                    self._write(sheet, count, position, value, numbers[position])
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, count, len(columns) - 1)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
            number += 1

    def _write(self, sheet: Any, row: int, column: int, value: object, number_format: str) -> None:
        formats = self._formats
        if isinstance(value, Formula):
            sheet.write_formula(row, column, f"={value.text}", formats[number_format], float(value.value or 0))
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value)
        elif isinstance(value, int | float | Decimal):
            sheet.write_number(row, column, float(value), formats["whole" if isinstance(value, int) else number_format])
        elif isinstance(value, date):
            sheet.write_datetime(row, column, value, formats["time" if isinstance(value, datetime) else "date"])
        elif value is not None:
            text, mark = str(value), " [cut: too long for a cell]"
            text = text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - len(mark)] + mark
            # XlsxWriter takes text of this shape for its own markup, and would write it unescaped.
            sheet.write_string(row, column, f"{text} " if text.startswith("<r>") else text, formats["text"])


def _heading(column: str) -> str:
    words = {"id": "ID", "iso": "ISO", "sha256": "SHA-256"}
    heading = " ".join(words.get(word, word) for word in column.split("_"))
    return heading[0].upper() + heading[1:]


def _width(value: object) -> int:
    return 16 if isinstance(value, Decimal | float | Formula | datetime) else len(str(value or ""))


@contextmanager
def open_book(path: Path, scratch: Path) -> Iterator[Book]:
    workbook = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": str(scratch)})
    yield Book(workbook)
    workbook.close()
