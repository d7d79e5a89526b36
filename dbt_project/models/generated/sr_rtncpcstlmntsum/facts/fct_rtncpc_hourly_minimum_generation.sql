-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.hour_ending,
    staged.pool_minimum_generation_emergency_ncpc_credits,
    staged.participant_real_time_generation_obligation_for_charge_allocation,
    staged.participant_real_time_exempt_generation_obligation,
    staged.participant_positive_real_time_demand_reduction_obligation,
    staged.participant_real_time_exempt_demand_reduction_obligation,
    staged.participant_minimum_generation_emergency_charge_allocation_mw,
    staged.pool_minimum_generation_emergency_charge_allocation_mw,
    staged.participant_real_time_minimum_generation_emergency_ncpc_charge,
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
from {{ ref('stg_rtncpc_hourly_minimum_generation') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
