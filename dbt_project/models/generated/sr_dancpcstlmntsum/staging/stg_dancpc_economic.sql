-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    pool_asset_day_ahead_economic_ncpc_credits,
    participant_day_ahead_load_obligation,
    pool_day_ahead_load_obligation,
    participant_day_ahead_economic_ncpc_charge,
    participant_day_ahead_load_obligation_for_charge_allocation,
    pool_day_ahead_load_obligation_for_charge_allocation,
    pool_dard_day_ahead_economic_ncpc_credits,
    participant_day_ahead_dispatchable_ard_load_obligation_reduction_mw,
    participant_day_ahead_ncpc_load_obligation,
    pool_day_ahead_ncpc_load_obligation,
    participant_dard_day_ahead_economic_ncpc_charge,
    participant_total_day_ahead_economic_ncpc_charge,
    row_number() over (partition by version_id order by source_line) as row_place
from {{ source('raw', 'raw_dancpc_economic') }}
