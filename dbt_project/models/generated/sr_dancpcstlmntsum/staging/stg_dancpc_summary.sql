-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    participant_day_ahead_economic_ncpc_charge,
    participant_day_ahead_lscpr_ncpc_charge,
    participant_day_ahead_scr_ncpc_charge,
    participant_day_ahead_non_var_ncpc_charge,
    participant_day_ahead_economic_ncpc_credit,
    participant_day_ahead_lscpr_ncpc_credit,
    participant_day_ahead_scr_ncpc_credit,
    participant_day_ahead_non_var_ncpc_credit,
    participant_net_day_ahead_non_var_ncpc_settlement,
    participant_day_ahead_lv_var_ncpc_credit,
    participant_day_ahead_hv_var_ncpc_credit,
    row_number() over (partition by version_id order by source_line) as row_place
from {{ source('raw', 'raw_dancpc_summary') }}
