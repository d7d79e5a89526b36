"""One page of a long list."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Generic

from settle.api.records import Shape, all_as
from settle_store.engines.interface import Reader


@dataclass(frozen=True)
class Page(Generic[Shape]):
    rows: tuple[Shape, ...]
    number: int
    """From 1."""
    has_more: bool

    def __iter__(self) -> Iterator[Shape]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)


def page_of(
    shape: type[Shape], reader: Reader, sql: str, *parameters: object, number: int | None, size: int = 50
) -> Page[Shape]:
    """`sql` has a whole order. With no number, the one page has every row."""
    if number is None:
        return Page(all_as(shape, reader.query(sql, *parameters)), 1, has_more=False)
    rows = all_as(shape, reader.query(f"{sql} limit {size + 1} offset {size * (number - 1)}", *parameters))
    return Page(rows[:size], number, len(rows) > size)


def where(tests: dict[str, object]) -> tuple[str, list[object]]:
    """A condition of the tests whose value is not None, and its parameters."""
    given = {test: value for test, value in tests.items() if value is not None}
    return " and ".join(given) or "true", list(given.values())
