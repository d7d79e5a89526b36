"""The evidence for a dispute: a cover note, a workbook that recomputes each figure, and the original files."""

import tempfile
import zipfile
from decimal import Decimal
from operator import itemgetter
from pathlib import Path, PurePosixPath

from settle.explain import grounds, payment_in_words, source_lines
from settle.findings import Finding, inputs_of, rule_in_words, subject_of
from settle.spreadsheet import Formula, open_book
from settle.terminal import counted, dollars, printable, table
from settle_catalog.formula.text import with_inputs
from settle_ingest.errors import SettleError
from settle_ingest.reading.clock import utc_now
from settle_ingest.workspace import Workspace
from settle_ingest.workspace.archive import Archive, sha256_of

_ISO_NAMES = {"ISONE": "ISO New England", "PJM": "PJM"}
_COLUMNS = (
    *("finding_id", "column", "reported", "expected", "difference", "tolerance", "line_item_impact"),
    *("about", "rule", "file", "line", "sha256"),
)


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


def _packed_names(findings: list[Finding]) -> dict[str, str]:
    """Each original's path in the pack, by its hash."""
    names: dict[str, str] = {}
    for finding in findings:
        dropped = (
            finding["file_name"].removesuffix(f"/{finding['member']}") if finding["member"] else finding["file_name"]
        )
        name = printable(PurePosixPath(dropped).name).replace("\\", "_")
        taken = f"files/{name}" in names.values()
        names.setdefault(finding["sha256"], f"files/{finding['sha256'][:12]}/{name}" if taken else f"files/{name}")
    return names


def _cover_note(archive: Archive, findings: list[Finding], names: dict[str, str]) -> str:
    customers = sorted({f"{finding['customer_name'] or 'Customer'} ({finding['customer_id']})" for finding in findings})
    deadline = min(finding["estimated_dispute_deadline"] for finding in findings)
    heading = [
        ("To", " and ".join(sorted({_ISO_NAMES[finding["iso"]] for finding in findings}))),
        ("From", "; ".join(customers)),
        ("Date", utc_now().date()),
        ("Amount", amount_in_words(findings)),
        ("Estimated deadline", f"{deadline}. This is an estimate, to be checked against the tariff."),
    ]
    parts = [
        "Request to review settlement figures",
        table([], heading),
        f"We ask you to review the {counted(len(findings), 'figure')} below. Differences are reported less expected, "
        "and credits are positive.\nrecomputation.xlsx works each one "
        "from its inputs. The files are as we received them.",
        "Grounds",
    ]
    quoted_lines = source_lines(archive, findings)
    for number, finding in enumerate(findings, 1):
        title = printable(f"{number}. {finding['column_name']} ({finding['finding_id']})")
        parts.append(f"{title}\n{table([], grounds(finding, quoted_lines), indent='   ')}")
    parts.append("Files")
    for sha256, name in names.items():
        lines = sorted({finding["source_line"] for finding in findings if finding["sha256"] == sha256} - {None})
        parts.append(f"{name}\n   SHA-256  {sha256}\n   Lines    {', '.join(map(str, lines)) or 'none'}")
    return "\n\n".join(parts) + "\n"


def _write_workbook(path: Path, findings: list[Finding], names: dict[str, str]) -> None:
    figures: list[tuple[object, ...]] = []
    inputs: list[tuple[object, ...]] = []
    for row, finding in enumerate(findings, 2):
        cells = {}
        for name, value in inputs_of(finding).items():
            inputs.append((finding["finding_id"], name, value))
            cells[name] = f"Inputs!C{len(inputs) + 1}"
        expected = difference = None
        if finding["formula"]:
            expected = Formula(with_inputs(finding["formula"], cells.__getitem__), finding["expected"])
            difference = Formula(f"C{row}-D{row}", finding["difference"])
        figures.append(
            (
                *(finding["finding_id"], finding["column_name"], finding["reported"], expected, difference),
                *(finding["tolerance"], finding["payment_impact"], subject_of(finding)),
                " ".join(filter(None, [rule_in_words(finding), finding["detail"]])),
                *(
                    "/".join(filter(None, [names[finding["sha256"]], finding["member"]])),
                    finding["source_line"],
                ),
                finding["sha256"],
            )
        )
    with open_book(path, path.parent) as book:
        book.add_table("Findings", _COLUMNS, figures)
        book.add_table("Inputs", ("finding_id", "input", "value"), inputs)


def write_pack(workspace: Workspace, findings: list[Finding], path: Path) -> None:
    archive, names = Archive(workspace.archive), _packed_names(findings)
    with (
        tempfile.TemporaryDirectory(dir=workspace.private) as scratch,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as pack,
    ):
        pack.writestr("cover-note.txt", _cover_note(archive, findings, names))
        _write_workbook(workbook := Path(scratch, "recomputation.xlsx"), findings, names)
        pack.write(workbook, workbook.name)
        for sha256, name in names.items():
            original = archive.path(sha256)
            if not original.exists() or sha256_of(original) != sha256:
                raise SettleError(f"The archive's copy of {name} is missing or changed. Restore {original}.")
            pack.write(original, name)
        pack.writestr("SHA256SUMS", "".join(f"{sha256}  {name}\n" for sha256, name in names.items()))
