with periods as (
    select
        *,
        max(case when versions > 0 or status = 'received' then settlement_date end)
            over (partition by report, customer_id) as last_received
    from {{ ref('mart_report_calendar') }}
),

absent_files as (
    select
        *,
        max(case when has_come then settlement_date end)
            over (partition by report, customer_id, subaccount_id) as last_own_file,
        max(case when has_come and subaccount_id is null then settlement_date end)
            over (partition by report, customer_id) as last_whole_file
    from {{ ref('mart_expected_files') }}
    qualify not has_come
)

-- A day with no file at all is one missing report, however many subaccounts the customer has.
select
    periods.report,
    periods.customer_id,
    periods.settlement_date,
    periods.due_date,
    absent_files.subaccount_id,
    periods.settlement_date > coalesce(
        greatest(absent_files.last_own_file, absent_files.last_whole_file), periods.last_received
    ) as has_stopped
from periods
left join absent_files
    on
        periods.report = absent_files.report
        and periods.customer_id = absent_files.customer_id
        and periods.settlement_date = absent_files.settlement_date
        and periods.versions > 0
where periods.status = 'missing'
