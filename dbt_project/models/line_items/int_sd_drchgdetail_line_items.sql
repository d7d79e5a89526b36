{%- set name = "'Demand Response Charge'" -%}

{{ line_items('drchgdetail_hourly', [
    allocated('customer_charge', 'pool_total_payment', 'customer_allocation_mw', 'pool_allocation_mw', name=name),
]) }}
union all
{{ line_items('drchgdetail_subaccounts', [
    allocated('subaccount_charge', 'pool_total_payment', 'subaccount_allocation_mw', 'pool_allocation_mw', name=name),
]) }}
