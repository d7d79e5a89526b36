-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    pool_rapid_response_pricing_opportunity_cost_ncpc_credits,
    participant_real_time_load_obligation_for_charge_allocation,
    participant_real_time_dispatchable_ard_load_obligation_reduction_mw,
    participant_rapid_response_pricing_opportunity_cost_ncpc_load_obligation,
    pool_rapid_response_pricing_opportunity_cost_load_ncpc_obligation,
    participant_rapid_response_pricing_opportunity_cost_ncpc_charge,
    row_number() over (partition by version_id order by source_line) as row_place
from {{ source('raw', 'raw_rtncpc_rapid_response') }}
