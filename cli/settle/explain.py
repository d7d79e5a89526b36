"""One finding in full, for `settle explain` and a dispute's cover note."""

from decimal import Decimal

from settle.findings import Finding, inputs_in_words, reported_in_words, subject_of, tolerance_of, worked
from settle.terminal import cited, dollars, plain, table
from settle_ingest.archive import Archive
from settle_ingest.reading.containers import unpack
from settle_ingest.reading.sheets import GridSheet, TextSheet
from settle_ingest.workspace import Workspace

_LONGEST_LINE = 2000


def source_line(workspace: Workspace, finding: Finding) -> str | None:
    """The line as the archived file has it."""
    path, number = Archive(workspace.archive).path(finding["sha256"]), finding["source_line"]
    if not number or not path.exists():
        return None
    sheet = next((member.content for member in unpack(path) if member.path == finding["member"]), None)
    if isinstance(sheet, GridSheet):
        return next((",".join(row.cells) for row in sheet.grid if row.line == number), None)
    if isinstance(sheet, TextSheet):
        line = sheet.text.replace("\r\n", "\n").replace("\r", "\n").split("\n")[number - 1]
        return line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}…"
    return None


def payment_in_words(amount: Decimal) -> str:
    return f"${dollars(abs(amount))} {'underpaid or overcharged' if amount < 0 else 'overpaid or undercharged'}"


def grounds(workspace: Workspace, finding: Finding) -> list[tuple[str, str]]:
    """The facts of a finding, each with its heading."""
    facts = [
        ("About", subject_of(finding)),
        ("Rule", finding["description"]),
        *(("Inputs" * (position == 0), text) for position, text in enumerate(inputs_in_words(finding))),
        ("Worked", worked(finding)),
        ("Expected", plain(finding["expected"])),
        ("Reported", reported_in_words(finding)),
        ("Difference", plain(finding["difference"])),
        ("Tolerance", tolerance_of(finding)),
        ("Dollar impact", dollars(finding["dollar_impact"])),
        ("Our line items", finding["payment_impact"] and payment_in_words(finding["payment_impact"])),
        ("Detail", finding["detail"]),
        ("File", cited(finding["file_name"], finding["source_line"])),
        ("Line", source_line(workspace, finding)),
    ]
    return [(heading, text) for heading, text in facts if text]


def explanation(workspace: Workspace, finding: Finding) -> str:
    status = finding["status"] + ("" if finding["is_latest"] else ", in a version that has been replaced")
    if finding["decided_by"]:
        status += f" (marked by {finding['decided_by']} on {finding['decided_at']:%Y-%m-%d %H:%M} UTC)"
    deadline = (
        f"{finding['estimated_dispute_deadline']}, counted from the {finding['deadline_counted_from']}. "
        "This is an estimate: check it against the tariff."
    )
    facts = [
        *grounds(workspace, finding),
        ("Status", status),
        ("Note", finding["note"]),
        ("Deadline", deadline),
    ]
    title = table([], [[f"{finding['finding_id']}  {finding['column_name']} ({finding['kind']}: {finding['rule']})"]])
    return f"{title}\n\n{table([], [fact for fact in facts if fact[1]])}"
