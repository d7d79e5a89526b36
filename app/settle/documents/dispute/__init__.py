"""The evidence for a dispute: a cover note, a workbook that recomputes each figure, and the cited reports."""

import tempfile
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from settle.documents.dispute.amount import DisputedAmount
from settle.documents.dispute.cover_note import cover_note
from settle.documents.dispute.enclosures import enclose
from settle.documents.dispute.evidence import Evidence
from settle.documents.dispute.workbook import write_workbook
from settle_store.engines import engine_for
from settle_store.omissions import Caution
from settle_store.workspace import Workspace
from settle_store.workspace.durable import replacing


@dataclass(frozen=True)
class Pack:
    path: Path
    amount: DisputedAmount
    cautions: tuple[Caution, ...]
    """What would weaken the dispute, or show the ISO more than was meant."""


def write_pack(workspace: Workspace, ids: Iterable[str], out: Path) -> Pack:
    with engine_for(workspace).reader() as reader:
        evidence = Evidence(reader, ids)
    with (
        replacing(out) as path,
        tempfile.TemporaryDirectory(dir=workspace.private) as scratch,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as pack,
    ):
        enclosures = enclose(workspace, evidence.reports, pack)
        pack.writestr("cover-note.txt", cover_note(evidence, enclosures))
        write_workbook(workbook := Path(scratch, "recomputation.xlsx"), evidence, enclosures)
        pack.write(workbook, workbook.name)
        sums = dict.fromkeys(f"{file.sha256}  {file.name}\n" for file in enclosures.values())
        pack.writestr("SHA256SUMS", "".join(sums))
    return Pack(out, evidence.amount, evidence.cautions)
