-- Generated from the report file of SD_RTLOAD. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.hour_ending,
    staged.asset_name,
    staged.asset_id,
    staged.asset_sub_type,
    staged.location_id,
    staged.location_name,
    staged.location_type,
    cast(staged.load_reading as decimal(19, 9)) as load_reading,
    cast(staged.ownership_share as decimal(19, 9)) as ownership_share,
    cast(staged.share_of_load_reading as decimal(19, 9)) as share_of_load_reading,
    staged.subaccount_id,
    staged.subaccount_name,
    staged.layout,
    staged.extra_columns,
    staged.version_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.is_latest,
    staged.file_name,
    staged.source_line,
    versions.absent_columns,
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_rtload_readings') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
