-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id, staged.operating_date, hours.interval_start_utc,
    staged.subaccount_id, staged.subaccount_name, staged.hour_ending,
    cast(staged.subaccount_allocation_mw as decimal(19, 9)) as subaccount_allocation_mw,
    cast(staged.subaccount_charge as decimal(19, 2)) as subaccount_charge,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    cast(in_drchgdetail_hourly.pool_total_payment as decimal(19, 2)) as pool_total_payment,
    cast(in_drchgdetail_hourly.pool_allocation_mw as decimal(19, 9)) as pool_allocation_mw,
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_drchgdetail_subaccounts') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on staged.operating_date = hours.operating_date and staged.hour_ending = hours.hour_ending
left join {{ ref('stg_drchgdetail_hourly') }} as in_drchgdetail_hourly
    on staged.version_id = in_drchgdetail_hourly.version_id
        and staged.operating_date = in_drchgdetail_hourly.operating_date
        and staged.hour_ending = in_drchgdetail_hourly.hour_ending
