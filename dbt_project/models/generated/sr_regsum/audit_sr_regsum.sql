-- Generated from the report file of SR_REGSUM. Do not edit it.
{{ replaces_stale_days() }}

{%- set stale = is_stale('version_id') %}
{%- set regsum_participant_rows = section_of('regsum_participant', key=['hour_ending']) %}
{%- set regsum_subaccounts_rows = section_of(
    'regsum_subaccounts', key=['subaccount_id', 'hour_ending'], also=['subaccount_name'],
) %}

with cells as (
    {{ formulas(regsum_participant_rows, stale, {
        'regsum_regulation_obligation': {'column': 'regulation_obligation', 'kind': 'mw', 'divides': true, 'inputs': [
            'pool_regulation_mwh', 'allocation_load', 'pool_allocation_load', 'regulation_obligation',
        ]},
        'regsum_regulation_charge': {'column': 'regulation_charge', 'billed': 1, 'divides': true, 'inputs': [
            'pool_regulation_service_credit', 'pool_regulation_capacity_credit', 'allocation_load',
            'pool_allocation_load',
        ]},
        'regsum_make_whole_cost_charge': {
            'column': 'regulation_make_whole_cost_charge', 'billed': 1, 'divides': true,
            'inputs': ['pool_regulation_make_whole_cost_payment', 'allocation_load', 'pool_allocation_load'],
        },
        'regsum_net_regulation_settlement': {'column': 'net_regulation_settlement', 'inputs': [
            'regulation_service_credit', 'regulation_capacity_credit', 'regulation_make_whole_cost_payment',
            "case when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit else 0 end",
            'regulation_charge', 'regulation_make_whole_cost_charge',
            "case when layout in ('from_2017_03_01') then regulation_up_reserve_charge else 0 end",
        ]},
        'regsum_up_reserve_charge_credit': {
            'column': 'regulation_up_reserve_charge_credit', 'billed': 1, 'divides': true,
            'applies': "layout in ('from_2017_03_01')",
            'inputs': [
                "case when layout in ('from_2017_03_01') then pool_regulation_up_reserve_charge else 0 end",
                'allocation_load', 'pool_allocation_load',
            ],
        },
    }) }}
    union all
    {{ formulas(regsum_subaccounts_rows, stale, {
        'regsum_subaccount_regulation_obligation': {
            'column': 'regulation_obligation', 'kind': 'mw', 'divides': true,
            'inputs': ['pool_regulation_mwh', 'allocation_load', 'pool_allocation_load', 'regulation_obligation'],
        },
        'regsum_subaccount_regulation_charge': {'column': 'regulation_charge', 'divides': true, 'inputs': [
            'pool_regulation_service_credit', 'pool_regulation_capacity_credit', 'allocation_load',
            'pool_allocation_load',
        ]},
        'regsum_subaccount_make_whole_cost_charge': {
            'column': 'regulation_make_whole_cost_charge', 'divides': true,
            'inputs': ['pool_regulation_make_whole_cost_payment', 'allocation_load', 'pool_allocation_load'],
        },
        'regsum_subaccount_net_regulation_settlement': {'column': 'net_regulation_settlement', 'inputs': [
            'regulation_service_credit', 'regulation_capacity_credit', 'regulation_make_whole_cost_payment',
            "case when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit else 0 end",
            'regulation_charge', 'regulation_make_whole_cost_charge',
            "case when layout in ('from_2017_03_01') then regulation_up_reserve_charge else 0 end",
        ]},
        'regsum_subaccount_up_reserve_charge_credit': {
            'column': 'regulation_up_reserve_charge_credit', 'divides': true,
            'applies': "layout in ('from_2017_03_01')",
            'inputs': [
                "case when layout in ('from_2017_03_01') then pool_regulation_up_reserve_charge else 0 end",
                'allocation_load', 'pool_allocation_load',
            ],
        },
    }) }}
    union all
    {{ every_hour('regsum_has_every_hour', regsum_participant_rows, stale, 'Trading Interval') }}
    union all
    {{ blank('regsum_retired_columns_blank', regsum_participant_rows, stale, [
        {
            'label': 'RT Load Obligation', 'column': 'rt_load_obligation',
            'applies': "layout = 'from_2015_12_15' or layout = 'from_2017_03_01'",
        },
        {
            'label': 'Pool RT Load Obligation', 'column': 'pool_rt_load_obligation',
            'applies': "layout = 'from_2015_12_15' or layout = 'from_2017_03_01'",
        },
    ]) }}
    union all
    {{ rollup('regsum_rollup', regsum_participant_rows, stale, of='regsum_subaccounts', reads=['layout'], columns=[
        {
            'label': 'RT Load Obligation', 'column': 'rt_load_obligation', 'kind': 'mw', 'rounding': '0.0005',
            'applies': "layout = 'before_2015_03_31' or layout = 'from_2015_03_31'",
        },
        {
            'label': 'Regulation Obligation', 'column': 'regulation_obligation', 'kind': 'mw', 'rounding': '0.0005',
            'either_sign': {
                'formula': 'IF([Regulation Obligation] < 0, -1, 1) * ABS([Sum of the subaccounts])',
                'input': "', \"Regulation Obligation\": ' || coalesce(cast(regulation_obligation as string), 'null')",
            },
        },
        {'label': 'Regulation MWh', 'column': 'regulation_mwh', 'kind': 'mw', 'rounding': '0.0005'},
        {
            'label': 'Net Regulation Purchase', 'column': 'net_regulation_purchase', 'kind': 'mw', 'rounding': '0.0005',
            'theirs': "case when layout in ('before_2015_03_31') then net_regulation_purchase else 0 end",
            'applies': "layout in ('before_2015_03_31')",
        },
        {'label': 'Regulation Service Credit', 'column': 'regulation_service_credit', 'rounding': '0.005'},
        {'label': 'Regulation Capacity Credit', 'column': 'regulation_capacity_credit', 'rounding': '0.005'},
        {
            'label': 'Regulation Make Whole Cost Payment', 'column': 'regulation_make_whole_cost_payment',
            'rounding': '0.005',
        },
        {'label': 'Regulation Charge', 'column': 'regulation_charge', 'rounding': '0.005'},
        {
            'label': 'Regulation Make Whole Cost Charge', 'column': 'regulation_make_whole_cost_charge',
            'rounding': '0.005',
        },
        {
            'label': 'Net Regulation Settlement', 'column': 'net_regulation_settlement',
            'rounding': "case when layout in ('from_2017_03_01') then cast(0.005 as double) else 0 end + case when " ~
            "layout in ('from_2017_03_01') then cast(0.005 as double) else 0 end + 0.025",
        },
        {
            'label': 'RT Load Obligation for Charge Allocation', 'column': 'rt_load_obligation_for_charge_allocation',
            'kind': 'mw', 'rounding': '0.0005',
            'theirs': "case when layout in ('from_2015_12_15', 'from_2017_03_01') then " ~
            'rt_load_obligation_for_charge_allocation else 0 end',
            'applies': "layout in ('from_2015_12_15', 'from_2017_03_01')",
        },
        {
            'label': 'Regulation Up Reserve Charge', 'column': 'regulation_up_reserve_charge', 'rounding': '0.005',
            'theirs': "case when layout in ('from_2017_03_01') then regulation_up_reserve_charge else 0 end",
            'applies': "layout in ('from_2017_03_01')",
        },
        {
            'label': 'Regulation Up Reserve Charge Credit', 'column': 'regulation_up_reserve_charge_credit',
            'rounding': '0.005',
            'theirs': "case when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit else 0 end",
            'applies': "layout in ('from_2017_03_01')",
        },
    ]) }}
    union all
    {{ known_columns('regsum_columns_are_known', 'SR_REGSUM', stale, is_documented=true) }}
    union all
    {{ blank('regsum_subaccount_retired_columns_blank', regsum_subaccounts_rows, stale, [
        {
            'label': 'RT Load Obligation', 'column': 'rt_load_obligation',
            'applies': "layout = 'from_2015_12_15' or layout = 'from_2017_03_01'",
        },
    ]) }}
),

results as (
    {{ audit_of('cells', most_inputs=7) }}
)

{{ rows_to_store('results') }}
