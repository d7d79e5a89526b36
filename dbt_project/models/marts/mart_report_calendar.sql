with arrivals as (
    select
        report,
        customer_id,
        settlement_date,
        settlement_number,
        is_latest and not is_checked as is_unchecked
    from {{ ref('dim_versions') }}
    where is_checked or is_latest
    union all
    -- A download that states its range has come for each day in it, with rows or without.
    select
        report,
        customer_id,
        settlement_date,
        0 as settlement_number,
        false as is_unchecked
    from {{ ref('int_download_days') }}
    where dates_line is not null
),

received as (
    select
        report,
        customer_id,
        settlement_date,
        max(settlement_number) as versions,
        bool_or(is_unchecked) as is_unchecked
    from arrivals
    group by report, customer_id, settlement_date
),

accounts as (
    select
        received.report,
        received.customer_id,
        min(received.settlement_date) as first_date,
        min(ended.last_date) as last_date
    from received
    left join {{ ref('stg_ended_accounts') }} as ended
        on received.customer_id = ended.customer_id and coalesce(received.report = ended.report, true)
    group by received.report, received.customer_id
),

periods as (
    select
        accounts.report,
        accounts.customer_id,
        days.calendar_date as settlement_date,
        {{ add_days(
            "case when reports.cadence = 'monthly' then last_day(days.calendar_date) else days.calendar_date end",
            'reports.lag_days'
        ) }} as due_date,
        reports.today,
        days.calendar_date <= least(reports.today, reports.last_date, accounts.last_date)
        and reports.cadence <> 'none' as is_expected
    from accounts
    inner join {{ ref('stg_reports') }} as reports on accounts.report = reports.report
    inner join {{ ref('int_calendar') }} as days on accounts.first_date <= days.calendar_date
    where reports.cadence <> 'monthly' or day(days.calendar_date) = 1
)

select
    periods.report,
    periods.customer_id,
    periods.settlement_date,
    case
        when received.is_unchecked then 'unchecked'
        when received.versions > 1 then 'resettled'
        when received.versions is not null then 'received'
        when periods.due_date <= periods.today then 'missing'
        else 'not_due'
    end as status,
    coalesce(received.versions, 0) as versions,
    periods.due_date
from periods
left join received
    on
        periods.report = received.report
        and periods.customer_id = received.customer_id
        and periods.settlement_date = received.settlement_date
where periods.is_expected or received.versions is not null
