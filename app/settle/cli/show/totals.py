"""The parts that a run's summary and the status share."""

from collections.abc import Mapping, Sequence

from settle.api.coverage import Coverage, total_of
from settle.wording import dollars, table

_STATUSES = ("loaded", "unchecked", "duplicate", "rejected", "skipped", "forgotten")
_OUTSIDE = {"price_checked": "against prices", "record_checked": "against records"}


def by_status(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{counts[status]:,} {status}" for status in _STATUSES if counts.get(status))


def dollars_table(coverage: Sequence[Coverage]) -> str:
    figures = {"amount": "net", "recomputed": "recomputed", "only_loaded": "only loaded"}
    figures |= {name: words for name, words in _OUTSIDE.items() if any(getattr(row, name) for row in coverage)}
    rows = [(row.report, *(dollars(getattr(row, name)) for name in figures)) for row in coverage if row.has_dollars]
    rows.append(("Total", *(dollars(total_of(coverage, name)) for name in figures)))
    return table(["report", *figures.values()], rows, right=range(1, 1 + len(figures)), indent="  ")
