-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    staged.reliability_region,
    cast(staged.pool_asset_day_ahead_lscpr_ncpc_credits as decimal(19, 2)) as pool_asset_day_ahead_lscpr_ncpc_credits,
    cast(staged.participant_real_time_load_obligation as decimal(19, 9)) as participant_real_time_load_obligation,
    cast(staged.participant_real_time_external_sale_load_obligation_mw as decimal(19, 9)) as participant_real_time_external_sale_load_obligation_mw,
    cast(staged.participant_real_time_dispatchable_ard_load_obligation_reduction_mw as decimal(19, 9)) as participant_real_time_dispatchable_ard_load_obligation_reduction_mw,
    cast(staged.participant_real_time_lscpr_ncpc_load_obligation as decimal(19, 9)) as participant_real_time_lscpr_ncpc_load_obligation,
    cast(staged.pool_real_time_lscpr_ncpc_load_obligation as decimal(19, 9)) as pool_real_time_lscpr_ncpc_load_obligation,
    cast(staged.participant_day_ahead_lscpr_ncpc_charge as decimal(19, 2)) as participant_day_ahead_lscpr_ncpc_charge,
    cast(staged.participant_real_time_load_obligation_for_charge_allocation as decimal(19, 9)) as participant_real_time_load_obligation_for_charge_allocation,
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
from {{ ref('stg_dancpc_lscpr') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
