"""A dispute's workbook. Its formulas are live, from each input to the schedule's total."""

from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal
from itertools import chain, groupby
from operator import attrgetter
from pathlib import Path

from settle.api.findings import Finding
from settle.api.records import cells_of
from settle.documents.dispute.enclosures import Enclosure
from settle.documents.dispute.evidence import Evidence
from settle.documents.spreadsheet import Formula, open_book
from settle.wording.cases import parts_in_words
from settle.wording.findings import inputs_of, rule_in_words, subject_of
from settle_catalog.formula.text import with_inputs

_COLUMNS = (
    *("finding_id", "column", "reported", "expected", "difference", "tolerance", "line_item_impact"),
    *("about", "rule", "file", "line", "sha256"),
)
_PER_UNIT = "per_unit_of_difference"


def _rounded(amount: Decimal, places: int) -> Decimal:
    return amount.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def _per_unit(finding: Finding, unrounded: float | None) -> Decimal | None:
    """What one unit of the difference is worth in our line items. A flag or a name has no unit."""
    payment, difference = finding.payment_impact, finding.difference
    if not (payment and difference and finding.formula):
        return None
    worth = Decimal(f"{(unrounded or 0) / float(difference):.12g}")
    # A record of an amount is worth only what the row's other findings leave.
    return worth if _rounded(_rounded(worth * difference, 6), 2) == payment else Decimal(f"{payment / difference:.12g}")


def _schedule(findings: list[Finding]) -> Iterator[tuple[object, ...]]:
    """A line for each case and day, which sums its own run of rows."""
    row, total, lines = 2, Decimal(0), 0
    for (case_id, day), group in groupby(findings, key=attrgetter("case_id", "operating_date")):
        amounts = [finding.payment_impact or Decimal(0) for finding in group]
        amount = sum(amounts, Decimal(0))
        yield day, case_id, len(amounts), Formula(f"SUM(Findings!G{row}:G{row + len(amounts) - 1})", amount)
        row, total, lines = row + len(amounts), total + amount, lines + 1
    yield "Total", None, len(findings), Formula(f"ROUND(SUM(D2:D{lines + 1}), 2)", total)


def write_workbook(path: Path, evidence: Evidence, enclosures: dict[int, Enclosure]) -> None:
    figures: list[tuple[object, ...]] = []
    inputs: list[tuple[object, ...]] = []
    for row, finding in enumerate(evidence.findings, 2):
        cells = {}
        for name, value in inputs_of(finding).items():
            inputs.append((finding.finding_id, name, value))
            cells[name] = f"Inputs!C{len(inputs) + 1}"
        expected = difference = None
        if finding.formula:
            expected = Formula(with_inputs(finding.formula, cells.__getitem__), finding.expected)
            difference = Formula(f"C{row}-D{row}", finding.difference)
        impact: Decimal | Formula | None = finding.payment_impact
        if per_unit := _per_unit(finding, evidence.unrounded.get(finding.finding_id)) if evidence.cases else None:
            impact = Formula(f"ROUND(ROUND(E{row}*M{row}, 6), 2)", finding.payment_impact)
        file = enclosures[finding.file_id]
        figures.append(
            (
                *(finding.finding_id, finding.column_name, finding.reported, expected, difference),
                *(finding.tolerance, impact, subject_of(finding)),
                " ".join(filter(None, [rule_in_words(finding), finding.detail])),
                *(file.name, file.line_of(finding)[0], file.sha256),
                *([per_unit] if evidence.cases else []),
                finding.source_line,
            )
        )
    with open_book(path, path.parent) as book:
        if evidence.cases:
            book.add_table("Schedule", ("day", "our_reference", "figures", "amount"), _schedule(evidence.findings))
        book.add_table("Findings", (*_COLUMNS, *([_PER_UNIT] if evidence.cases else []), "line_as_received"), figures)
        if any(parts_in_words(case, evidence.parts[case.case_id]) for case in evidence.cases):
            parts = map(cells_of, chain.from_iterable(evidence.parts.values()))
            book.add_table("Parts", ("our_reference", "report", "line_item", "amount", "is_estimate"), parts)
        book.add_table("Inputs", ("finding_id", "input", "value"), inputs)
        files = dict.fromkeys((file.name, file.origin, file.sha256) for file in enclosures.values())
        book.add_table("Files", ("file", "source", "sha256"), files)
