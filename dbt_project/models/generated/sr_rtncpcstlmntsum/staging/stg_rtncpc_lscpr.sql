-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    reliability_region,
    pool_real_time_lscpr_ncpc_credits,
    participant_real_time_load_obligation,
    participant_real_time_external_sale_load_obligation_mw,
    participant_real_time_dispatchable_ard_load_obligation_reduction_mw,
    participant_real_time_lscpr_ncpc_load_obligation,
    pool_real_time_lscpr_ncpc_load_obligation,
    participant_real_time_lscpr_ncpc_charge,
    participant_real_time_load_obligation_for_charge_allocation
from {{ source('raw', 'raw_rtncpc_lscpr') }}
