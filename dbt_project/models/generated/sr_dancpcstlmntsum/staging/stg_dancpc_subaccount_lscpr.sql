-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    reliability_region,
    pool_asset_day_ahead_lscpr_ncpc_credits,
    real_time_load_obligation,
    real_time_external_sale_load_obligation_mw,
    real_time_dispatchable_ard_load_obligation_reduction_mw,
    real_time_lscpr_ncpc_load_obligation,
    pool_real_time_lscpr_ncpc_load_obligation,
    day_ahead_lscpr_ncpc_charge,
    real_time_load_obligation_for_charge_allocation
from {{ source('raw', 'raw_dancpc_subaccount_lscpr') }}
