-- Generated from the report file of SD_DAASDT. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, subaccount_id, subaccount_name, hour_ending,
    rt_load_obligation, rt_external_node_load_obligation, rt_dard_load_obligation_reduction, frs_load,
    pool_frs_load, pool_da_tmsr_credit, da_tmsr_charge, pool_da_tmnsr_credit, da_tmnsr_charge,
    pool_da_tmor_credit, da_tmor_charge, pool_da_tmsr_close_out_charge, da_tmsr_close_out_credit,
    pool_da_tmnsr_close_out_charge, da_tmnsr_close_out_credit, pool_da_tmor_close_out_charge,
    da_tmor_close_out_credit
from {{ source('raw', 'raw_daasdt_subaccount_frs') }}
