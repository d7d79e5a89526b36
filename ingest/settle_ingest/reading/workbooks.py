"""An .xlsx file's worksheets, as the text that their cells stand for."""

import warnings
from datetime import datetime, time
from decimal import Decimal
from itertools import zip_longest
from typing import IO, Any

from settle_ingest.errors import OverLimit, Rejected
from settle_ingest.reading.limits import MAX_LINE_BYTES
from settle_ingest.reading.sheets import GridSheet, Row


def read_workbook(stream: IO[bytes]) -> dict[str, GridSheet]:
    """The sheets that hold anything, by name."""
    try:
        with warnings.catch_warnings(action="ignore"):
            values, formulas = _cells(stream, data_only=True), _cells(stream, data_only=False)
    except Rejected:
        raise
    except Exception as error:
        # openpyxl passes on whatever its zip, XML and style parsers raise.
        if "EntitiesForbidden" in repr((error, error.__cause__)):
            raise OverLimit("the workbook's XML declares entities, which are not allowed.") from error
        raise Rejected(f"the workbook is damaged ({type(error).__name__}). Save it again.") from error
    return {name: _sheet(values[name], rows) for name, rows in formulas.items() if rows}


def _sheet(values: dict[int, list[str]], formulas: dict[int, list[str]]) -> GridSheet:
    width = max(map(len, formulas.values()))
    grid = []
    for line, texts in formulas.items():
        # A formula that was never calculated has no value. Its text must not pass for a blank cell.
        cells = [value or text for value, text in zip_longest(values.get(line, []), texts, fillvalue="")]
        grid.append(Row(line, cells + [""] * (width - len(cells))))
    return GridSheet(grid)


def _cells(stream: IO[bytes], data_only: bool) -> dict[str, dict[int, list[str]]]:
    from openpyxl import load_workbook

    book = load_workbook(stream, read_only=True, data_only=data_only)
    sheets: dict[str, dict[int, list[str]]] = {}
    for sheet in book.worksheets:
        sheet.reset_dimensions()
        sheets[sheet.title] = rows = {}
        for line, row in enumerate(sheet.iter_rows(), 1):
            cells = [_text(cell) for cell in row]
            if sum(map(len, cells)) > MAX_LINE_BYTES:
                raise OverLimit("the row is over the limit of 1 MB.", line)
            if any(cells):
                rows[line] = cells
    return sheets


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ", "seconds")
    if type(value) in (int, float):
        # Excel holds 15 digits. What follows them is the noise of binary fractions.
        number = Decimal(f"{value:.15g}")
        is_percent = "%" in (cell.number_format or "") and '"%"' not in cell.number_format
        return f"{(number * 100).normalize():f}%" if is_percent else f"{number:f}"
    return str(value).strip()
