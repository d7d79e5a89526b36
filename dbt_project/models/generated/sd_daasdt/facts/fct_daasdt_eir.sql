-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    versions.iso,
    versions.report,
    versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc,
    staged.hour_ending,
    staged.rt_load_obligation,
    staged.rt_load_obligation_at_external_nodes,
    staged.rt_dard_load_obligation_reduction,
    staged.eir_load,
    staged.pool_eir_load,
    staged.pool_da_eir_credit,
    staged.pool_fer_credit,
    staged.pool_export_fer_charge,
    staged.pool_fer_and_da_eir_net_credits,
    staged.fer_and_da_eir_charge,
    staged.pool_da_eir_close_out_charge,
    staged.da_eir_close_out_credit,
    staged.layout,
    staged.extra_columns,
    staged.version_id,
    versions.settlement_number,
    versions.valid_from,
    versions.valid_to,
    versions.is_latest,
    staged.file_name,
    staged.source_line,
    versions.subaccount_id as file_subaccount_id
from {{ ref('stg_daasdt_eir') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
