-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.hour_ending,
    staged.asset_id,
    staged.asset_name,
    staged.subaccount_id,
    staged.subaccount_name,
    cast(staged.participant_real_time_scr_ncpc_charge as decimal(19, 2)) as participant_real_time_scr_ncpc_charge,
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
from {{ ref('stg_rtncpc_scr') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
