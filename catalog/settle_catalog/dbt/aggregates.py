"""Sums, minimums, maximums and counts over rows, as a table for each set of rows."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from settle_catalog.dbt.rows import input_value, is_excepted
from settle_catalog.formula.tree import Cell, Node, Rows
from settle_catalog.model import Column, Section
from settle_catalog.quoting import identifier


def same_values(section: Section, other: Section, per: Iterable[tuple[str, str]], ours: str, theirs: str) -> list[str]:
    """Conditions that a row of each section have the shared columns alike. A blank equals a blank."""
    tests = []
    for own, shared in ((section.by_label[here], other.by_label[there]) for here, there in per):
        equals = "=" if own.required or shared.required else "is not distinct from"
        tests.append(f"{ours}.{identifier(own.name)} {equals} {theirs}.{identifier(shared.name)}")
    return tests


def _aggregate(cell: Cell, other: Section) -> str:
    """NULL if any row is blank. SQL's own would pass over that missing input."""
    assert cell.over
    if cell.over.function == "COUNT":
        return "count(*)"
    value = input_value(other.by_label[cell.label])
    if cell.over.function == "ONLY":
        return f"case when count(*) = 1 then min({value}) end"
    return f"case when count({value}) = count(*) then {cell.over.function.lower()}({value}) end"


@dataclass(frozen=True)
class Grouping:
    """The columns that are taken over the same rows."""

    name: str
    other: Section
    rows: Rows
    cells: dict[Column, Cell]

    @property
    def keys(self) -> list[str]:
        return list(dict.fromkeys(identifier(self.other.by_label[label].name) for _, label in self.rows.per or ()))

    @property
    def aggregates(self) -> dict[str, str]:
        return {identifier(column.name): _aggregate(cell, self.other) for column, cell in self.cells.items()}

    @property
    def where(self) -> str | None:
        return f"where {is_excepted(self.other, self.rows.where)}" if self.rows.where else None

    def joined_to(self, section: Section, ours: str) -> str:
        same = same_values(section, self.other, self.rows.per or (), ours, self.name)
        return " and ".join([f"{ours}.version_id = {self.name}.version_id", *same])

    def value_of(self, column: Column) -> str:
        """The sum and the count of no rows are zero."""
        held, rows = f"{self.name}.{identifier(column.name)}", self.cells[column].over
        if rows and rows.function in ("SUM", "COUNT"):
            return f"case when {self.name}.version_id is null then 0 else {held} end"
        return held if column.kind.type != "decimal" else f"cast({held} as {column.kind.sql_type})"


def groupings(columns: Iterable[Column], section_named: Callable[[str], Section]) -> Iterator[Grouping]:
    sets: dict[tuple[str, object, Node | None], dict[Column, Cell]] = {}
    for column in columns:
        if isinstance(cell := column.value, Cell) and cell.over:
            sets.setdefault((cell.section or "", cell.over.per, cell.over.where), {})[column] = cell
    names: list[str] = []
    for (name, _, _), cells in sets.items():
        names.append(name)
        rows = next(iter(cells.values())).over
        assert rows
        number = f"__{names.count(name)}" if names.count(name) > 1 else ""
        yield Grouping(f"all_{name}{number}", section_named(name), rows, cells)
