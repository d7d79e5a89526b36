"""Runs of days, and those whose dollars a statement lacks."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from itertools import groupby

from settle.coverage import Record, left_out, of_customer, records_if_built
from settle_ingest.engines.interface import Reader
from settle_ingest.errors import some_of
from settle_ingest.reading.clock import last_of_month
from settle_orchestration.summary import COVERAGE

BEGINNING = date(1900, 1, 1)
"""Before any report. Spark misreads `date.min`."""
_END = date(3000, 1, 1)
_MOST = 10
_ABSENT = """
    select periods.report, periods.customer_id, periods.settlement_date, reports.cadence,
        case when periods.status in ('missing', 'not_due') then periods.status else 'later' end as reason
    from (select * from mart_report_calendar where {}) as periods
    inner join stg_reports as reports on periods.report = reports.report
    left join (
        select report, customer_id, settlement_date, cast(min(valid_from) as date) as issued
        from dim_versions group by report, customer_id, settlement_date
    ) as firsts on periods.report = firsts.report and periods.customer_id = firsts.customer_id
        and periods.settlement_date = firsts.settlement_date
    where periods.settlement_date between ? and ? and (periods.status in ('missing', 'not_due') or firsts.issued > ?)
    order by 5, 1, 2, 3
"""
_REASONS = {"missing": "Missing", "not_due": "Not due yet", "later": "Issued later"}


def runs(periods: Iterable[tuple[date, date]]) -> list[tuple[date, date]]:
    """Periods in order, with those that touch joined."""
    joined: list[tuple[date, date]] = []
    for first, last in periods:
        if joined and joined[-1][1] + timedelta(1) == first:
            first = joined.pop()[0]
        joined.append((first, last))
    return joined


def _period(row: Record) -> tuple[date, date]:
    day = row["settlement_date"]
    return day, last_of_month(day) if row["cadence"] == "monthly" else day


def absent_days(
    reader: Reader, first: date, last: date, customer: int | None = None, as_of: date | None = None
) -> Iterator[str]:
    """A sentence for each series that lacks days between the two."""
    rows = reader.query(_ABSENT.format(of_customer(customer)), first, last, as_of or _END).records()
    for (reason, report, whose), days in groupby(rows, lambda it: (it["reason"], it["report"], it["customer_id"])):
        spans = [f"{start}" + (f" to {end}" if end > start else "") for start, end in runs(map(_period, days))]
        yield f"{_REASONS[reason]}: {report}, customer {whose}, {some_of(spans, _MOST)}."


def unchecked_files(reader: Reader, first: date, last: date, customer: int | None = None) -> Iterator[str]:
    sql = COVERAGE.format(f"month between ? and ? and {of_customer(customer)}")
    return left_out(records_if_built(reader, sql, first, last))
