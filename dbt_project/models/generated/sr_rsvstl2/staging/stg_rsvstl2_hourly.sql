-- Generated from the report file of SR_RSVSTL2. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    hour_ending,
    real_time_reserve_credit,
    real_time_reserve_charge,
    net_settlement
from {{ source('raw', 'raw_rsvstl2_hourly') }}
