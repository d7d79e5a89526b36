"""A cell as people and spreadsheets write it, turned into the one form that its kind is stored from.

Each function raises ValueError with the words that follow the cell's value in a message.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal
from typing import Self

from settle_catalog.kinds import MONTH, PERCENT, Kind
from settle_catalog.markets import REPEATED_HOUR
from settle_catalog.model import Column
from settle_catalog.spelling import fold
from settle_ingest.reading.date_order import NUMERIC_DATE, DateOrder

_SPACES = " \N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}"
_SIGNS = str.maketrans({"\N{MINUS SIGN}": "-", "\N{EN DASH}": "-", "’": "'"} | dict.fromkeys(_SPACES, " "))
_DRESSED = re.compile(
    r"(?P<before>[-+($ ]*)(?P<digits>[0-9.,' ]*?[0-9][.,]?)(?P<power>[eE][-+]?[0-9]{1,3})?(?P<after>[-)$% ]*)"
)
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
"""1,234 and 1.234: a thousand, or one and a bit."""
_GROUPED = {
    mark: re.compile(rf"[1-9][0-9]{{0,2}}([{other}' ])[0-9]{{3}}(\1[0-9]{{3}})*([{mark}][0-9]*)?")
    for mark, other in ((".", ","), (",", "."))
}
_PLAIN = {mark: re.compile(rf"[0-9]*[{mark}]?[0-9]*") for mark in ".,"}
ROUNDED_BY_EXCEL = re.compile(r"[0-9]([.,][0-9]+)?E\+[0-9]+", re.IGNORECASE)
"""What a spreadsheet makes of a long number that names something, such as an account or an invoice."""
_MIDNIGHT = re.compile(r"[ T]+(0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$", re.IGNORECASE)
_DATE_FORMS = (
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%d-%b-%Y",
    "%d %b %Y",
    "%d %B %Y",
    "%b %d, %Y",
    "%B %d, %Y",
)
_MONTH_FORMS = ("%B %Y", "%b %Y", "%Y %m", "%m %Y", "%b %y")
"""Without punctuation. Excel saves October, 2026 as Oct-26."""
_TIME_FORMS = ("%H:%M:%S", "%I:%M:%S %p", "%H:%M", "%I:%M %p")
_FIGURE = re.compile(r"[-+($ ]*[.,]?[0-9][-0-9.,/: ]*(?:[eE][-+]?[0-9]+)?[)$% ]*|[0-9]{1,2}-[A-Za-z]{3}-[0-9]{2,4}")
_EXACT = Context(prec=MAX_PREC, rounding=ROUND_HALF_UP)
YEARS = range(1990, 2100)


class DoesNotFit(ValueError):
    """A good number, which its column cannot hold."""


class Valueless(str):
    """The text of a workbook's cell that has no value. It is a fault only in a column that is read."""

    what: str


class SheetNumber(str):
    """A workbook's number, which its format may show otherwise."""

    __slots__ = ("number_format",)
    number_format: str


class SheetDate(str):
    """A workbook's date, whose day and month the spreadsheet has told apart."""

    __slots__ = ("number_format",)
    number_format: str


class Merged(str):
    """What a merged cell shows, in a cell that it covers."""


def count_figures(texts: Iterable[str]) -> int:
    """How many of the cells are numbers or dates."""
    return sum(_FIGURE.fullmatch(text) is not None for text in texts)


@dataclass(frozen=True)
class Style:
    """What a file's cells, taken together, show about how to read one of them."""

    decimal_mark: str | None = "."
    groups_digits: bool = True
    """Whether `1,234` in a file with decimal points, or `1.234` in one with commas, is a thousand."""
    date_order: DateOrder = DateOrder.AS_THE_ISOS
    repeated_hour: str = REPEATED_HOUR
    """The market's label for the long day's second hour ending 2."""

    @classmethod
    def of(cls, numbers: Iterable[str], delimiter: str) -> Self:
        votes = dict.fromkeys(".,", 0)
        groups = dict.fromkeys(".,", False)
        for text in numbers:
            parts = _DRESSED.fullmatch(text.translate(_SIGNS))
            if not parts or _EITHER.fullmatch(digits := parts["digits"]):
                continue
            fits = [mark for mark in votes if _PLAIN[mark].fullmatch(digits) or _GROUPED[mark].fullmatch(digits)]
            if len(fits) == 1:
                votes[fits[0]] += 1
                groups[fits[0]] |= not _PLAIN[fits[0]].fullmatch(digits)
        if votes[","] > votes["."]:
            return cls(",", groups[","])
        if delimiter == ";":
            return cls("." if votes["."] else None, groups["."])
        return cls(".", delimiter == "," or groups["."])


def canonical(text: str, column: Column, style: Style) -> str:
    if isinstance(text, Valueless):
        raise ValueError(f"is not a {'number' if column.kind.type == 'decimal' else 'value'} but {text.what}")
    if isinstance(text, Merged) and column.kind.name == "dollars":
        raise ValueError("is merged over several cells, so it would count in each. Give each cell its own amount")
    if column.is_timing:
        return text
    if column.kind == MONTH:
        return month(text).isoformat()
    match column.kind.type:
        case "decimal":
            return f"{fitted(number(text, column.kind, style), column.kind):f}"
        case "integer":
            return integer(text)
        case "date":
            return day(text, style.date_order).isoformat()
        case "timestamp":
            return moment(text).isoformat(" ")
        case "hour":
            return _hour(text, style.repeated_hour)
        case _:
            return next((value for value in column.values if fold(value) == fold(text)), text)


def number(text: str, kind: Kind, style: Style) -> Decimal:
    text = text.translate(_SIGNS)
    if text.replace(" ", "") == "$-":
        # How Excel's accounting format prints zero.
        return Decimal(0)
    parts = _DRESSED.fullmatch(text)
    dress = (parts["before"] + parts["after"]).replace(" ", "") if parts else ""
    sign = dress.replace("$", "", 1).replace("%", "", 1)
    if not parts or sign not in ("", "+", "-", "()") or (sign == "()" and "(" not in parts["before"]):
        raise ValueError("is not a number")
    value = Decimal(_plain_digits(parts["digits"], style) + (parts["power"] or ""))
    if "%" in dress:
        if kind.name not in ("percent", "fraction"):
            raise ValueError("is a percentage, which this column does not hold")
        value = value if kind == PERCENT else value.scaleb(-2, _EXACT)
    return value.copy_negate() if value and sign in ("-", "()") else value


def _plain_digits(digits: str, style: Style) -> str:
    mark = style.decimal_mark or "."
    if _EITHER.fullmatch(digits) and not (style.decimal_mark and (mark in digits or style.groups_digits)):
        raise ValueError("is ambiguous: its mark could part thousands or decimals")
    if _PLAIN[mark].fullmatch(digits):
        return digits.replace(mark, ".")
    if grouped := _GROUPED[mark].fullmatch(digits):
        return digits.replace(grouped[1], "").replace(mark, ".")
    other = "," if mark == "." else "."
    if _PLAIN[other].fullmatch(digits) or _GROUPED[other].fullmatch(digits):
        raise ValueError(f'is ambiguous: the other numbers in the file have "{mark}" as their decimal mark')
    raise ValueError("is not a number")


def fitted(value: Decimal, kind: Kind) -> Decimal:
    """The value, if its column can hold it. Only where the ISO gives no scale is one rounded, past 20 places."""
    digits = kind.precision - kind.scale
    held = value.quantize(Decimal(1).scaleb(-kind.scale), context=_EXACT)
    if held and held.adjusted() >= digits:
        raise DoesNotFit(f"is too large: the column holds {digits} digits before the point")
    if held != value and kind.usual_scale is None:
        raise DoesNotFit(f"has more than the column's {kind.scale} decimal places, and is not rounded")
    return held


def printed_places(text: str, kind: Kind, style: Style) -> int:
    return max(0, -int(number(text, kind, style).as_tuple().exponent))


def integer(text: str) -> str:
    whole = re.fullmatch(r"([0-9]{1,18})(?:[.,]0{1,2})?|([1-9][0-9]{0,2}(?:[, '][0-9]{3}){1,5})(?:\.0+)?", text)
    if not whole:
        raise ValueError("is not a whole number")
    return str(int(re.sub("[^0-9]", "", whole[1] or whole[2])))


def _hour(text: str, repeated: str) -> str:
    if text.replace(" ", "").zfill(len(repeated)) == repeated:
        return REPEATED_HOUR
    parts = re.fullmatch(r"([0-9]{1,2})(?:[.,]0+)? ?([Xx]?)", text)
    if not parts or not 1 <= int(parts[1]) <= 24 or (parts[2] and int(parts[1]) != 2):
        raise ValueError(f"is not an hour ending: 01 to 24, or {repeated}")
    return f"{int(parts[1]):02}{parts[2].upper()}"


def _year_first(parts: re.Match[str], order: DateOrder) -> str:
    first, mark, second, year = int(parts[1]), parts[2], int(parts[3]), parts[4]
    is_open = {
        DateOrder.AS_THE_ISOS: mark != "/" or first > 12,
        DateOrder.UNKNOWN: first != second,
    }.get(order, False)
    if is_open or len(year) == 2:
        raise ValueError("is ambiguous as a date: write it as YYYY-MM-DD")
    return f"{year}-{second}-{first}" if order == DateOrder.DAY_FIRST else f"{year}-{first}-{second}"


def day(text: str, order: DateOrder = DateOrder.AS_THE_ISOS) -> date:
    text = _MIDNIGHT.sub("", text)
    if parts := NUMERIC_DATE.fullmatch(text):
        text = _year_first(parts, order)
    for form in _DATE_FORMS:
        try:
            found = datetime.strptime(text, form).date()
        except ValueError:
            continue
        if found.year not in YEARS:
            raise ValueError(f"is not in the years {YEARS[0]} to {YEARS[-1]}")
        return found
    raise ValueError("is not a date")


def month(text: str) -> date:
    """Its first day."""
    for form in _MONTH_FORMS:
        with suppress(ValueError):
            if (found := datetime.strptime(re.sub("[-/, ]+", " ", text), form).date()).year in YEARS:
                return found
    with suppress(ValueError):
        return day(text).replace(day=1)
    raise ValueError("is not a month such as October, 2026")


def shows_midnight(text: str) -> bool:
    """Whether a date is given with the time 00:00. In a workbook, only the cell's format says so."""
    if isinstance(text, SheetDate):
        return "h" in re.sub(r'\[[^]]*]|"[^"]*"', "", text.number_format).lower()
    return _MIDNIGHT.search(text) is not None


def moment(text: str) -> datetime:
    first, _, rest = re.sub(r"(?<=[0-9])T(?=[0-9])|\s+", " ", text).partition(" ")
    for form in _TIME_FORMS:
        try:
            clock = datetime.strptime(rest or "0:00", form).time()
        except ValueError:
            continue
        return datetime.combine(day(first), clock)
    raise ValueError("is not a date and time")
