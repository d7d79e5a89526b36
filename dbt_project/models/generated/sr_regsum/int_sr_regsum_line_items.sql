-- Generated from the report file of SR_REGSUM. Do not edit it.
{%- set regsum_participant_amounts = [
    {'label': 'Regulation Service Credit', 'amount': 'regulation_service_credit'},
    {'label': 'Regulation Capacity Credit', 'amount': 'regulation_capacity_credit'},
    {'label': 'Regulation Make Whole Cost Payment', 'amount': 'regulation_make_whole_cost_payment'},
    {
        'label': 'Regulation Charge', 'amount': 'regulation_charge', 'quantity': 'allocation_load',
        'rate': '-(cast(pool_regulation_service_credit as double) + cast(pool_regulation_capacity_credit as ' ~
        'double)) / nullif(cast(pool_allocation_load as double), 0)',
    },
    {
        'label': 'Regulation Make Whole Cost Charge', 'amount': 'regulation_make_whole_cost_charge',
        'quantity': 'allocation_load',
        'rate': '-cast(pool_regulation_make_whole_cost_payment as double) / nullif(cast(pool_allocation_load as ' ~
        'double), 0)',
    },
    {'label': 'Regulation Up Reserve Charge', 'amount': 'regulation_up_reserve_charge'},
    {
        'label': 'Regulation Up Reserve Charge Credit', 'amount': 'regulation_up_reserve_charge_credit',
        'quantity': 'allocation_load',
        'rate': "-cast(case when layout in ('from_2017_03_01') then pool_regulation_up_reserve_charge else 0 end as " ~
        'double) / nullif(cast(pool_allocation_load as double), 0)',
    },
] %}

with items as (
    {{ line_items_of(section_of('regsum_participant', key=['hour_ending']), regsum_participant_amounts) }}
    union all
    {{ line_items_of(
        section_of('regsum_subaccounts', key=['subaccount_id', 'hour_ending'], also=['subaccount_name']),
        regsum_participant_amounts, by_subaccount=true,
    ) }}
)

select * from items
where amount is not null
