-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id, staged.operating_date, staged.customer_code,
    staged.arr_id, staged.arr_type, staged.zone, staged.sink_pnode_name, staged.source_pnode_name,
    cast(staged.arr_mw as decimal(19, 9)) as arr_mw,
    cast(staged.arr_rate as decimal(19, 9)) as arr_rate,
    cast(staged.arr_ownership_share as decimal(37, 20)) as arr_ownership_share,
    cast(staged.arr_total_target_credit as decimal(24, 9)) as arr_total_target_credit,
    staged.arr_target_credit, staged.version_label, staged.arr_market_name, staged.layout, staged.extra_columns,
    staged.version_id, versions.settlement_number, versions.valid_from, versions.valid_to, versions.is_latest,
    staged.file_name, staged.source_line,
    2510 as billing_line_item,
    staged.arr_ownership_share_places,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_pjm_arr_target_credits') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
