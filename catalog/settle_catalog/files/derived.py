"""A section's derived columns."""

from collections.abc import Mapping
from dataclasses import replace

from settle_catalog.files.columns import FACT_COLUMNS, name_from, refuse_clashes
from settle_catalog.files.mistakes import Mistake, at
from settle_catalog.files.schema import DerivedKeys
from settle_catalog.files.scope import Scope, picked_values
from settle_catalog.formula.blanks import may_be_blank, picking_zero_for_a_blank, with_declared_zeros_in_conditions
from settle_catalog.formula.checking import Checker
from settle_catalog.formula.parser import parse
from settle_catalog.formula.tree import Call, Cell, Negation, Node, Number, walk
from settle_catalog.kinds import KINDS, NUMBER, TEXT
from settle_catalog.model import REFERENCE, Column


def _is_picked(node: Node) -> bool:
    match node:
        case Cell() | Number() | Negation(Number()) | Call("AUCTION_ROUND"):
            return True
    return False


def _may_test_a_blank(value: Node, columns: Mapping[Cell, Column]) -> bool:
    """Another section's figure is blank too where that section has no row."""
    conditions = (node.arguments[0] for node in walk(value) if isinstance(node, Call) and node.function == "IF")
    cells = (node for condition in conditions for node in walk(condition) if isinstance(node, Cell))
    return any(cell.section != REFERENCE and (cell.section or may_be_blank(columns[cell])) for cell in cells)


def derive(scope: Scope, label: str, keys: DerivedKeys) -> None:
    sources: dict[Cell, Column] = {}

    def look_up(cell: Cell) -> tuple[Cell, Column]:
        found, column = scope.at_its_source(cell)
        return found, sources.setdefault(found, column)

    with at("value"):
        value, result = Checker(look_up).check(parse(keys.value))
        if result == "condition" or (result == "number" and not all(map(_is_picked, picked_values(value)))):
            raise Mistake("A derived column picks a value. Put arithmetic in a formula, which carries its rounding.")
        picked = [sources[node] for node in picked_values(value) if isinstance(node, Cell)]
        if len({column.kind.type for column in picked}) > 1:
            raise Mistake("The columns that it picks among must be of one kind.")
    source = picked[0] if picked else Column(label, NUMBER if result == "number" else TEXT)
    kind = KINDS[keys.kind] if keys.kind else source.kind
    if kind.is_number != (result == "number") or (keys.blank_is_zero and not kind.is_number):
        raise Mistake(f"The value is {'a number' if result == 'number' else 'text'}, which does not fit.", ("kind",))
    if keys.name in FACT_COLUMNS:
        raise Mistake(f'Every fact has a column "{keys.name}" of its own. Choose another name.', ("name",))
    is_copy = isinstance(value, Cell)
    may_be_undecided = _may_test_a_blank(value, sources)
    value = with_declared_zeros_in_conditions(value, sources)
    column = Column(
        label,
        replace(kind, has_places=is_copy and source.kind.has_places),
        keys.description,
        keys.name or name_from(label, len(scope.section.columns) + len(scope.derived) + 1),
        layouts=source.layouts if is_copy else (),
        rounding=source.rounding,
        blank_is_zero=keys.blank_is_zero,
        value=value,
        value_or_zero=picking_zero_for_a_blank(value) if keys.blank_is_zero and may_be_undecided else None,
        places_in_fact=source.places_in_fact if kind == source.kind else None,
        last_in_fact=keys.last_in_fact,
    )
    refuse_clashes(column, (*scope.section.columns, *scope.derived))
    scope.derived.append(column)
