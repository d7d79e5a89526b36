"""Cautions, and the rows of `mart_left_out` as cautions. The API, a run's summary and the Dagster UI share them."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from datetime import date, timedelta
from decimal import Decimal

from settle_store.engines.interface import Reader
from settle_store.errors import printable, some_of

_MOST_RUNS = 31
_SECTION_DOUBTS = {
    "line_items": "",
    "subaccounts": " That section is by subaccount, so it may split dollars of another column.",
    "no_line_items": " That section has no line items, so these may be the pool's dollars, or the detail of others.",
    "undeclared": " These may be the pool's dollars, or the detail of others.",
}
_WHY_NOT_COUNTED = {
    "rejected": ("is rejected", "Drop a good copy of that file, or withdraw it with `settle forget`."),
    "clash": ("is the same version with other values", "Run `settle forget` on the one that is wrong."),
    "unchecked": ("does not fit its report file", "Mend the report file, or drop a copy that fits it."),
    "one_subaccount": (
        "is for one subaccount, and so cannot replace the customer's whole file",
        "Download the customer's whole file again. If it lacks the subaccount, withdraw it with `settle forget`.",
    ),
}


@dataclass(frozen=True)
class Caution:
    """Something that a reader of a total, a journal, a review or a dispute's pack should know."""

    kind: str
    """One word for a program to tell it by, such as missing, superseded or untied."""
    subject: str
    """What it is about, in a few words."""
    sentence: str
    next_step: str
    dollars: Decimal | None = None
    """The dollars that are at stake, where they are known. Credits are positive."""
    is_routine: bool = False
    """Whether the next step is plain enough for a line of text to leave it out."""

    def __str__(self) -> str:
        return self.sentence if self.is_routine else f"{self.sentence} {self.next_step}"


@dataclass(frozen=True)
class _Row:
    kind: str
    report: str
    customer_id: int | None
    subaccount_id: str | None
    from_date: date
    to_date: date
    file_name: str
    reason: str
    section_title: str | None
    column_name: str | None
    amount: Decimal
    unreadable_cells: int
    counted_file_name: str
    counted_amount: Decimal

    @property
    def group(self) -> tuple[object, ...]:
        """What the rows of one sentence share."""
        own_file = self.file_name if self.kind in ("superseded", "unplaced") else None
        return self.kind, self.report, self.customer_id, self.reason, self.section_title, self.column_name, own_file


def runs(periods: Iterable[tuple[date, date]]) -> list[tuple[date, date]]:
    """Periods in order, with those that touch joined."""
    joined: list[tuple[date, date]] = []
    for first, last in periods:
        if joined and joined[-1][1] + timedelta(1) == first:
            first = joined.pop()[0]
        joined.append((first, last))
    return joined


def days_in_words(periods: Iterable[tuple[date, date]], most: int = _MOST_RUNS) -> str:
    joined = runs(sorted(set(periods)))
    return some_of([f"{first} to {last}" if last > first else str(first) for first, last in joined], most)


def _place(rows: list[_Row]) -> str:
    days = days_in_words((row.from_date, row.to_date) for row in rows)
    return f"{rows[0].report}, customer {rows[0].customer_id}, {days}"


def _files(names: Iterable[str]) -> str:
    return some_of(list(dict.fromkeys(names)), 3)


def _unknown_column(rows: list[_Row]) -> Caution:
    first, amount = rows[0], sum((row.amount for row in rows), Decimal(0))
    section = f"the {first.section_title} section" if first.section_title else "a section that is not declared"
    unreadable = sum(row.unreadable_cells for row in rows)
    cells = "1 cell that is not a number" if unreadable == 1 else f"{unreadable:,} cells that are not numbers"
    sentence = (
        f'Left out: {_place(rows)}. The column "{first.column_name}" of {section} is in no total. '
        f"It sums to {amount:,.2f} dollars{f', and has {cells},' if unreadable else ''} "
        f"in {_files(row.file_name for row in rows)}.{_SECTION_DOUBTS[first.reason]}"
    )
    next_step = f"Declare it in the report file of {first.report}, with a line_item if the dollars are yours."
    return Caution("unknown_column", _place(rows), printable(sentence), next_step, amount)


def _superseded(rows: list[_Row]) -> Caution:
    why, next_step = _WHY_NOT_COUNTED[rows[0].reason]
    verdict = "Perhaps superseded" if rows[0].reason == "clash" else "Superseded"
    counted = sum((row.counted_amount for row in rows), Decimal(0))
    sentence = (
        f"{verdict}: {_place(rows)}, by {rows[0].file_name}, which {why}. "
        f"The totals still have the {counted:,.2f} dollars "
        f"of {_files(row.counted_file_name for row in rows)}."
    )
    return Caution("superseded", _place(rows), printable(sentence), next_step, counted)


def _no_rows(rows: list[_Row]) -> Caution:
    days = "1 day" if len(rows) == 1 else f"{len(rows):,} days"
    sentence = (
        f"No rows: {_place(rows)}. Nothing is counted or accrued for {days} "
        f"in the range of {_files(row.file_name for row in rows)}."
    )
    next_step = "If dollars are due for those days, download them again once PJM has billed them."
    return Caution("no_rows", _place(rows), printable(sentence), next_step)


def _unplaced(rows: list[_Row]) -> Caution:
    sentence = (
        f"Perhaps superseded: {rows[0].report}, by {rows[0].file_name}, which is rejected. "
        "Its customer or its days cannot be read."
    )
    return Caution("unplaced", rows[0].report, printable(sentence), _WHY_NOT_COUNTED["rejected"][1])


def _opposite_signs(rows: list[_Row]) -> Caution:
    sentence = (
        f"Not compared: {_place(rows)}. The signs of {rows[0].column_name} in {rows[0].reason} are opposite to the "
        "report's, in which load is negative."
    )
    next_step = 'Add a column "sign" that says "reversed", or "as reported" if the report\'s sign is what is wrong.'
    return Caution("opposite_signs", _place(rows), printable(sentence), next_step)


def _detail_alone(rows: list[_Row]) -> Caution:
    sentence = f"Left out: {_place(rows)}. Its dollars are the detail of {rows[0].reason}, which is not loaded."
    return Caution("detail_alone", _place(rows), printable(sentence), f"Download {rows[0].reason} for those days.")


def _counted_twice(rows: list[_Row]) -> Caution:
    first, amount = rows[0], sum((row.amount for row in rows), Decimal(0))
    what = f'The line item "{first.column_name}"' if first.column_name else "Its total"
    sentence = f"Perhaps counted twice: {_place(rows)}. {what} has {amount:,.2f} dollars that {first.reason} has too."
    next_step = f"If they are the same dollars, put `detail_of: {first.reason}` in the report file of {first.report}."
    return Caution("counted_twice", _place(rows), printable(sentence), next_step, amount)


OMISSIONS: dict[str, Callable[[list[_Row]], Caution]] = {
    "superseded": _superseded,
    "unknown_column": _unknown_column,
    "unplaced": _unplaced,
    "no_rows": _no_rows,
    "counted_twice": _counted_twice,
    "detail_alone": _detail_alone,
    "opposite_signs": _opposite_signs,
}
"""Each kind of row in `mart_left_out`, in the order in which they are shown."""


def read_omissions(reader: Reader, condition: str = "is_latest", *parameters: object) -> list[Caution]:
    """Of the rows of `mart_left_out` that meet a condition in SQL."""
    sql = f"""
        select {", ".join(field.name for field in fields(_Row))} from mart_left_out where {condition}
        order by report, customer_id nulls last, from_date nulls last, file_name, source_line, column_name,
            counted_file_name
    """
    groups: dict[tuple[object, ...], list[_Row]] = defaultdict(list)
    for values in reader.query(sql, *parameters).rows:
        row = _Row(*values)
        groups[row.group].append(row)
    return [
        as_caution(rows) for kind, as_caution in OMISSIONS.items() for rows in groups.values() if rows[0].kind == kind
    ]
