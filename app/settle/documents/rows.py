"""Rows as CSV or JSON."""

import csv
import json
import math
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import chain
from typing import TextIO

from settle.wording import plain
from settle_store.errors import printable

_NUMBER = re.compile(r"[-+]?[0-9.]+")


def as_json(value: object) -> str:
    """Like `json.dumps`, but a decimal stays an exact number."""
    if isinstance(value, Decimal):
        return plain(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{json.dumps(str(name))}: {as_json(item)}" for name, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(as_json, value)) + "]"
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(str(value))
    return json.dumps(value, default=plain)


def _csv_cell(value: object) -> str:
    """A spreadsheet runs text that starts like a formula, unless an apostrophe comes first."""
    text = plain(value)
    if isinstance(value, str) and text.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(text):
        text = f"'{text}"
    return text


def _distinct(names: Sequence[str]) -> list[str]:
    """A JSON object would keep only one of two columns with the same name."""
    seen: list[str] = []
    for name in names:
        while name in seen:
            name += "_"
        seen.append(name)
    return seen


def write_csv(stream: TextIO, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    shown = printable if stream.isatty() else str
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerows([shown(_csv_cell(value)) for value in row] for row in chain([columns], rows))


def write_json(stream: TextIO, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    names, separator = _distinct(columns), "["
    for row in rows:
        stream.write(f"{separator}\n{as_json(dict(zip(names, row, strict=True)))}")
        separator = ","
    stream.write("[]\n" if separator == "[" else "\n]\n")


WRITERS = {"csv": write_csv, "json": write_json}
