-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    hour_ending,
    pool_minimum_generation_emergency_ncpc_credits,
    participant_real_time_generation_obligation_for_charge_allocation,
    participant_real_time_exempt_generation_obligation,
    participant_positive_real_time_demand_reduction_obligation,
    participant_real_time_exempt_demand_reduction_obligation,
    participant_minimum_generation_emergency_charge_allocation_mw,
    pool_minimum_generation_emergency_charge_allocation_mw,
    participant_real_time_minimum_generation_emergency_ncpc_charge
from {{ source('raw', 'raw_rtncpc_hourly_minimum_generation') }}
