"""A column's kind, from its unit. A kind that any of its cells does not fit gives way to a wider one."""

import re
from collections.abc import Collection

from settle_catalog.kinds import KINDS
from settle_catalog.model import Column
from settle_catalog.spelling import fold
from settle_ingest.reading import cells

_PRICE = re.compile(r"price|\brate\b|component|\blmp\b|factor|\bper\b", re.IGNORECASE)
_ID = re.compile(r"\bID\b", re.IGNORECASE)
_TIME = re.compile(r"time|interval|hour|hh", re.IGNORECASE)
_NUMBERS = ("number", "unscaled_fraction")


def _candidates(label: str, unit: str, has_cells: bool) -> tuple[str, ...]:
    word = fold(unit)
    if word in ("string", "text") or fold(label) == "subaccountid":
        return ()
    if word.startswith("hourend"):
        return ("hour",)
    if word.startswith(("date", "time", "mmdd")):
        return ("timestamp",) if not has_cells and _TIME.search(f"{label} {unit}") else ("date", "timestamp")
    if unit.startswith("$") or word == "dollars":
        if "/" in unit or _PRICE.search(label):
            return ("price", *_NUMBERS)
        return ("dollars", "unscaled_dollars")
    if word.startswith("mw"):
        return ("mw", *_NUMBERS)
    if unit.startswith("%") or word.startswith("percent"):
        return ("percent", *_NUMBERS)
    if not has_cells and word not in ("number", "integer", "decimal") and not word.startswith("kw"):
        return ()
    return ("integer",) if _ID.search(label) else _NUMBERS


def fits(texts: Collection[str], kind: str, style: cells.Style) -> bool:
    try:
        for text in texts:
            cells.canonical(text, Column(kind, KINDS[kind]), style)
    except (ValueError, ArithmeticError):
        return False
    return True


def kind_of(label: str, unit: str, texts: Collection[str], style: cells.Style) -> str:
    """`texts` are the column's filled cells."""
    return next((kind for kind in _candidates(label, unit, bool(texts)) if fits(texts, kind, style)), "text")
