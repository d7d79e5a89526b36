"""A dispute's cover note. A case takes the same few lines however many findings it has."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from settle.api.cases import Case
from settle.api.findings import Finding
from settle.api.steps import Step
from settle.documents.dispute.amount import DisputedAmount
from settle.documents.dispute.enclosures import Enclosure
from settle.documents.dispute.evidence import Evidence
from settle.wording import table
from settle.wording.cases import cause_of, parts_in_words, period
from settle.wording.findings import grounds, under
from settle_catalog.markets import MARKETS
from settle_store.clock import utc_now
from settle_store.errors import counted, printable

_INDENT = "   "


def _heading(evidence: Evidence, enclosures: dict[int, Enclosure]) -> str:
    findings = evidence.findings
    names = {finding.customer_id: "Customer" for finding in findings}
    for finding in findings:
        if name := enclosures[finding.file_id].customer_name:
            names[finding.customer_id] = name
    customers = sorted(f"{name} ({number})" for number, name in names.items())
    deadline = min(finding.estimated_dispute_deadline for finding in findings)
    facts = [
        ("To", " and ".join(sorted({MARKETS[finding.iso].name for finding in findings}))),
        ("From", "; ".join(customers)),
        ("Date", utc_now().date()),
        ("Amount", evidence.amount),
        ("Estimated deadline", f"{deadline}. This is an estimate, to be checked against the tariff."),
    ]
    return table([], facts)


def _grounds(
    finding: Finding, enclosures: dict[int, Enclosure], steps: Sequence[Step] = (), is_brief: bool = False
) -> str:
    file = enclosures[finding.file_id]
    line, text = file.line_of(finding)
    facts = grounds(replace(finding, file_name=file.name, source_line=line), text, steps, is_brief)
    if line != finding.source_line:
        facts.append(("As received", f"Line {finding.source_line} of the file that this is an extract of"))
    return table([], facts, indent=_INDENT)


def _of_case(case: Case, evidence: Evidence, enclosures: dict[int, Enclosure]) -> Iterator[str]:
    name = case.case_id
    found, example = evidence.of_case[name], evidence.examples[name]
    days = sorted({finding.operating_date for finding in found})
    facts = [
        ("Our reference", name),
        ("Dispute number", case.reference),
        ("Cause", cause_of(case, with_advice=False)),
        ("Report", f"{case.report}, customer {case.customer_id}"),
        ("Period", f"{period(days[0], days[-1])}: {counted(len(found), 'figure')} on {counted(len(days), 'day')}"),
        ("Amount", DisputedAmount.of(found, [case]) if len(found) < len(evidence.findings) else None),
        *under("Parts", parts_in_words(case, evidence.parts[name]), is_brief=False),
    ]
    yield table([], [fact for fact in facts if fact[1]])
    title = printable(f"Worked example: {example.column_name} ({example.finding_id})")
    yield f"{title}\n{_grounds(example, enclosures, evidence.steps[name], is_brief=True)}"


def _of_findings(evidence: Evidence, enclosures: dict[int, Enclosure]) -> Iterator[str]:
    findings = evidence.lone_findings
    yield "Grounds"
    for number, finding in enumerate(findings, 1):
        title = printable(f"{number}. {finding.column_name} ({finding.finding_id})")
        yield f"{title}\n{_grounds(finding, enclosures)}"
    yield "Files"
    cited: dict[int, set[int]] = defaultdict(set)
    for finding in findings:
        line, _ = enclosures[finding.file_id].line_of(finding)
        cited[finding.file_id].update([line] if line else [])
    for file_id, numbers in cited.items():
        file, listed = enclosures[file_id], ", ".join(map(str, sorted(numbers))) or "none"
        facts = [("SHA-256", file.sha256), ("Lines", listed), ("Source", file.origin)]
        yield f"{file.name}\n{table([], facts, indent=_INDENT)}"


def _of_enclosures(enclosures: dict[int, Enclosure]) -> str:
    files = {file.name: file for file in enclosures.values()}
    words = f"Enclosed: {counted(len(files), 'file')} in files/, listed in SHA256SUMS."
    if not (extracts := sum(file.is_extract for file in files.values())):
        return f"{words} Each is as we received it."
    return (
        f"{words} Extracts among them: {extracts:,}. Any other is as we received it.\n"
        "An extract has only a report's own lines, from a file that may hold other things. Line numbers are the "
        "extract's.\nThe sheet Files of recomputation.xlsx says which lines of the original each extract has."
    )


def cover_note(evidence: Evidence, enclosures: dict[int, Enclosure]) -> str:
    parts = [
        "Request to review settlement figures",
        _heading(evidence, enclosures),
        f"We ask you to review the {counted(len(evidence.findings), 'figure')} below. Differences are "
        "reported less expected, and credits are positive.\nrecomputation.xlsx "
        f"{'gives the amounts by day, and works each figure' if evidence.cases else 'works each one'} "
        "from its inputs.",
    ]
    for case in evidence.cases:
        parts += _of_case(case, evidence, enclosures)
    if evidence.lone_findings:
        parts += _of_findings(evidence, enclosures)
    return "\n\n".join([*parts, _of_enclosures(enclosures)]) + "\n"
