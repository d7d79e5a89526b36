"""One sheet of the user's own, as rows of the table that its folder is for."""

from difflib import get_close_matches
from itertools import product

from settle_catalog.model import Section
from settle_catalog.spelling import fold
from settle_ingest.errors import Rejected, Skipped, quoted
from settle_ingest.formats.document import Block
from settle_ingest.input_rules import Record, fault_in
from settle_ingest.reading.cells import count_figures
from settle_ingest.reading.sheets import Row, Sheet
from settle_ingest.tables import per_cell
from settle_ingest.tables.binding import Binding, bind
from settle_ingest.tables.validation import validate


class Aside(Rejected):
    """The sheet is not the table, as a workbook's notes or workings are not."""

    has_data = False


def table_in(sheet: Sheet, section: Section) -> tuple[list[Row], Block]:
    """The rows above the header, and the table."""

    def known_names(row: Row) -> int:
        return sum(fold(cell) in section.by_header for cell in row.cells)

    if not sheet.head_rows:
        raise Skipped("the file is empty.")
    if max(map(known_names, sheet.head_rows)) < 2:
        raise _aside(sheet.head_rows, section)
    rows = list(sheet.rows())
    header = max(rows[:100], key=known_names)
    block = Block(header.line, header.cells, parts=[row for row in rows if row.line > header.line])
    return [row for row in rows if row.line < header.line], block


def read_block(above: list[Row], block: Block, section: Section, delimiter: str) -> list[Record]:
    binding = bind(block, section)
    _refuse_misspelt_columns(binding)
    _refuse_rows_above(above, binding)
    records = []
    for _, frame in per_cell.read(0, [binding], delimiter, typed_by_hand=True):
        for fault in validate(section, frame).values():
            raise fault
        records += frame.to_dicts()
    for record in records:
        if record.get("from_date") and record["to_date"] and record["to_date"] < record["from_date"]:
            raise fault_in(record, "to_date", f"{quoted(record['to_date'])} is before from_date")
    return records


def _aside(head: list[Row], section: Section) -> Aside:
    names = {fold(cell) for row in head for cell in row.cells}
    missing = [column.label for column in section.columns if not column.optional and fold(column.label) not in names]
    aside = Aside(f"it is not read, because its header is missing the columns {', '.join(missing)}.")
    aside.has_data = any(len(row.filled) > 1 and count_figures(row.cells) > (len(head) < 2) for row in head)
    return aside


def _refuse_misspelt_columns(binding: Binding) -> None:
    """A column of notes is welcome. A misspelt optional one would widen every line's reach in silence."""
    absent = [column.label for column in binding.section.columns if column not in binding.known.values()]
    for name, label in product(binding.unknown.values(), absent):
        if (
            fold(label) in fold(name)
            or fold(name) in label.split("_")
            or get_close_matches(fold(name), [fold(label)], 1, 0.7)
        ):
            raise Rejected(f"if this is {label}, spell it so. If not, rename it.", binding.block.line, name)


def _refuse_rows_above(above: list[Row], binding: Binding) -> None:
    """A title is welcome. Sorting a sheet by a column can put its rows above the header."""
    required = [(position, column) for position, column in binding.known.items() if column.required]
    figures = [position for position, column in required if column.kind.type != "text"]
    for row in above:
        cells = row.cells + [""] * len(binding.block.header)
        is_full = len(row.filled) > 1 and all(cells[position] for position, _ in required)
        if is_full and count_figures(cells[position] for position in figures) == len(figures):
            raise Rejected(f"data comes before the header on line {binding.block.line}. Move the header up.", row.line)
