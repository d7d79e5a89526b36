"""The watchlist in words."""

from settle.api.watchlist import WatchEntry
from settle.wording.cases import deadline_in_words, period

WHAT_TO_DO = (
    "Ask the meter reader. If the figure is wrong, put the right one in inputs/own_records/, which makes a case. "
    "If it is right, run `settle dismiss ID`."
)


def period_of(entry: WatchEntry) -> str:
    return period(entry.from_date, entry.to_date)


def deadline_of(entry: WatchEntry) -> str:
    return deadline_in_words(entry.deadline)


def status_of(entry: WatchEntry) -> str:
    return f"in case {entry.case_id}" if entry.case_id else entry.status
