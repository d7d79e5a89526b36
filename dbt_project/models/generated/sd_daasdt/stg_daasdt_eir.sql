-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, hour_ending, rt_load_obligation,
    rt_load_obligation_at_external_nodes, rt_dard_load_obligation_reduction, eir_load, pool_eir_load,
    pool_da_eir_credit, pool_fer_credit, pool_export_fer_charge, pool_fer_and_da_eir_net_credits,
    fer_and_da_eir_charge, pool_da_eir_close_out_charge, da_eir_close_out_credit
from {{ source('raw', 'raw_daasdt_eir') }}
