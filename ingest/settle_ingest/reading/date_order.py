"""Whether 01/06/2025 is in January or in June, going by the other dates of a file that was typed by hand."""

import re
from collections.abc import Iterable
from enum import Enum, auto

NUMERIC_DATE = re.compile(r"([0-9]{1,2})([-./])([0-9]{1,2})\2([0-9]{4}|[0-9]{2})")


class DateOrder(Enum):
    AS_THE_ISOS = auto()
    """Month first, with slashes. Any other form is ambiguous."""
    MONTH_FIRST = auto()
    DAY_FIRST = auto()
    UNKNOWN = auto()


def order_shown_by(text: str) -> DateOrder | None:
    """13/06/2025 can be read in one way only. With a year of two digits, the year could be first too."""
    parts = NUMERIC_DATE.match(text)
    if not parts or len(parts[4]) == 2:
        return None
    first, second = int(parts[1]), int(parts[3])
    if second <= 12 < first <= 31:
        return DateOrder.DAY_FIRST
    return DateOrder.MONTH_FIRST if first <= 12 < second <= 31 else None


def look_like_one_month(texts: Iterable[str]) -> bool:
    """02/06/2025 and 03/06/2025 are likelier two days of June than the 6th of two months. The 1st is usual."""
    dates = {(int(parts[1]), int(parts[3]), parts[4]) for text in texts if (parts := NUMERIC_DATE.match(text))}
    return len(dates) > 1 and len({date[1:] for date in dates}) == 1 and min(dates)[1] != 1


def orders_shown(texts: Iterable[str]) -> frozenset[DateOrder]:
    return frozenset(filter(None, map(order_shown_by, {text for text in texts if len(text) >= len("1/13/2025")})))
