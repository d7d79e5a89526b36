"""The lists that a run's summary and the API both read from the marts, and their order."""

from datetime import date, timedelta

from settle_store.clock import eastern_today
from settle_store.workspace.stored_rows import Row

LARGEST_FINDING_FIRST = "-coalesce(abs(dollar_impact), -1), operating_date, file_name, source_line, column_name, rule"
CASE_ORDER = """
    order by open_findings = 0, status <> 'disputed', coalesce(abs(amount), -1) desc, from_date, case_id
"""
"""Those that need a decision come first, and then those that wait for the ISO."""
WATCHLIST = "select * from mart_watchlist where {} order by coalesce(abs(estimated_amount), -1) desc, watch_id"
"""To be filled with a condition."""
COVERAGE = """
    select report, sum(amount) as amount, sum(recomputed) as recomputed, sum(only_loaded) as only_loaded,
        cast(sum(unchecked_files) as bigint) as unchecked_files,
        cast(sum(partly_unchecked_files) as bigint) as partly_unchecked_files,
        cast(sum(files_without_line_items) as bigint) as files_without_line_items,
        sum(price_checked) as price_checked, sum(record_checked) as record_checked, bool_or(is_linked) as is_linked
    from mart_coverage where {} group by report order by report
"""
"""To be filled with a condition on the month."""
MISSING_RANGES = """
    select report, customer_id, min(settlement_date) as first_date, max(settlement_date) as last_date,
        count(*) as reports, has_stopped, subaccount_id
    from (
        select absent.*, periods.place - row_number() over (
            partition by absent.report, absent.customer_id, absent.subaccount_id order by absent.settlement_date
        ) as run
        from mart_missing_reports as absent
        inner join (
            select report, customer_id, settlement_date,
                row_number() over (partition by report, customer_id order by settlement_date) as place
            from mart_report_calendar
        ) as periods on absent.report = periods.report and absent.customer_id = periods.customer_id
            and absent.settlement_date = periods.settlement_date
    ) as numbered
    where {}
    group by report, customer_id, subaccount_id, has_stopped, case when not has_stopped then run end
    order by has_stopped, report, customer_id, subaccount_id nulls first, first_date
"""
"""Likewise, on the settlement date. A run of missing reports with none after it is a series that has stopped."""


def warning_period(days: int) -> tuple[date, date]:
    """The first and the last deadline that count as near."""
    today = eastern_today()
    return today, today + timedelta(days)


def missing_in_words(run: Row) -> str:
    """Given a row of `MISSING_RANGES`."""
    series, first, last = f"{run['report']} for customer {run['customer_id']}", run["first_date"], run["last_date"]
    if run["subaccount_id"]:
        series += f", subaccount {run['subaccount_id']},"
    if run["has_stopped"]:
        return f"{series} has stopped, and is missing from {first} on."
    if first == last:
        return f"{series} is missing for {first}. Download it."
    return f"{series} is missing for {first} to {last}. Download those {run['reports']:,} reports."
