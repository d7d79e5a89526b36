"""What a download's section needs, because its rows and not its heading say whose they are and when they are for."""

import re
from dataclasses import replace

from settle_catalog.downloads import when_in_gmt
from settle_catalog.files.mistakes import Mistake
from settle_catalog.files.schema import ReportFile, SectionKeys
from settle_catalog.kinds import DATE, HOUR, MONTH, TEXT
from settle_catalog.model import Column, Section, Timing
from settle_catalog.spelling import fold

_DAY = Column("Row's Operating Day", DATE, "The operating day.", "operating_date", required=True, is_printed=False)
_HOUR = Column("Row's Hour Ending", HOUR, "The hour ending.", "hour_ending", required=True, is_printed=False)
_UNIT = re.compile(r"\s*\([^()]*\)$")


def _with_bare_aliases(columns: list[Column]) -> list[Column]:
    """XML names a column without its unit."""
    bare = [_UNIT.sub("", column.label) for column in columns]
    uses = [fold(text) for column, own in zip(columns, bare, strict=True) for text in {own, *column.aliases}]
    return [
        replace(column, aliases=(*column.aliases, own))
        if own != column.label and uses.count(fold(own)) == 1
        else column
        for column, own in zip(columns, bare, strict=True)
    ]


def _timing(section: Section) -> Timing:
    in_gmt = {when_in_gmt(column.label): column.name for column in reversed(section.columns)}
    if "hour_ending" in section.by_name:
        return Timing("hour_ending", "hour", in_gmt.get("hour"))
    if interval := section.interval:
        return Timing(interval.time.name, "end" if interval.time_is_end else "start", in_gmt.get("interval"))
    return Timing(None, "day")


def _refuse_unplaced(file: ReportFile, keys: SectionKeys, section: Section, timing: Timing) -> None:
    market, day = file.market.name, section.by_name.get("operating_date")
    if len(file.sections) > 1:
        raise Mistake(f"A {market} report has one section.")
    if "customer_id" not in section.by_name:
        raise Mistake(f"A {market} report needs the column Customer ID, of the kind integer.", ("columns",))
    if day and day.kind == MONTH and file.cadence != "monthly":
        raise Mistake("Each row is for a month, so the report's cadence is monthly.", ("columns", day.label))
    if timing.column and file.cadence == "monthly":
        raise Mistake(f"Each day of a {market} report with hours is a version, so its cadence is daily.")
    has_dollars = any(column.line_item for column in keys.columns.values())
    if not (day or timing.column) and file.cadence == "none" and has_dollars:
        raise Mistake("Nothing says which day these dollars are for. Put a date in the key, or give a cadence.")


def as_download(file: ReportFile, keys: SectionKeys, section: Section) -> Section:
    timing = _timing(section)
    _refuse_unplaced(file, keys, section, timing)
    columns = []
    for column in _with_bare_aliases(list(section.columns)):
        if column.name in (timing.column, timing.in_gmt):
            kind = HOUR if column.name == "hour_ending" else TEXT
            column = replace(column, kind=kind, is_timing=True, required=column.name == timing.column)
        elif column.kind == HOUR and when_in_gmt(column.label):
            column = replace(column, kind=TEXT)
        columns.append(column)
    added = [day for day in (_DAY, *([_HOUR] if section.interval else [])) if day.name not in section.by_name]
    of_every_key = ["customer_id", "operating_date", *(["hour_ending"] if section.interval else [])]
    key = (*(name for name in of_every_key if name not in section.key), *section.key) if section.key else ()
    return replace(section, columns=(*columns, *added), key=key, timing=timing)
