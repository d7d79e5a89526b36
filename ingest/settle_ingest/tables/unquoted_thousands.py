"""1,234.50 with no quotes around it is two cells. Where the next column would take the second, nothing else notices."""

import re
from collections.abc import Iterator, Sequence

from settle_ingest.reading.cells import count_figures
from settle_ingest.reading.sheets import Row
from settle_ingest.tables.binding import Binding
from settle_store.errors import Rejected, quoted

_START = re.compile(r"[-+($ ]*[0-9]+")
_REST = re.compile(r"[0-9]{3}(?:\.[0-9]+)?\)?|[0-9]{1,2}[)%]?")
_THOUSANDS = re.compile(r"[-+($ ]*[1-9][0-9]{0,2},(?:[0-9]{3}\.[0-9]+|0[0-9]{2})\)?")
"""With cents or leading zeros, which two numbers seldom look like."""
_NOTES = re.compile("note|comment|memo|remark|descr|reason", re.IGNORECASE)


def refuse_unquoted_thousands(rows: Sequence[Row], binding: Binding, typed_by_hand: bool) -> None:
    """Two numbers side by side are ordinary, so there must be another sign that the row's cells have moved."""
    for row, position in (_in_typed_rows if typed_by_hand else _in_report_rows)(rows, binding):
        cause = (
            f"{quoted(_joined(row, position))} may be one number, which its comma has parted into two cells. "
            "Put it in quotes, or give the first number a decimal point if they are two."
        )
        raise Rejected(cause, row.line, binding.block.header[position], binding.section.name)


def _joined(row: Row, position: int) -> str:
    return ",".join(row.cells[position : position + 2])


def _in_report_rows(rows: Sequence[Row], binding: Binding) -> Iterator[tuple[Row, int]]:
    """Excel pads lines in runs of sixteen, so only one that is wider than both its neighbours is out of line."""
    widths = [0, *(len(row.cells) for row in rows), 0]
    for row, before, after in zip(rows, widths, widths[2:], strict=False):
        if len(row.cells) == max(len(binding.block.header), before, after) + 1:
            partings = _possible_partings(row, binding)
            yield from ((row, position) for position in partings if _THOUSANDS.fullmatch(_joined(row, position)))


def _in_typed_rows(rows: Sequence[Row], binding: Binding) -> Iterator[tuple[Row, int]]:
    usual_width = max(len(binding.block.header), min((len(row.cells) for row in rows), default=0))
    wordy, numeric = _kinds_of_column(rows, binding)
    for row in rows:
        for position in _possible_partings(row, binding):
            last = max(place for place, cell in enumerate(row.cells) if cell)
            ends_in_wrong_column = last in wordy and count_figures([row.cells[last]])
            is_evident = position + 1 not in numeric and _THOUSANDS.fullmatch(_joined(row, position))
            if len(row.cells) > usual_width or ends_in_wrong_column or is_evident:
                yield row, position


def _possible_partings(row: Row, binding: Binding) -> list[int]:
    """The positions at which a number may have been parted, and so have changed a cell that is read."""
    return [
        position
        for position in range(min(max(binding.known) + 1, len(row.cells) - 1))
        if _START.fullmatch(row.cells[position])
        and _REST.fullmatch(row.cells[position + 1])
        and (not (column := binding.known.get(position)) or column.kind.type == "decimal" or column.label == "value")
    ]


def _kinds_of_column(rows: Sequence[Row], binding: Binding) -> tuple[set[int], set[int]]:
    """The positions of the columns that are for words, and of those that are for numbers."""
    wordy, numeric = set(), set()
    clear_rows = [row for row in rows if not _possible_partings(row, binding)]
    for position, name in enumerate(binding.block.header):
        if column := binding.known.get(position):
            is_wordy, is_numeric = column.name == "line_item", column.kind.type != "text"
        else:
            found = [cell for row in clear_rows for cell in row.cells[position : position + 1] if cell]
            is_numeric = count_figures(found) > 0
            is_wordy = not is_numeric and bool(found or _NOTES.search(name))
        wordy |= {position} if is_wordy else set()
        numeric |= {position} if is_numeric else set()
    return wordy, numeric
