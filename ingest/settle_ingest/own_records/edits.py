"""Which days an edit to the own records touches, so that no other day is judged again."""

from datetime import timedelta

import polars as pl

_MOST_SPANS = 200


def edited_spans(before: pl.DataFrame, after: pl.DataFrame) -> list[list[str]] | None:
    """A report, a first day and a last day for each run of records that came, went or changed. None if too many."""
    sides = pl.concat([before.with_columns(side=1), after.with_columns(side=-1)])
    edited = sides.group_by(before.columns).agg(pl.col("side").sum()).filter(pl.col("side") != 0)
    spans: list[list[str]] = []
    for report, first, last in sorted(edited.select("report", "from_date", "to_date").unique().rows()):
        if spans and spans[-1][0] == report and str(first - timedelta(1)) <= spans[-1][2]:
            spans[-1][2] = max(spans[-1][2], str(last))
        else:
            spans.append([report, str(first), str(last)])
    return spans if len(spans) <= _MOST_SPANS else None
