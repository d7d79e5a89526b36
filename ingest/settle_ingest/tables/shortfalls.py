"""Where a file and its report file differ, for the rules and for the user."""

from settle_catalog.model import Report
from settle_ingest.formats.document import Document
from settle_ingest.tables.binding import Binding
from settle_store.errors import some_of


def absent_columns(report: Report, bindings: list[Binding]) -> str | None:
    """Each as section.column, with spaces between. A rule that needs one is not checkable."""
    if report.is_strict:
        return None
    lacking = {binding.section: binding.absent for binding in bindings}
    return (
        " ".join(
            f"{section.name}.{column.name}"
            for section in report.sections
            for column in lacking.get(section, section.columns)
        )
        or None
    )


def absent_sections(report: Report, bindings: list[Binding]) -> str | None:
    present = {binding.section for binding in bindings}
    return (
        "; ".join(section.title for section in report.sections if not section.optional and section not in present)
        or None
    )


def in_words(document: Document, bindings: list[Binding]) -> str | None:
    """What is unchecked in a file that landed, and why."""
    if not document.report:
        return f"no report file describes {document.code}, so its dollars are in no total."
    if misfit := document.misfit:
        misfit.advice = f"The file does not fit the report file of {document.code}, so its dollars are in no total."
        return str(misfit)
    sentences = []
    if lines := [str(block.line) for block in document.unchecked.values()]:
        sections = "section of line {} is" if len(lines) == 1 else "sections of lines {} are"
        sentences.append(f"the {sections.format(some_of(lines))} not declared, and in fct_unchecked_cells")
    if absent := list(
        dict.fromkeys(column.label for binding in bindings for column in binding.absent if not column.optional)
    ):
        sentences.append(f"it lacks {some_of(absent)}, without which some rules may not be checkable")
    return f"{'; '.join(sentences)}." if sentences else None
