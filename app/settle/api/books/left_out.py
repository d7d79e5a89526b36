"""What the totals of some days leave out."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby
from operator import itemgetter

from settle.api.coverage import of_customer, read_coverage, unchecked
from settle.api.missing import HOW_TO_FILL, series_in_words
from settle_store.clock import last_of_month
from settle_store.engines.interface import Reader
from settle_store.errors import counted
from settle_store.omissions import Caution, days_in_words, read_omissions
from settle_store.open_items import BEGINNING, END

_MOST_RUNS_OF_DAYS = 10
_TOUCHES = "coalesce(to_date >= ?, true) and coalesce(from_date <= ?, true)"
KNOWN_ON = "cast(valid_from as date) <= ? and coalesce(cast(valid_to as date) > ?, true)"
"""A condition for SQL: the versions that were the latest at the end of a day, which is given twice."""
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
_ARRIVED_LATER = """
    select report, customer_id, count(*) from dim_versions inner join dim_arrivals using (version_id)
    where last_date >= ? and settlement_date <= ? and cast(arrived_at as date) > ? and {} group by 1, 2 order by 1, 2
"""
_REASONS = {
    "missing": ("missing", "Missing", HOW_TO_FILL),
    "not_due": ("not_due", "Not due yet", "Load them once the ISO has issued them."),
    "later": ("issued_later", "Issued later", "Ask as of a later day to include them."),
}


def absent_days(
    reader: Reader, first: date, last: date, customer: int | None = None, as_of: date | None = None
) -> Iterator[Caution]:
    """One for each series that lacks days between the two."""
    known_on = as_of or END
    sql = _ABSENT.format(of_customer(customer))
    rows = reader.query(sql, known_on, known_on, known_on, first, last, known_on).records()
    for (reason, *series), days in groupby(rows, itemgetter("reason", "report", "customer_id", "subaccount_id")):
        starts = map(itemgetter("settlement_date", "cadence"), days)
        periods = ((day, last_of_month(day) if cadence == "monthly" else day) for day, cadence in starts)
        subject = f"{series_in_words(*series)}, {days_in_words(periods, _MOST_RUNS_OF_DAYS)}"
        kind, words, next_step = _REASONS[reason]
        yield Caution(kind, subject, f"{words}: {subject}.", next_step, is_routine=True)


def unchecked_files(reader: Reader, first: date, last: date, customer: int | None = None) -> Iterator[Caution]:
    return unchecked(read_coverage(reader, f"month between ? and ? and {of_customer(customer)}", first, last))


def left_out_of_totals(
    reader: Reader, first: date, last: date, customer: int | None = None, as_of: date | None = None
) -> list[Caution]:
    """Undeclared columns of dollars, superseded days, and days that a download has no rows for."""
    condition = f"{_TOUCHES} and {of_customer(customer)}"
    if as_of:
        return read_omissions(reader, f"{condition} and {KNOWN_ON}", first, last, as_of, as_of)
    return read_omissions(reader, f"{condition} and is_latest", first, last)


def left_out_of_books(reader: Reader, first_open: date, last: date, customer: int | None) -> list[Caution]:
    """The first open month takes any change to a closed one, so it also lacks what is left out of those."""
    condition = f"{_TOUCHES} and is_latest and (kind <> 'no_rows' or from_date >= ?)"
    # A rejected file whose customer cannot be read may be this one's.
    condition += f" and (customer_id is null or {of_customer(customer)})"
    return read_omissions(reader, condition, BEGINNING, last, first_open)


def left_out_of_statement(
    reader: Reader, first: date, last: date, customer: int | None, as_of: date | None = None
) -> tuple[Caution, ...]:
    return (
        *absent_days(reader, first, last, customer, as_of),
        *left_out_of_totals(reader, first, last, customer, as_of),
        *unchecked_files(reader, first, last, customer),
    )


def arrived_later(reader: Reader, first: date, last: date, customer: int | None, known_on: date) -> Iterator[Caution]:
    sql = _ARRIVED_LATER.format(of_customer(customer))
    for report, customer_id, count in reader.query(sql, first, last, known_on).rows:
        subject = f"{series_in_words(report, customer_id, None)}, {counted(count, 'version')}"
        next_step = "Ask for a later day to include them."
        yield Caution("arrived_later", subject, f"Arrived later: {subject}.", next_step, is_routine=True)
