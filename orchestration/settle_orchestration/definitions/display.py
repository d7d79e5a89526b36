"""Text and tables for the Dagster UI. Each has a bounded size, and a user's text stays text."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import dagster as dg

from settle_store.errors import printable

Metadata = dict[str, Any]

_LONGEST_CELL = 400
_LONGEST_DESCRIPTION = 4000
_WOULD_BE_A_LINK = re.compile(r"([^\s`]*(?:://|www\.|@)[^\s`]*)", re.IGNORECASE)
_MARKUP = re.compile(r"[\\`*\[\]<>~|$]|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])")
"""An underscore within a word is none."""
_STARTS_A_BLOCK = re.compile(r"^(\d*)([#+=-]|(?<=\d)[.)])")


def as_line(value: object, longest: int = _LONGEST_DESCRIPTION) -> str:
    text = printable(str(value))
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def as_markdown(text: str) -> str:
    """Markdown that shows just this text, on one line. Dagster takes every description for Markdown."""
    parts = _WOULD_BE_A_LINK.split(as_line(" ".join(text.split())))
    # No escape keeps an address from becoming a link.
    escaped = (f"`{part}`" if number % 2 else _MARKUP.sub(r"\\\g<0>", part) for number, part in enumerate(parts))
    return _STARTS_A_BLOCK.sub(r"\1\\\2", "".join(escaped))


def as_text(text: object) -> dg.TextMetadataValue:
    return dg.MetadataValue.text(as_line(text))


def listed(
    name: str, rows: Sequence[Mapping[str, object]], most: int, count: int | None = None, rest: str = ""
) -> Metadata:
    """A table of the first rows, if there are any. `count` is of all, and `rest` says where the others are."""
    if not rows:
        return {}
    records = [
        dg.TableRecord({key: as_line(value, _LONGEST_CELL) if value is not None else "" for key, value in row.items()})
        for row in rows[:most]
    ]
    schema = dg.TableSchema([dg.TableColumn(key, "string") for key in rows[0]])
    left_out = max(count or 0, len(rows)) - len(records)
    more = {f"{name}, not shown": as_text(f"{left_out:,} more. {rest}".strip())} if left_out else {}
    return {name: dg.MetadataValue.table(records, schema), **more}


def column_schema(columns: Iterable[Sequence[str]]) -> Metadata:
    """From each column's name, type and description."""
    shown = [dg.TableColumn(name, sql_type or "unknown", as_markdown(words)) for name, sql_type, words in columns]
    return {"dagster/column_schema": dg.TableSchema(shown)} if shown else {}
