"""What `settle read` prints."""

import json
import sys
from pathlib import Path
from typing import Any

from settle.output import as_json, print_rows
from settle.terminal import counted, say
from settle_catalog.loading import built_in_catalog
from settle_ingest.errors import Rejected
from settle_ingest.formats import read_documents
from settle_ingest.formats.document import Document
from settle_ingest.tables import read_tables
from settle_ingest.tables.undeclared import read_undeclared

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
    documents = list(read_documents(path, path.name, built_in_catalog(), uncovered_too=True))
    reports = [document for document in documents if document.code or isinstance(document.fault, Rejected)]
    members = {}
    for document in reports or documents:
        try:
            members[document.member] = _contents(document)
        except Rejected as fault:
            raise Rejected(f"{document.member}, {fault}") if document.member else fault from None
    return members


def print_file(path: Path, output_format: str) -> None:
    members = _members(path)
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
