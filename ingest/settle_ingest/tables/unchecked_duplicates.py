"""Whether two files hold the same unchecked cells, allowing for what Excel does to one that it saves."""

from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from functools import cache
from itertools import zip_longest

from settle_catalog.spelling import distinct_labels, fold
from settle_ingest.formats.document import Block, Document
from settle_ingest.reading import cells, times
from settle_ingest.tables.duplicates import is_cut_from
from settle_ingest.tables.unchecked_cells import number_in, style_of
from settle_store.errors import quoted

_Value = Decimal | datetime | str
_Line = tuple[int, dict[str, tuple[str, _Value]]]
"""Its number, and the text and value of each filled cell, by its column."""


def first_unchecked_difference(ours: Document, theirs: Document) -> str | None:
    """Where our cells first differ from theirs, in words."""
    if len(ours.unchecked) != len(theirs.unchecked):
        return f"it has {len(theirs.unchecked)} unchecked sections, and this one has {len(ours.unchecked)}"
    styles = style_of(ours), style_of(theirs)
    for (number, block), other in zip(ours.unchecked.items(), theirs.unchecked.values(), strict=True):
        if len(block) != len(other):
            return f"its section {number} has {len(other)} rows, and this one has {len(block)}"
        left, right = _lines(block, styles[0]), _lines(other, styles[1])
        # The rows may have been sorted.
        if (found := _difference(left, right)) and _difference(sorted(left, key=_order), sorted(right, key=_order)):
            return f"line {found[0]}, in section {number}, has {quoted(found[1])} here and {quoted(found[2])} there"
    return None


def _lines(block: Block, style: cells.Style) -> list[_Line]:
    @cache
    def value(text: str) -> _Value:
        if (number := number_in(text, style)) is not None:
            return number
        with suppress(ValueError):
            if text.endswith(" 24:00"):
                return cells.moment(times.printed_time(text).as_text())
            return cells.moment(text) if cells.count_figures([text.removesuffix("AM").removesuffix("PM")]) else text
        return text

    names = list(map(fold, distinct_labels(block.header)))
    return [
        (
            row.line,
            {
                name or str(position): (cell, value(cell))
                for position, (name, cell) in enumerate(zip_longest(names, row.cells))
                if cell
            },
        )
        for row in block.rows()
    ]


def _order(line: _Line) -> list[tuple[str, str]]:
    return sorted(
        (name, f"{float(value):.6g}" if isinstance(value, Decimal) else str(value))
        for name, (_, value) in line[1].items()
    )


def _difference(left: list[_Line], right: list[_Line]) -> tuple[int, str, str] | None:
    for (line, ours), (_, theirs) in zip(left, right, strict=True):
        for name in ours | theirs:
            (text, value), (other_text, other) = ours.get(name, ("", "")), theirs.get(name, ("", ""))
            if not _same(value, other):
                return line, text, other_text
    return None


def _same(left: _Value, right: _Value) -> bool:
    if isinstance(left, Decimal) and isinstance(right, Decimal) and left != right:
        return is_cut_from(left, right) or is_cut_from(right, left)
    if isinstance(left, datetime) and isinstance(right, datetime):
        # Excel leaves the seconds out.
        return left == right or left.replace(second=0) == right or right.replace(second=0) == left
    return left == right
