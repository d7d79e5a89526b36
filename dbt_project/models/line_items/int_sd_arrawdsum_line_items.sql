{%- set awards = [{'amount': 'nema_contract_dollars'}, {'amount': 'asset_related_demand_dollars'}] -%}

{{ line_items('arrawdsum_details', awards + [
    allocated(
        'load_share_dollars', 'zonal_load_share_dollars', 'adjusted_peak_hour_load', 'zonal_adjusted_peak_hour_load', sign=1
    ),
    {'amount': 'excepted_transaction_dollars'},
    {'amount': 'long_term_firm_transmission_service_dollars'},
]) }}
union all
{{ line_items('arrawdsum_subaccounts', awards + [
    allocated(
        'load_share_dollars',
        'customer_load_share_dollars',
        'subaccount_adjusted_peak_hour_load',
        'customer_adjusted_peak_hour_load',
        sign=1,
    ),
]) }}
