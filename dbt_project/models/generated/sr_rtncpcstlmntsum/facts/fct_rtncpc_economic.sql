-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    staged.pool_real_time_economic_ncpc_credits,
    staged.participant_real_time_ncpc_load_obligation_deviation,
    staged.participant_real_time_generation_deviation,
    staged.participant_real_time_increment_deviation,
    staged.participant_real_time_ncpc_import_deviation,
    staged.participant_demand_reduction_deviation,
    staged.participant_real_time_deviation,
    staged.pool_real_time_deviation,
    staged.participant_real_time_economic_ncpc_charge,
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
