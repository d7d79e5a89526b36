"""A table that ingest hands to dbt."""

from dataclasses import dataclass
from typing import Literal

from settle_catalog.kinds import INTEGER, TEXT
from settle_catalog.model import Column, Report, Section

VERSION_ID = Column("version_id", INTEGER, "The version's number, in the order of loading.")
FILE_NAME = Column("file_name", TEXT, "The file's path within its folder.")
SOURCE_LINE = Column("source_line", INTEGER, "The line of the file, counted from 1.")

_PROVENANCE = (
    VERSION_ID,
    FILE_NAME,
    SOURCE_LINE,
    Column("layout", TEXT, "The file's layout, known by its columns."),
    Column("extra_columns", TEXT, "Values of columns that the report file does not declare, as a JSON object."),
)


@dataclass(frozen=True)
class RawTable:
    name: str
    description: str
    columns: tuple[Column, ...]
    origin: Literal["archive", "inputs", "settings"]
    is_appended: bool = True
    """Whether rows are only ever added. Otherwise the table is replaced when its origin changes."""
    report: str | None = None


def section_table(report: Report, section: Section) -> RawTable:
    description = f"One row for each {section.grain} in {report.code}'s {section.title} section, in every version."
    columns = (*_PROVENANCE, *section.stored_columns)
    return RawTable(f"raw_{section.name}", description, columns, "archive", report=report.code)
