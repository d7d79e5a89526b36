"""What the totals of some days leave out, besides missing reports and unchecked files."""

from collections.abc import Sequence
from datetime import date

from settle.books.days import BEGINNING
from settle.coverage import of_customer
from settle_store.engines.interface import Reader
from settle_store.omissions import Omission, read_omissions

__all__ = ["Omission", "first_few", "left_out_of_books", "left_out_of_totals"]

_MOST = 10
_TOUCHES = "coalesce(to_date >= ?, true) and coalesce(from_date <= ?, true)"
_KNOWN_ON = "cast(valid_from as date) <= ? and coalesce(cast(valid_to as date) > ?, true)"


def left_out_of_totals(
    reader: Reader, first: date, last: date, customer: int | None = None, as_of: date | None = None
) -> list[Omission]:
    """Undeclared columns of dollars, superseded days, and days that a download has no rows for."""
    condition = f"{_TOUCHES} and {of_customer(customer)}"
    if as_of:
        return read_omissions(reader, f"{condition} and {_KNOWN_ON}", first, last, as_of, as_of)
    return read_omissions(reader, f"{condition} and is_latest", first, last)


def left_out_of_books(reader: Reader, first_open: date, last: date) -> list[Omission]:
    """The first open month takes any change to a closed one, so it also lacks what is left out of those."""
    condition = f"{_TOUCHES} and is_latest and (kind <> 'no_rows' or from_date >= ?)"
    return read_omissions(reader, condition, BEGINNING, last, first_open)


def first_few(omissions: Sequence[Omission]) -> list[str]:
    """For a total of all history."""
    sentences = [str(omission) for omission in omissions[:_MOST]]
    if len(omissions) > _MOST:
        sentences.append(f"… and {len(omissions) - _MOST:,} more in mart_left_out. `settle statement` names a month's.")
    return sentences
