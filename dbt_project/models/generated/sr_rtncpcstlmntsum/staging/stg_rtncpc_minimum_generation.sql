-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    pool_minimum_generation_emergency_ncpc_credits,
    participant_real_time_generation_obligation,
    participant_real_time_exempt_generation_obligation,
    participant_real_time_ncpc_generation_obligation,
    pool_real_time_ncpc_generation_obligation,
    participant_real_time_minimum_generation_emergency_ncpc_charge,
    participant_real_time_generation_obligation_for_charge_allocation,
    participant_positive_real_time_demand_reduction_obligation,
    participant_real_time_exempt_demand_reduction_obligation,
    participant_real_time_ncpc_demand_reduction_obligation,
    pool_real_time_ncpc_demand_reduction_obligation,
    row_number() over (partition by version_id order by source_line) as row_place
from {{ source('raw', 'raw_rtncpc_minimum_generation') }}
