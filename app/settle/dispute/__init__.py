"""The evidence for a dispute: a cover note, a workbook that recomputes each figure, and the cited reports."""

import tempfile
import zipfile
from pathlib import Path

from settle.dispute.cover_note import cover_note
from settle.dispute.enclosures import enclose
from settle.dispute.evidence import Evidence
from settle.dispute.workbook import write_workbook
from settle_store.workspace import Workspace


def write_pack(workspace: Workspace, evidence: Evidence, path: Path) -> None:
    with (
        tempfile.TemporaryDirectory(dir=workspace.private) as scratch,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as pack,
    ):
        enclosures = enclose(workspace, evidence.reports, pack)
        pack.writestr("cover-note.txt", cover_note(evidence, enclosures))
        write_workbook(workbook := Path(scratch, "recomputation.xlsx"), evidence, enclosures)
        pack.write(workbook, workbook.name)
        sums = dict.fromkeys(f"{file.sha256}  {file.name}\n" for file in enclosures.values())
        pack.writestr("SHA256SUMS", "".join(sums))
