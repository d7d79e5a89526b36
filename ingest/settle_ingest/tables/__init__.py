"""From framed documents to typed, validated rows."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

import polars as pl

from settle_catalog.model import Section
from settle_ingest.formats.document import Document
from settle_ingest.tables import per_cell, vectorized
from settle_ingest.tables.binding import Binding, bind_report
from settle_ingest.tables.calendar import check_calendar, relabel_short_day
from settle_ingest.tables.lenient_binding import bind_what_fits
from settle_ingest.tables.timing import placed_in_time
from settle_ingest.tables.unchecked_cells import refuse_open_quotes
from settle_ingest.tables.unchecked_days import part_by_day
from settle_ingest.tables.unknown_dollars import (
    UnknownDollars,
    dollar_labels,
    in_declared_section,
    in_undeclared_section,
)
from settle_ingest.tables.validation import validate
from settle_store.errors import Rejected, Skipped

Frames = dict[str, pl.DataFrame]
"""Rows by section. Besides its declared columns, each has those of `frames.PROVENANCE`."""
_LARGE_ROWS = 300_000


@dataclass
class Tables:
    frames: Frames
    bindings: dict[int, list[Binding]]
    unknown_dollars: dict[int, list[UnknownDollars]] = field(default_factory=dict)
    _by_file: dict[str, dict[tuple[object, ...], pl.DataFrame]] = field(default_factory=dict)

    def rows_of(self, file_id: int, section: str) -> pl.DataFrame:
        """The section is parted once, because a filter for each file would read the whole batch again."""
        if section not in self._by_file:
            if (file_ids := self.frames[section]["file_id"]).min() == file_id == file_ids.max():
                return self.frames[section]
            self._by_file[section] = self.frames[section].partition_by("file_id", as_dict=True)
        rows = self._by_file[section].get((file_id,))
        return self.frames[section].clear() if rows is None else rows


def read_tables(documents: Mapping[int, Document], again: Callable[[int], Document] | None = None) -> Tables:
    """The rows of many documents, by their file's ID. A document at fault gets its `fault` and gives no rows.

    Nor does one that is left unchecked, whose blocks are in its `unchecked`. If `again` can read a document anew,
    the text of a large file of one table is not kept beside its rows.
    """
    lenient = [
        document for document in documents.values() if document.code and not document.fault and _is_lenient(document)
    ]
    bindings: dict[int, list[Binding]] = {}
    for file_id, document in documents.items():
        try:
            if document.fault or not document.report:
                continue
            if _is_lenient(document):
                bindings[file_id], document.unchecked = bind_what_fits(document.report, document.blocks)
            else:
                bindings[file_id] = bind_report(document.report, document.blocks)
        except Rejected as fault:
            document.fault = fault

    large = [
        key for key in bindings if again and len(documents[key].blocks) == 1 and documents[key].row_count > _LARGE_ROWS
    ]

    def with_its_text(file_id: int) -> Document:
        blocks = documents[file_id].blocks
        if again and file_id in large and not any(block.parts for block in blocks):
            for block, anew in zip(blocks, again(file_id).blocks, strict=True):
                block.parts += anew.parts
        return documents[file_id]

    pieces, irregular = vectorized.read(bindings, large)
    for file_id in irregular:
        document = with_its_text(file_id)
        try:
            pieces += per_cell.read(
                file_id, bindings[file_id], document.delimiter, repeated_hour=document.market.repeated_hour
            )
        except Rejected as fault:
            # The traceback would keep all that was read so far in memory.
            document.fault = fault.with_traceback(None)
    sections = {binding.section.name: binding.section for bound in bindings.values() for binding in bound}
    frames = _joined(pieces, sections, documents)

    faults = [fault for name, frame in frames.items() for fault in validate(sections[name], frame).items()]
    faults += check_calendar(frames, sections, documents).items()
    for file_id, first in sorted(faults, key=lambda entry: entry[1].line or 0, reverse=True):
        documents[file_id].fault = first
    if faulty := [file_id for file_id, _ in faults]:
        frames = {name: frame.filter(~pl.col("file_id").is_in(faulty)) for name, frame in frames.items()}
    for file_id in large:
        if documents[file_id].fault:
            with_its_text(file_id)
    for document in lenient:
        _leave_unchecked_what_is_whole(document)
    tables = Tables(relabel_short_day(frames, sections, documents), bindings)
    for file_id, document in documents.items():
        if document.is_checked and not document.fault:
            tables.unknown_dollars[file_id] = list(_unknown_dollars(tables, file_id, document))
    return tables


def _joined(
    pieces: list[tuple[str, pl.DataFrame]], sections: Mapping[str, Section], documents: Mapping[int, Document]
) -> Frames:
    """Each piece leaves the list as it is placed in time, so that a large file's rows are never held twice."""
    by_section = defaultdict(list)
    pieces.reverse()
    while pieces:
        name, piece = pieces.pop()
        by_section[name].append(placed_in_time(piece, sections[name], documents))
    frames = {name: pl.concat(parts) for name, parts in by_section.items()}
    faulty = [file_id for file_id, document in documents.items() if document.fault]
    return {name: rows.filter(~pl.col("file_id").is_in(faulty)) for name, rows in frames.items()} if faulty else frames


def _unknown_dollars(tables: Tables, file_id: int, document: Document) -> Iterator[UnknownDollars]:
    by_section = defaultdict(list)
    for binding in filter(dollar_labels, tables.bindings[file_id]):
        by_section[binding.section.name].append(binding)
    for name, bindings in by_section.items():
        if name in tables.frames:
            yield from in_declared_section(document, bindings, tables.rows_of(file_id, name))
    for block in document.unchecked.values():
        yield from in_undeclared_section(document, block)


def _is_lenient(document: Document) -> bool:
    return not (document.report and document.report.is_strict)


def _leave_unchecked_what_is_whole(document: Document) -> None:
    if not document.report:
        document.leave_unchecked()
    elif isinstance(document.fault, Rejected):
        document.leave_unchecked(document.fault)
        document.fault = None
    try:
        for block in document.unchecked.values():
            refuse_open_quotes(block)
        if document.is_download and not document.is_checked:
            part_by_day(document)
    except (Rejected, Skipped) as fault:
        document.fault, document.misfit, document.unchecked = fault, None, {}
