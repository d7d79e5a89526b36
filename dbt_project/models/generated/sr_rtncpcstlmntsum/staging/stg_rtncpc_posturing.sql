-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    pool_posturing_ncpc_credits,
    participant_real_time_load_obligation,
    participant_dispatchable_ard_mw,
    participant_real_time_load_obligation_for_charge_allocation,
    participant_real_time_postured_ncpc_load_obligation,
    pool_real_time_postured_ncpc_load_obligation,
    participant_real_time_posturing_ncpc_charge,
    row_number() over (partition by version_id order by source_line) as row_place
from {{ source('raw', 'raw_rtncpc_posturing') }}
