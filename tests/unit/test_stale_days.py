"""An edit marks the days that it touches, and no others."""

from datetime import date, datetime

import polars as pl

from settle_ingest.stale_days import days_within, spans_of_edit, spans_of_ended_waits, with_families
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


def test_a_stale_day_is_stale_in_the_linked_reports_that_have_files():
    days = pl.DataFrame({"report": ["A", "D"], "customer_id": [1, 2], "settlement_date": [date(2025, 6, 1)] * 2})
    stale = with_families(days, dict.fromkeys("ABC", "A"), held="ABD")
    assert sorted(row[:2] for row in stale.rows()) == [("A", 1), ("B", 1), ("D", 2)]


def test_a_day_is_stale_in_the_run_in_which_its_wait_for_a_partner_ends():
    day = date(2025, 6, 1)
    file = {"report": "A", "customer_id": 1, "settlement_date": day, "last_date": day}
    files = pl.DataFrame([file | {"arrived_at": datetime(2025, 6, 4, 9)}])

    def on(today):
        return pl.DataFrame([{"report": "A", "family": "A", "wait_days": 7, "today": date(2025, 6, today)}])

    runs = [(4, 10), (10, 11), (4, 20), (11, 12)]
    assert [len(spans_of_ended_waits(files, on(before), on(now))) for before, now in runs] == [0, 1, 1, 0]
