-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
{%- set drchgdetail_hourly_amounts = [
    {
        'label': 'Customer Charge', 'name': "'Demand Response Charge'", 'amount': 'customer_charge',
        'quantity': 'customer_allocation_mw',
        'rate': '-cast(pool_total_payment as double) / nullif(cast(pool_allocation_mw as double), 0)',
    },
] %}
{%- set drchgdetail_subaccounts_amounts = [
    {
        'label': 'Subaccount Charge', 'name': "'Demand Response Charge'", 'amount': 'subaccount_charge',
        'quantity': 'subaccount_allocation_mw',
        'rate': '-cast(pool_total_payment as double) / nullif(cast(pool_allocation_mw as double), 0)',
    },
] %}

with items as (
    {{ line_items_of(
        section_of('drchgdetail_hourly', key=['operating_date', 'hour_ending']), drchgdetail_hourly_amounts,
    ) }}
    union all
    {{ line_items_of(
        section_of(
            'drchgdetail_subaccounts', key=['subaccount_id', 'operating_date', 'hour_ending'], also=['subaccount_name'],
        ),
        drchgdetail_subaccounts_amounts, by_subaccount=true,
    ) }}
)

select * from items
where amount is not null
