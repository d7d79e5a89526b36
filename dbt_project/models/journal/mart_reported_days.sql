{%- set file = 'versions.report, versions.customer_id, versions.subaccount_id as file_subaccount_id' -%}

-- A subaccount's file is not booked once the whole file has come, but counts in the subaccount's daily average.
with versions as (
    select * from {{ ref('dim_versions') }}
    where (is_latest or is_in_whole_file) and is_checked
),

-- A day that a PJM download spans with no rows has no version. No close books it, and it is in no average.
days as (
    select
        {{ file }},
        {{ add_days('versions.settlement_date', 'offsets.n') }} as operating_date
    from versions
    cross join range(31) as offsets (n)
    where {{ add_days('versions.settlement_date', 'offsets.n') }} <= versions.last_date
    union distinct
    select
        {{ file }},
        totals.operating_date
    from {{ ref('int_version_totals') }} as totals
    inner join versions on totals.version_id = versions.version_id
)

select
    days.report,
    days.customer_id,
    days.file_subaccount_id,
    days.operating_date,
    {{ month_of('days.operating_date') }} as month,
    closed.from_date is not null as is_booked
from days
left join {{ source('raw', 'raw_closed_days') }} as closed
    on
        days.report = closed.report
        and days.customer_id = closed.customer_id
        and last_day(days.operating_date) = last_day(closed.from_date)
        and days.operating_date between closed.from_date and closed.to_date
