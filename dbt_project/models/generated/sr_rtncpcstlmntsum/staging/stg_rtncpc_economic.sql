-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    pool_real_time_economic_ncpc_credits,
    participant_real_time_ncpc_load_obligation_deviation,
    participant_real_time_generation_deviation,
    participant_real_time_increment_deviation,
    participant_real_time_ncpc_import_deviation,
    participant_demand_reduction_deviation,
    participant_real_time_deviation,
    pool_real_time_deviation,
    participant_real_time_economic_ncpc_charge,
    row_number() over (partition by version_id order by source_line) as row_place
from {{ source('raw', 'raw_rtncpc_economic') }}
