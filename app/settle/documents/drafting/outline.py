"""The sections and columns that a file shows, and their text as a report file."""

import json
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from itertools import zip_longest

from settle.documents.drafting.kinds import kind_of
from settle_catalog.files.columns import name_from
from settle_catalog.markets import DEFAULT_MARKET
from settle_catalog.model import LAYOUT, OPERATING_DAY
from settle_catalog.spelling import distinct_labels, fold, without_lettering
from settle_ingest.formats.document import Block, Document
from settle_ingest.reading import cells
from settle_ingest.tables.unchecked_cells import style_of
from settle_store.clock import last_of_month
from settle_store.errors import printable

_HEADING = """\
# yaml-language-server: $schema=../.settle/catalog/report.schema.json
# A draft from one file. Check each kind: a unit such as "$" or "Number" may stand for several.
# Give each section its "key". Give a column a "line_item" to count its dollars, and a "formula" to recompute it.
# With the cadence daily or monthly, a report that does not come is listed as missing.
"""
_BARE = re.compile(r"[A-Za-z][A-Za-z0-9 /()&%+=.$-]*")


@dataclass
class Outlined:
    """A column."""

    label: str
    unit: str
    kind: str
    days: set[date] = field(default_factory=set)
    name: str | None = None
    by_hour: str | None = None
    minutes: int | None = None
    """The length of the interval whose end it gives."""


@dataclass
class Outline:
    code: str
    title: str
    cadence: str
    sections: dict[str, list[Outlined]]
    iso: str = DEFAULT_MARKET.code
    advice: str = ""

    def as_text(self) -> str:
        iso = [f"iso: {self.iso}"] if self.iso != DEFAULT_MARKET.code else []
        lines = [
            f"code: {self.code}",
            *iso,
            f"title: {_scalar(self.title)}",
            f"cadence: {self.cadence}",
            "",
            "sections:",
        ]
        for name, columns in self.sections.items():
            lines.append(f"  {name}:")
            for end in (column for column in columns if column.minutes):
                lines.append(f"    interval: {{minutes: {end.minutes}, end: {_scalar(end.label)}}}")
            lines.append("    columns:")
            for column in columns:
                given = {"name": column.name, "by_hour": column.by_hour and _scalar(column.by_hour)}
                more = "".join(f", {key}: {value}" for key, value in given.items() if value)
                unit = f"  # {printable(ascii(column.unit)[1:-1])}" if column.unit else ""
                lines.append(
                    f"      {_scalar(column.label)}: {f'{{kind: {column.kind}{more}}}' if more else column.kind}{unit}"
                )
        return _HEADING + self.advice + "\n".join(lines) + "\n"


def _scalar(text: str) -> str:
    is_bare = _BARE.fullmatch(text) and text.lower() not in ("null", "true", "false", "yes", "no", "on", "off")
    return text if is_bare else json.dumps(text, ensure_ascii=False)


def _labels(header: list[str]) -> list[str]:
    """Without their lettering, where that leaves them distinct."""
    printed = distinct_labels(header)
    bare = [without_lettering(label).strip() for label in printed]
    pairs = list(zip(printed, bare, strict=True))
    uses = [fold(label) for label in (*bare, *(label for label, short in pairs if label != short))]
    return [short if fold(short) and uses.count(fold(short)) == 1 else label for label, short in pairs]


def filled_cells(block: Block) -> dict[int, set[str]]:
    """The distinct ones, by their column's position."""
    filled: dict[int, set[str]] = defaultdict(set)
    for row in block.rows():
        for position, cell in enumerate(row.cells):
            if cell:
                filled[position].add(cell)
    return filled


def columns_of(
    block: Block, filled: dict[int, set[str]], kind_by: Callable[[str, str, set[str]], str]
) -> dict[int, Outlined]:
    """By their positions. `kind_by` is given each one's label, unit and cells."""
    header = [*block.header, *[""] * (max(filled, default=-1) + 1 - len(block.header))]
    columns, names = {}, set()
    for position, (name, label, unit) in enumerate(zip_longest(header, _labels(header), block.units or [])):
        is_used = name or position in filled or len(block.header) <= position < len(header)
        if not is_used or label in (OPERATING_DAY.label, LAYOUT.label):
            continue
        columns[position] = column = Outlined(label, unit or "", kind_by(label, unit or "", filled[position]))
        own = name_from(label, len(columns))
        if own in names or own.endswith("_places") or re.fullmatch("column_[0-9]+_named", own):
            column.name = f"column_{position + 1}_named"
        names.add(own)
    return columns


def _with_days(block: Block, style: cells.Style) -> list[Outlined]:
    filled = filled_cells(block)
    columns = columns_of(block, filled, partial(kind_of, style=style))
    for position, column in columns.items():
        if column.kind in ("date", "timestamp"):
            column.days = {
                cells.day(text) if column.kind == "date" else cells.moment(text).date() for text in filled[position]
            }
    return list(columns.values())


def title_of(document: Document) -> str:
    return distinct_labels([document.title or ""])[0] if fold(document.title or "") else str(document.code)


def outline_of(document: Document) -> Outline:
    assert document.code and document.first_date
    style, first = style_of(document), document.first_date
    sections = {
        f"{document.code.lower()}_{number}": columns
        for number, block in enumerate(document.blocks, 1)
        if (columns := _with_days(block, style))
    }
    dates = [column.days for columns in sections.values() for column in columns if column.kind == "date"]
    is_monthly = first.day == 1 and any(
        len(days) > 1 and first <= min(days) and max(days) <= last_of_month(first) for days in dates
    )
    for columns in sections.values():
        dated = next((column for column in columns if column.kind == "date"), None)
        # An hour is taken to be of the file's day, or of the first date of a monthly report's row.
        if not (is_monthly and dated) and (is_monthly or any(column.days - {first} for column in columns)):
            for column in (column for column in columns if column.kind == "hour"):
                column.kind = "text"
    return Outline(document.code, title_of(document), "monthly" if is_monthly else "none", sections)
