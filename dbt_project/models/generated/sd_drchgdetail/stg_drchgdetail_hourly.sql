-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, operating_date, hour_ending, pool_total_payment,
    customer_allocation_mw, pool_allocation_mw, customer_charge
from {{ source('raw', 'raw_drchgdetail_hourly') }}
