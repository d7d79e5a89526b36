"""What `settle mark` chooses, and what it records."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from settle.api import cases, claiming, findings
from settle.api.cases import Case
from settle.api.errors import WrongUsage
from settle.api.findings import Finding
from settle_store.engines import engine_for
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError
from settle_store.workspace import Workspace
from settle_store.workspace.decisions import decisions_lock, record_decisions
from settle_store.workspace.stored_rows import Row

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
            "customer_id = ?": self.customer_id,
            "entity_id = ?": self.entity_id,
            "operating_date >= ?": self.from_date,
            "operating_date <= ?": self.to_date,
        }
        return {test: value for test, value in tests.items() if value is not None}


@dataclass(frozen=True)
class Filing:
    """A case whose claim a decision made, changed or withdrew."""

    case_id: str
    claimed_before: Decimal | None
    case: Case | None
    """As it now stands. None if the claim is withdrawn."""


@dataclass(frozen=True)
class Marking:
    status: str
    is_dry_run: bool
    finding_count: int
    case_count: int
    """Of the cases that were named."""
    overwritten: Mapping[str, int]
    """How many of the findings had each earlier decision."""
    resolved_count: int
    """Of the findings that a later version has corrected, and that still show as resolved."""
    filings: tuple[Filing, ...]
    """Empty in a dry run."""


@dataclass
class _Choice:
    findings: dict[str, Finding] = field(default_factory=dict)
    cases: dict[str, Case] = field(default_factory=dict)
    """Those that were named. Both are by ID."""


def _where(reader: Reader, filters: Filters, **equal: object) -> Sequence[Finding]:
    tests = {f"{name} = ?": value for name, value in equal.items() if value} | filters.conditions()
    # A file or a finding is of one version already. Other findings in replaced versions are history.
    is_of_a_version = equal.get("file_name") or equal.get("finding_id")
    where = " and ".join([*tests, "true" if is_of_a_version else "is_latest"])
    return findings.where(reader, where, *tests.values())


def _of_cases(reader: Reader, filters: Filters, named: Iterable[Case]) -> dict[str, list[Finding]]:
    found: dict[str, list[Finding]] = {case.case_id: [] for case in named}
    if found:
        listed, tests = ", ".join(f"'{case_id}'" for case_id in found), filters.conditions()
        where = " and ".join([*tests, f"is_latest and case_id in ({listed})"])
        for finding in findings.where(reader, where, *tests.values()):
            found[finding.case_id].append(finding)
    return found


def _choose(reader: Reader, ids: tuple[str, ...], rule: str | None, file: str | None, filters: Filters) -> _Choice:
    choice = _Choice()

    def add(name: str, found: Sequence[Finding]) -> None:
        if not found:
            within = " within the filters" if filters and name else ""
            raise SettleError(
                f"No finding matches {name or 'the filters'}{within}. See `settle status` and mart_discrepancies."
            )
        choice.findings |= {finding.finding_id: finding for finding in found}

    named = cases.matching(reader, ids)
    of_cases = _of_cases(reader, filters, named.values())
    for given in filter(None, ids):
        if case := named.get(given):
            choice.cases[case.case_id] = case
            found = of_cases[case.case_id]
            if found or filters:
                add(given, found)
            elif case.claimed is None:
                raise SettleError(f"Later versions have corrected every finding of {case.case_id}.")
        elif match := findings.matching(reader, given):
            add(given, _where(reader, filters, finding_id=match[0].finding_id) if filters else match)
        else:
            add(given, _where(reader, filters, rule=given) or _where(reader, filters, file_name=given))
    if rule or file or not ids:
        add(" in ".join(filter(None, [rule, file])), _where(reader, filters, rule=rule, file_name=file))
    return choice


def _as_denied(choice: _Choice) -> _Choice:
    """The ISO has not denied what came after the filing."""
    for finding in choice.findings.values():
        if finding.case_id not in choice.cases:
            raise SettleError(f"Only a case can be denied. The case of {finding.finding_id} is in `settle explain`.")
    denied = {
        name: finding
        for name, finding in choice.findings.items()
        if finding.status in FILED or choice.cases[finding.case_id].claimed is None
    }
    return _Choice(denied, choice.cases)


def _require_one_case(choice: _Choice, amount: Decimal) -> None:
    if not choice.cases:
        raise WrongUsage("it is for a case. The IDs are in `settle cases`.", "amount")
    (case,) = choice.cases.values()
    if case.amount and case.amount * amount > 0:
        side = "owed to us, so give it as positive" if amount < 0 else "owed by us, so give it as negative"
        raise WrongUsage(f"the dollars of {case.case_id} are {side}.", "amount")


def _filings(reader: Reader, choice: _Choice, decision: "Decision") -> list[Row]:
    """A case is filed when it is named, when its findings are given a reference, or when a filed one has grown."""
    status, reference, unnamed = decision.status, decision.reference or None, []
    given = {"reference": reference, "own_amount": decision.amount}
    for finding in choice.findings.values():
        if reference and not finding.is_latest:
            raise SettleError(f"{finding.finding_id} is in a version that has been replaced. File the latest.")
        has_grown = status == "disputed" and finding.is_filed and finding.open_amount
        if (reference or has_grown) and finding.case_id not in choice.cases:
            unnamed.append(finding.case_id)
    chosen = [*choice.cases.values(), *cases.matching(reader, unnamed).values()]
    if status not in FILED:
        return [vars(case) | given for case in chosen if not decision.filters and case.claimed is not None]
    evidence = claiming.evidence(reader, chosen, choice.findings.values())
    return [vars(case) | given | evidence[case.case_id] for case in chosen]


def _as_they_stand(reader: Reader, recorded: list[Row]) -> tuple[Filing, ...]:
    marked = cases.matching(reader, (filing["case_id"] for filing in recorded))
    claimed = {case_id: case for case_id, case in marked.items() if case.claimed is not None}
    return tuple(Filing(filing["case_id"], filing["claimed"], claimed.get(filing["case_id"])) for filing in recorded)


@dataclass(frozen=True)
class Decision:
    """What is decided, and of which findings."""

    status: str
    ids: tuple[str, ...]
    rule: str | None
    file: str | None
    filters: Filters
    reference: str | None
    note: str | None
    who: str
    amount: Decimal | None

    def __post_init__(self) -> None:
        if not (self.ids or self.rule or self.file or self.filters) or "" in (self.ids or (self.rule, self.file)):
            raise WrongUsage("Give a case's or a finding's ID, or --rule, or --file, or a filter.")
        if self.reference is not None and self.status not in FILED:
            raise WrongUsage("--reference is for what is disputed or denied.")
        is_of_one = len(self.ids) == 1 and not (self.rule or self.file or self.filters)
        if self.amount is not None and not (is_of_one and self.status == "disputed"):
            raise WrongUsage("--amount is for one whole case that is disputed.")
        if self.status == "denied" and self.filters:
            raise WrongUsage("A case is denied whole, so give no filter.")


def mark(workspace: Workspace, decision: Decision, dry_run: bool, seen: str | None = None) -> Marking:
    """`seen` is the stamp that the one case had when the user looked at it."""
    engine, status = engine_for(workspace), decision.status
    with decisions_lock(workspace):
        with engine.reader() as reader:
            if seen is not None:
                cases.require_unchanged(reader, decision.ids[0], seen)
            choice = _choose(reader, decision.ids, decision.rule, decision.file, decision.filters)
            choice = _as_denied(choice) if status == "denied" else choice
            if decision.amount is not None:
                _require_one_case(choice, decision.amount)
            filings = _filings(reader, choice, decision)
        if not dry_run:
            marked = map(vars, choice.findings.values())
            record_decisions(workspace, marked, status, decision.note, decision.who, filings)
    filed: tuple[Filing, ...] = ()
    if filings and not dry_run:
        with engine.reader() as reader:
            filed = _as_they_stand(reader, filings)
    before = Counter(finding.status for finding in choice.findings.values())
    overwritten = {earlier: before[earlier] for earlier in sorted(("accepted", *FILED)) if before[earlier]}
    return Marking(status, dry_run, len(choice.findings), len(choice.cases), overwritten, before["resolved"], filed)
