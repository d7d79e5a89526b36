"""A report that has no declaration, typed by its own line of units if it has one, to be shown."""

from contextlib import suppress
from itertools import zip_longest

from settle_catalog.kinds import HOUR, PERCENT, PRICE
from settle_catalog.model import Column
from settle_catalog.spelling import fold
from settle_ingest.formats.document import Document
from settle_ingest.reading import cells
from settle_store.errors import Skipped

_NOT_NUMBERS = ("", "string", "date", "hourend")


def _is_numeric(unit: str) -> bool:
    return bool(unit) and (fold(unit) or unit) not in _NOT_NUMBERS


def read_undeclared(document: Document) -> list[tuple[list[str], list[list[object]]]]:
    """Each section's columns and rows. A cell that is not what its unit says stays text."""
    if not document.blocks:
        raise Skipped("the file holds no rows.")
    grids = [(block, [row.cells for row in block.rows()]) for block in document.blocks]
    numbers = {
        cell
        for block, rows in grids
        for row in rows
        for unit, cell in zip(block.units or [], row, strict=False)
        if _is_numeric(unit)
    }
    style = cells.Style.of(numbers, document.delimiter)
    sections = []
    for block, rows in grids:
        columns = list(zip_longest(block.header, *rows, fillvalue=""))
        units = [*(block.units or []), *[""] * len(columns)]
        used = [(column, unit) for column, unit in zip(columns, units, strict=False) if any(column)]
        values = [[_value(cell, unit, style) for cell in column[1:]] for column, unit in used]
        sections.append(([column[0] for column, _ in used], [list(row) for row in zip(*values, strict=True)]))
    return sections


def _value(cell: str, unit: str, style: cells.Style) -> object:
    with suppress(ValueError):
        if _is_numeric(unit):
            return cells.number(cell, PERCENT if unit == "%" else PRICE, style).normalize()
        if fold(unit) == "hourend":
            return cells.canonical(cell, Column(unit, HOUR), style)
        if fold(unit) == "date":
            return cells.moment(cell)
    return cell or None
