-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc, staged.subaccount_id, staged.subaccount_name, staged.hour_ending,
    cast(staged.rt_load_obligation as decimal(19, 9)) as rt_load_obligation,
    cast(staged.rt_load_obligation_at_external_nodes as decimal(19, 9)) as rt_load_obligation_at_external_nodes,
    cast(staged.rt_dard_load_obligation_reduction as decimal(19, 9)) as rt_dard_load_obligation_reduction,
    cast(staged.eir_load as decimal(19, 9)) as eir_load,
    cast(staged.pool_eir_load as decimal(19, 9)) as pool_eir_load,
    cast(staged.pool_da_eir_credit as decimal(19, 2)) as pool_da_eir_credit,
    cast(staged.pool_fer_credit as decimal(19, 2)) as pool_fer_credit,
    cast(staged.pool_export_fer_charge as decimal(19, 2)) as pool_export_fer_charge,
    cast(staged.pool_fer_and_da_eir_net_credits as decimal(19, 2)) as pool_fer_and_da_eir_net_credits,
    cast(staged.fer_and_da_eir_charge as decimal(19, 2)) as fer_and_da_eir_charge,
    cast(staged.pool_da_eir_close_out_charge as decimal(19, 2)) as pool_da_eir_close_out_charge,
    cast(staged.da_eir_close_out_credit as decimal(19, 2)) as da_eir_close_out_credit,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_daasdt_subaccount_eir') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
