"""Looking cases up, and putting them into words. The marts have made them."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Any

from settle import findings
from settle.coverage import records_if_built
from settle.findings import Finding
from settle.terminal import cited, counted, dollars, say
from settle_ingest.engines.interface import Reader
from settle_ingest.errors import SettleError, printable
from settle_ingest.reading.clock import utc_now

Case = dict[str, Any]

NOT_BUILT = "This warehouse has no cases yet. Run `settle run`."


def are_built(reader: Reader) -> bool:
    """An earlier release's warehouse gains them in its next run."""
    return bool(records_if_built(reader, "select count(*) as issues from int_found_cases"))


def matching(reader: Reader, given: str) -> Case | None:
    """The case with this ID, or with an ID that starts so."""
    if not re.fullmatch("[Cc][0-9A-Fa-f]{4,}", given):
        return None
    found = records_if_built(reader, "select * from mart_cases where case_id like ? limit 2", f"{given.upper()}%")
    if found[1:]:
        raise SettleError(f"More than one case's ID starts with {given}. Give more of it.")
    return found[0] if found else None


def by_ids(reader: Reader, ids: Iterable[str]) -> tuple[list[Case], list[Finding]]:
    """The cases and the findings that these are the IDs of."""
    cases: dict[str, Case] = {}
    others = []
    for given in ids:
        if case := matching(reader, given):
            cases[case["case_id"]] = case
        elif given.upper().startswith("C"):
            raise SettleError(f"There is no case {given}. The IDs are in `settle cases`.")
        else:
            others.append(given)
    return list(cases.values()), findings.by_ids(reader, others)


def findings_of(reader: Reader, case: Case) -> list[Finding]:
    """Those that stand, in the order of time."""
    order = "operating_date, hour_ending nulls first, findings.file_name, source_line, column_name, findings.rule"
    sql = f"{findings.SELECT} where findings.case_id = ? and findings.is_latest order by {order}"
    return reader.query(sql, case["case_id"]).records()


def best_example(of_case: list[Finding]) -> Finding:
    """The largest of those that are nearest to the cause."""
    return max(
        of_case, key=lambda it: (it["kind"] == "own_records", abs(it["payment_impact"] or 0), bool(it["formula"]))
    )


def period_of(case: Case) -> str:
    return " to ".join(dict.fromkeys(str(case[name]) for name in ("from_date", "to_date")))


def cause_of(case: Case) -> str:
    return str(case["cause"]) + " The rule is inferred, not documented." * bool(case["is_inferred"])


def has_passed(deadline: date | str) -> bool:
    return str(deadline) < utc_now().date().isoformat()


def deadline_of(case: Case) -> str:
    """Empty once it no longer matters."""
    if not case["deadline"] or case["status"] == "resolved":
        return ""
    return str(case["deadline"]) + " (passed)" * has_passed(case["deadline"])


def recovery_of(case: Case) -> str:
    """Empty for a case that is not filed."""
    if case["claimed"] is None:
        return ""
    return ", ".join(f"{name} {dollars(case[name])}" for name in ("claimed", "repaid", "outstanding"))


def print_cases(cases: list[Case]) -> None:
    sizes = ["no dollars" if case["amount"] is None else dollars(Decimal(case["amount"])) for case in cases]
    for case, size in zip(cases, sizes, strict=True):
        lead = f"  {case['case_id']}  {size:>{max(map(len, sizes))}}  "
        facts = [f"{case['report']}, customer {case['customer_id']}, {period_of(case)}"]
        if case["status"] == "open":
            facts += [counted(case["finding_count"], "finding"), "open", f"deadline {deadline_of(case)}"]
        else:
            facts += [case["status"] + (f" as {case['reference']}" if case["reference"] else ""), recovery_of(case)]
            if case["open_findings"]:
                facts += [f"{counted(case['open_findings'], 'finding')} not yet filed", f"deadline {deadline_of(case)}"]
        say(printable(lead + cause_of(case)))
        say(printable(" " * len(lead) + ", ".join(filter(None, facts))))
        if finding := case.get("largest_finding"):
            place = cited(finding["file_name"], finding["source_line"])
            say(printable(f"{' ' * len(lead)}{finding['finding_id']}  {findings.kind_of(finding)}, {place}"))
