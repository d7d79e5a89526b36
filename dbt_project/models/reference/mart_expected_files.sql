{{ config(materialized='table') }}

{%- set series = 'report, customer_id' %}

with versions as (
    select * from {{ ref('dim_versions') }}
    qualify bool_or(subaccount_id is not null) over (partition by {{ series }})
),

arrivals as (
    select
        {{ series }},
        settlement_date,
        subaccount_id,
        min(valid_from) as first_issued
    from versions
    group by {{ series }}, settlement_date, subaccount_id
),

accounts as (
    select
        {{ series }},
        min(settlement_date) as first_date
    from arrivals
    group by {{ series }}
),

-- A subaccount is expected from its first file until the user ends it.
subaccounts as (
    select
        arrivals.report,
        arrivals.customer_id,
        arrivals.subaccount_id,
        min(arrivals.settlement_date) as first_date,
        coalesce(min(ended.last_date), date '2999-12-31') as last_date
    from arrivals
    left join {{ source('raw', 'raw_ended_accounts') }} as ended
        on
            arrivals.customer_id = ended.customer_id
            and lower(arrivals.subaccount_id) = lower(ended.subaccount_id)
            and coalesce(arrivals.report = ended.report, true)
    where arrivals.subaccount_id is not null
    group by arrivals.report, arrivals.customer_id, arrivals.subaccount_id
),

periods as (
    select
        accounts.report,
        accounts.customer_id,
        days.calendar_date as settlement_date,
        count(case when days.calendar_date <= subaccounts.last_date then 1 end) as subaccount_count,
        max(subaccounts.first_date) as newest_subaccount_from
    from accounts
    inner join {{ source('raw', 'raw_reports') }} as reports on accounts.report = reports.report
    inner join {{ ref('int_calendar') }} as days on accounts.first_date <= days.calendar_date
    left join subaccounts
        on
            accounts.report = subaccounts.report
            and accounts.customer_id = subaccounts.customer_id
            and days.calendar_date >= subaccounts.first_date
    where reports.cadence <> 'monthly' or day(days.calendar_date) = 1
    group by accounts.report, accounts.customer_id, days.calendar_date
),

deliveries as (
    select
        versions.report,
        versions.customer_id,
        versions.settlement_date,
        bool_or(versions.subaccount_id is null) as has_whole_file,
        bool_or(versions.subaccount_id is null and versions.is_checked) as counts_whole_file,
        count(distinct versions.subaccount_id) as subaccount_files,
        sum(case when versions.is_in_whole_file then -totals.amount when versions.is_latest then totals.amount end)
            as remainder
    from versions
    left join {{ ref('int_version_totals') }} as totals
        on versions.version_id = totals.version_id and not totals.by_subaccount
    group by versions.report, versions.customer_id, versions.settlement_date
),

-- A day is short if every known subaccount's file came beside the whole file, and they miss it by over a dollar.
compared as (
    select
        periods.*,
        deliveries.has_whole_file,
        deliveries.counts_whole_file,
        deliveries.subaccount_files > 0 as has_subaccount_file,
        deliveries.counts_whole_file and deliveries.subaccount_files >= greatest(periods.subaccount_count, 1)
        and abs(deliveries.remainder) > 1 as is_short
    from periods
    left join deliveries
        on
            periods.report = deliveries.report
            and periods.customer_id = deliveries.customer_id
            and periods.settlement_date = deliveries.settlement_date
),

history as (
    select
        *,
        max(case when counts_whole_file then settlement_date end) over so_far as last_whole_day,
        max(case when has_subaccount_file then settlement_date end) over so_far as last_subaccount_day,
        max(case when is_short then settlement_date end) over so_far as last_short_day,
        count(case when is_short then 1 end) over so_far as short_days
    from compared
    window so_far as (partition by {{ series }} order by settlement_date)
),

-- A day is expected as the last one came: as a whole file, or by subaccount. But if the subaccounts' files have kept
-- falling short of the whole file, the user has only some subaccounts, and the whole file is still expected.
forms as (
    select
        {{ series }},
        settlement_date,
        has_whole_file,
        case
            when last_subaccount_day is null or last_whole_day >= last_subaccount_day then true
            when short_days < 2 then false
            else last_short_day = last_whole_day and newest_subaccount_from <= last_short_day
        end as expects_whole_file
    from history
),

expected as (
    select
        forms.report,
        forms.customer_id,
        forms.settlement_date,
        forms.has_whole_file,
        subaccounts.subaccount_id
    from forms
    left join subaccounts
        on
            forms.report = subaccounts.report
            and forms.customer_id = subaccounts.customer_id
            and forms.settlement_date between subaccounts.first_date and subaccounts.last_date
            and not forms.expects_whole_file
    where forms.expects_whole_file or subaccounts.subaccount_id is not null
)

select
    expected.report,
    expected.customer_id,
    expected.settlement_date,
    expected.subaccount_id,
    arrivals.first_issued,
    arrivals.first_issued is not null or coalesce(expected.has_whole_file, false) as has_come
from expected
left join arrivals
    on
        expected.report = arrivals.report
        and expected.customer_id = arrivals.customer_id
        and expected.settlement_date = arrivals.settlement_date
        and expected.subaccount_id is not distinct from arrivals.subaccount_id
