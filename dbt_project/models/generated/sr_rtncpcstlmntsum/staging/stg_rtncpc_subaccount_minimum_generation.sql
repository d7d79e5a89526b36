-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    pool_minimum_generation_emergency_ncpc_credits,
    real_time_generation_obligation,
    real_time_exempt_generation_obligation,
    real_time_ncpc_generation_obligation,
    pool_real_time_ncpc_generation_obligation,
    real_time_minimum_generation_emergency_ncpc_charge,
    real_time_generation_obligation_for_charge_allocation,
    positive_real_time_demand_reduction_obligation,
    real_time_exempt_demand_reduction_obligation,
    real_time_ncpc_demand_reduction_obligation,
    pool_real_time_ncpc_demand_reduction_obligation,
    positive_real_time_demand_reduction_obligation_pro_rata_share_allocator
from {{ source('raw', 'raw_rtncpc_subaccount_minimum_generation') }}
