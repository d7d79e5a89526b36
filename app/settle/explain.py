"""One finding or case in full, for `settle explain` and a dispute's cover note."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from decimal import Decimal
from itertools import chain

from settle import cases
from settle.findings import Finding, inputs_in_words, reported_in_words, rule_in_words, subject_of, tolerance_of, worked
from settle.steps import steps_to_dollars
from settle.terminal import cited, dollars, plain, table
from settle_ingest.formats.splitting import reports_in
from settle_ingest.reading.containers import Member, unpack
from settle_ingest.reading.sheets import GridSheet, TextSheet
from settle_store.engines.interface import Reader
from settle_store.workspace import Workspace
from settle_store.workspace.archive import Archive

_LONGEST_LINE = 2000
_MOST = 12
_NOT_JUDGED = "select case_id from fct_claim_progress where case_id = ? and not is_judged limit 1"
_HELD_BACK = (
    "A later version changed these lines, and settle cannot tell whether that repaid the claim. "
    "Put back the own records, the rule or the file that the case was filed on."
)


def source_lines(archive: Archive, findings: list[Finding]) -> dict[str, str]:
    """Each finding's line as the archived file has it, by the finding's ID. A file is unpacked once at most."""
    cited_in: dict[str, dict[str, list[Finding]]] = defaultdict(lambda: defaultdict(list))
    for finding in findings:
        if finding["source_line"] and archive.path(finding["sha256"]).exists():
            cited_in[finding["sha256"]][finding["member"]].append(finding)
    found: dict[str, str] = {}
    for sha256, members in cited_in.items():
        for member in chain.from_iterable(map(reports_in, unpack(archive.path(sha256)))):
            if cited_here := members.pop(member.path, None):
                lines = _lines_of(member)
                found |= {each["finding_id"]: _shortened(lines.get(each["source_line"], "")) for each in cited_here}
            if not members:
                break
    return found


def _shortened(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}…"


def _lines_of(member: Member) -> dict[int, str]:
    if isinstance(member.content, GridSheet):
        return {row.line: ",".join(row.cells) for row in member.content.grid}
    if isinstance(member.content, TextSheet):
        return dict(enumerate(re.split(r"\r\n?|\n", member.content.text), member.content.first_line))
    return {}


def payment_in_words(amount: Decimal) -> str:
    return f"${dollars(abs(amount))} {'underpaid or overcharged' if amount < 0 else 'overpaid or undercharged'}"


def _listed(heading: str, texts: Sequence[str], is_brief: bool) -> list[tuple[str, str]]:
    if is_brief and len(texts) > _MOST:
        texts = [*texts[: _MOST - 1], f"… and {len(texts) - _MOST + 1:,} more"]
    return [(heading * (position == 0), text) for position, text in enumerate(texts)]


def grounds(
    finding: Finding, lines: dict[str, str], steps: Sequence[str] = (), is_brief: bool = False
) -> list[tuple[str, str]]:
    """The facts of a finding, each with its heading. `lines` is from `source_lines`."""
    working, expected = worked(finding), plain(finding["expected"])
    facts = [
        ("About", subject_of(finding)),
        ("Rule", rule_in_words(finding)),
        *_listed("Inputs", inputs_in_words(finding), is_brief),
        ("Worked", working if working != expected else None),
        ("Expected", expected),
        ("Reported", reported_in_words(finding)),
        ("Difference", plain(finding["difference"])),
        ("Tolerance", tolerance_of(finding)),
        ("Dollar impact", dollars(finding["dollar_impact"])),
        ("Our line items", finding["payment_impact"] and payment_in_words(finding["payment_impact"])),
        *_listed("", steps, is_brief),
        ("Detail", finding["detail"]),
        ("File", cited(finding["file_name"], finding["source_line"])),
        ("Line", lines.get(finding["finding_id"])),
    ]
    return [(heading, text) for heading, text in facts if text]


def of_finding(workspace: Workspace, reader: Reader, finding: Finding) -> str:
    status = finding["status"] + ("" if finding["is_latest"] else ", in a version that has been replaced")
    if finding["decided_by"]:
        status += f" (marked by {finding['decided_by']} on {finding['decided_at']:%Y-%m-%d %H:%M} UTC)"
    deadline = (
        f"{finding['estimated_dispute_deadline']}, counted from the {finding['deadline_counted_from']}. "
        "This is an estimate: check it against the tariff."
        f"{' It has passed.' * cases.has_passed(finding['estimated_dispute_deadline'])}"
    )
    steps = steps_to_dollars(reader, [finding])[finding["finding_id"]]
    facts = [
        *grounds(finding, source_lines(Archive(workspace.archive), [finding]), steps),
        ("Case", finding["case_id"]),
        ("Status", status),
        ("Note", finding["note"]),
        ("Deadline", deadline),
    ]
    title = table([], [[f"{finding['finding_id']}  {finding['column_name']} ({finding['kind']}: {finding['rule']})"]])
    return f"{title}\n\n{table([], [fact for fact in facts if fact[1]])}"


def of_case(workspace: Workspace, reader: Reader, case: cases.Case) -> str:
    found = cases.findings_of(reader, case)
    tally = Counter(f"{finding['column_name']} ({finding['rule']})" for finding in found)
    deadline, amount = cases.deadline_of(case), case["amount"]
    unfiled = f", and {cases.open_part_of(case)} open" if case["open_findings"] and case["status"] != "open" else ""
    is_held_back = case["outstanding"] and reader.query(_NOT_JUDGED, case["case_id"]).records()
    facts = [
        ("About", f"{case['report']}, customer {case['customer_id']}, {cases.period_of(case)}"),
        ("Amount", payment_in_words(amount) if amount else "None in our line items"),
        *_listed("Findings", [f"{count:,} on {name}" for name, count in tally.most_common()], True),
        ("Status", case["status"] + unfiled),
        ("Reference", case["reference"]),
        ("Recovery", cases.recovery_of(case)),
        ("", _HELD_BACK if is_held_back else None),
        ("Deadline", deadline and f"{deadline}. This is an estimate: check it against the tariff."),
    ]
    parts = [table([], [[f"{case['case_id']}  {cases.cause_of(case)}"]]), table([], [it for it in facts if it[1]])]
    if found:
        parts.append(f"For example, {of_finding(workspace, reader, cases.best_example(found))}")
    return "\n\n".join(parts)
