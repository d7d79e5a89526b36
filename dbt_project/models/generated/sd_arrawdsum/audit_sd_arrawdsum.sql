-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
{{ replaces_stale_days() }}

{%- set stale = is_stale('version_id') %}
{%- set arrawdsum_details_rows = section_of(
    'arrawdsum_details', key=['market_name', 'class_type', 'location_id'], entity_id='location_id',
    entity_names=['location_name'],
) %}
{%- set arrawdsum_subaccounts_rows = section_of(
    'arrawdsum_subaccounts', key=['subaccount_id', 'market_name', 'class_type', 'location_id'], entity_id='location_id',
    entity_names=['location_name'], also=['subaccount_name'],
) %}

with cells as (
    {{ formulas(arrawdsum_details_rows, stale, {
        'arrawdsum_adjusted_peak_hour_load': {'column': 'adjusted_peak_hour_load', 'kind': 'mw', 'inputs': [
            'peak_hour_load', 'nema_contract_mw', 'asset_related_demand_mws',
        ]},
        'arrawdsum_load_share': {'column': 'load_share', 'kind': 'percent', 'divides': true, 'inputs': [
            'adjusted_peak_hour_load', 'zonal_adjusted_peak_hour_load',
        ]},
        'arrawdsum_load_share_dollars': {
            'column': 'load_share_dollars', 'billed': 1, 'inputs': ['zonal_load_share_dollars', 'load_share'],
        },
        'arrawdsum_zonal_adjusted_peak_hour_load': {'column': 'zonal_adjusted_peak_hour_load', 'kind': 'mw', 'inputs': [
            'zonal_peak_hour_load', 'zonal_nema_contract_mw', 'zonal_asset_related_demand_mws',
        ]},
        'arrawdsum_locational_arr_scaled_dollars': {'column': 'locational_arr_scaled_dollars', 'inputs': [
            'zonal_nema_contract_dollars', 'zonal_load_share_dollars', 'zonal_asset_related_demand_dollars',
        ]},
    }) }}
    union all
    {{ formulas(arrawdsum_subaccounts_rows, stale, {
        'arrawdsum_subaccount_adjusted_peak_hour_load': {
            'column': 'subaccount_adjusted_peak_hour_load', 'kind': 'mw',
            'inputs': ['peak_hour_load', 'nema_contract_mw', 'asset_related_demand_mws'],
        },
        'arrawdsum_customer_adjusted_peak_hour_load_agrees': {
            'column': 'customer_adjusted_peak_hour_load', 'kind': 'mw', 'inputs': ['details_adjusted_peak_hour_load'],
        },
        'arrawdsum_subaccount_load_share_dollars': {'column': 'load_share_dollars', 'divides': true, 'inputs': [
            'customer_load_share_dollars', 'subaccount_adjusted_peak_hour_load', 'customer_adjusted_peak_hour_load',
        ]},
    }) }}
    union all
    {{ rollup(
        'arrawdsum_rollup', arrawdsum_details_rows, stale, of='arrawdsum_subaccounts', shared=['location_name'],
        reads=['operating_date', 'excepted_transaction_mw'],
        columns=[
            {
                'label': 'Peak Hour Load', 'column': 'peak_hour_load', 'kind': 'mw',
                'rounding': "cast(case (cast(operating_date as string) >= '2012-01-01') when true then 0.000005 " ~
                'when false then 0.0005 end as double)',
            },
            {
                'label': 'NEMA Contract MW', 'column': 'nema_contract_mw', 'kind': 'mw',
                'rounding': "cast(case (cast(operating_date as string) >= '2012-01-01') when true then 0.000005 " ~
                'when false then 0.0005 end as double)',
            },
            {
                'label': 'Adjusted Peak Hour Load', 'column': 'adjusted_peak_hour_load', 'kind': 'mw',
                'rounding': "cast(case (cast(operating_date as string) >= '2012-01-01') when true then 0.000005 " ~
                'when false then 0.0005 end as double)',
                'theirs': 'subaccount_adjusted_peak_hour_load',
                'unless': "(coalesce(cast(operating_date as string) < '2019-10-01' and " ~
                'coalesce(excepted_transaction_mw, 0) <> 0, false))',
            },
            {'label': 'NEMA Contract Dollars', 'column': 'nema_contract_dollars', 'rounding': '0.005'},
            {
                'label': 'Load Share Dollars', 'column': 'load_share_dollars', 'rounding': '0.005',
                'unless': "(coalesce(cast(operating_date as string) < '2019-10-01' and " ~
                'coalesce(excepted_transaction_mw, 0) <> 0, false))',
            },
            {
                'label': 'Asset Related Demand MWs', 'column': 'asset_related_demand_mws', 'kind': 'mw',
                'rounding': "cast(case (cast(operating_date as string) >= '2012-01-01') when true then 0.000005 " ~
                'when false then 0.0005 end as double)',
            },
            {'label': 'Asset Related Demand Dollars', 'column': 'asset_related_demand_dollars', 'rounding': '0.005'},
        ],
    ) }}
    union all
    {{ blank('arrawdsum_retired_columns_blank', arrawdsum_details_rows, stale, [
        {
            'label': 'Excepted Transaction MW', 'column': 'excepted_transaction_mw',
            'applies': "cast(operating_date as string) >= '2019-10-01'",
        },
        {
            'label': 'Excepted Transaction Dollars', 'column': 'excepted_transaction_dollars',
            'applies': "cast(operating_date as string) >= '2019-10-01'",
        },
        {
            'label': 'Long-Term Firm Transmission Service Dollars',
            'column': 'long_term_firm_transmission_service_dollars',
            'applies': "cast(operating_date as string) >= '2012-01-01'",
        },
        {
            'label': 'Zonal Excepted Transaction MW', 'column': 'zonal_excepted_transaction_mw',
            'applies': "cast(operating_date as string) >= '2019-10-01'",
        },
        {
            'label': 'Zonal Excepted Transaction Dollars', 'column': 'zonal_excepted_transaction_dollars',
            'applies': "cast(operating_date as string) >= '2019-10-01'",
        },
        {
            'label': 'Total Long-Term Firm Transmission Service Dollars',
            'column': 'total_long_term_firm_transmission_service_dollars',
            'applies': "cast(operating_date as string) >= '2012-01-01'",
        },
    ]) }}
    union all
    {{ known_columns('arrawdsum_columns_are_known', 'SD_ARRAWDSUM', stale, is_documented=true) }}
),

results as (
    {{ audit_of('cells', most_inputs=3) }}
)

{{ rows_to_store('results') }}
