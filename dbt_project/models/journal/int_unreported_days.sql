{#- A month with no reported day takes the average of an earlier one, up to so many months old. -#}
{%- set oldest_basis = 3 -%}

with reported as (select * from {{ ref('int_reported_days') }}),

expected as (
    select
        periods.report,
        periods.customer_id,
        {{ add_days('periods.settlement_date', 'offsets.n') }} as operating_date,
        reports.today
    from {{ ref('mart_report_calendar') }} as periods
    inner join {{ ref('stg_reports') }} as reports on periods.report = reports.report
    cross join range(31) as offsets (n)
    where
        periods.status in ('missing', 'not_due', 'unchecked')
        and reports.has_line_items
        and reports.cadence <> 'none'
        and coalesce(reports.last_date >= reports.today, true)
        and offsets.n < case when reports.cadence = 'monthly' then day(last_day(periods.settlement_date)) else 1 end
),

unreported as (
    select
        expected.report,
        expected.customer_id,
        {{ month_of('expected.operating_date') }} as month,
        count(*) as day_count
    from expected
    left join reported
        on
            expected.report = reported.report
            and expected.customer_id = reported.customer_id
            and expected.operating_date = reported.operating_date
    where
        reported.report is null
        and expected.operating_date <= expected.today
        and not exists (
            select 1 from {{ ref('stg_ended_accounts') }} as ended
            where
                ended.customer_id = expected.customer_id
                and coalesce(ended.report = expected.report, true)
                and ended.last_date < expected.operating_date
        )
    group by all
),

bases as (
    select
        report,
        customer_id,
        month,
        count(*) as day_count
    from reported
    group by report, customer_id, month
)

select
    unreported.report,
    unreported.customer_id,
    unreported.month,
    unreported.day_count,
    bases.month as basis_month,
    bases.day_count as basis_day_count
from unreported
left join bases
    on
        unreported.report = bases.report
        and unreported.customer_id = bases.customer_id
        and 12 * (year(unreported.month) - year(bases.month)) + month(unreported.month) - month(bases.month)
        between 0 and {{ oldest_basis }}
qualify row_number() over (
    partition by unreported.report, unreported.customer_id, unreported.month order by bases.month desc
) = 1
