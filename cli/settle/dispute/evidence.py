"""What goes into a dispute's pack, and what would weaken it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import cached_property
from operator import itemgetter
from pathlib import PurePosixPath

from settle import cases
from settle.explain import payment_in_words
from settle.findings import Finding, is_inferred
from settle.steps import steps_to_dollars
from settle.terminal import dollars
from settle_ingest.engines.interface import Reader
from settle_ingest.errors import SettleError, printable

_PAYING = "select * from mart_discrepancies where payment_impact <> 0 and file_id in ({})"
_UNROUNDED = """
    select findings.finding_id, sum(payments.unrounded) as unrounded
    from mart_discrepancies as findings
    inner join int_finding_payments as payments on findings.finding_id = payments.finding_id
    where findings.case_id = ? group by findings.finding_id
"""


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
        self.cautions = list(dict.fromkeys([*self._of_each(), *self._of_shared_lines(reader)]))

    @cached_property
    def packed_names(self) -> dict[str, str]:
        """Each original's path in the pack, by its hash."""
        names: dict[str, str] = {}
        for finding in {finding["sha256"]: finding for finding in self.findings}.values():
            dropped = finding["file_name"].removesuffix(f"/{finding['member']}" if finding["member"] else "")
            name = printable(PurePosixPath(dropped).name).replace("\\", "_")
            taken = f"files/{name}" in names.values()
            names[finding["sha256"]] = f"files/{finding['sha256'][:12]}/{name}" if taken else f"files/{name}"
        return names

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
                yield f"{self._name(finding)} rests on a rule inferred from a sample. Check it in the tariff."
        for case in self.cases:
            if cases.has_passed(case["deadline"]):
                yield f"The estimated deadline of {case['case_id']} has passed: it was {case['deadline']}."

    def _of_shared_lines(self, reader: Reader) -> Iterator[str]:
        place, chosen = itemgetter("file_id", "source_line"), {finding["finding_id"] for finding in self.findings}
        files = ", ".join(map(str, {int(finding["file_id"]) for finding in self.findings}))
        left_out = defaultdict(list)
        for other in reader.query(f"{_PAYING.format(files)} order by finding_id").records():
            if other["finding_id"] not in chosen:
                left_out[place(other)].append(other)
        for finding in (it for it in self.findings if it["payment_impact"] is not None):
            for other in left_out[place(finding)]:
                if (name := self._name(finding)) in self.of_case:
                    yield f"{other['case_id']} is on the same lines as {name}, and changes its amount."
                else:
                    yield f"{other['finding_id']} is on the same line as {name}, and changes its amount."
