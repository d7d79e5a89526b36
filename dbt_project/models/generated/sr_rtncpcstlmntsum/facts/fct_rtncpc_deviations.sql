-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.hour_ending,
    cast(staged.participant_real_time_load_obligation_deviation as decimal(19, 9)) as participant_real_time_load_obligation_deviation,
    cast(staged.participant_dispatchable_asset_related_demand_deviation_adjustment_mw as decimal(19, 9)) as participant_dispatchable_asset_related_demand_deviation_adjustment_mw,
    cast(staged.participant_iso_ne_curtailed_real_time_sale_mw as decimal(19, 9)) as participant_iso_ne_curtailed_real_time_sale_mw,
    cast(staged.participant_real_time_ncpc_load_obligation_deviation as decimal(19, 9)) as participant_real_time_ncpc_load_obligation_deviation,
    cast(staged.participant_real_time_import_deviation as decimal(19, 9)) as participant_real_time_import_deviation,
    cast(staged.participant_iso_ne_curtailed_real_time_purchase_mw as decimal(19, 9)) as participant_iso_ne_curtailed_real_time_purchase_mw,
    cast(staged.participant_real_time_ncpc_import_deviation as decimal(19, 9)) as participant_real_time_ncpc_import_deviation,
    cast(staged.participant_real_time_export_deviation_reduction_mw as decimal(19, 9)) as participant_real_time_export_deviation_reduction_mw,
    cast(staged.participant_real_time_import_deviation_reduction_mw as decimal(19, 9)) as participant_real_time_import_deviation_reduction_mw,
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
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_rtncpc_deviations') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
