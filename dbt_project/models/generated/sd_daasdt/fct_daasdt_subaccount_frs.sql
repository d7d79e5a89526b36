-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    versions.iso, versions.report, versions.customer_id,
    versions.settlement_date as operating_date,
    hours.interval_start_utc, staged.subaccount_id, staged.subaccount_name, staged.hour_ending,
    cast(staged.rt_load_obligation as decimal(19, 9)) as rt_load_obligation,
    cast(staged.rt_external_node_load_obligation as decimal(19, 9)) as rt_external_node_load_obligation,
    cast(staged.rt_dard_load_obligation_reduction as decimal(19, 9)) as rt_dard_load_obligation_reduction,
    cast(staged.frs_load as decimal(19, 9)) as frs_load,
    cast(staged.pool_frs_load as decimal(19, 9)) as pool_frs_load,
    cast(staged.pool_da_tmsr_credit as decimal(19, 2)) as pool_da_tmsr_credit,
    cast(staged.da_tmsr_charge as decimal(19, 2)) as da_tmsr_charge,
    cast(staged.pool_da_tmnsr_credit as decimal(19, 2)) as pool_da_tmnsr_credit,
    cast(staged.da_tmnsr_charge as decimal(19, 2)) as da_tmnsr_charge,
    cast(staged.pool_da_tmor_credit as decimal(19, 2)) as pool_da_tmor_credit,
    cast(staged.da_tmor_charge as decimal(19, 2)) as da_tmor_charge,
    cast(staged.pool_da_tmsr_close_out_charge as decimal(19, 2)) as pool_da_tmsr_close_out_charge,
    cast(staged.da_tmsr_close_out_credit as decimal(19, 2)) as da_tmsr_close_out_credit,
    cast(staged.pool_da_tmnsr_close_out_charge as decimal(19, 2)) as pool_da_tmnsr_close_out_charge,
    cast(staged.da_tmnsr_close_out_credit as decimal(19, 2)) as da_tmnsr_close_out_credit,
    cast(staged.pool_da_tmor_close_out_charge as decimal(19, 2)) as pool_da_tmor_close_out_charge,
    cast(staged.da_tmor_close_out_credit as decimal(19, 2)) as da_tmor_close_out_credit,
    staged.layout, staged.extra_columns, staged.version_id, versions.settlement_number, versions.valid_from,
    versions.valid_to, versions.is_latest, staged.file_name, staged.source_line,
    versions.subaccount_id as file_subaccount_id,
    60 as interval_minutes
from {{ ref('stg_daasdt_subaccount_frs') }} as staged
inner join {{ ref('dim_versions') }} as versions on staged.version_id = versions.version_id
inner join {{ ref('dim_hours') }} as hours
    on versions.settlement_date = hours.operating_date and staged.hour_ending = hours.hour_ending
