"""What changed since some time, in the words that a run, `settle changes`, notifications and the workbench share."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from settle_store.engines.interface import Reader
from settle_store.errors import counted, with_reason
from settle_store.lists import CASE_ORDER, MISSING_RANGES, WATCHLIST, missing_in_words, warning_period
from settle_store.omissions import days_in_words
from settle_store.workspace import Workspace
from settle_store.workspace.first_seen import LONG_AGO, FirstSeen, rejection_key
from settle_store.workspace.stored_rows import Row

CAUSES = {
    "quantity_effect": "Quantity",
    "rate_effect": "Rate",
    "share_effect": "Ownership share",
    "other_effect": "Other",
}
MOST_LINES = 1000
_DAYS = f"""
    select customer_id, report, operating_date, is_resettlement, is_closed_month, sum(change) as change,
        {", ".join(f"sum({cause}) as {cause}" for cause in CAUSES)}
    from mart_changes where arrived_at >= ? group by 1, 2, 3, 4, 5
"""
_FILES = "select status, count(*) from dim_files where arrived_at >= ? group by 1 order by 1"
_OPEN_CASES = f"""
    select case_id, customer_id, report, cause, open_amount, is_small from mart_cases
    where open_findings > 0 {CASE_ORDER}
"""
_DEADLINES = """
    select case_id, min(estimated_dispute_deadline) from mart_discrepancies
    where is_latest and status = 'open' and estimated_dispute_deadline between ? and ? group by case_id
"""
_REJECTED = """
    select file_name, sha256, reason from dim_files
    where status = 'rejected' or (status = 'unchecked' and needs_attention)
    union all select file_name, sha256, reason from dim_inputs where status = 'rejected' order by file_name
"""


@dataclass(frozen=True)
class Line:
    """One series, case, entry or file of a `Change`."""

    sentence: str
    dollars: Decimal | None = None
    id: str | None = None
    """That of a case or an entry of the watchlist, or a file's name."""
    customer_id: int | None = None
    report: str | None = None
    month: date | None = None


@dataclass(frozen=True)
class Change:
    kind: str
    """closed_month, new_days, resettled, new_cases, new_on_watchlist, deadline, rejected or late."""
    headline: str
    next_step: str
    dollars: Decimal | None
    """Credits are positive."""
    count: int
    """How many lines there are, of which `lines` has the first 1,000."""
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class Changes:
    """Iterating gives each `Change`. Deadlines and late reports are there for as long as they last."""

    since: datetime | None
    """In UTC. None if no file has ever come."""
    files: Mapping[str, int]
    """How many of those that arrived have each status."""
    items: tuple[Change, ...]

    def __iter__(self) -> Iterator[Change]:
        return iter(self.items)


STANDING = ("deadline", "late")
"""The kinds that do not depend on `since`."""


def _total(amounts: Iterable[Decimal | None]) -> Decimal | None:
    known = [amount for amount in amounts if amount is not None]
    return sum(known, Decimal(0)) if known else None


def _change(kind: str, headline: str, next_step: str, lines: Sequence[Line], is_summed: bool = True) -> list[Change]:
    dollars = _total(line.dollars for line in lines) if is_summed else None
    return [Change(kind, headline, next_step, dollars, len(lines), tuple(lines[:MOST_LINES]))] if lines else []


def _causes(days: list[Row]) -> str:
    sums = {words.lower(): _total(day[cause] for day in days) for cause, words in CAUSES.items()}
    sums["days that had no report"] = _total(day["change"] for day in days if not day["is_resettlement"])
    return ", ".join(f"{words} {amount:,.2f}" for words, amount in sums.items() if amount)


def _series(days: list[Row], with_causes: bool) -> list[Line]:
    """One for each month of a customer's report. The latest month is first, and within it the largest."""
    groups: dict[tuple[date, str, int], list[Row]] = {}
    for day in days:
        groups.setdefault((day["operating_date"].replace(day=1), day["report"], day["customer_id"]), []).append(day)
    lines = []
    for (month, report, customer), rows in sorted(groups.items()):
        sentence = f"{report}, customer {customer}, {days_in_words(((row['operating_date'],) * 2 for row in rows), 3)}."
        if with_causes and (causes := _causes(rows)):
            sentence += f" By cause: {causes}."
        lines.append(Line(sentence, _total(row["change"] for row in rows), None, customer, report, month))
    return sorted(lines, key=lambda line: (line.month, abs(line.dollars or 0)), reverse=True)


def _of_dollars(days: list[Row]) -> Iterator[Change]:
    """Each dollar is in one of the three."""
    closed = [day for day in days if day["is_closed_month"]]
    if months := sorted({f"{day['operating_date']:%Y-%m}" for day in closed}):
        headline = f"{counted(len(months), 'closed month')} changed: {', '.join(months)}"
        next_step = (
            "The closed entries stay. See the first open month in `settle journal`, which books this or holds it."
        )
        yield from _change("closed_month", headline, next_step, _series(closed, with_causes=True))
    for kind, noun, is_resettlement in (("new_days", "new day", False), ("resettled", "resettled day", True)):
        found = [day for day in days if day["is_resettlement"] == is_resettlement and not day["is_closed_month"]]
        if lines := _series(found, is_resettlement):
            dates, reports = ({day[name] for day in found} for name in ("operating_date", "report"))
            next_step = (
                f"See each changed line with `settle report --month {lines[0].month:%Y-%m} --out review.xlsx`."
                if is_resettlement
                else f"See the month so far with `settle statement --month {lines[0].month:%Y-%m}`."
            )
            headline = f"{counted(len(dates), noun)}, in {counted(len(reports), 'report')}"
            yield from _change(kind, headline, next_step, lines)


def _of_case(case: Row, before: str = "") -> Line:
    return Line(before + case["cause"], case["open_amount"], case["case_id"], case["customer_id"], case["report"])


def _of_entry(entry: Row, before: str = "") -> Line:
    figures = (entry[name] for name in ("estimated_amount", "watch_id", "customer_id", "report"))
    return Line(before + entry["reason"], *figures)


def _of_cases(cases: list[Row], seen: FirstSeen, since: datetime) -> list[Change]:
    found = [case for case in cases if not case["is_small"] and seen.has_news(case["case_id"], since)]
    new = [_of_case(case) for case in found if seen.is_new(case["case_id"], since)]
    grown = [_of_case(case, "New findings: ") for case in found if not seen.is_new(case["case_id"], since)]
    parts = [
        new and counted(len(new), "new case"),
        grown and f"{counted(len(grown), 'earlier case')} with new findings",
    ]
    if not (lines := new + grown):
        return []
    next_step = f"Read each, starting with `settle explain {lines[0].id}`. Then dispute or accept it."
    return _change("new_cases", ", and ".join(part for part in parts if part), next_step, lines)


def _of_deadlines(cases: list[Row], entries: list[Row], near: Mapping[str, date], days: int) -> list[Change]:
    """A case whose first days are past their deadline may have later ones."""
    first, last = warning_period(days)
    due = [
        (day, _of_case(case, f"By {day}: "))
        for case in cases
        if not case["is_small"] and (day := near.get(case["case_id"]))
    ]
    due += [(day, _of_entry(entry, f"By {day}: ")) for entry in entries if first <= (day := entry["deadline"]) <= last]
    lines = [line for _, line in sorted(due, key=lambda pair: pair[0])]
    headline = f"{counted(len(lines), 'dispute deadline')} within {counted(days, 'day')}"
    next_step = "Dispute each in time, or accept or dismiss it. The dates are estimates."
    return _change("deadline", headline, next_step, lines, is_summed=False)


def _of_rejections(files: list[Row], seen: FirstSeen, since: datetime) -> list[Change]:
    new = (file for file in files if seen.is_new(rejection_key(file), since))
    lines = [Line(with_reason(file["file_name"], file["reason"]), id=file["file_name"]) for file in new]
    next_step = "Correct each or download it again, or withdraw it with `settle forget`."
    return _change("rejected", f"{counted(len(lines), 'file')} rejected or unfit, and in no total", next_step, lines)


def _of_late_reports(ranges: list[Row]) -> list[Change]:
    lines = [
        Line(missing_in_words(run), None, None, run["customer_id"], run["report"], run["first_date"].replace(day=1))
        for run in sorted(ranges, key=lambda run: run["last_date"], reverse=True)
    ]
    late = sum(run["reports"] for run in ranges if not run["has_stopped"])
    stopped = sum(run["has_stopped"] for run in ranges)
    parts = [counted(late, "late report") if late else "", f"{stopped:,} stopped series" if stopped else ""]
    next_step = "Download what is missing into the drop folder, and run `settle run`."
    return _change("late", " and ".join(filter(None, parts)), next_step, lines)


def rejected_files(reader: Reader, notices: Iterable[Row]) -> list[Row]:
    """`notices` are those of the user's report files and models, which the warehouse does not list."""
    return [*reader.query(_REJECTED).records(), *(notice for notice in notices if notice["status"] == "rejected")]


def changes_from(
    reader: Reader,
    since: datetime | None,
    seen: FirstSeen,
    *,
    cases: list[Row],
    near: Mapping[str, date],
    entries: list[Row],
    rejected: list[Row],
    missing: list[Row],
    warning_days: int,
) -> Changes:
    """For a run, which has read the open cases and entries, their deadlines, and the rejected and missing files."""
    start = since or LONG_AGO
    files = {row[0]: row[1] for row in reader.query(_FILES, start).rows}
    new_entries = [_of_entry(entry) for entry in entries if seen.is_new(entry["watch_id"], start)]
    items = (
        *_of_dollars(reader.query(_DAYS, start).records() if files else []),
        *_of_cases(cases, seen, start),
        *_change(
            "new_on_watchlist",
            f"{len(new_entries):,} new on the watchlist, with estimated dollars",
            "Ask the meter reader. If the figure is right, run `settle dismiss ID`.",
            new_entries,
        ),
        *_of_deadlines(cases, entries, near, warning_days),
        *_of_rejections(rejected, seen, start),
        *_of_late_reports(missing),
    )
    return Changes(since, files, items)


def read_changes(workspace: Workspace, reader: Reader, since: datetime | None, notices: Iterable[Row]) -> Changes:
    """With no time given, it is the start of the last run that had new files."""
    seen, days = FirstSeen.read(workspace), workspace.settings.deadline_warning_days
    ((last_arrival,),) = reader.query("select max(arrived_at) from dim_files").rows
    return changes_from(
        reader,
        since or seen.last_files_from or last_arrival,
        seen,
        cases=reader.query(_OPEN_CASES).records(),
        near={row[0]: row[1] for row in reader.query(_DEADLINES, *warning_period(days)).rows},
        entries=reader.query(WATCHLIST.format("status = 'open'")).records(),
        rejected=rejected_files(reader, notices),
        missing=reader.query(MISSING_RANGES.format("true")).records(),
        warning_days=days,
    )
