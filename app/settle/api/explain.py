"""One finding or case in full."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain

from settle.api import cases
from settle.api.cases import Case, Part
from settle.api.findings import Finding
from settle.api.steps import Step, steps_to_dollars
from settle.wording import shortened
from settle_ingest.formats.splitting import reports_in
from settle_ingest.reading.containers import Member, unpack
from settle_ingest.reading.sheets import GridSheet, TextSheet
from settle_store.engines.interface import Reader
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive

_NOT_JUDGED = "select case_id from fct_claim_progress where case_id = ? and not is_judged limit 1"


@dataclass(frozen=True)
class ExplainedFinding:
    finding: Finding
    line_text: str | None
    """The finding's line, as the archived file has it."""
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class ExplainedCase:
    case: Case
    finding_counts: Mapping[tuple[str | None, str], int]
    """By column and rule, the most first."""
    is_held_back: bool
    """Whether a later version changed the claimed lines, and settle cannot tell whether that repaid the claim."""
    example: ExplainedFinding | None
    """None once no finding stands."""
    parts: tuple[Part, ...]


def _lines_of(member: Member) -> dict[int, str]:
    if isinstance(member.content, GridSheet):
        return {row.line: ",".join(row.cells) for row in member.content.grid}
    if isinstance(member.content, TextSheet):
        return dict(enumerate(re.split(r"\r\n?|\n", member.content.text), member.content.first_line))
    return {}


def _line_text(archive: Archive, finding: Finding) -> str | None:
    if finding.source_line and (path := archive.path(finding.sha256)).exists():
        for member in chain.from_iterable(map(reports_in, unpack(path))):
            if member.path == finding.member:
                return shortened(_lines_of(member).get(finding.source_line, ""))
    return None


def _of_finding(workspace: Workspace, reader: Reader, finding: Finding) -> ExplainedFinding:
    steps = steps_to_dollars(reader, [finding])[finding.finding_id]
    return ExplainedFinding(finding, _line_text(Archive(workspace.archive), finding), tuple(steps))


def _of_case(workspace: Workspace, reader: Reader, case: Case) -> ExplainedCase:
    found = cases.findings_of(reader, case)
    return ExplainedCase(
        case,
        finding_counts=dict(Counter((finding.column_name, finding.rule) for finding in found).most_common()),
        is_held_back=bool(case.outstanding and reader.query(_NOT_JUDGED, case.case_id).records()),
        example=_of_finding(workspace, reader, cases.best_example(found)) if found else None,
        parts=cases.parts_of(reader, case),
    )


def explain(workspace: Workspace, reader: Reader, given: str) -> ExplainedCase | ExplainedFinding:
    case, finding = cases.by_ids(reader, [given])
    return _of_case(workspace, reader, *case) if case else _of_finding(workspace, reader, *finding)
