with downloads as (
    select
        files.*,
        reports.cadence
    from {{ source('raw', 'raw_files') }} as files
    inner join {{ source('raw', 'raw_reports') }} as reports on files.report = reports.report
    where reports.versions_by_day and files.status in ('loaded', 'duplicate') and files.last_date is not null
),

by_rows as (
    select distinct
        downloads.file_id,
        downloads.report,
        downloads.customer_name,
        holdings.customer_id
    from downloads
    inner join {{ source('raw', 'raw_holdings') }} as holdings on downloads.file_id = holdings.file_id
),

customers as (
    select
        file_id,
        customer_id
    from by_rows
    union distinct
    -- A download with no rows gives only the account's name, which other downloads tie to an ID.
    select
        downloads.file_id,
        by_rows.customer_id
    from downloads
    inner join by_rows on downloads.report = by_rows.report and downloads.customer_name = by_rows.customer_name
    where downloads.file_id not in (select with_rows.file_id from by_rows as with_rows)
)

select
    downloads.file_id,
    downloads.report,
    customers.customer_id,
    days.calendar_date as settlement_date,
    downloads.version as issued_at,
    downloads.dates_line
from downloads
inner join customers on downloads.file_id = customers.file_id
inner join {{ ref('int_calendar') }} as days
    on downloads.settlement_date <= days.calendar_date and downloads.last_date >= days.calendar_date
where downloads.cadence <> 'monthly' or day(days.calendar_date) = 1
