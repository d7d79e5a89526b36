-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
{%- set pjm_arr_target_credits_amounts = [
    {
        'label': 'ARR Target Credit ($)', 'name': "'ARR Target Credit'", 'amount': 'round(arr_target_credit, 2)',
        'quantity': 'arr_mw', 'rate': 'cast(arr_rate as double)', 'share': 'cast(arr_ownership_share as double)',
    },
] %}

with items as (
    {{ line_items_of(
        section_of(
            'pjm_arr_target_credits',
            key=[
                'customer_id', 'operating_date', 'arr_id', 'arr_type', 'zone', 'sink_pnode_name', 'source_pnode_name',
                'arr_market_name',
            ],
            entity_id='arr_id', entity_names=['source_pnode_name', 'sink_pnode_name'],
        ),
        pjm_arr_target_credits_amounts,
    ) }}
)

select * from items
where amount is not null
