-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    pool_real_time_economic_ncpc_credits,
    real_time_ncpc_load_obligation_deviation,
    real_time_generation_deviation,
    real_time_increment_deviation,
    real_time_ncpc_import_deviation,
    demand_reduction_deviation,
    real_time_deviation,
    pool_real_time_deviation,
    real_time_economic_ncpc_deviation_charge
from {{ source('raw', 'raw_rtncpc_subaccount_economic') }}
