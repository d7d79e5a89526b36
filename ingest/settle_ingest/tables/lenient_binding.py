"""Binding for a report file that may be out of date: what fits is taken, and the rest is left unchecked."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import count

from settle_catalog.model import Column, Report, Section
from settle_catalog.spelling import distinct_labels, fold
from settle_ingest.formats.document import Block
from settle_ingest.tables.binding import Binding
from settle_store.errors import Unfamiliar


def bind_what_fits(report: Report, blocks: Sequence[Block]) -> tuple[list[Binding], dict[int, Block]]:
    """The bindings, and the other blocks by their place from 1. Raises `Unfamiliar` if dollars could be misread."""
    pairs = _pairs(report, tuple(tuple(block.header) for block in blocks))
    pairs = _without_ambiguous(report, blocks, pairs)
    # A file has one layout, so a section that looks older than another has lost columns.
    age = max(
        (_likeness(report, section, tuple(blocks[place].header))[1] for place, section in pairs.items()), default=0
    )
    bindings = [_bind(blocks[place], section, report.layouts[age]) for place, section in sorted(pairs.items())]
    others = {place + 1: block for place, block in enumerate(blocks) if place not in pairs}
    if others:
        _refuse_doubtful_dollars(report, bindings, list(others.values()))
    return bindings, others


def _without_ambiguous(report: Report, blocks: Sequence[Block], pairs: dict[int, Section]) -> dict[int, Section]:
    """Sections with one header are told apart by their order, which says nothing once the file lacks one of them."""
    lacking = [section for section in report.sections if section not in pairs.values()]
    certain = {}
    for place, section in sorted(pairs.items()):
        header = tuple(blocks[place].header)
        likeness = _likeness(report, section, header)[0]
        rivals = [other for other in lacking if _likeness(report, other, header)[0] == likeness]
        if not rivals:
            certain[place] = section
        elif any(other.line_items for other in (section, *rivals)):
            titles = " or ".join(other.title for other in report.sections if other in (section, *rivals))
            cause = f"this section could be {titles}: its header fits each, and the file does not have them all."
            raise Unfamiliar(cause, blocks[place].line)
    return certain


def _refuse_doubtful_dollars(report: Report, bindings: list[Binding], others: list[Block]) -> None:
    if not bindings:
        raise Unfamiliar("none of its sections has the declared columns.", others[0].line)
    bound = {binding.section: binding for binding in bindings}
    for section in (declared for declared in report.sections if declared.line_items and not declared.by_subaccount):
        if not (binding := bound.get(section)):
            if not section.optional:
                cause = f"no section has the columns of {section.title}, which holds line items."
                raise Unfamiliar(cause, others[0].line, section=section.name)
        elif binding.unknown or any(not column.optional for column in binding.absent):
            for block in others:
                if block.line < binding.block.line and _likeness(report, section, tuple(block.header))[0]:
                    cause = f"either this section or that of line {binding.block.line} could be {section.title}."
                    raise Unfamiliar(cause, block.line, section=section.name)


@lru_cache(maxsize=256)
def _pairs(report: Report, headers: tuple[tuple[str, ...], ...]) -> dict[int, Section]:
    """A section for each header, the most alike first. Sections with the same columns are taken in their order."""
    scores = sorted(
        (-likeness, place, position)
        for place, header in enumerate(headers)
        for position, section in enumerate(report.sections)
        if (likeness := _likeness(report, section, header)[0])
    )
    taken: dict[int, int] = {}
    for _, place, position in scores:
        if place not in taken and position not in taken.values():
            taken[place] = position
    twins: dict[frozenset[str], list[int]] = defaultdict(list)
    for place, position in sorted(taken.items()):
        twins[frozenset(report.sections[position].by_header)].append(place)
    return {
        place: report.sections[position]
        for places in twins.values()
        for place, position in zip(places, sorted(taken[twin] for twin in places), strict=True)
    }


@lru_cache(maxsize=4096)
def _likeness(report: Report, section: Section, header: tuple[str, ...]) -> tuple[float, int]:
    """The share of columns that the two have in common, and the layout in which it is largest.

    It is zero if the header lacks over half of the section's.
    """
    labels = [label for label in _labels(section, header) if label]
    found = {column.name for column in map(section.column, labels) if column}
    scores = [(0.0, 0)]
    for age, layout in enumerate(report.layouts):
        wanted = {column.name for column in section.columns_in(layout) if column.name in found or not column.optional}
        if (shared := len(found & wanted)) and 2 * shared >= len(wanted):
            scores.append((shared / (len(wanted) + len(labels) - shared), age))
    return max(scores)


def _labels(section: Section, header: Sequence[str]) -> list[str]:
    """The header as a report file spells it. A column with no name has one only if it is declared."""
    width = next(number for number in count(len(header)) if fold(f"Column {number + 1}") not in section.by_header)
    names = [*header, *[""] * (width - len(header))]
    pairs = zip(names, distinct_labels(names), strict=True)
    return [label if name or section.column(label) else "" for name, label in pairs]


def _bind(block: Block, section: Section, layout: str) -> Binding:
    labels = _labels(section, block.header)
    known: dict[int, Column] = {}
    unknown: dict[int, str] = {}
    spelt_out = {section.by_header.get(fold(label)) for label in labels}
    for position, label in ((position, label) for position, label in enumerate(labels) if label):
        column = section.column(label)
        if column in spelt_out and fold(label) not in section.by_header:
            # "Load Share (B)" beside "Load Share" is another column.
            column = None
        printed = column or section.by_header.get(fold(block.header[position]))
        if printed and printed in known.values() and printed.name in section.vital_columns:
            raise Unfamiliar("the header has this column twice.", block.line, printed.label, section.name)
        if column and column not in known.values() and (not column.layouts or layout in column.layouts):
            known[position] = column
        else:
            unknown[position] = label
    binding = Binding(replace(block, header=labels), section, layout, known, unknown)
    if missing := [
        column.label for column in binding.absent if column.name in section.vital_columns and not column.optional
    ]:
        columns = f"column{'s' if len(missing) > 1 else ''} {', '.join(missing)}"
        raise Unfamiliar(f"the {section.title} header is missing the {columns}.", block.line, section=section.name)
    return binding
