"""The evidence for a dispute: a cover note, a workbook that recomputes each figure, and the original files."""

import tempfile
import zipfile
from pathlib import Path

from settle.dispute.cover_note import cover_note
from settle.dispute.evidence import Evidence
from settle.dispute.workbook import write_workbook
from settle_ingest.errors import SettleError
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.archive import Archive, sha256_of


def write_pack(workspace: Workspace, evidence: Evidence, path: Path) -> None:
    archive, names = Archive(workspace.archive), evidence.packed_names
    with (
        tempfile.TemporaryDirectory(dir=workspace.private) as scratch,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as pack,
    ):
        pack.writestr("cover-note.txt", cover_note(archive, evidence))
        write_workbook(workbook := Path(scratch, "recomputation.xlsx"), evidence)
        pack.write(workbook, workbook.name)
        for sha256, name in names.items():
            original = archive.path(sha256)
            if not original.exists() or sha256_of(original) != sha256:
                raise SettleError(f"The archive's copy of {name} is missing or changed. Restore {original}.")
            pack.write(original, name)
        pack.writestr("SHA256SUMS", "".join(f"{sha256}  {name}\n" for sha256, name in names.items()))
