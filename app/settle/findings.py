"""Looking findings up, and putting their stored formula into words. Nothing here computes a settlement."""

import json
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from settle.terminal import plain
from settle_catalog.formula.text import bracketed, quoted, with_inputs
from settle_catalog.rules import INFERRED
from settle_store.engines.interface import Reader
from settle_store.errors import SettleError

Finding = dict[str, Any]

SELECT = """
    select findings.*, rules.description, files.sha256, files.member, files.customer_name
    from mart_discrepancies as findings
    inner join dim_rules as rules on findings.rule = rules.rule
    inner join dim_files as files on findings.file_id = files.file_id
"""
_SHORTEST_ID = 5


def matching(reader: Reader, given: str) -> list[Finding]:
    """The finding with this ID, or with an ID that starts so."""
    if not re.fullmatch(f"[0-9A-Fa-f]{{{_SHORTEST_ID},}}", given):
        return []
    found = reader.query(f"{SELECT} where findings.finding_id like ? limit 2", f"{given.upper()}%").records()
    if len(found) > 1:
        raise SettleError(f"More than one finding's ID starts with {given}. Give more of it.")
    return found


def by_ids(reader: Reader, ids: Iterable[str]) -> list[Finding]:
    ids, findings = list(ids), {}
    # One query for all that are given in full.
    listed = ", ".join(f"'{given.upper()}'" for given in ids if re.fullmatch("[0-9A-Fa-f]{14}", given))
    records = reader.query(f"{SELECT} where findings.finding_id in ({listed})").records() if listed else []
    whole = {finding["finding_id"]: [finding] for finding in records}
    for given in ids:
        if not (found := whole.get(given.upper()) or matching(reader, given)):
            raise SettleError(f"There is no finding {given}. The IDs are in `settle status` and mart_discrepancies.")
        findings[found[0]["finding_id"]] = found[0]
    return list(findings.values())


def is_inferred(finding: Finding) -> bool:
    return finding["basis"] in INFERRED


def inferred_mark(finding: Finding) -> str:
    """What follows a finding's kind."""
    return {"sample": " (inferred from a sample)", "inferred": " (inferred)"}.get(finding["basis"], "")


def kind_of(finding: Finding) -> str:
    return str(finding["kind"]) + inferred_mark(finding)


def rule_in_words(finding: Finding) -> str:
    return " ".join(filter(None, [finding["description"], INFERRED.get(finding["basis"])]))


def inputs_of(finding: Finding) -> dict[str, Decimal | str | None]:
    inputs: dict[str, Decimal | str | None] = json.loads(
        finding["inputs"] or "{}", parse_float=Decimal, parse_int=Decimal
    )
    return inputs


def worked(finding: Finding) -> str | None:
    """The formula with its numbers filled in, or the figure alone where the formula only names one."""
    if not finding["formula"]:
        return None
    inputs = inputs_of(finding)

    def spell(name: str) -> str:
        value = inputs[name]
        if isinstance(value, Decimal):
            return f"({plain(value)})" if value < 0 else plain(value)
        return "blank" if value is None else quoted(value)

    if finding["formula"] in map(bracketed, inputs):
        return plain(finding["expected"])
    filled = with_inputs(finding["formula"], spell).replace(" * ", " × ")
    return f"{filled} = {plain(finding['expected'])}"


def inputs_in_words(finding: Finding) -> list[str]:
    return [f"{name} = {plain(value) or 'blank'}" for name, value in inputs_of(finding).items()]


def reported_in_words(finding: Finding) -> str:
    """Empty for a finding that compares no figures."""
    has_figures = finding["expected"] is not None or finding["reported"] is not None
    return (plain(finding["reported"]) or "blank") if has_figures else ""


def tolerance_of(finding: Finding) -> str:
    return "" if finding["tolerance"] is None else plain(round(finding["tolerance"], 6))


def subject_of(finding: Finding) -> str:
    """When and whose, in a phrase."""
    parts = [
        f"{finding['report']}, customer {finding['customer_id']}, {finding['operating_date']}",
        finding["hour_ending"] and f"hour ending {finding['hour_ending']}",
        None if finding["entity_id"] is None else f"{finding['entity_name'] or 'entity'} ({finding['entity_id']})",
        finding["subaccount_id"] and f"subaccount {finding['subaccount_id']}",
    ]
    return ", ".join(filter(None, parts))
