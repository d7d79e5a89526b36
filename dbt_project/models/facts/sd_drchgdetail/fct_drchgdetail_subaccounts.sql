with section_rows as (
    {{ versioned_rows('drchgdetail_subaccounts') }}
)

select
    section_rows.*,
    hourly.pool_total_payment,
    hourly.pool_allocation_mw
from section_rows
left join {{ ref('stg_drchgdetail_hourly') }} as hourly
    on
        section_rows.version_id = hourly.version_id
        and section_rows.operating_date = hourly.operating_date
        and section_rows.hour_ending = hourly.hour_ending
