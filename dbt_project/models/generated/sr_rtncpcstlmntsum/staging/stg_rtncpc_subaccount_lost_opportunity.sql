-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    pool_dispatch_lost_opportunity_cost_ncpc_credits,
    real_time_load_obligation_for_charge_allocation,
    real_time_dispatchable_ard_load_obligation_reduction_mw,
    dispatch_lost_opportunity_cost_ncpc_load_obligation,
    pool_dispatch_lost_opportunity_cost_load_ncpc_obligation,
    dispatch_lost_opportunity_cost_ncpc_charge
from {{ source('raw', 'raw_rtncpc_subaccount_lost_opportunity') }}
