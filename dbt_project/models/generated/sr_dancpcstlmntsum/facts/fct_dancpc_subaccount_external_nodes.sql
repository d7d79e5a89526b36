-- Generated from the report file of SR_DANCPCSTLMNTSUM. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.subaccount_id,
    staged.subaccount_name,
    staged.hour_ending,
    staged.external_node_id,
    staged.external_node_name,
    cast(staged.pool_day_ahead_economic_ncpc_credits as decimal(19, 2)) as pool_day_ahead_economic_ncpc_credits,
    staged.ncpc_credit_type,
    cast(staged.day_ahead_load_obligation as decimal(19, 9)) as day_ahead_load_obligation,
    cast(staged.pool_day_ahead_load_obligation as decimal(19, 9)) as pool_day_ahead_load_obligation,
    cast(staged.day_ahead_generation_obligation as decimal(19, 9)) as day_ahead_generation_obligation,
    cast(staged.pool_day_ahead_generation_obligation as decimal(19, 9)) as pool_day_ahead_generation_obligation,
    cast(staged.day_ahead_economic_ncpc_charge as decimal(19, 2)) as day_ahead_economic_ncpc_charge,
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
from {{ ref('stg_dancpc_subaccount_external_nodes') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
