-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
with items as (
    {{ line_items_of(section_of('drchgdetail_hourly', key=['operating_date', 'hour_ending']), amounts=[
        {
            'label': 'Customer Charge', 'name': "'Demand Response Charge'", 'amount': 'customer_charge',
            'quantity': 'customer_allocation_mw',
            'rate': '-cast(pool_total_payment as double) / nullif(cast(pool_allocation_mw as double), 0)',
        },
    ]) }}
    union all
    {{ line_items_of(
        section_of(
            'drchgdetail_subaccounts', key=['subaccount_id', 'operating_date', 'hour_ending'], also=['subaccount_name'],
        ),
        by_subaccount=true,
        amounts=[
            {
                'label': 'Subaccount Charge', 'name': "'Demand Response Charge'", 'amount': 'subaccount_charge',
                'quantity': 'subaccount_allocation_mw',
                'rate': '-cast(pool_total_payment as double) / nullif(cast(pool_allocation_mw as double), 0)',
            },
        ],
    ) }}
)

select * from items
where amount is not null
