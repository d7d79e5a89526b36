-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    staged.subaccount_id,
    staged.subaccount_name,
    staged.pool_posturing_ncpc_credits,
    staged.real_time_load_obligation,
    staged.dispatchable_ard_mw,
    staged.real_time_load_obligation_for_charge_allocation,
    staged.real_time_postured_ncpc_load_obligation,
    staged.pool_real_time_postured_ncpc_load_obligation,
    staged.real_time_posturing_ncpc_charge,
    staged.layout,
    staged.extra_columns,
    staged.version_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.is_latest,
    staged.file_name,
    staged.source_line,
    versions.absent_columns,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_rtncpc_subaccount_posturing') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
