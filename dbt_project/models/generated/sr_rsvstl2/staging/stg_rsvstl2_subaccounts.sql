-- Generated from the report file of SR_RSVSTL2. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    hour_ending,
    real_time_reserve_credit,
    real_time_reserve_charge,
    net_settlement,
    row_number() over (partition by version_id order by source_line) as row_place
from {{ source('raw', 'raw_rsvstl2_subaccounts') }}
