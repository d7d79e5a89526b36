with versions as (
    select * from {{ ref('dim_versions') }}
    where is_latest and is_checked
),

with_version as (
    select
        versions.report,
        versions.customer_id,
        {{ add_days('versions.settlement_date', 'offsets.n') }} as operating_date
    from versions
    cross join range(31) as offsets (n)
    where {{ add_days('versions.settlement_date', 'offsets.n') }} <= versions.last_date
    union distinct
    select
        versions.report,
        versions.customer_id,
        totals.operating_date
    from {{ ref('int_version_totals') }} as totals
    inner join versions on totals.version_id = versions.version_id
),

-- A download may span days that are not billed yet. They are not accrued, and no close books them.
spanned as (
    select
        *,
        true as has_version
    from with_version
    union all
    select
        report,
        customer_id,
        settlement_date as operating_date,
        false as has_version
    from {{ ref('int_download_days') }}
    where dates_line is not null
),

days as (
    select
        report,
        customer_id,
        operating_date,
        bool_or(has_version) as has_version
    from spanned
    group by report, customer_id, operating_date
)

select
    days.report,
    days.customer_id,
    days.operating_date,
    {{ month_of('days.operating_date') }} as month,
    days.has_version,
    closed.from_date is not null as is_booked
from days
left join {{ ref('stg_closed_days') }} as closed
    on
        days.report = closed.report
        and days.customer_id = closed.customer_id
        and last_day(days.operating_date) = last_day(closed.from_date)
        and days.operating_date between closed.from_date and closed.to_date
