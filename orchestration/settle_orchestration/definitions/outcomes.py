"""What a run found, as metadata: the rows behind a failed check, the files of the run, and what is open."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from settle_ingest.landed import FileOutcome
from settle_orchestration.dbt.build import TestResult
from settle_orchestration.definitions.display import Metadata, as_text, listed
from settle_store.summary import Summary

MOST_FILES = 100
_MOST_ROWS = 25


def _dollars(amount: Decimal | str | None) -> str | None:
    return None if amount is None else f"{Decimal(amount):,.2f}"


def _figure(text: str | None) -> str | None:
    """Without the zeros that its type pads it with."""
    if text is None:
        return None
    whole, _, places = f"{Decimal(text):f}".partition(".")
    return f"{whole}.{places.rstrip('0'):0<2}"


def of_test(result: TestResult) -> Metadata:
    rows = [
        {
            "ID": row["finding_id"],
            "dollars": _dollars(row["dollar_impact"]),
            "reported": _figure(row["reported"]),
            "expected": _figure(row["expected"]),
            "column": row["column_name"],
            "line": row["source_line"],
            "file": row["file_name"],
            **({"detail": row["detail"]} if any(other["detail"] for other in result.first_failures) else {}),
        }
        for row in result.first_failures
    ]
    rest = f"They are in mart_discrepancies, where rule = '{result.test.name}' and is_latest."
    return {
        **result.counts,
        **({"error": as_text(result.error)} if result.error else {}),
        **listed("failing rows", rows, _MOST_ROWS, result.counts["failed"], rest),
        **({"to explain one": as_text(f"settle explain {rows[0]['ID']}")} if rows else {}),
    }


def of_rejections(rejected: Sequence[FileOutcome], are_inputs: bool) -> Metadata:
    rows = [{"file": file.file_name, "reason": file.reason} for file in rejected]
    advice = "Mend or remove it." if are_inputs else "Drop a good copy, or dismiss it with: settle forget FILE"
    return {
        "rejected files": len(rejected),
        **listed("reasons", rows, _MOST_ROWS, rest="settle status lists them."),
        **({"to clear one": as_text(advice)} if rows else {}),
    }


def of_left_out_model(reason: str) -> Metadata:
    return {"error": as_text(reason), "to clear it": as_text("Mend the model. Until then, its table is not published.")}


def of_left_out_files(notices: Sequence[Mapping[str, object]]) -> Metadata:
    rows = [{"file": notice["file_name"], "reason": notice["reason"]} for notice in notices]
    return {"files with a mistake": len(rows), **listed("reasons", rows, _MOST_ROWS, rest="settle status lists them.")}


def of_files(files: Sequence[FileOutcome]) -> Metadata:
    rows = [{"status": file.status, "file": file.file_name, "reason": file.reason} for file in files]
    return listed("files of this run", rows, MOST_FILES, rest="They are in dim_files.")


def of_warehouse(summary: Summary, failing: Mapping[tuple[str, str], int]) -> Metadata:
    """`failing` counts the failures of each failing check, by its table and its name."""
    cases = [
        {
            "case": case["case_id"],
            "dollars": _dollars(case["amount"]),
            "cause": case["cause"],
            "report": case["report"],
            "customer": case["customer_id"],
            "days": " to ".join(dict.fromkeys((case["from_date"], case["to_date"]))),
            "deadline": case["deadline"],
        }
        for case in summary.largest_cases
    ]
    checks = [
        {"check": name, "asset": table, "failures": f"{count:,}"}
        for (table, name), count in sorted(failing.items(), key=lambda check: (-check[1], check[0]))
    ]
    parts = {"net": "amount", "recomputed": "recomputed", "only loaded": "only_loaded"}
    totals = {name: sum(Decimal(row[name]) for row in summary.coverage) for name in parts.values()}
    dollars = [
        {"report": row["report"], **{heading: _dollars(row[name]) for heading, name in parts.items()}}
        for row in ([{"report": "All"} | totals, *summary.coverage] if summary.coverage else [])
    ]
    left_out = [{"what": row["sentence"], "next step": row["next_step"]} for row in summary.left_out]
    return {
        "open cases": summary.open_cases,
        "open findings": summary.open_findings,
        **listed("largest open cases", cases, _MOST_ROWS, summary.open_cases, "settle cases lists them."),
        **({"to explain one": as_text(f"settle explain {cases[0]['case']}")} if cases else {}),
        **listed("failing checks", checks, _MOST_ROWS),
        "rejected files": summary.rejected_files,
        "missing reports": summary.missing_reports,
        "unchecked files, in no total": summary.files.get("unchecked", 0),
        **listed("dollars, credits positive", dollars, MOST_FILES, rest="They are in mart_coverage."),
        **listed("left out of those dollars", left_out, _MOST_ROWS, rest="They are in mart_left_out."),
    }
