"""A dispute's cover note. A case takes the same few lines however many findings it has."""

from collections import defaultdict
from collections.abc import Iterator

from settle.cases import Case, cause_of, period_of
from settle.dispute.evidence import Evidence, amount_in_words
from settle.explain import grounds, source_lines
from settle.terminal import counted, table
from settle_ingest.errors import printable
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace.archive import Archive

_ISO_NAMES = {"ISONE": "ISO New England", "PJM": "PJM"}
_INDENT = "   "


def _heading(evidence: Evidence) -> str:
    findings = evidence.findings
    customers = sorted({f"{finding['customer_name'] or 'Customer'} ({finding['customer_id']})" for finding in findings})
    deadline = min(finding["estimated_dispute_deadline"] for finding in findings)
    facts = [
        ("To", " and ".join(sorted({_ISO_NAMES[finding["iso"]] for finding in findings}))),
        ("From", "; ".join(customers)),
        ("Date", utc_now().date()),
        ("Amount", amount_in_words(findings)),
        ("Estimated deadline", f"{deadline}. This is an estimate, to be checked against the tariff."),
    ]
    return table([], facts)


def _of_case(case: Case, evidence: Evidence, lines: dict[str, str]) -> Iterator[str]:
    name = case["case_id"]
    found, example = evidence.of_case[name], evidence.examples[name]
    days = sorted({finding["operating_date"] for finding in found})
    period = period_of({"from_date": days[0], "to_date": days[-1]})
    facts = [
        ("Our reference", name),
        ("Dispute number", case["reference"]),
        ("Cause", cause_of(case)),
        ("Report", f"{case['report']}, customer {case['customer_id']}"),
        ("Period", f"{period}: {counted(len(found), 'figure')} on {counted(len(days), 'day')}"),
        ("Amount", amount_in_words(found) if len(found) < len(evidence.findings) else None),
    ]
    yield table([], [fact for fact in facts if fact[1]])
    title = printable(f"Worked example: {example['column_name']} ({example['finding_id']})")
    yield f"{title}\n{table([], grounds(example, lines, evidence.steps[name], is_brief=True), indent=_INDENT)}"


def _of_findings(evidence: Evidence, lines: dict[str, str]) -> Iterator[str]:
    findings = evidence.lone_findings
    yield "Grounds"
    for number, finding in enumerate(findings, 1):
        title = printable(f"{number}. {finding['column_name']} ({finding['finding_id']})")
        yield f"{title}\n{table([], grounds(finding, lines), indent=_INDENT)}"
    yield "Files"
    cited = defaultdict(set)
    for finding in findings:
        cited[finding["sha256"]].add(finding["source_line"])
    for sha256, numbers in cited.items():
        listed = ", ".join(map(str, sorted(numbers - {None}))) or "none"
        yield f"{evidence.packed_names[sha256]}\n{_INDENT}SHA-256  {sha256}\n{_INDENT}Lines    {listed}"


def cover_note(archive: Archive, evidence: Evidence) -> str:
    parts = [
        "Request to review settlement figures",
        _heading(evidence),
        f"We ask you to review the {counted(len(evidence.findings), 'figure')} below. Differences are "
        "reported less expected, and credits are positive.\nrecomputation.xlsx "
        f"{'gives the amounts by day, and works each figure' if evidence.cases else 'works each one'} "
        "from its inputs. The files are as we received them.",
    ]
    lines = source_lines(archive, [*evidence.examples.values(), *evidence.lone_findings])
    for case in evidence.cases:
        parts += _of_case(case, evidence, lines)
    if evidence.lone_findings:
        parts += _of_findings(evidence, lines)
    if evidence.cases:
        parts.append(f"Enclosed: {counted(len(evidence.packed_names), 'file')} in files/, listed in SHA256SUMS.")
    return "\n\n".join(parts) + "\n"
