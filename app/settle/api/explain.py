"""One finding or case in full."""

from collections.abc import Mapping
from dataclasses import dataclass

from settle.api import cases, findings
from settle.api.cases import Case, Part
from settle.api.file_lines import lines_in
from settle.api.findings import Finding
from settle.api.steps import Step, steps_to_dollars
from settle.wording import shortened
from settle_store.engines.interface import Reader
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive

_NOT_JUDGED = "select case_id from fct_claim_progress where case_id = ? and not is_judged limit 1"
_COUNTS = """
    select column_name, rule, count(*) from mart_discrepancies where case_id = ? and is_latest
    group by 1, 2 order by 3 desc, min(operating_date), min(source_line), 1, 2
"""
_EXAMPLE = f"""
    case_id = ? and is_latest
    order by kind <> 'own_records', coalesce(abs(payment_impact), 0) desc, coalesce(formula, '') = '', {cases.IN_TIME}
    limit 1
"""
"""As `cases.best_example` chooses, without reading every finding of a large case."""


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


def _line_text(archive: Archive, finding: Finding) -> str | None:
    lines = lines_in(archive.path(finding.sha256), finding.member) if finding.source_line else None
    return shortened(lines.get(finding.source_line or 0, "")) if lines else None


def _of_finding(workspace: Workspace, reader: Reader, finding: Finding) -> ExplainedFinding:
    steps = steps_to_dollars(reader, [finding])[finding.finding_id]
    return ExplainedFinding(finding, _line_text(Archive(workspace.archive), finding), tuple(steps))


def explain_case(workspace: Workspace, reader: Reader, case: Case) -> ExplainedCase:
    found = findings.where(reader, _EXAMPLE, case.case_id)
    return ExplainedCase(
        case,
        finding_counts={(column, rule): count for column, rule, count in reader.query(_COUNTS, case.case_id).rows},
        is_held_back=bool(case.outstanding and reader.query(_NOT_JUDGED, case.case_id).records()),
        example=_of_finding(workspace, reader, found[0]) if found else None,
        parts=cases.parts_of(reader, case),
    )


def explain(workspace: Workspace, reader: Reader, given: str) -> ExplainedCase | ExplainedFinding:
    case, finding = cases.by_ids(reader, [given])
    return explain_case(workspace, reader, *case) if case else _of_finding(workspace, reader, *finding)
