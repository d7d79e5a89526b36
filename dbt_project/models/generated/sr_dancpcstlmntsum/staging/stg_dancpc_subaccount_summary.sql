-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    version_id,
    file_name,
    source_line,
    layout,
    extra_columns,
    subaccount_id,
    subaccount_name,
    day_ahead_economic_ncpc_charge,
    day_ahead_lscpr_ncpc_charge,
    day_ahead_scr_ncpc_charge,
    day_ahead_non_var_ncpc_charge,
    day_ahead_economic_ncpc_credit,
    day_ahead_lscpr_ncpc_credit,
    day_ahead_scr_ncpc_credit,
    day_ahead_non_var_ncpc_credit,
    net_day_ahead_non_var_ncpc_settlement,
    day_ahead_lv_var_ncpc_credit,
    day_ahead_hv_var_ncpc_credit
from {{ source('raw', 'raw_dancpc_subaccount_summary') }}
