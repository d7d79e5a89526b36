"""Columns that settle does not know. One of notes is welcome. One that changes what a figure means is refused."""

import re
from collections import defaultdict
from collections.abc import Iterable
from operator import attrgetter

from settle_catalog.clocks import EASTERN_TIME
from settle_catalog.model import Catalog
from settle_catalog.spelling import fold
from settle_ingest.input_lines import OwnRecord
from settle_ingest.own_records.hours import is_like_an_hour
from settle_ingest.own_records.units import SIGN_HEADERS, TOLERANCE_HEADER, is_of_units, says_kwh
from settle_ingest.reading.cells import count_figures
from settle_ingest.reading.sheets import Row
from settle_store.errors import Rejected, quoted

_OF_TIME = {"he", "hb", "h", "hr", "hrs", "hour", "time", "timestamp", "datetime", "interval", "int", "period"}
_OF_TIME |= {"minute", "min", "quarter", "start", "end", "ending", "begin", "beginning"}
_OF_AN_EDIT = re.compile("updat|creat|modif|enter|export|saved|check|approv|edit|load|receiv")
_TIME = re.compile(r"(?:.*[ T])?[0-9]{1,2}:[0-9]{2}.*|(?:he|hb|h|q)? ?[0-9]{1,3}[x*]?|[0-2][0-9]00", re.IGNORECASE)
_CHANNEL = re.compile("channel|^chan$|^ch$|direction|^flow|register")
_MULTIPLIER = re.compile("multiplier|^mult$|^scal(?:e|ing)|^ctratio")
_OTHER_UNIT = re.compile(r"(?:\$ ?/ ?)?(?:[kg]wh?|wh|[km]varh?|[km]vah?)|cents?(?:/.*)?|¢.*|k\$|\$k|\$ ?000s?", re.I)
_OTHER_UNIT_IN_TITLE = re.compile(r"(?<![/a-z])[kg]wh?\b", re.IGNORECASE)
_ZONE = re.compile("timezone|^tz$")
_EASTERN = re.compile("e[pd]?t|est|.*(?:eastern|newyork).*|local.*|prevailing.*")
_SERIES = attrgetter("report", "column_name", "customer_id", "entity_id", "narrowing", "sections")
_COLUMN = attrgetter("report", "column_name")
_REACH = attrgetter("from_date", "to_date", "hour_ending")

Cells = list[tuple[OwnRecord, str]]
"""A column's filled cells, each with its line's record."""


def refuse_data_among_notes(records: list[OwnRecord], above: list[Row], catalog: Catalog) -> None:
    columns: dict[str, Cells] = defaultdict(list)
    # The records of a wide sheet's line have the same notes.
    for record in {record.source_line: record for record in records}.values():
        for header, cell in record.notes.items():
            columns[header].append((record, cell))
    for header, cells in columns.items():
        _refuse_units(header, cells, catalog)
        _refuse_channels(header, cells)
        _refuse_time_zones(header, cells)
        _refuse_times(header, cells)
    in_kwh = {
        _COLUMN(record): header for header, cells in columns.items() for record, cell in cells if says_kwh(header, cell)
    }
    for record in records if in_kwh else ():
        if (unit_header := in_kwh.get(_COLUMN(record))) and unit_header not in record.notes:
            raise record.fault(unit_header, "it is blank, and other lines of this column say kWh. Give each its unit")
    for row in () if in_kwh else above:
        if (unit := _OTHER_UNIT_IN_TITLE.search(" ".join(row.cells))) and "mw" in _kinds(records, catalog):
            cause = f"the title says {quoted(unit[0])}, and the reports are in MW and MWh"
            raise Rejected(f'{cause}. Add a column "unit" that says kWh, or convert the figures.', row.line)


def _kinds(records: Iterable[OwnRecord], catalog: Catalog) -> set[str]:
    named = {(record.report, record.column_name) for record in records}
    return {
        column.kind.name
        for report, label in named
        for section in catalog.reports[report].sections
        if (column := section.by_header.get(fold(label)))
    }


def _refuse_units(header: str, cells: Cells, catalog: Catalog) -> None:
    is_multiplier = _MULTIPLIER.search(fold(header))
    for record, cell in cells:
        if says_kwh(header, cell) and _kinds([record], catalog) == {"mw"}:
            continue
        is_percent = cell.lower() in ("%", "percent", "pct") and "fraction" in _kinds([record], catalog)
        is_fraction = cell.lower() == "fraction" and "percent" in _kinds([record], catalog)
        is_scaled = is_multiplier and not re.fullmatch("1(?:[.,]0*)?", cell)
        is_other = _OTHER_UNIT.fullmatch(cell) or (is_of_units(header) and _OTHER_UNIT_IN_TITLE.search(cell))
        if is_other or is_percent or is_fraction or is_scaled:
            cause = (
                f"{quoted(cell)} is not applied to the figures. Give them in the report's units, and drop the column"
            )
            raise record.fault(header, cause)


def _refuse_channels(header: str, cells: Cells) -> None:
    """A meter's delivered and received energy are two figures, of which a report has the net."""
    seen: dict[object, tuple[OwnRecord, str]] = {}
    for record, cell in cells if _CHANNEL.search(fold(header)) else ():
        first, channel = seen.setdefault((_SERIES(record), record.from_date, record.to_date), (record, cell))
        if fold(channel) != fold(cell):
            cause = f"{quoted(cell)} is a second channel, beside {quoted(channel)} on line {first.source_line}"
            raise record.fault(header, f"{cause}. Give the one figure that the report should show")


def _refuse_time_zones(header: str, cells: Cells) -> None:
    for record, cell in cells if _ZONE.search(fold(header)) else ():
        is_standard_in_summer = fold(cell) == "est" and EASTERN_TIME.is_summer_time(record.from_date)
        if record.hour_ending and (is_standard_in_summer or not _EASTERN.fullmatch(fold(cell))):
            cause = f"the hours are in {quoted(cell)}, and the reports' are in Eastern prevailing time. Convert them"
            raise record.fault(header, cause)


def _refuse_times(header: str, cells: Cells) -> None:
    """Taken for a note, an hour would make its figure every hour's, and a quarter hour its whole hour's."""
    is_hours_figures = is_like_an_hour(header) and count_figures(cell for _, cell in cells)
    if is_hours_figures:
        raise cells[0][0].fault(header, "a sheet has a column for each hour, or a column value, and not both")
    is_read = fold(header) in (*SIGN_HEADERS, TOLERANCE_HEADER)
    if is_read or not all(_TIME.fullmatch(cell) for _, cell in cells) or _OF_AN_EDIT.search(fold(header)):
        return
    words = {word.lower() for word in re.findall("[A-Z]?[a-z]+|[A-Z]+(?![a-z])", header)}
    advice = "If this is the hour's end, head it hour_ending"
    seen: dict[object, tuple[OwnRecord, str]] = {}
    for record, cell in cells:
        first, time = seen.setdefault((_SERIES(record), _REACH(record)), (record, cell))
        if time != cell and (words & _OF_TIME or not time.isdigit() or int(time) <= 60):
            if record.hour_ending:
                advice = "If they are parts of an hour, give the hour one line"
            cause = f"only this column tells the line from line {first.source_line}, and it is not read"
            raise record.fault(header, f"{cause}. {advice}")
        if words & _OF_TIME and not record.hour_ending:
            raise record.fault(header, f"{quoted(cell)} is not read. {advice}. If it is a note, rename the column")
