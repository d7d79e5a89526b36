-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    pool_asset_day_ahead_economic_ncpc_credits,
    day_ahead_load_obligation,
    pool_day_ahead_load_obligation,
    day_ahead_economic_ncpc_charge,
    day_ahead_load_obligation_for_charge_allocation,
    pool_day_ahead_load_obligation_for_charge_allocation,
    pool_dard_day_ahead_economic_ncpc_credits,
    day_ahead_dispatchable_ard_load_obligation_reduction_mw,
    day_ahead_ncpc_load_obligation,
    pool_day_ahead_ncpc_load_obligation,
    subaccount_dard_day_ahead_economic_ncpc_charge
from {{ source('raw', 'raw_dancpc_subaccount_economic') }}
