"""Which section and layout a header is. Sections carry no name, so they are known by their columns."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from settle_catalog.model import ONLY_LAYOUT, Column, Report, Section
from settle_catalog.spelling import fold
from settle_ingest.formats.document import Block
from settle_store.errors import Unfamiliar, quoted


@dataclass
class Binding:
    block: Block
    section: Section
    layout: str
    known: dict[int, Column]
    """By position in the header."""
    unknown: dict[int, str]

    @property
    def absent(self) -> list[Column]:
        """The columns of its layout that the header lacks."""
        present = {column.name for column in self.known.values()}
        return [column for column in self.section.columns_in(self.layout) if column.name not in present]


def bind_report(report: Report, blocks: Sequence[Block]) -> list[Binding]:
    choices: list[tuple[int, int]] = []
    for block in blocks:
        if not (choice := _nearest(report, tuple(block.header))):
            names = quoted(", ".join(filter(None, block.header)), 120)
            raise Unfamiliar(f"unknown section: {report.code} has none with the columns {names}.", block.line)
        section = report.sections[choice[0]]
        if not section.key and any(position == choice[0] for position, _ in choices):
            # With no key, nothing would show that the rows repeat the first section's dollars.
            raise Unfamiliar(f"a second section has the columns of {section.title}, which has no key.", block.line)
        choices.append(choice)
    # A file has one layout, so a section that looks older than another has lost columns.
    newest = max((layout for _, layout in choices), default=0)
    return [
        bind(block, report.sections[section], report.layouts[newest])
        for block, (section, _) in zip(blocks, choices, strict=True)
    ]


@lru_cache(maxsize=256)
def _nearest(report: Report, header: tuple[str, ...]) -> tuple[int, int] | None:
    """The positions of the section and layout with most of these columns, and then the fewest others."""
    scores = []
    for position, section in enumerate(report.sections):
        found = {column.name for column in map(section.column, header) if column}
        for age, layout in enumerate(report.layouts):
            wanted = {column.name for column in section.columns_in(layout)}
            if len(found & wanted) * 2 >= len(wanted) or report.market.versions_by_day:
                scores.append((len(found & wanted), -len(wanted - found), position, age))
    return max(scores)[2:] if scores else None


def bind(block: Block, section: Section, layout: str = ONLY_LAYOUT) -> Binding:
    wanted = section.columns_in(layout)
    known: dict[int, Column] = {}
    unknown: dict[int, str] = {}
    seen: set[str] = set()
    spelt_out = {section.by_header.get(fold(name)) for name in block.header}
    for position, name in enumerate(block.header):
        if not name:
            continue
        column = section.column(name)
        if column in spelt_out and fold(name) not in section.by_header:
            # "Load Share (B)" beside "Load Share" is another column.
            column = None
        if (identity := column.label if column else name) in seen:
            raise Unfamiliar("the header has this column twice.", block.line, identity, section.name)
        seen.add(identity)
        if column and (not column.layouts or layout in column.layouts):
            known[position] = column
        else:
            unknown[position] = name
    if missing := [column.label for column in wanted if column.label not in seen and not column.optional]:
        columns = f"column{'s' if len(missing) > 1 else ''} {', '.join(missing)}"
        raise Unfamiliar(f"the {section.title} header is missing the {columns}.", block.line, section=section.name)
    return Binding(block, section, layout, known, unknown)
