"""What a line says of its own figures: their unit, their sign, and how far the report may be from them."""

import re
from dataclasses import dataclass
from decimal import Decimal

from settle_catalog.kinds import NUMBER, PERCENT
from settle_catalog.model import Column
from settle_catalog.spelling import fold
from settle_ingest.input_lines import OwnRecord
from settle_ingest.reading import cells
from settle_store.errors import quoted

_UNIT_HEADER = re.compile("units?|uom|unitsofmeasure|unitofmeasure")
SIGN_HEADERS, TOLERANCE_HEADER = ("sign", "loadsign"), "tolerance"
_IN_KWH = ("kwh", "kw")
_LOAD_POSITIVE = ("loadpositive", "loadispositive", "loadaspositive", "positiveload", "positive")
_REVERSED = ("reversed", "reverse", "opposite")
_AS_REPORTED = ("asreported", "loadnegative", "loadisnegative", "negativeload", "negative", "same")


def is_of_units(header: str) -> bool:
    return bool(_UNIT_HEADER.fullmatch(fold(header)))


def says_kwh(header: str, cell: str) -> bool:
    """An hour's average kW is its kWh. A price, such as $/kWh, folds to the same letters."""
    return is_of_units(header) and fold(cell) in _IN_KWH and "/" not in cell


@dataclass(frozen=True)
class Units:
    factor: Decimal = Decimal(1)
    """What the typed figure is multiplied by, to be as the report has it."""
    has_stated_sign: bool = False
    tolerance: Decimal | None = None
    """In the report's unit, or as a fraction of the figure."""
    is_relative: bool = False

    def tolerance_of(self, value: Decimal | None) -> Decimal | None:
        if self.tolerance is None or value is None:
            return None
        return round(self.tolerance * abs(value) if self.is_relative else self.tolerance, 9)


def _sign(cell: str, column: Column) -> int | None:
    """None for a cell that says nothing of signs, and so is a note."""
    if cell.strip() == "-1" or fold(cell) in _REVERSED:
        return -1
    if fold(cell) in _LOAD_POSITIVE:
        # Of a column that is not known to be load, such as a net, this says nothing.
        return -1 if column.is_load else None
    return 1 if cell.strip() in ("1", "+1") or fold(cell) in _AS_REPORTED else None


def _tolerance(record: OwnRecord, header: str, style: cells.Style) -> Decimal:
    cell = record.notes[header]
    kind, most = (PERCENT, 100) if "%" in cell else (NUMBER, 10**9)
    try:
        if not 0 <= (found := cells.number(cell.removeprefix("±").removeprefix("+/-"), kind, style)) < most:
            raise ValueError("is no tolerance: give one such as 0.5 or 0.2%")
    except ValueError as error:
        raise record.fault(header, f"{quoted(cell)} {error}") from None
    return found


def units_of(record: OwnRecord, column: Column, style: cells.Style) -> Units:
    scale, sign, tolerance, is_relative = Decimal(1), None, None, False
    for header, cell in record.notes.items() if column.kind.type == "decimal" else ():
        if says_kwh(header, cell) and column.kind.name == "mw":
            scale = Decimal("0.001")
        elif fold(header) in SIGN_HEADERS:
            sign = _sign(cell, column)
        elif fold(header) == TOLERANCE_HEADER:
            tolerance, is_relative = _tolerance(record, header, style), "%" in cell
    if tolerance is not None:
        tolerance = tolerance / 100 if is_relative else tolerance * scale
    return Units(scale * (sign or 1), sign is not None, tolerance, is_relative)
