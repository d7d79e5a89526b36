"""What is wrong with a report file, and where."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from pydantic import ValidationError

from settle_catalog.formula.tree import FormulaError

Place = tuple[str | int, ...]
"""The keys and positions that lead to a value."""

_CAUSES = {
    "missing": '"{key}" is missing.',
    "bool_parsing": '"{key}" must be true or false.',
    "bool_type": '"{key}" must be true or false.',
    "dict_type": '"{key}" must hold keys with values, indented under it.',
    "model_type": '"{key}" must hold keys with values, indented under it.',
    "list_type": '"{key}" must be a list, such as [one, two].',
    "string_type": '"{key}" must be one piece of text. A formula starts with "=".',
    "too_short": '"{key}" must not be empty.',
    "date_from_datetime_parsing": '"{key}" must be a date, such as 2025-06-30.',
}


@dataclass
class Mistake(Exception):
    cause: str
    place: Place = ()
    line: int | None = None

    def __str__(self) -> str:
        return f"line {self.line}: {self.cause}" if self.line else self.cause


@contextmanager
def at(*place: str | int) -> Iterator[None]:
    """Any mistake that is made within lies under these keys."""
    try:
        yield
    except FormulaError as error:
        raise Mistake(str(error), place) from None
    except Mistake as mistake:
        raise Mistake(mistake.cause, (*place, *mistake.place)) from None


def from_pydantic(error: ValidationError) -> Iterator[Mistake]:
    for detail in error.errors():
        place = tuple(part for part in detail["loc"] if part != "[key]")
        key = next((part for part in reversed(place) if isinstance(part, str)), "The file")
        if isinstance(cause := detail.get("ctx", {}).get("error"), WrongKey):
            yield Mistake(str(cause), (*place, cause.key))
        elif detail["type"] == "value_error":
            yield Mistake(str(cause), place)
        else:
            words = _CAUSES.get(detail["type"], '"{key}" is wrong: {message}.')
            yield Mistake(words.format(key=key, message=detail["msg"].lower()), place)


class WrongKey(ValueError):
    def __init__(self, key: str, cause: str) -> None:
        super().__init__(cause)
        self.key = key
