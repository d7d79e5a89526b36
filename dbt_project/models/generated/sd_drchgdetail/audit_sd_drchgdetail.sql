-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
{{ replaces_stale_days() }}

{%- set stale = is_stale('version_id') %}
{%- set drchgdetail_hourly_rows = section_of('drchgdetail_hourly', key=['operating_date', 'hour_ending']) %}
{%- set drchgdetail_subaccounts_rows = section_of(
    'drchgdetail_subaccounts', key=['subaccount_id', 'operating_date', 'hour_ending'], also=['subaccount_name'],
) %}

with cells as (
    {{ formulas(drchgdetail_hourly_rows, stale, {
        'drchgdetail_customer_charge': {'column': 'customer_charge', 'billed': 1, 'divides': true, 'inputs': [
            'pool_total_payment', 'customer_allocation_mw', 'pool_allocation_mw',
        ]},
    }) }}
    union all
    {{ formulas(drchgdetail_subaccounts_rows, stale, {
        'drchgdetail_subaccount_charge': {'column': 'subaccount_charge', 'divides': true, 'inputs': [
            'pool_total_payment', 'subaccount_allocation_mw', 'pool_allocation_mw',
        ]},
    }) }}
    union all
    {{ every_hour(
        'drchgdetail_has_every_hour', drchgdetail_hourly_rows, stale, 'Trading Interval',
        key=['operating_date', 'hour_ending'], is_monthly=true,
    ) }}
    union all
    {{ rollup('drchgdetail_rollup', drchgdetail_hourly_rows, stale, of='drchgdetail_subaccounts', columns=[
        {
            'label': 'Customer Demand Response Charge Allocation MW', 'column': 'customer_allocation_mw', 'kind': 'mw',
            'rounding': '0.0005', 'theirs': 'subaccount_allocation_mw',
        },
        {'label': 'Customer Charge', 'column': 'customer_charge', 'rounding': '0.005', 'theirs': 'subaccount_charge'},
    ]) }}
    union all
    {{ known_columns('drchgdetail_columns_are_known', 'SD_DRCHGDETAIL', stale, is_documented=true) }}
),

results as (
    {{ audit_of('cells', most_inputs=3) }}
)

{{ rows_to_store('results') }}
