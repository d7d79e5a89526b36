"""The sections and columns that a file shows, and their text as a report file."""

import json
import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from itertools import zip_longest

from settle.documents.drafting.kinds import kind_of
from settle_catalog.files.columns import name_from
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
_BARE = re.compile(r"[A-Za-z][A-Za-z0-9 /()&%+=.-]*")


@dataclass
class Outlined:
    """A column."""

    label: str
    unit: str
    kind: str
    days: set[date]
    name: str | None = None


@dataclass
class Outline:
    code: str
    title: str
    cadence: str
    sections: dict[str, list[Outlined]]

    def as_text(self) -> str:
        lines = [f"code: {self.code}", f"title: {_scalar(self.title)}", f"cadence: {self.cadence}", "", "sections:"]
        for name, columns in self.sections.items():
            lines += [f"  {name}:", "    columns:"]
            for column in columns:
                keys = f"{{kind: {column.kind}, name: {column.name}}}" if column.name else column.kind
                unit = f"  # {printable(ascii(column.unit)[1:-1])}" if column.unit else ""
                lines.append(f"      {_scalar(column.label)}: {keys}{unit}")
        return _HEADING + "\n".join(lines) + "\n"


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


def _columns(block: Block, style: cells.Style) -> list[Outlined]:
    filled: dict[int, set[str]] = defaultdict(set)
    for row in block.rows():
        for position, cell in enumerate(row.cells):
            if cell:
                filled[position].add(cell)
    header = [*block.header, *[""] * (max(filled, default=-1) + 1 - len(block.header))]
    columns, names = [], set()
    for position, (name, label, unit) in enumerate(zip_longest(header, _labels(header), block.units or [])):
        is_used = name or position in filled or len(block.header) <= position < len(header)
        if not is_used or label in (OPERATING_DAY.label, LAYOUT.label):
            continue
        kind = kind_of(label, unit or "", filled[position], style)
        days = {cells.day(text) for text in filled[position]} if kind == "date" else set()
        days |= {cells.moment(text).date() for text in filled[position] if kind == "timestamp"}
        columns.append(column := Outlined(label, unit or "", kind, days))
        own = name_from(label, len(columns))
        if own in names or own.endswith("_places") or re.fullmatch("column_[0-9]+_named", own):
            column.name = f"column_{position + 1}_named"
        names.add(own)
    return columns


def outline_of(document: Document) -> Outline:
    assert document.code and document.first_date
    style, first = style_of(document), document.first_date
    sections = {
        f"{document.code.lower()}_{number}": columns
        for number, block in enumerate(document.blocks, 1)
        if (columns := _columns(block, style))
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
    title = distinct_labels([document.title or ""])[0] if fold(document.title or "") else document.code
    return Outline(document.code, title, "monthly" if is_monthly else "none", sections)
