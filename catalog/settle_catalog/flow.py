"""How a figure flows through a report: which columns each formula reads, and so which failures have one cause."""

from collections.abc import Collection, Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from settle_catalog.formula.tree import Cell, Node, labels_in, walk
from settle_catalog.model import REFERENCE, LineItem, Report, Section
from settle_catalog.rules import Agreement, FormulaRule, Rollup


class Place(NamedTuple):
    section: str
    label: str


class Link(NamedTuple):
    """Where both fail, the cause's cell explains the effect's finding."""

    cause: Place
    effect: Place
    effect_kind: str
    must_match: bool = False
    """Whether the two only share an input, so that they have one cause only if they are off alike."""


def formulas_of(section: Section, rules_off: Collection[str] = ()) -> dict[str, FormulaRule]:
    """By the label of the column that each gives. A public price is put in, as an own record is, and so is none."""
    rules = (rule for rule in section.rules if isinstance(rule, FormulaRule) and rule.kind != "public_price")
    return {rule.column: rule for rule in rules if rule.name not in rules_off}


def inputs_within(section: Section, labels: Iterable[str]) -> set[str]:
    """These labels, and those of all in the same row that they are worked from."""
    formulas, found = formulas_of(section), list(labels)
    for label in found:
        value = section.by_label[label].value
        own = [cell.label for cell in walk(value) if isinstance(cell, Cell) and not cell.section] if value else []
        found += [
            read for read in (labels_in(formulas[label].formula) if label in formulas else own) if read not in found
        ]
    return set(found)


def inputs_of_amount(section: Section, item: LineItem) -> set[str]:
    share = Cell(item.share.label) if item.share else None
    return inputs_within(section, [item.amount.label, *labels_in(item.quantity, item.rate, share)])


def _printed_in(section: Section, node: Node) -> Iterator[Place]:
    for cell in (part for part in walk(node) if isinstance(part, Cell) and part.section != REFERENCE):
        if not cell.section and section.by_label[cell.label] in section.linked:
            continue
        if not cell.section and (value := section.by_label[cell.label].value):
            yield from _printed_in(section, value)
        else:
            yield Place(cell.section or section.name, cell.label)


class _Flow:
    def __init__(self, report: Report) -> None:
        self.inputs = {
            Place(section.name, label): list(dict.fromkeys(_printed_in(section, rule.formula)))
            for section in report.sections
            for label, rule in formulas_of(section).items()
        }

    def upstream(self, place: Place) -> list[Place]:
        found = list(self.inputs.get(place, ()))
        for each in found:
            found += [cause for cause in self.inputs.get(each, ()) if cause not in found]
        return found

    def feeds(self, first: Place, second: Place) -> bool:
        return first in self.upstream(second)


def _of_formulas(flow: _Flow) -> Iterator[Link]:
    for effect, causes in flow.inputs.items():
        yield from (Link(cause, effect, "formula") for cause in causes if not flow.feeds(effect, cause))
    for first, second in combinations(sorted(flow.inputs, key=lambda place: len(flow.upstream(place))), 2):
        is_beside = first.section == second.section and not flow.feeds(first, second)
        if is_beside and set(flow.inputs[first]) & set(flow.inputs[second]):
            yield Link(first, second, "formula", must_match=True)


def _of_rollup(flow: _Flow, section: Section, rule: Rollup) -> Iterator[Link]:
    for summed in rule.columns:
        ours, theirs = Place(section.name, summed.column), Place(rule.subaccounts, summed.theirs)
        readers = [place for place, inputs in flow.inputs.items() if theirs in inputs]
        for cause in (*flow.upstream(ours), theirs, *flow.upstream(theirs), *readers):
            if cause != ours:
                yield Link(cause, ours, "rollup")


def _of_agreement(flow: _Flow, section: Section, rule: Agreement) -> Iterator[Link]:
    """Of two rows that disagree, the finding may be on the one that is right."""
    sections = (section.name, *rule.also_in)
    for label, _ in rule.columns:
        for effect, inputs in flow.inputs.items():
            if effect.section in sections and Place(effect.section, label) in inputs:
                causes = (Place(name, label) for name in sections)
                yield from (Link(cause, effect, "formula") for cause in causes if cause not in flow.inputs)


def links_of(report: Report) -> list[Link]:
    """Of an effect's links, the first counts."""
    flow = _Flow(report)
    links = list(_of_formulas(flow))
    for section in report.sections:
        for rule in section.rules:
            if isinstance(rule, Rollup):
                links += _of_rollup(flow, section, rule)
            elif isinstance(rule, Agreement):
                links += _of_agreement(flow, section, rule)
    return sorted(dict.fromkeys(links), key=lambda link: link.must_match)


def reach_of(report: Report, link: Link) -> str:
    """What the rows of a link's two ends have in common."""
    if link.cause.section == link.effect.section:
        return "line"
    both = report.section(link.cause.section).by_name.keys() & report.section(link.effect.section).by_name.keys()
    return "hour" if "hour_ending" in both else "day" if "operating_date" in both else "file"
