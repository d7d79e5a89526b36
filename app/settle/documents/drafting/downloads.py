"""The outline of a download. It has no line of units, so its labels and its cells say what each column is."""

import re
from collections.abc import Collection
from functools import partial
from math import gcd

from settle.documents.drafting.kinds import fits, kind_of
from settle.documents.drafting.outline import Outline, Outlined, columns_of, filled_cells, title_of
from settle_catalog.downloads import hour_in, names_the_customer, when_in_gmt, when_of
from settle_catalog.spelling import fold
from settle_ingest.formats.document import Document
from settle_ingest.reading import cells, times
from settle_ingest.tables.unchecked_cells import style_of

_UNIT = re.compile(r"\(([^()]*)\)$|(?:\b|_)(MWh?)$", re.IGNORECASE)
_CODES = ("customercode", "version")
_KINDS = {"hour": "hour", "day": "date", "month": "month"}
_HOURS_OF_A_LONG_DAY = 25
_UNTITLED = "# This file has no title. Give the first line of the report's CSV as its title, so that both forms load.\n"


def _kind(label: str, _unit: str, texts: Collection[str], style: cells.Style) -> str:
    if when := when_of(label):
        return _KINDS.get(when, "text")
    if when_in_gmt(label) or fold(label) in _CODES:
        return "text"
    unit = next(filter(None, found.groups()), "") if (found := _UNIT.search(label)) else ""
    kind = kind_of(label.replace("_", " "), unit, texts, style)
    return "date" if kind == "text" and texts and fits(texts, "date", style) else kind


def _minutes(texts: Collection[str]) -> int:
    """Five, unless every interval is longer."""
    try:
        step = gcd(60, *(times.printed_time(text).minutes for text in texts))
    except ValueError:
        return 5
    return step if step in (1, 10, 15, 20, 30) and len(texts) > 1 else 5


def _with_hours_as_one(columns: list[Outlined], texts: dict[str, set[str]], style: cells.Style) -> list[Outlined]:
    for start in dict.fromkeys(found[0] for column in columns if (found := hour_in(column.label))):
        hours = [column for column in columns if (hour_in(column.label) or [None])[0] == start]
        if len(hours) in (_HOURS_OF_A_LONG_DAY - 1, _HOURS_OF_A_LONG_DAY):
            figures = set().union(*(texts[column.label] for column in hours))
            columns[columns.index(hours[0])] = Outlined(
                start, "", kind_of(start, "number", figures, style), by_hour=start
            )
            columns = [column for column in columns if column not in hours]
    return columns


def outline_of_download(document: Document) -> Outline:
    assert document.code
    outline = Outline(document.code, title_of(document), "none", {}, document.market.code)
    outline.advice = "" if document.title else _UNTITLED
    for block in document.blocks:
        style, filled = style_of(document), filled_cells(block)
        placed = columns_of(block, filled, partial(_kind, style=style))
        texts = {column.label: filled[position] for position, column in placed.items()}
        columns = _with_hours_as_one(list(placed.values()), texts, style)
        customer = next((column for column in columns if names_the_customer(column.label)), columns[0])
        customer.kind, customer.name = "integer", None if names_the_customer(customer.label) else "customer_id"
        for column in (column for column in columns if fold(column.label) == "version"):
            column.name = "version_label"
        whens = {when_of(column.label): column for column in reversed(columns)}
        if "month" in whens and whens.keys() & {"day", "hour", "interval"}:
            whens["month"].kind = "text"
        elif "month" in whens:
            outline.cadence = "monthly"
        if "interval" in whens:
            whens["interval"].minutes = _minutes(texts[whens["interval"].label])
        outline.sections[document.code.lower()] = columns
    return outline
