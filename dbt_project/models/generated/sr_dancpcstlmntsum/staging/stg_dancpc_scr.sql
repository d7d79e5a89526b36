-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    hour_ending,
    asset_id,
    asset_name,
    subaccount_id,
    subaccount_name,
    participant_day_ahead_scr_ncpc_charge
from {{ source('raw', 'raw_dancpc_scr') }}
