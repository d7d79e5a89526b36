-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    pool_posturing_ncpc_credits,
    real_time_load_obligation,
    dispatchable_ard_mw,
    real_time_load_obligation_for_charge_allocation,
    real_time_postured_ncpc_load_obligation,
    pool_real_time_postured_ncpc_load_obligation,
    real_time_posturing_ncpc_charge
from {{ source('raw', 'raw_rtncpc_subaccount_posturing') }}
