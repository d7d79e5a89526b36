"""A wide sheet, as meter data comes: a line for each day, and a column for each hour."""

import re
from dataclasses import replace

from settle_catalog.kinds import DATE, TEXT
from settle_catalog.model import Column, Section
from settle_catalog.spelling import fold
from settle_ingest.formats.document import Block
from settle_ingest.input_lines import OwnRecord, WideLine
from settle_ingest.own_records.clock_changes import NoSuchHour, NumberingUnknown, hour_endings
from settle_ingest.own_records.hours import LABELS, is_like_an_hour, is_within_an_hour, label_of
from settle_ingest.reading.cells import count_figures
from settle_store.errors import Rejected

_NAME_THE_HOUR = "if this is an hour ending, name it HE1 to HE24, or HE2X. If not, rename it."
_MAY_BE_AN_HOUR = re.compile("^(?![0-9]{4}[a-z])[0-9]|dst|extra|repeat|midnight|noon")
_OF_THE_DAY = re.compile("total|sum|av[eg]|mean|max|min|peak|flag|day|hours")
_DAY = Column(
    "Date",
    DATE,
    name="day",
    required=True,
    aliases=("Day", "Operating Date", "Operating Day", "Trading Date", "Trade Date", "Settlement Date"),
)


def is_wide(block: Block, section: Section) -> bool:
    has_values = any(section.column(name) == section.by_name["value_text"] for name in block.header)
    return not has_values and any(map(is_like_an_hour, block.header))


def _hour(name: str, earlier: list[str], line: int) -> str | None:
    if is_within_an_hour(name):
        raise Rejected(
            "this is a part of an hour. Give each hour one column, with the hour's whole figure.", line, name
        )
    if not (label := label_of(name)):
        if is_like_an_hour(name):
            raise Rejected(_NAME_THE_HOUR, line, name)
        return None
    if label == "00" and earlier[-1:] == ["23"]:
        return "24"
    if label not in LABELS:
        raise Rejected("this is no hour ending. The hours are HE1 to HE24, and HE2X.", line, name)
    is_repeated = (label == "02" and label in earlier) or (label == "25" and earlier[-1:] == ["02"])
    return "02X" if is_repeated else label


def _refuse_unread_hours(block: Block, hours: dict[int, str], section: Section) -> None:
    """A column of figures among the hours, or in the place of the first or the last, is an hour by another name."""
    first, last = min(hours), max(hours)
    ends = {first - 1: hours[first] == "02", last + 1: hours[last] == "23"}
    for position, name in enumerate(block.header):
        if position in hours or not name or section.column(name) or _OF_THE_DAY.search(fold(name)):
            continue
        is_placed = first < position < last or (len(hours) >= 23 and ends.get(position))
        cells = (cell for row in block.rows() for cell in row.cells[position : position + 1])
        if (is_placed or _MAY_BE_AN_HOUR.search(fold(name))) and count_figures(cells):
            raise Rejected(_NAME_THE_HOUR, block.line, name)


def with_hours(block: Block, section: Section, delimiter: str) -> tuple[Block, Section]:
    """The sheet with each hour under one name, and its columns."""
    hours: dict[int, str] = {}
    for position, name in enumerate(block.header):
        if hour := _hour(name, list(hours.values()), block.line):
            hours[position] = hour
    header = [f"HE{hours[position]}" if position in hours else name for position, name in enumerate(block.header)]
    for row in block.rows() if delimiter == "," else ():
        if len(row.cells) > len(header):
            raise Rejected("the line has more cells than the header. Put a number with a comma in quotes.", row.line)
    kept = (section.by_name[name] for name in ("report", "column_name", "customer_id", "entity_id"))
    columns = (
        *(replace(column, optional=not column.required) for column in kept),
        _DAY,
        *(Column(f"HE{hour}", TEXT, name=f"he_{fold(hour)}", optional=True) for hour in dict.fromkeys(hours.values())),
    )
    section = replace(section, columns=columns)
    _refuse_unread_hours(block, hours, section)
    return replace(block, header=header), section


def cells_of(lines: list[WideLine], section: Section) -> tuple[list[OwnRecord], dict[int, str]]:
    """A record for each cell that is not blank, and the lines that are left out, with the reason."""
    names = {label: name for label in LABELS if (name := f"he_{fold(label)}") in section.by_name}
    records, left_out = list[OwnRecord](), {}
    for line in lines:
        values = {label: value for label, name in names.items() if (value := line.other_cells[name])}
        try:
            hours = hour_endings(line.day, values, names)
        except NoSuchHour as fault:
            label, cause = fault.args
            raise line.fault(f"HE{label}", cause) from None
        except NumberingUnknown as doubt:
            left_out[line.source_line] = f"the line is left out. {doubt}"
            continue
        records += [
            OwnRecord(
                source_line=line.source_line,
                extra_columns=line.extra_columns,
                other_cells=line.other_cells,
                report=line.report,
                from_date=line.day,
                to_date=line.day,
                column_name=line.column_name,
                customer_id=line.customer_id,
                entity_id=line.entity_id,
                hour_ending=hour,
                hour_column=f"HE{label}",
                value_text=values[label],
            )
            for label, hour in hours.items()
        ]
    return records, left_out
