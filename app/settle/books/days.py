"""The days and files whose dollars a statement lacks."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby
from operator import itemgetter

from settle.coverage import Record, left_out, of_customer
from settle.missing import series_in_words
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.omissions import days_in_words
from settle_store.summary import COVERAGE

BEGINNING = date(1900, 1, 1)
"""Before any report. Spark misreads `date.min`."""
_END = date(3000, 1, 1)
_MOST = 10
_ABSENT = """
    select periods.report, periods.customer_id, files.subaccount_id, periods.settlement_date, periods.cadence,
        case when firsts.issued > ? or files.has_come then 'later' else periods.status end as reason
    from (select * from mart_report_calendar where {}) as periods
    left join (
        select report, customer_id, settlement_date, cast(min(valid_from) as date) as issued
        from dim_versions group by report, customer_id, settlement_date
    ) as firsts on periods.report = firsts.report and periods.customer_id = firsts.customer_id
        and periods.settlement_date = firsts.settlement_date
    left join mart_expected_files as files
        on periods.report = files.report and periods.customer_id = files.customer_id
            and periods.settlement_date = files.settlement_date and firsts.issued <= ?
            and (not files.has_come or cast(files.first_issued as date) > ?)
    where periods.settlement_date between ? and ?
        and (periods.status in ('missing', 'not_due') or firsts.issued > ? or files.has_come)
    order by 6, 1, 2, 3 nulls first, 4
"""
"""A subaccount is named on a day that has other files."""
_REASONS = {"missing": "Missing", "not_due": "Not due yet", "later": "Issued later"}


def _period(row: Record) -> tuple[date, date]:
    day = row["settlement_date"]
    return day, last_of_month(day) if row["cadence"] == "monthly" else day


def absent_days(
    reader: Reader, first: date, last: date, customer: int | None = None, as_of: date | None = None
) -> Iterator[str]:
    """A sentence for each series that lacks days between the two."""
    known_on = as_of or _END
    sql = _ABSENT.format(of_customer(customer))
    rows = reader.query(sql, known_on, known_on, known_on, first, last, known_on).records()
    for (reason, *series), days in groupby(rows, itemgetter("reason", "report", "customer_id", "subaccount_id")):
        yield f"{_REASONS[reason]}: {series_in_words(*series)}, {days_in_words(map(_period, days), _MOST)}."


def unchecked_files(reader: Reader, first: date, last: date, customer: int | None = None) -> Iterator[str]:
    sql = COVERAGE.format(f"month between ? and ? and {of_customer(customer)}")
    return left_out(reader.query(sql, first, last).records())
