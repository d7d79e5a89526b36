"""What goes into a dispute's pack, and what would weaken it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from operator import attrgetter

from settle.api import cases
from settle.api import findings as lookup
from settle.api.findings import Finding
from settle.api.steps import steps_to_dollars
from settle.documents.dispute.amount import DisputedAmount
from settle_catalog.rules import INFERRED
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError, printable
from settle_store.omissions import Caution

_PAYING = "payment_impact <> 0 and file_id in ({}) order by finding_id"
_UNROUNDED = """
    select findings.finding_id, sum(payments.unrounded) as unrounded
    from mart_discrepancies as findings
    inner join fct_finding_payments as payments on findings.finding_id = payments.finding_id
    where findings.case_id = ? group by findings.finding_id
"""
_FILES = "select * from dim_files where file_id in ({})"
_LINKED = """
    with findings as (select * from fct_findings where file_id in ({}))
    select payments.finding_id, versions.file_id
    from fct_finding_payments as payments
    inner join findings on payments.finding_id = findings.finding_id and payments.report <> findings.report
    inner join dim_versions as versions on payments.line_version_id = versions.version_id
    union
    select findings.finding_id, versions.file_id
    from findings
    inner join dim_rules as rules on findings.rule = rules.rule and rules.linked_reports is not null
    inner join dim_versions as own on findings.version_id = own.version_id
    inner join dim_versions as versions
        on own.customer_id = versions.customer_id and own.settlement_date = versions.settlement_date
            and coalesce(own.subaccount_id, '') = coalesce(versions.subaccount_id, '')
    where versions.is_latest and versions.is_checked
        and position(' ' || versions.report || ' ' in ' ' || rules.linked_reports || ' ') > 0
    order by file_id, finding_id
"""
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


def _by_file(reader: Reader, findings: list[Finding], file_ids: str) -> dict[int, list[Finding]]:
    """Each finding under its own file, and under those of other reports that have its dollars or its inputs."""
    by_file, by_id = defaultdict(list), {finding.finding_id: finding for finding in findings}
    for finding in findings:
        by_file[finding.file_id].append(finding)
    for finding_id, file_id in reader.query(_LINKED.format(file_ids)).rows:
        if finding_id in by_id:
            by_file[file_id].append(by_id[finding_id])
    return by_file


def _cited_reports(reader: Reader, by_file: dict[int, list[Finding]]) -> list[CitedReport]:
    files = {file["file_id"]: file for file in reader.query(_FILES.format(", ".join(map(str, by_file)))).records()}
    reports = []
    for file_id, found in by_file.items():
        file, customers = files[file_id], {finding.customer_id for finding in found}
        day = file["settlement_date"] or found[0].operating_date
        reports.append(
            CitedReport(
                file_id=file_id,
                file_name=file["file_name"],
                member=file["member"],
                sha256=file["sha256"],
                content_sha256=file["content_sha256"],
                part_sha256=file["part_sha256"],
                iso=found[0].iso,
                customer_name=found[0].customer_name,
                plain_name=f"{file['report']}_{min(customers)}_{day:%Y%m%d}_{file['version']:%Y%m%d%H%M%S}_extract.csv",
                lines={finding.source_line for finding in found if finding.source_line and finding.file_id == file_id},
                only_customers=customers if file["customer_id"] is None else None,
            )
        )
    return reports


def _without_our_file_names(reader: Reader, findings: list[Finding], file_ids: str) -> list[Finding]:
    """A detail may name a file of ours, whose folder, zip or sheet may be named for another customer."""
    stand_ins = {name: "another file" for (name,) in reader.query("select distinct file_name from dim_files").rows}
    stand_ins |= {record: "our own record" for (record,) in reader.query(_RECORDS.format(file_ids)).rows}
    details = "\n".join({finding.detail for finding in findings if finding.detail})
    if not (names := sorted((name for name in stand_ins if name in details), key=len, reverse=True)):
        return findings
    pattern = re.compile(rf"(?<!\S)({'|'.join(map(re.escape, names))})(?=[.,]?(\s|$))")

    def reworded(finding: Finding) -> Finding:
        detail = pattern.sub(lambda found: stand_ins[found[1]], finding.detail or "")
        return replace(finding, detail=None if detail in ("", "Our record is our own record.") else detail)

    return list(map(reworded, findings))


def _of_added_columns(reader: Reader, file_ids: str) -> Iterator[Caution]:
    """A column that the ISO added cannot be told from a column of the user's notes."""
    for file_name, column in reader.query(_UNDECLARED.format(file_ids)).rows:
        sentence = printable(f'{file_name} has the unknown column "{column}", which is in the pack.')
        yield Caution("unknown_column", file_name, sentence, "Read it before sending.")


class Evidence:
    def __init__(self, reader: Reader, ids: Iterable[str]) -> None:
        self.cases, named = cases.by_ids(reader, ids)
        found: list[Finding] = []
        for case in self.cases:
            if not (of_case := cases.findings_of(reader, case)):
                raise SettleError(f"{case.case_id} has no finding now: it is corrected, or its own records are gone.")
            found += of_case
        in_cases = {finding.finding_id for finding in found}
        found += [finding for finding in named if finding.finding_id not in in_cases]
        if len({finding.issue_id for finding in found}) < len(found):
            raise SettleError("Two of these are one finding in two versions, and would count twice. Give the latest.")
        file_ids = ", ".join(map(str, {finding.file_id for finding in found}))
        self.findings = _without_our_file_names(reader, found, file_ids)
        self.lone_findings = self.findings[len(in_cases) :]
        self.of_case: dict[str, list[Finding]] = {case.case_id: [] for case in self.cases}
        for finding in self.findings[: len(in_cases)]:
            self.of_case[finding.case_id].append(finding)
        self.examples = {name: cases.best_example(findings) for name, findings in self.of_case.items()}
        steps = steps_to_dollars(reader, self.examples.values())
        self.steps = {name: steps[example.finding_id] for name, example in self.examples.items()}
        self.unrounded: dict[str, float] = {
            row[0]: row[1] for name in self.of_case for row in reader.query(_UNROUNDED, name).rows
        }
        self.parts = {case.case_id: cases.parts_of(reader, case) for case in self.cases}
        self.amount = DisputedAmount.of(self.findings, self.cases)
        self.reports = _cited_reports(reader, _by_file(reader, self.findings, file_ids))
        enclosed = ", ".join(str(report.file_id) for report in self.reports)
        cautions = [*self._of_each(), *self._of_shared_lines(reader, file_ids), *_of_added_columns(reader, enclosed)]
        self.cautions = tuple(dict.fromkeys(cautions))

    def _name(self, finding: Finding) -> str:
        """What the user called it."""
        return finding.case_id if finding.case_id in self.of_case else finding.finding_id

    def _of_each(self) -> Iterator[Caution]:
        if len(isos := sorted({finding.iso for finding in self.findings})) > 1:
            sentence = "These findings are for more than one ISO, and the amount is their sum."
            yield Caution("several_isos", ", ".join(isos), sentence, "Make a pack for each.")
        if len(customers := sorted({finding.customer_id for finding in self.findings})) > 1:
            listed = ", ".join(map(str, customers))
            sentence = f"This pack mixes the customers {listed}, and shows each the others' files."
            yield Caution("several_customers", listed, sentence, "Make a pack for each.")
        for finding in self.findings:
            if not finding.is_latest:
                sentence = f"{finding.finding_id} is in a version that has been replaced."
                yield Caution("replaced", finding.finding_id, sentence, "Dispute the latest.", is_routine=True)
            if finding.not_counted:
                sentence = f"The amount of {self._name(finding)} is not whole."
                yield Caution("not_counted", self._name(finding), sentence, finding.not_counted)
            if finding.basis in INFERRED:
                sentence = f"{self._name(finding)} rests on a rule that is inferred, not documented."
                yield Caution("inferred", self._name(finding), sentence, "Check it in the tariff.")
        for case in self.cases:
            if case.deadline and cases.has_passed(case.deadline):
                sentence = f"The estimated deadline of {case.case_id} has passed: it was {case.deadline}."
                yield Caution("late", case.case_id, sentence, "Check it in the tariff.", case.amount, is_routine=True)

    def _of_shared_lines(self, reader: Reader, file_ids: str) -> Iterator[Caution]:
        place, chosen = attrgetter("file_id", "source_line"), {finding.finding_id for finding in self.findings}
        left_out = defaultdict(list)
        for other in lookup.where(reader, _PAYING.format(file_ids)):
            if other.finding_id not in chosen and other.source_line is not None:
                left_out[place(other)].append(other)
        for finding in (finding for finding in self.findings if finding.payment_impact is not None):
            for other in left_out[place(finding)]:
                name = self._name(finding)
                subject, lines = (other.case_id, "lines") if name in self.of_case else (other.finding_id, "line")
                sentence = f"{subject} is on the same {lines} as {name}, and changes its amount."
                yield Caution("shared_line", subject, sentence, "Put both in one pack.", is_routine=True)
