"""The vocabulary in which reports are declared.

A column is declared once. Its pandera check, raw column and dbt source all come from that declaration.
"""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property, lru_cache
from typing import Literal, Self

PRECISION = 18
"""Digits in a decimal: the most that DuckDB and Spark hold in 64 bits."""

ONLY_LAYOUT = "current"


@dataclass(frozen=True)
class Kind:
    """How a cell is read and stored. dbt knows a kind's printed rounding by its name."""

    name: str
    type: Literal["text", "integer", "decimal", "date", "hour", "timestamp", "boolean"]
    scale: int = 0
    precision: int = PRECISION
    usual_scale: int | None = None
    """Set where the ISO gives no scale: the fewest places with which a figure is hashed or shown."""

    @property
    def sql_type(self) -> str:
        """A type name that DuckDB and Spark both take."""
        names = {"text": "string", "hour": "string", "integer": "bigint"}
        if self.type == "decimal":
            return f"decimal({self.precision}, {self.scale})"
        return names.get(self.type, self.type)


TEXT = Kind("text", "text")
INTEGER = Kind("integer", "integer")
DATE = Kind("date", "date")
HOUR = Kind("hour", "hour")
TIMESTAMP = Kind("timestamp", "timestamp")
BOOLEAN = Kind("boolean", "boolean")
DOLLARS = Kind("dollars", "decimal", 2)
MW = Kind("mw", "decimal", 9)
PEAK_MW = Kind("peak_mw", "decimal", 9)
EXACT_MW = Kind("exact_mw", "decimal", 9)
PRICE = Kind("price", "decimal", 9)
PERCENT = Kind("percent", "decimal", 9)
FRACTION = Kind("fraction", "decimal", 15)
UNSCALED_DOLLARS = Kind("dollars", "decimal", 24, 38, usual_scale=2)
SHARE = Kind("share", "decimal", 22, 38, usual_scale=15)
"""A fraction whose rounding depends on how many places it is printed to."""

_LETTER = r"\s*\bA?[A-Z]\b\s*"
_SUM = rf"[-(\s]*{_LETTER}(?:[)\s]*[-+*/x×][-(\s]*(?:{_LETTER}|[0-9]+))*[)\s]*"
_LETTERING = re.compile(rf"(?:\((?:{_LETTER}\)?\s*=)?{_SUM}|\s{_LETTER}={_SUM})$", re.IGNORECASE)
"""How ISO New England letters a column for its formulas: (A), (D=A+B-C) or D=(A+B+C)."""
_LONGEST_LABEL = 200


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A header or coded value without its letter case, spacing and punctuation."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold().replace("&", "and"))


@dataclass(frozen=True)
class Column:
    label: str
    """As the ISO spells it."""
    kind: Kind
    description: str
    name: str = ""
    """In SQL. Made from the label unless given."""
    required: bool = False
    """Whether a blank cell rejects the file."""
    values: tuple[str, ...] = ()
    """The coded values. Another one rejects the file, unless `other_values` lets dbt report it."""
    other_values: bool = False
    aliases: tuple[str, ...] = ()
    layouts: tuple[str, ...] = ()
    """The layouts that have this column. Empty means all."""
    optional: bool = False
    """Whether the header may lack the column."""

    def __post_init__(self) -> None:
        if not self.name:
            words = re.findall(r"[a-z0-9]+", self.label.lower().replace("&", "and"))
            object.__setattr__(self, "name", "_".join(words))

    @property
    def places(self) -> "Column":
        return Column(f"{self.name}_places", INTEGER, f"The decimal places to which {self.label} is printed.")

    def as_required(self) -> Self:
        return replace(self, required=True)


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    grain: str
    """What one row is, to follow "One row for each"."""
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    """Every column that says when, which and whose."""
    entity: tuple[str, ...] = ()
    """The ID column of the asset, transaction, location or ARR that a row is about, then those that name it."""
    by_subaccount: bool = False
    """Whether the section only splits another section's dollars."""
    optional: bool = False
    """Whether the report once had no such section."""

    @cached_property
    def by_header(self) -> Mapping[str, Column]:
        return {fold(text): column for column in self.columns for text in (column.label, *column.aliases)}

    @cached_property
    def by_name(self) -> Mapping[str, Column]:
        return {column.name: column for column in self.columns}

    @cached_property
    def stored_columns(self) -> tuple[Column, ...]:
        return (*self.columns, *(column.places for column in self.columns if column.kind == SHARE))

    def column(self, header: str) -> Column | None:
        if (found := self.by_header.get(fold(header))) or len(header) > _LONGEST_LABEL:
            return found
        return self.by_header.get(fold(_LETTERING.sub("", header))) if "(" in header or "=" in header else None

    def columns_in(self, layout: str) -> list[Column]:
        return [column for column in self.columns if not column.layouts or layout in column.layouts]


@dataclass(frozen=True)
class Report:
    code: str
    iso: Literal["ISONE", "PJM"]
    title: str
    """As the file's first line gives it."""
    cadence: Literal["daily", "monthly"]
    sections: tuple[Section, ...] = field(repr=False)
    layouts: tuple[str, ...] = (ONLY_LAYOUT,)
    last_date: date | None = None
    """The last settlement date of a retired report."""
    download_name: str | None = None
    """What PJM calls the report in a download's name."""

    @property
    def slug(self) -> str:
        return self.code.lower()

    @property
    def versions_by_day(self) -> bool:
        """PJM's downloads overlap, so each day in a file is a version. An ISO-NE file is one version."""
        return self.iso == "PJM"


HOUR_ENDING = Column(
    "Trading Interval",
    HOUR,
    "Hour ending, Eastern time: 01 to 24. The long day adds 02X and the short day has no 02.",
    name="hour_ending",
    required=True,
)
SUBACCOUNT_ID = Column("Subaccount ID", TEXT, "The customer's own code for a part of its business.")
SUBACCOUNT_NAME = Column("Subaccount Name", TEXT, "The subaccount's name.")
SUBACCOUNT = (SUBACCOUNT_ID.as_required(), SUBACCOUNT_NAME)
"""The columns that open a section by subaccount."""
LOCATION = (
    Column("Location ID", INTEGER, "The ISO's number for the node or load zone.", required=True),
    Column("Location Name", TEXT, "The node's or load zone's name."),
)
