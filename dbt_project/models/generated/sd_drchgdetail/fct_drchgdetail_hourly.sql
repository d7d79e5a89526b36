-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id, staged.operating_date, hours.interval_start_utc,
    staged.hour_ending,
    cast(staged.pool_total_payment as decimal(19, 2)) as pool_total_payment,
    cast(staged.customer_allocation_mw as decimal(19, 9)) as customer_allocation_mw,
    cast(staged.pool_allocation_mw as decimal(19, 9)) as pool_allocation_mw,
    cast(staged.customer_charge as decimal(19, 2)) as customer_charge,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_drchgdetail_hourly') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on staged.operating_date = hours.operating_date and staged.hour_ending = hours.hour_ending
