"""Columns of dollars that a file has and its report file does not declare, summed so that totals can name them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from itertools import zip_longest
from typing import Any

import polars as pl

from settle_catalog.model import Report
from settle_catalog.spelling import without_lettering
from settle_ingest.formats.document import Block, Document
from settle_ingest.reading.cells import Style
from settle_ingest.tables.binding import Binding
from settle_ingest.tables.calendar import version_day
from settle_ingest.tables.unchecked_cells import filled_cells, style_of, with_numbers

_UNIT = re.compile(r"\(?\s*(?:(?:US)?\$|USD|dollars?)\s*\)?\s*(?:\([-+/ ]+\))?", re.IGNORECASE)
"""Such as $ or $ (+/-), and not a price's $/MWh."""
_UNIT_IN_LABEL = re.compile(r"[(\[]\s*(?:\$|USD)\s*[)\]]")
_LABEL_OF_DOLLARS = re.compile(r"(?:credit|charge|payment|amount|dollar)s?$", re.IGNORECASE)
_DAY = ["customer_id", "settlement_date"]


@dataclass(frozen=True)
class UnknownDollars:
    """A row of `raw_unknown_dollars`, less its file and version."""

    section: str | None
    column_name: str
    source_line: int
    is_declared_elsewhere: bool
    amount: Decimal
    figure_count: int
    unreadable_count: int
    customer_and_day: tuple[int, date] | None = None
    """Which of a PJM download's versions this is of."""


def holds_dollars(label: str, unit: str | None) -> bool:
    """PJM's CSV has the unit in the label. Its XML has none, so there only the label's last word tells."""
    if _UNIT_IN_LABEL.search(label):
        return True
    return bool(_UNIT.fullmatch(unit) if unit else _LABEL_OF_DOLLARS.search(without_lettering(label).strip()))


def dollar_labels(binding: Binding) -> list[str]:
    units = dict(enumerate(binding.block.units or []))
    return [label for position, label in binding.unknown.items() if holds_dollars(label, units.get(position))]


def in_declared_section(document: Document, bindings: list[Binding], rows: pl.DataFrame) -> Iterator[UnknownDollars]:
    """Given the bindings of one section, which a strict report may print in several blocks, and the file's rows."""
    assert document.report
    lines = {label: binding.block.line for binding in reversed(bindings) for label in dollar_labels(binding)}
    style, section = style_of(document), bindings[0].section.name
    days: Iterable[tuple[Any, pl.DataFrame]] = [(None, rows)]
    if document.is_download:
        dated = rows.select("customer_id", version_day(document.report), "extra_columns")
        days = dated.partition_by(_DAY, as_dict=True).items()
    for day, part in days:
        extras = part["extra_columns"].str.json_decode(pl.Struct(dict.fromkeys(lines, pl.String)))
        for (label, line), texts in zip(lines.items(), extras.struct.unnest(), strict=True):
            is_declared = _is_declared(document.report, label)
            yield UnknownDollars(section, label, line, is_declared, *_summed(texts, style), day)


def in_undeclared_section(document: Document, block: Block) -> Iterator[UnknownDollars]:
    headers = enumerate(zip_longest(block.header, block.units or []), 1)
    labels = {number: label for number, (label, unit) in headers if label and holds_dollars(label, unit)}
    if labels and (parts := [part.filter(pl.col("column_number").is_in(labels)) for part in filled_cells(block)]):
        texts, style = pl.concat(parts, how="diagonal"), style_of(document)
        for number, label in labels.items():
            sums = _summed(texts.filter(column_number=number)["value"], style)
            yield UnknownDollars(None, label, block.line, False, *sums)


def _is_declared(report: Report, label: str) -> bool:
    return any(section.column(label) for section in report.sections)


def _summed(texts: pl.Series, style: Style) -> tuple[Decimal, int, int]:
    """The sum, how many figures are not zero, and how many cells are no number. A dash is a spreadsheet's zero."""
    filled = texts.filter(texts.is_not_null() & (texts != "-")).to_frame("value")
    cells = with_numbers(filled, style)
    numbers = [Decimal(text) for text in cells.filter("is_plain")["value"]] + cells["number"].drop_nulls().to_list()
    amount = sum(numbers, Decimal(0)).quantize(Decimal("0.01"), ROUND_HALF_UP)
    return amount, sum(number != 0 for number in numbers), len(filled) - len(numbers)
