-- Generated from the report file of SR_RSVSTL2. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    hour_ending,
    asset_id,
    asset_name,
    subaccount_id,
    subaccount_name,
    real_time_tmsr_credit,
    real_time_tmnsr_credit,
    real_time_tmor_credit,
    real_time_reserve_credit
from {{ source('raw', 'raw_rsvstl2_assets') }}
