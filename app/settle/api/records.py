"""Rows of the warehouse as dataclasses."""

from collections import namedtuple
from collections.abc import Iterator
from dataclasses import dataclass, fields
from operator import itemgetter
from typing import TYPE_CHECKING, Any, TypeVar

from settle_store.engines.interface import Result

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Shape = TypeVar("Shape", bound="DataclassInstance")


@dataclass(frozen=True)
class Table:
    """A query's result. Each row is a named tuple, and iterating over the table gives the rows."""

    columns: tuple[str, ...]
    rows: tuple[Any, ...]

    @classmethod
    def of(cls, result: Result) -> "Table":
        row = namedtuple("Row", result.columns, rename=True)  # type: ignore[misc]
        return cls(tuple(result.columns), tuple(map(row._make, result.rows)))

    def __iter__(self) -> Iterator[Any]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)


def columns_of(shape: "type[DataclassInstance]") -> list[str]:
    return [field.name for field in fields(shape)]


def cells_of(record: "DataclassInstance") -> list[Any]:
    return list(vars(record).values())


def each_as(shape: type[Shape], result: Result) -> Iterator[Shape]:
    """Each field takes the column of its name. Other columns are ignored."""
    pick = itemgetter(*map(result.columns.index, columns_of(shape)))
    return (shape(*pick(row)) for row in result.rows)


def all_as(shape: type[Shape], result: Result) -> tuple[Shape, ...]:
    return tuple(each_as(shape, result))
