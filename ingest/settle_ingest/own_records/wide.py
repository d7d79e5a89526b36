"""A wide sheet, as meter data comes: a line for each day, and a column for each hour."""

import re
from collections.abc import Iterator
from dataclasses import replace

from settle_catalog.kinds import DATE, TEXT
from settle_catalog.model import Column, Section
from settle_catalog.spelling import fold
from settle_ingest.errors import Rejected, quoted
from settle_ingest.formats.document import Block
from settle_ingest.input_rules import Record, fault_in
from settle_ingest.reading.clock import hours_in

_WORD = r"(?:he|h|hr|hour|hour[ _-]*end(?:ing)?)[ _.:#-]*"
_HOUR = re.compile(rf"(?:{_WORD})?([0-9]{{1,2}})(?:[.,]0+|00|:00(?::00)?)?[ _-]*(x|\*|b|\(?dst\)?)?", re.IGNORECASE)
_LIKE_AN_HOUR = re.compile(rf"(?:{_WORD}|hb[ _-]*)[0-9]|[0-9]{{1,2}}:[0-9]{{2}}", re.IGNORECASE)
_HOURS = ("01", "02", "02X", *(f"{hour:02}" for hour in range(3, 26)))
_DAY = Column(
    "Date",
    DATE,
    name="day",
    required=True,
    aliases=("Day", "Operating Date", "Operating Day", "Trading Date", "Trade Date", "Settlement Date"),
)


def is_wide(block: Block, section: Section) -> bool:
    has_values = any(section.column(name) == section.by_name["value_text"] for name in block.header)
    return not has_values and any(_HOUR.fullmatch(name) or _LIKE_AN_HOUR.match(name) for name in block.header)


def _hour(name: str, earlier: list[str], line: int) -> str | None:
    if not (parts := _HOUR.fullmatch(name)):
        if _LIKE_AN_HOUR.match(name):
            raise Rejected("if this is an hour ending, name it HE1 to HE24, or HE2X. If not, rename it.", line, name)
        return None
    number = int(parts[1]) or 24 * (earlier[-1:] == ["23"])
    hour = f"{number:02}{'X' * bool(parts[2])}"
    if hour not in _HOURS:
        raise Rejected("this is no hour ending. The hours are HE1 to HE24, and HE2X.", line, name)
    return "02X" if hour == "02" and hour in earlier else hour


def with_hours(block: Block, section: Section, delimiter: str) -> tuple[Block, Section]:
    """The sheet with each hour under one name, and its columns."""
    header: list[str] = []
    hours: list[str] = []
    for name in block.header:
        hour = _hour(name, hours, block.line)
        header.append(f"HE{hour}" if hour else name)
        hours += filter(None, [hour])
    for row in block.rows() if delimiter == "," else ():
        if len(row.cells) > len(header):
            raise Rejected("the line has more cells than the header. Put a number with a comma in quotes.", row.line)
    kept = (section.by_name[name] for name in ("report", "column_name", "customer_id", "entity_id"))
    columns = (
        *(replace(column, optional=not column.required) for column in kept),
        _DAY,
        *(Column(f"HE{hour}", TEXT, name=f"he_{fold(hour)}", optional=True) for hour in dict.fromkeys(hours)),
    )
    return replace(block, header=header), replace(section, columns=columns)


def _is_zero(text: str) -> bool:
    """A sheet that has every column on every day fills the hour that a day lacks with one."""
    return re.fullmatch(r"-?0*[.,]?0+", text) is not None


def cells_of(line: Record) -> Iterator[Record]:
    """A record for each cell that is not blank."""
    day, length = line["day"], hours_in(line["day"])
    values = {hour: value for hour in _HOURS if (value := line.pop(f"he_{fold(hour)}", None))}
    for hour in ("25", *["02X"] * (length != 25)):
        if not _is_zero(value := values.pop(hour, "0")):
            cause = f"{day} has {length} hours, so {quoted(value)} is for no hour"
            if length == 25:
                cause = "the column may be the last hour or the repeated one. Give the repeated hour a column HE2X"
            raise fault_in(line, f"HE{hour}", cause)
    columns = {hour: hour for hour in values}
    if length == 23 and "02" in values:
        second, third = values["02"], values.get("03", "0")
        if second != third and not (_is_zero(second) or _is_zero(third)):
            raise fault_in(line, "HE02", f"{day} has 23 hours, so one of HE2 and HE3 must be blank")
        del columns["02"]
        if "03" not in values or not _is_zero(second):
            columns["03"] = "02"
    for hour, column in columns.items():
        cell = {"hour_ending": hour, "hour_column": f"HE{column}", "value_text": values[column]}
        yield {**line, **cell, "from_date": day, "to_date": day}
