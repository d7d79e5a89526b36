"""What `settle read` prints."""

import json
import sys
from pathlib import Path
from typing import Any

from settle.output import as_json, print_rows
from settle.terminal import counted, say
from settle_catalog.loading import built_in_catalog
from settle_catalog.model import Catalog
from settle_ingest.formats import read_documents
from settle_ingest.formats.document import Document
from settle_ingest.tables import read_tables
from settle_ingest.tables.undeclared import read_undeclared
from settle_store.errors import Rejected, SettleError

Printed = dict[str, Any]


def _declared_sections(document: Document) -> list[Printed]:
    tables = read_tables({0: document})
    if document.fault:
        raise document.fault
    sections = []
    for name, binding in {binding.section.name: binding for binding in tables.bindings[0]}.items():
        columns = [column for column in binding.section.columns if column in binding.known.values()]
        records = tables.frames[name].sort("source_line").to_dicts() if name in tables.frames else []
        extras = list(binding.unknown.values())
        rows = [
            [
                *(record[column.name] for column in columns),
                *map(json.loads(record["extra_columns"] or "{}").get, extras),
            ]
            for record in records
        ]
        sections.append(
            {
                "name": binding.section.title,
                "columns": [column.label for column in columns] + extras,
                "rows": rows,
            }
        )
    return sections


def _contents(document: Document) -> Printed:
    if document.fault:
        raise document.fault
    if document.report:
        sections = _declared_sections(document)
    else:
        sections = [
            {"name": f"Section {number}", "columns": columns, "rows": rows}
            for number, (columns, rows) in enumerate(read_undeclared(document), 1)
        ]
    return {
        "report": document.code,
        "customer_id": document.customer_id,
        "customer_name": document.customer_name,
        "settlement_date": document.first_date,
        "version": document.issued_at,
        "sections": sections,
    }


def _members(path: Path) -> dict[str, Printed]:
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
    return members


def _only_section(members: dict[str, Printed], number: int) -> dict[str, Printed]:
    """The sections of a file of several reports are counted through."""
    sections = [(name, section) for name, file in members.items() for section in file["sections"]]
    if number > len(sections):
        raise SettleError(f"There is no section {number}: the file has {counted(len(sections), 'section')}.")
    name, section = sections[number - 1]
    return {name: members[name] | {"sections": [section]}}


def print_file(path: Path, output_format: str, only_section: int | None = None) -> None:
    members = _only_section(_members(path), only_section) if only_section else _members(path)
    if output_format == "json":
        if len(members) == 1:
            contents = next(iter(members.values()))
        else:
            contents = {
                "sections": [
                    {"file": name, **section} for name, file in members.items() for section in file["sections"]
                ]
            }
        sys.stdout.write(as_json(contents) + "\n")
        return
    gap = ""
    for file in members.values():
        if output_format == "table":
            facts = [
                f"{name.replace('_', ' ')}: {value}" for name, value in file.items() if value and name != "sections"
            ]
            say(gap + "\n".join(facts))
        for section in file["sections"]:
            if output_format == "table":
                say(f"\n{section['name']}: {counted(len(section['rows']), 'row')}")
            else:
                sys.stdout.write(gap)
            print_rows(section["columns"], section["rows"], output_format)
            gap = "\n"
