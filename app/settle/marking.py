"""What `settle mark` chooses, and what it records."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from settle import cases, claiming, findings
from settle.cases import Case
from settle.findings import Finding
from settle.terminal import counted, dollars
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError

FILED = ("disputed", "denied")


@dataclass(frozen=True)
class Filters:
    customer_id: int | None = None
    entity_id: int | None = None
    from_date: date | None = None
    to_date: date | None = None

    def __bool__(self) -> bool:
        return self != Filters()

    def conditions(self) -> dict[str, object]:
        tests = {
            "findings.customer_id = ?": self.customer_id,
            "findings.entity_id = ?": self.entity_id,
            "findings.operating_date >= ?": self.from_date,
            "findings.operating_date <= ?": self.to_date,
        }
        return {test: value for test, value in tests.items() if value is not None}


@dataclass
class Choice:
    findings: dict[str, Finding] = field(default_factory=dict)
    cases: dict[str, Case] = field(default_factory=dict)
    """Those that were named. Both are by ID."""


def _where(reader: Reader, filters: Filters, **equal: object) -> list[Finding]:
    tests = {f"findings.{name} = ?": value for name, value in equal.items() if value} | filters.conditions()
    # A file or a finding is of one version already. Other findings in replaced versions are history.
    is_of_a_version = equal.get("file_name") or equal.get("finding_id")
    where = " and ".join([*tests, "true" if is_of_a_version else "findings.is_latest"])
    return reader.query(f"{findings.SELECT} where {where}", *tests.values()).records()


def _of_cases(reader: Reader, filters: Filters, named: Iterable[Case]) -> dict[str, list[Finding]]:
    found: dict[str, list[Finding]] = {case["case_id"]: [] for case in named}
    if found:
        listed, tests = ", ".join(f"'{case_id}'" for case_id in found), filters.conditions()
        where = " and ".join([*tests, f"findings.is_latest and findings.case_id in ({listed})"])
        for finding in reader.query(f"{findings.SELECT} where {where}", *tests.values()).records():
            found[finding["case_id"]].append(finding)
    return found


def choose(reader: Reader, ids: tuple[str, ...], rule: str | None, file: str | None, filters: Filters) -> Choice:
    choice = Choice()

    def add(name: str, found: list[Finding]) -> None:
        if not found:
            within = " within the filters" * bool(filters and name)
            raise SettleError(
                f"No finding matches {name or 'the filters'}{within}. See `settle status` and mart_discrepancies."
            )
        choice.findings |= {finding["finding_id"]: finding for finding in found}

    named = cases.matching(reader, ids)
    of_cases = _of_cases(reader, filters, named.values())
    for given in filter(None, ids):
        if case := named.get(given):
            choice.cases[case["case_id"]] = case
            found = of_cases[case["case_id"]]
            if found or filters:
                add(given, found)
            elif case["claimed"] is None:
                raise SettleError(f"Later versions have corrected every finding of {case['case_id']}.")
        elif found := findings.matching(reader, given):
            add(given, _where(reader, filters, finding_id=found[0]["finding_id"]) if filters else found)
        else:
            add(given, _where(reader, filters, rule=given) or _where(reader, filters, file_name=given))
    if rule or file or not ids:
        add(" in ".join(filter(None, [rule, file])), _where(reader, filters, rule=rule, file_name=file))
    return choice


def as_denied(choice: Choice) -> Choice:
    """The ISO has not denied what came after the filing."""
    for finding in choice.findings.values():
        if finding["case_id"] not in choice.cases:
            raise SettleError(f"Only a case can be denied. The case of {finding['finding_id']} is in `settle explain`.")
    denied = {
        name: finding
        for name, finding in choice.findings.items()
        if finding["status"] in FILED or choice.cases[finding["case_id"]]["claimed"] is None
    }
    return Choice(denied, choice.cases)


def filings(reader: Reader, choice: Choice, status: str, reference: str | None, is_whole: bool) -> list[dict[str, Any]]:
    """A case is filed when it is named, when its findings are given a reference, or when a filed one has grown."""
    unnamed = []
    for finding in choice.findings.values():
        if reference and not finding["is_latest"]:
            raise SettleError(f"{finding['finding_id']} is in a version that has been replaced. File the latest.")
        has_grown = status == "disputed" and finding["is_filed"] and finding["open_amount"]
        if (reference or has_grown) and finding["case_id"] not in choice.cases:
            unnamed.append(finding["case_id"])
    chosen = [*choice.cases.values(), *cases.matching(reader, unnamed).values()]
    if status not in FILED:
        return [case | {"reference": reference} for case in chosen if is_whole and case["claimed"] is not None]
    evidence = claiming.evidence(reader, chosen, choice.findings.values())
    return [case | {"reference": reference} | evidence[case["case_id"]] for case in chosen]


def outcome(choice: Choice, status: str, is_dry: bool) -> Iterator[str]:
    chosen = choice.findings.values()
    in_cases = f", in {counted(len(choice.cases), 'case')}" * bool(choice.cases)
    yield f"{'Would mark' if is_dry else 'Marked'} {counted(len(chosen), 'finding')} {status}{in_cases}."
    earlier = Counter(it["status"] for it in chosen if it["status"] in ("accepted", *FILED))
    if earlier or is_dry:
        kinds = ", ".join(f"{count:,} {name}" for name, count in sorted(earlier.items()))
        verb = "would overwrite" if is_dry else "overwrote"
        yield f"That {verb} {counted(earlier.total(), 'earlier decision')}{f': {kinds}' * bool(kinds)}."
    if resolved := sum(finding["status"] == "resolved" for finding in chosen):
        yield f"A later version has corrected {resolved:,} of them, which will still show as resolved."


def filed_in_words(reader: Reader, recorded: list[dict[str, Any]]) -> Iterator[str]:
    """Each case as it stands, now that it has been marked."""
    marked = cases.matching(reader, (filing["case_id"] for filing in recorded))
    for filing in recorded:
        case = marked.get(filing["case_id"])
        if not case or case["claimed"] is None:
            yield f"{filing['case_id']}: the filing is withdrawn, with its claim of {dollars(filing['claimed'])}."
        else:
            reference = f" as {case['reference']}" if case["reference"] else ""
            yield f"{case['case_id']} is {case['status']}{reference}: {cases.recovery_of(case)}."
