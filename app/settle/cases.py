"""Looking cases up, and putting them into words. The marts have made them."""

import re
from collections.abc import Collection, Iterable
from datetime import date
from decimal import Decimal
from typing import Any

from settle import findings
from settle.findings import Finding
from settle.terminal import cited, counted, dollars, say
from settle_store.clock import eastern_today
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError, printable

Case = dict[str, Any]


def matching(reader: Reader, ids: Iterable[str]) -> dict[str, Case]:
    """For each that is a case's ID or the start of one, the case."""
    starts = {given: given.upper() for given in ids if re.fullmatch("[Cc][0-9A-Fa-f]{4,}", given)}
    found = reader.query("select * from mart_cases where " + _starts_with(starts.values())).records() if starts else []
    matches: dict[str, Case] = {}
    for given, start in starts.items():
        for case in found:
            if case["case_id"].startswith(start) and matches.setdefault(given, case) is not case:
                raise SettleError(f"More than one case's ID starts with {given}. Give more of it.")
    return matches


def _starts_with(starts: Collection[str]) -> str:
    listed = ", ".join(f"'{start}'" for start in starts)
    return " or ".join(f"substring(case_id, 1, {length}) in ({listed})" for length in sorted(set(map(len, starts))))


def by_ids(reader: Reader, ids: Iterable[str]) -> tuple[list[Case], list[Finding]]:
    """The cases and the findings that these are the IDs of."""
    ids = list(ids)
    matches = matching(reader, ids)
    others = [given for given in ids if given not in matches]
    for given in others:
        if given.upper().startswith("C"):
            raise SettleError(f"There is no case {given}. The IDs are in `settle cases`.")
    cases = {case["case_id"]: case for case in matches.values()}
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
    """Its last day ends in the ISO's time zone."""
    return str(deadline) < eastern_today().isoformat()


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


def open_part_of(case: Case) -> str:
    count, amount = counted(case["open_findings"], "finding"), Decimal(case["open_amount"])
    return f"{dollars(abs(amount))} in {count}" if amount else count


def print_cases(cases: list[Case]) -> None:
    sizes = ["no dollars" if case["amount"] is None else dollars(Decimal(case["amount"])) for case in cases]
    for case, size in zip(cases, sizes, strict=True):
        lead = f"  {case['case_id']}  {size:>{max(map(len, sizes))}}  "
        facts = [f"{case['report']}, customer {case['customer_id']}, {period_of(case)}"]
        if case["status"] == "open":
            facts += [counted(case["finding_count"], "finding"), "open", f"deadline {deadline_of(case)}"]
            facts.append(recovery_of(case))
        else:
            facts += [case["status"] + (f" as {case['reference']}" if case["reference"] else ""), recovery_of(case)]
            if case["open_findings"]:
                facts += [f"{open_part_of(case)} not yet filed", f"deadline {deadline_of(case)}"]
        say(printable(lead + cause_of(case)))
        say(printable(" " * len(lead) + ", ".join(filter(None, facts))))
        if finding := case.get("largest_finding"):
            place = cited(finding["file_name"], finding["source_line"])
            say(printable(f"{' ' * len(lead)}{finding['finding_id']}  {findings.kind_of(finding)}, {place}"))
