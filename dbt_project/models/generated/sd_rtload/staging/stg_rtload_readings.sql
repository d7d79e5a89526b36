-- Generated from the report file of SD_RTLOAD. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    hour_ending,
    asset_name,
    asset_id,
    asset_sub_type,
    location_id,
    location_name,
    location_type,
    load_reading,
    ownership_share,
    share_of_load_reading,
    subaccount_id,
    subaccount_name
from {{ source('raw', 'raw_rtload_readings') }}
