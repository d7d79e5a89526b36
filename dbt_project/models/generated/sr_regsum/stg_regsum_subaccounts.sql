-- Generated from the report file of SR_REGSUM. Do not edit it.
select
    version_id, file_name, source_line, layout, extra_columns, subaccount_id, subaccount_name, hour_ending,
    rt_load_obligation, regulation_obligation, regulation_mwh, net_regulation_purchase,
    regulation_service_credit, regulation_capacity_credit, regulation_make_whole_cost_payment,
    regulation_charge, regulation_make_whole_cost_charge, net_regulation_settlement,
    rt_load_obligation_for_charge_allocation, regulation_up_reserve_charge, regulation_up_reserve_charge_credit
from {{ source('raw', 'raw_regsum_subaccounts') }}
