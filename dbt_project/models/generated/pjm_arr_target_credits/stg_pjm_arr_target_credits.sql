-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, customer_id, customer_code, operating_date,
    arr_id, arr_type, zone, sink_pnode_name, source_pnode_name, arr_mw, arr_rate, arr_ownership_share,
    arr_total_target_credit, arr_target_credit, version_label, arr_market_name, arr_ownership_share_places
from {{ source('raw', 'raw_pjm_arr_target_credits') }}
