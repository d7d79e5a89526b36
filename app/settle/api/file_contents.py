"""The reports in one file, read with no workspace."""

import json
from dataclasses import dataclass, replace
from datetime import date, datetime
from pathlib import Path
from typing import Any

from settle.api.errors import UnreadableFile
from settle_catalog.loading import built_in_catalog
from settle_catalog.model import Catalog
from settle_ingest.formats import read_documents
from settle_ingest.formats.document import Document
from settle_ingest.tables import read_tables
from settle_ingest.tables.undeclared import read_undeclared
from settle_store.errors import Rejected, SettleError, Skipped, counted


@dataclass(frozen=True)
class Section:
    name: str
    columns: tuple[str, ...]
    rows: tuple[tuple[Any, ...], ...]


@dataclass(frozen=True)
class Contents:
    """One report."""

    member: str
    """Its place in a file that holds several things, or else empty."""
    report: str | None
    customer_id: int | None
    customer_name: str | None
    settlement_date: date | None
    version: datetime | None
    sections: tuple[Section, ...]


def _declared_sections(document: Document) -> list[Section]:
    tables = read_tables({0: document})
    if document.fault:
        raise document.fault
    sections = []
    for name, binding in {binding.section.name: binding for binding in tables.bindings[0]}.items():
        columns = [
            column for column in binding.section.columns if column in binding.known.values() or not column.is_printed
        ]
        records = tables.frames[name].sort("source_line").to_dicts() if name in tables.frames else []
        extras = list(binding.unknown.values())
        rows = (
            (
                *(record[column.name] for column in columns),
                *map(json.loads(record["extra_columns"] or "{}").get, extras),
            )
            for record in records
        )
        sections.append(Section(binding.section.title, (*(column.label for column in columns), *extras), tuple(rows)))
    return sections


def _contents(document: Document) -> Contents:
    if document.fault:
        raise document.fault
    if document.report:
        sections = _declared_sections(document)
    else:
        sections = [
            Section(f"Section {number}", tuple(columns), tuple(map(tuple, rows)))
            for number, (columns, rows) in enumerate(read_undeclared(document), 1)
        ]
    heading = (document.code, document.customer_id, document.customer_name, document.first_date, document.issued_at)
    return Contents(document.member, *heading, tuple(sections))


def _reports(path: Path) -> tuple[Contents, ...]:
    # Any other report is shown as the file has it, whether or not it fits a report file.
    strict = Catalog({code: report for code, report in built_in_catalog().reports.items() if report.is_strict})
    documents = list(read_documents(path, path.name, strict, nameless_too=True))
    reports = [document for document in documents if document.code or isinstance(document.fault, Rejected)]
    members = {}
    for document in reports or documents:
        try:
            members[document.member] = _contents(document)
        except Rejected as fault:
            raise Rejected(f"{document.member}, {fault}") if document.member else fault from None
    return tuple(members.values())


def read_file(path: Path, only_section: int | None) -> tuple[Contents, ...]:
    """The sections of a file of several reports are counted through."""
    try:
        reports = _reports(path)
    except (Rejected, Skipped) as fault:
        raise UnreadableFile(path, fault) from None
    if not only_section:
        return reports
    sections = [(report, section) for report in reports for section in report.sections]
    if only_section > len(sections):
        raise SettleError(f"There is no section {only_section}: the file has {counted(len(sections), 'section')}.")
    report, section = sections[only_section - 1]
    return (replace(report, sections=(section,)),)
