"""An edit marks the days that it touches, and no others."""

from datetime import date

import polars as pl

from settle_ingest.stale_days import days_within, spans_of_edit
from settle_store.raw_tables import OWN_RECORDS


def records(*rows):
    rows = [(report, date(2025, 6, first), date(2025, 6, last), value) for report, first, last, value in rows]
    return pl.DataFrame(rows, schema=["report", "from_date", "to_date", "value"], orient="row")


def stale_days(before, after):
    june = [(report, 1, date(2025, 6, day), date(2025, 6, day)) for report in "AB" for day in range(1, 31)]
    holdings = pl.DataFrame(june, schema=["report", "customer_id", "settlement_date", "last_date"], orient="row")
    stale = days_within(spans_of_edit(OWN_RECORDS, before, after), holdings)
    return sorted((report, day.day) for report, _, day in stale.rows())


def test_the_days_of_an_edit_are_those_of_the_records_that_came_went_or_changed():
    before = records(("A", 1, 1, 5), ("A", 2, 4, 5), ("A", 9, 9, None), ("A", 20, 20, 5), ("B", 3, 3, 5))
    after = records(("A", 9, 9, None), ("A", 1, 1, 5), ("A", 2, 4, 6), ("A", 3, 3, 1), ("A", 5, 5, 1), ("B", 4, 4, 5))
    assert stale_days(before, before.reverse()) == []
    assert stale_days(before, after) == [("A", 2), ("A", 3), ("A", 4), ("A", 5), ("A", 20), ("B", 3), ("B", 4)]
