-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
{%- set arrawdsum_details_amounts = [
    {'label': 'Excepted Transaction Dollars', 'amount': 'excepted_transaction_dollars'},
    {'label': 'NEMA Contract Dollars', 'amount': 'nema_contract_dollars'},
    {
        'label': 'Load Share Dollars', 'amount': 'load_share_dollars', 'quantity': 'adjusted_peak_hour_load',
        'rate': 'cast(zonal_load_share_dollars as double) / nullif(cast(zonal_adjusted_peak_hour_load as double), ' ~
        '0)',
    },
    {'label': 'Long-Term Firm Transmission Service Dollars', 'amount': 'long_term_firm_transmission_service_dollars'},
    {'label': 'Asset Related Demand Dollars', 'amount': 'asset_related_demand_dollars'},
] %}
{%- set arrawdsum_subaccounts_amounts = [
    {'label': 'NEMA Contract Dollars', 'amount': 'nema_contract_dollars'},
    {
        'label': 'Load Share Dollars', 'amount': 'load_share_dollars', 'quantity': 'subaccount_adjusted_peak_hour_load',
        'rate': 'cast(customer_load_share_dollars as double) / nullif(cast(customer_adjusted_peak_hour_load as ' ~
        'double), 0)',
    },
    {'label': 'Asset Related Demand Dollars', 'amount': 'asset_related_demand_dollars'},
] %}

with items as (
    {{ line_items_of(
        section_of(
            'arrawdsum_details', key=['market_name', 'class_type', 'location_id'], entity_id='location_id',
            entity_names=['location_name'],
        ),
        arrawdsum_details_amounts,
    ) }}
    union all
    {{ line_items_of(
        section_of(
            'arrawdsum_subaccounts', key=['subaccount_id', 'market_name', 'class_type', 'location_id'],
            entity_id='location_id', entity_names=['location_name'], also=['subaccount_name'],
        ),
        arrawdsum_subaccounts_amounts, by_subaccount=true,
    ) }}
)

select * from items
where amount is not null
