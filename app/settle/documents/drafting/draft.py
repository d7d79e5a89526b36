"""A draft for each undeclared report in a file. It is tried on that file before anyone sees it."""

from dataclasses import dataclass, replace
from pathlib import Path

from settle.api.errors import UnreadableFile
from settle.documents.drafting.downloads import outline_of_download
from settle.documents.drafting.outline import Outline, outline_of
from settle_catalog.bills import BILL
from settle_catalog.files.mistakes import Mistake
from settle_catalog.loading import built_in_catalog, with_report
from settle_catalog.model import Catalog
from settle_catalog.prices import PRICE_FILES
from settle_ingest.formats import read_documents
from settle_ingest.formats.document import Document
from settle_ingest.tables import read_tables
from settle_store.clock import last_of_month
from settle_store.errors import Rejected, SettleError, Skipped
from settle_store.workspace import Workspace


@dataclass(frozen=True)
class Draft:
    path: Path
    text: str
    sections: int


def drafts_of(path: Path, workspace: Workspace) -> list[Draft]:
    """Raises `Rejected` or `Skipped` if the file holds no whole report."""
    documents = list(read_documents(path, path.name, workspace.catalog))
    whole = [document for document in documents if document.code and not document.fault]
    if not whole:
        faults = [document.fault for document in documents if document.fault]
        raise min(faults, key=lambda fault: isinstance(fault, Skipped), default=Skipped("it holds no report."))
    known = workspace.report_files.codes()
    fullest = {found.code: found for found in sorted(whole, key=_size) if not found.report and found.code not in known}
    if not fullest:
        code = str(whole[0].code)
        if code in (BILL.code, *PRICE_FILES):
            raise SettleError("A bill and a file of public prices need no report file. Put them in the drop folder.")
        if code in built_in_catalog().reports:
            copy = workspace.private / "catalog" / "built-in" / f"{code.lower()}.yml"
            raise SettleError(f"{code} is built in. To change it, copy {copy}, which a run writes, to reports/.")
        raise SettleError(f"A file in {workspace.home / 'reports'} describes {code} already, and is left as it is.")
    return [_draft(document, workspace) for document in fullest.values()]


def write_drafts(path: Path, workspace: Workspace) -> tuple[Draft, ...]:
    try:
        drafts = drafts_of(path, workspace)
    except (Rejected, Skipped) as fault:
        raise UnreadableFile(path, fault) from None
    for draft in drafts:
        if draft.path.exists() or draft.path.is_symlink():
            raise SettleError(f"{draft.path} exists already, and is left as it is.")
    for draft in drafts:
        draft.path.parent.mkdir(exist_ok=True)
        with draft.path.open("x", encoding="utf-8") as stream:
            stream.write(draft.text)
    return tuple(drafts)


def _size(document: Document) -> tuple[int, int]:
    return len(document.blocks), sum(map(len, document.blocks))


def _draft(document: Document, workspace: Workspace) -> Draft:
    outline = outline_of_download(document) if document.is_download else outline_of(document)
    while outline.sections and (misfit := _misfit(outline, document, workspace.catalog)):
        _give_way(outline, misfit)
    if not outline.sections:
        raise SettleError(f"This file of {outline.code} has no section that can be declared. Give another.")
    return Draft(workspace.home / "reports" / f"{outline.code.lower()}.yml", outline.as_text(), len(outline.sections))


def _misfit(outline: Outline, document: Document, catalog: Catalog) -> Rejected | None:
    try:
        _, report = with_report(catalog, outline.as_text())
    except Mistake as mistake:
        raise SettleError(f"No report file can be drafted for {outline.code}. In the draft, {mistake}") from mistake
    tried = replace(document, report=report, unchecked_days={})
    if document.first_date and not document.is_download:
        tried.last_date = last_of_month(document.first_date) if report.cadence == "monthly" else document.first_date
    read_tables({0: tried})
    if tried.fault:
        raise tried.fault
    return tried.misfit


def _give_way(outline: Outline, misfit: Rejected) -> None:
    """Take the column for text. If that is no help, leave its section out, to land as unchecked cells."""
    section = misfit.section or next(reversed(outline.sections))
    for column in outline.sections[section]:
        if column.label == misfit.column and column.minutes:
            column.minutes = None
            return
        if column.label == misfit.column and column.kind != "text":
            # Without its date, an hour would be taken for one of the file's first day.
            hours = [other for other in outline.sections[section] if other.kind == "hour" and column.kind == "date"]
            for changed in (column, *hours):
                changed.kind = "text"
            return
    del outline.sections[section]
