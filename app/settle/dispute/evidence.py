"""What goes into a dispute's pack, and what would weaken it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from operator import itemgetter

from settle import cases
from settle.explain import payment_in_words
from settle.findings import Finding, is_inferred
from settle.steps import steps_to_dollars
from settle.terminal import dollars
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError, printable

_PAYING = "select * from mart_discrepancies where payment_impact <> 0 and file_id in ({})"
_UNROUNDED = """
    select findings.finding_id, sum(payments.unrounded) as unrounded
    from mart_discrepancies as findings
    inner join fct_finding_payments as payments on findings.finding_id = payments.finding_id
    where findings.case_id = ? group by findings.finding_id
"""
_FILES = "select * from dim_files where file_id in ({})"
_RECORDS = "select distinct record_id from fct_findings where record_id is not null and file_id in ({})"
_UNDECLARED = """
    select distinct file_name, column_name from fct_findings
    where rule like '%columns_are_known' and file_id in ({}) order by file_name, column_name
"""


@dataclass(frozen=True)
class CitedReport:
    """A report that findings cite, and its place in the file that brought it."""

    file_id: int
    file_name: str
    member: str
    sha256: str
    content_sha256: str | None
    part_sha256: str | None
    iso: str
    customer_name: str | None
    plain_name: str
    """A name made of the report's code, customer, day and version."""
    lines: set[int]
    only_customers: set[int] | None
    """The findings' customers, if the report has rows of several customers."""


def _cited_reports(reader: Reader, findings: list[Finding], file_ids: str) -> list[CitedReport]:
    by_file = defaultdict(list)
    for finding in findings:
        by_file[finding["file_id"]].append(finding)
    files = {file["file_id"]: file for file in reader.query(_FILES.format(file_ids)).records()}
    reports = []
    for file_id, found in by_file.items():
        file, customers = files[file_id], {finding["customer_id"] for finding in found}
        day = file["settlement_date"] or found[0]["operating_date"]
        reports.append(
            CitedReport(
                file_id=file_id,
                file_name=file["file_name"],
                member=file["member"],
                sha256=file["sha256"],
                content_sha256=file["content_sha256"],
                part_sha256=file["part_sha256"],
                iso=found[0]["iso"],
                customer_name=found[0]["customer_name"],
                plain_name=f"{file['report']}_{min(customers)}_{day:%Y%m%d}_{file['version']:%Y%m%d%H%M%S}_extract.csv",
                lines={finding["source_line"] for finding in found if finding["source_line"]},
                only_customers=customers if file["customer_id"] is None else None,
            )
        )
    return reports


def _remove_our_file_names(reader: Reader, findings: list[Finding], file_ids: str) -> None:
    """A detail may name a file of ours, whose folder, zip or sheet may be named for another customer."""
    stand_ins = {name: "another file" for (name,) in reader.query("select distinct file_name from dim_files").rows}
    stand_ins |= {record: "our own record" for (record,) in reader.query(_RECORDS.format(file_ids)).rows}
    details = "\n".join({finding["detail"] for finding in findings if finding["detail"]})
    if names := sorted((name for name in stand_ins if name in details), key=len, reverse=True):
        pattern = re.compile(rf"(?<!\S)({'|'.join(map(re.escape, names))})(?=[.,]?(\s|$))")
        for finding in findings:
            detail = pattern.sub(lambda found: stand_ins[found[1]], finding["detail"] or "")
            finding["detail"] = None if detail in ("", "Our record is our own record.") else detail


def amount_in_words(findings: list[Finding]) -> str:
    cell_of = itemgetter("file_id", "source_line", "column_name")
    paid = [finding for finding in findings if finding["payment_impact"] is not None]
    total = sum((finding["payment_impact"] for finding in paid), Decimal(0))
    # One wrong cell can break several rules, and counts once.
    others = {cell_of(finding): abs(finding["dollar_impact"]) for finding in findings if finding["dollar_impact"]}
    for finding in paid:
        others.pop(cell_of(finding), None)
    sentences = [f"{payment_in_words(total)}, net." if total else "None that the reports alone show in our line items."]
    if others:
        size = dollars(sum(others.values(), Decimal(0)))
        sentences.append(f"Other figures, such as a pool's or a sum of subaccounts, are off by ${size} in all.")
    return " ".join(sentences)


def _of_added_columns(reader: Reader, file_ids: str) -> Iterator[str]:
    """A column that the ISO added cannot be told from a column of the user's notes."""
    for file_name, column in reader.query(_UNDECLARED.format(file_ids)).rows:
        yield printable(f'{file_name} has the unknown column "{column}", which is in the pack. Read it before sending.')


class Evidence:
    def __init__(self, reader: Reader, ids: Iterable[str]) -> None:
        self.cases, named = cases.by_ids(reader, ids)
        self.of_case = {case["case_id"]: cases.findings_of(reader, case) for case in self.cases}
        for name in (name for name, found in self.of_case.items() if not found):
            raise SettleError(f"{name} has no finding now: it is corrected, or its own records are gone.")
        in_cases = {finding["finding_id"]: finding for found in self.of_case.values() for finding in found}
        self.lone_findings = [finding for finding in named if finding["finding_id"] not in in_cases]
        self.findings = [*in_cases.values(), *self.lone_findings]
        if len({finding["issue_id"] for finding in self.findings}) < len(self.findings):
            raise SettleError("Two of these are one finding in two versions, and would count twice. Give the latest.")
        self.examples = {name: cases.best_example(found) for name, found in self.of_case.items()}
        steps = steps_to_dollars(reader, self.examples.values())
        self.steps = {name: steps[example["finding_id"]] for name, example in self.examples.items()}
        self.unrounded: dict[str, float] = {
            row[0]: row[1] for name in self.of_case for row in reader.query(_UNROUNDED, name).rows
        }
        file_ids = ", ".join(map(str, {int(finding["file_id"]) for finding in self.findings}))
        self.reports = _cited_reports(reader, self.findings, file_ids)
        _remove_our_file_names(reader, self.findings, file_ids)
        cautions = [*self._of_each(), *self._of_shared_lines(reader, file_ids), *_of_added_columns(reader, file_ids)]
        self.cautions = list(dict.fromkeys(cautions))

    def _name(self, finding: Finding) -> str:
        """What the user called it."""
        return str(finding["case_id" if finding.get("case_id") in self.of_case else "finding_id"])

    def _of_each(self) -> Iterator[str]:
        if len({finding["iso"] for finding in self.findings}) > 1:
            yield "These findings are for more than one ISO, and the amount is their sum. Make a pack for each."
        if len(customers := sorted({finding["customer_id"] for finding in self.findings})) > 1:
            listed = ", ".join(map(str, customers))
            yield f"This pack mixes the customers {listed}, and shows each the others' files. Make a pack for each."
        for finding in self.findings:
            if not finding["is_latest"]:
                yield f"{finding['finding_id']} is in a version that has been replaced."
            if is_inferred(finding):
                yield f"{self._name(finding)} rests on a rule that is inferred, not documented. Check it in the tariff."
        for case in self.cases:
            if cases.has_passed(case["deadline"]):
                yield f"The estimated deadline of {case['case_id']} has passed: it was {case['deadline']}."

    def _of_shared_lines(self, reader: Reader, file_ids: str) -> Iterator[str]:
        place, chosen = itemgetter("file_id", "source_line"), {finding["finding_id"] for finding in self.findings}
        left_out = defaultdict(list)
        for other in reader.query(f"{_PAYING.format(file_ids)} order by finding_id").records():
            if other["finding_id"] not in chosen and other["source_line"] is not None:
                left_out[place(other)].append(other)
        for finding in (finding for finding in self.findings if finding["payment_impact"] is not None):
            for other in left_out[place(finding)]:
                if (name := self._name(finding)) in self.of_case:
                    yield f"{other['case_id']} is on the same lines as {name}, and changes its amount."
                else:
                    yield f"{other['finding_id']} is on the same line as {name}, and changes its amount."
