-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    hour_ending,
    external_node_id,
    external_node_name,
    pool_day_ahead_economic_ncpc_credits,
    ncpc_credit_type,
    day_ahead_load_obligation,
    pool_day_ahead_load_obligation,
    day_ahead_generation_obligation,
    pool_day_ahead_generation_obligation,
    day_ahead_economic_ncpc_charge
from {{ source('raw', 'raw_dancpc_subaccount_external_nodes') }}
