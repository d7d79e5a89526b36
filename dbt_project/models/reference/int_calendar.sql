with bounds as (
    select
        (select min(files.settlement_date) from {{ source('raw', 'raw_files') }} as files) as first_date,
        (select max(files.last_date) from {{ source('raw', 'raw_files') }} as files) as last_date,
        max(reports.today) as today
    from {{ source('raw', 'raw_reports') }} as reports
)

-- Files are dated from 1990 to 2099.
select {{ add_days('bounds.first_date', 'offsets.n') }} as calendar_date
from bounds
cross join range(110 * 366) as offsets (n)
where {{ add_days('bounds.first_date', 'offsets.n') }} <= greatest(bounds.last_date, bounds.today)
