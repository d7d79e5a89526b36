-- Generated from the report file of SR_RTNCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.hour_ending,
    cast(staged.pool_minimum_generation_emergency_ncpc_credits as decimal(19, 2)) as pool_minimum_generation_emergency_ncpc_credits,
    cast(staged.participant_real_time_generation_obligation_for_charge_allocation as decimal(19, 9)) as participant_real_time_generation_obligation_for_charge_allocation,
    cast(staged.participant_real_time_exempt_generation_obligation as decimal(19, 9)) as participant_real_time_exempt_generation_obligation,
    cast(staged.participant_positive_real_time_demand_reduction_obligation as decimal(19, 9)) as participant_positive_real_time_demand_reduction_obligation,
    cast(staged.participant_real_time_exempt_demand_reduction_obligation as decimal(19, 9)) as participant_real_time_exempt_demand_reduction_obligation,
    cast(staged.participant_minimum_generation_emergency_charge_allocation_mw as decimal(19, 9)) as participant_minimum_generation_emergency_charge_allocation_mw,
    cast(staged.pool_minimum_generation_emergency_charge_allocation_mw as decimal(19, 9)) as pool_minimum_generation_emergency_charge_allocation_mw,
    cast(staged.participant_real_time_minimum_generation_emergency_ncpc_charge as decimal(19, 2)) as participant_real_time_minimum_generation_emergency_ncpc_charge,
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
from {{ ref('stg_rtncpc_hourly_minimum_generation') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
