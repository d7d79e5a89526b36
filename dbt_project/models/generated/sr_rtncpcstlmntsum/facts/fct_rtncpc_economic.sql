-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    cast(staged.pool_real_time_economic_ncpc_credits as decimal(19, 2)) as pool_real_time_economic_ncpc_credits,
    cast(staged.participant_real_time_ncpc_load_obligation_deviation as decimal(19, 9)) as participant_real_time_ncpc_load_obligation_deviation,
    cast(staged.participant_real_time_generation_deviation as decimal(19, 9)) as participant_real_time_generation_deviation,
    cast(staged.participant_real_time_increment_deviation as decimal(19, 9)) as participant_real_time_increment_deviation,
    cast(staged.participant_real_time_ncpc_import_deviation as decimal(19, 9)) as participant_real_time_ncpc_import_deviation,
    cast(staged.participant_demand_reduction_deviation as decimal(19, 9)) as participant_demand_reduction_deviation,
    cast(staged.participant_real_time_deviation as decimal(19, 9)) as participant_real_time_deviation,
    cast(staged.pool_real_time_deviation as decimal(19, 9)) as pool_real_time_deviation,
    cast(staged.participant_real_time_economic_ncpc_charge as decimal(19, 2)) as participant_real_time_economic_ncpc_charge,
    staged.layout,
    staged.extra_columns,
    staged.version_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.is_latest,
    staged.file_name,
    staged.source_line,
    staged.row_place,
    versions.absent_columns,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_rtncpc_economic') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
