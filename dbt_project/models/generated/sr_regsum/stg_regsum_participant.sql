-- Generated from the report file of SR_REGSUM. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, hour_ending, rt_load_obligation,
    regulation_obligation, regulation_mwh, net_regulation_purchase, regulation_service_credit,
    regulation_capacity_credit, regulation_make_whole_cost_payment, regulation_charge,
    regulation_make_whole_cost_charge, net_regulation_settlement, pool_regulation_mwh, pool_rt_load_obligation,
    pool_net_regulation_purchase, pool_regulation_service_credit, pool_regulation_capacity_credit,
    pool_regulation_make_whole_cost_payment, regulation_service_clearing_price,
    regulation_capacity_clearing_price, rt_load_obligation_for_charge_allocation,
    pool_rt_load_obligation_for_charge_allocation, regulation_up_reserve_charge,
    pool_regulation_up_reserve_charge, regulation_up_reserve_charge_credit
from {{ source('raw', 'raw_regsum_participant') }}
