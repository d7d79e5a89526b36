"""What a desk adds to a workspace, simulated: report files, hourly own records and decisions."""

import csv
import re
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import cycle, islice
from pathlib import Path

import duckdb

from settle_catalog.shipped import built_in_files
from settle_store.workspace import Workspace

_HOURS = [f"{hour:02}" for hour in range(1, 25)]


def renamed_report(text: str, number: int) -> str:
    """A report file under other names. Its code ends in X and the number."""
    head, _, sections = text.partition("\nsections:\n")
    names = re.findall(r"^  (\w+):", sections, re.MULTILINE)
    sections = re.sub(rf"\b({'|'.join(names)})\b", rf"n{number}_\1", sections)
    sections = re.sub(r"rule_prefix: (?!n[0-9])", f"rule_prefix: n{number}_", sections)
    head = re.sub(r"^(code: \w+|title: .+)", rf"\g<1>X{number}", head, flags=re.MULTILINE)
    return f"{head}\nsections:\n{sections}"


def declare_idle_reports(home: Path, count: int) -> None:
    """The built-in reports of ISO New England, in turn, under other names."""
    (home / "reports").mkdir(exist_ok=True)
    texts = (text for text in built_in_files().values() if "code: PJM" not in text)
    for number, text in enumerate(islice(cycle(texts), count)):
        (home / "reports" / f"idle_{number}.yml").write_text(renamed_report(text, number))


def _obligations(files: list[Path], assets: int) -> Iterator[tuple[str, str, str, dict[str, str]]]:
    for path in files:
        rows, hours = csv.reader(path.read_text().splitlines()), defaultdict[tuple[str, str], dict[str, str]](dict)
        header = next(row for row in rows if row[0] == "H")
        for row in (dict(zip(header, row, strict=True)) for row in rows if row[0] == "D" and len(row) == len(header)):
            if row["Product Type"].startswith("DA ") and int(row["Asset ID"]) < 100 + assets:
                hours[row["Asset ID"], row["Product Type"]][row["Trading Interval"]] = row["Product Obligation"]
        day = path.name.split("_")[3]
        for (asset, product), figures in hours.items():
            if list(figures) == _HOURS:
                yield asset, product, f"{day[:4]}-{day[4:6]}-{day[6:8]}", figures


def write_records(home: Path, files: list[Path], count: int, wrong: int) -> None:
    """One wide sheet of `count` hourly obligations, spread over the files. The first `wrong` are 1 MW off."""
    lines = ["report,column,Asset ID,Product Type,Date," + ",".join(f"HE{hour}" for hour in _HOURS)]
    for asset, product, day, figures in _obligations(files, assets=count // (96 * (len(files) - 2)) + 1):
        numbers = enumerate(figures.values(), 24 * (len(lines) - 1))
        if cells := [str(Decimal(figure) + (number < wrong)) for number, figure in numbers if number < count]:
            lines.append(",".join(["SD_DAASDT", "Product Obligation", asset, product, day, *cells, *[""] * 24][:29]))
    (home / "inputs" / "own_records" / "hourly.csv").write_text("\n".join(lines) + "\n")


def edit_a_record(home: Path) -> None:
    path = home / "inputs" / "own_records" / "hourly.csv"
    header, line, rest = path.read_text().split("\n", 2)
    start, _, figure = line.rpartition(",")
    path.write_text("\n".join([header, f"{start},{Decimal(figure) + 1}", rest]))


def findings_in(home: Path) -> list[tuple[str, str, str]]:
    with duckdb.connect(home / "warehouse.duckdb", read_only=True) as connection:
        sql = "select finding_id, issue_id, cast(difference as string) from fct_findings where is_latest order by all"
        return connection.execute(sql).fetchall()


def decide(home: Path, count: int) -> None:
    """Adds decisions as `settle mark` writes them, on each finding in turn."""
    decision = {"status": "disputed", "note": "Our meter", "decided_by": "desk", "decided_at": "2026-01-05T14:00:00"}
    keys = ("finding_id", "issue_id", "difference")
    findings = islice(cycle(findings_in(home)), count)
    Workspace.open(home).decisions.append(dict(zip(keys, found, strict=True)) | decision for found in findings)


def write_closes(home: Path, count: int) -> None:
    """So many months before 2025, each of 10,000 entries that net to nothing. With none, one empty close."""
    months = [f"{2024 - number // 12}-{12 - number % 12:02}-01" for number in reversed(range(max(count, 1)))]
    entry = {
        "kind": "actual",
        "report": "SD_DAASDT",
        "account": "4000",
        "offset_account": "1200",
        "is_unmapped": "False",
    }
    log = Workspace.open(home).closes
    log.path.write_text("")
    log.trust()
    for previous, month in zip([None, *months], months, strict=False):
        of_month = entry | {"book_month": month, "month": month, "line_item": "DA TMSR Credit"}
        entries = [
            of_month | {"customer_id": str(number // 2), "amount": f"{(-1) ** number}.00"}
            for number in range(10_000 if count else 0)
        ]
        close = {"close_month": month, "previous_month": previous, "closed_by": "desk", "closed_at": "2025-01-05"}
        log.append([close | {"entries": entries, "days": []}])
