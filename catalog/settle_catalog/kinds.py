"""The kinds of column. One definition gives a cell's reader, its type in every engine, and its rounding."""

from dataclasses import dataclass
from typing import Literal

PRECISION = 18
"""Digits in a decimal: the most that DuckDB and Spark hold in 64 bits."""


@dataclass(frozen=True)
class Kind:
    name: str
    type: Literal["text", "integer", "decimal", "date", "hour", "timestamp", "boolean"]
    scale: int = 0
    precision: int = PRECISION
    usual_scale: int | None = None
    """Set where the ISO gives no scale: the fewest places with which a figure is hashed or shown."""
    rounding: float = 0
    """How far a printed figure may be from the one that the ISO settled with."""
    has_places: bool = False
    """Whether the rounding depends on the places printed: .25 is exact, and .333333 has been rounded."""

    @property
    def sql_type(self) -> str:
        """A type name that DuckDB and Spark both take."""
        names = {"text": "string", "hour": "string", "integer": "bigint"}
        if self.type == "decimal":
            return f"decimal({self.precision}, {self.scale})"
        return names.get(self.type, self.type)

    @property
    def is_number(self) -> bool:
        return self.type in ("decimal", "integer")


TEXT = Kind("text", "text")
INTEGER = Kind("integer", "integer")
NUMBER = Kind("number", "decimal", 9, 28)
DATE = Kind("date", "date")
MONTH = Kind("month", "date")
HOUR = Kind("hour", "hour")
TIMESTAMP = Kind("timestamp", "timestamp")
BOOLEAN = Kind("boolean", "boolean")
DOLLARS = Kind("dollars", "decimal", 2, rounding=0.005)
MW = Kind("mw", "decimal", 9, rounding=0.0005)
PRICE = Kind("price", "decimal", 9)
PERCENT = Kind("percent", "decimal", 9, rounding=0.00005)
FRACTION = Kind("fraction", "decimal", 15, has_places=True)
UNSCALED_DOLLARS = Kind("dollars", "decimal", 24, 38, usual_scale=2, rounding=0.005)
UNSCALED_FRACTION = Kind("fraction", "decimal", 22, 38, usual_scale=15, has_places=True)

KINDS = {
    **{
        kind.name: kind
        for kind in (TEXT, INTEGER, NUMBER, DATE, MONTH, TIMESTAMP, HOUR, DOLLARS, MW, PRICE, PERCENT, FRACTION)
    },
    "unscaled_dollars": UNSCALED_DOLLARS,
    "unscaled_fraction": UNSCALED_FRACTION,
}
"""By the word that a report file uses."""
