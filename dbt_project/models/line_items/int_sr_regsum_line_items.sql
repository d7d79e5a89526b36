{%- set items = [
    {'amount': 'regulation_service_credit'},
    {'amount': 'regulation_capacity_credit'},
    {'amount': 'regulation_make_whole_cost_payment'},
    {'amount': 'regulation_up_reserve_charge'},
] -%}
{%- set load_column = "case when rt_load_obligation_for_charge_allocation is null then 'RT Load Obligation'"
    ~ " else 'RT Load Obligation for Charge Allocation' end" -%}
{%- for amount, pool in {
    'regulation_charge': 'cast(pool_regulation_service_credit as double) + cast(pool_regulation_capacity_credit as double)',
    'regulation_make_whole_cost_charge': 'pool_regulation_make_whole_cost_payment',
    'regulation_up_reserve_charge_credit': 'pool_regulation_up_reserve_charge',
}.items() -%}
    {%- do items.append(allocated(amount, pool, 'allocation_load', 'pool_allocation_load', quantity_column=load_column)) -%}
{%- endfor -%}

{{ line_items('regsum_participant', items) }}
union all
{{ line_items('regsum_subaccounts', items) }}
