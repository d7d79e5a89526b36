-- Generated from the report file of SR_REGSUM. Do not edit it.
{{ config(materialized='ephemeral') }}

{%- set stale = is_stale('version_id') %}
{%- set regsum_participant_figures = {
    'RT Load Obligation': {'column': 'rt_load_obligation'},
    'RT Load Obligation for Charge Allocation': {
        'column': 'rt_load_obligation_for_charge_allocation',
        'printed': "case when layout in ('from_2015_12_15', 'from_2017_03_01') then " ~
        'rt_load_obligation_for_charge_allocation else 0 end',
    },
    'Load for Allocation': {'column': 'allocation_load', 'worked_from': [1, 2, 9]},
    'Pool RT Load Obligation': {'column': 'pool_rt_load_obligation'},
    'Pool RT Load Obligation for Charge Allocation': {
        'column': 'pool_rt_load_obligation_for_charge_allocation',
        'printed': "case when layout in ('from_2015_12_15', 'from_2017_03_01') then " ~
        'pool_rt_load_obligation_for_charge_allocation else 0 end',
    },
    'Pool Load for Allocation': {'column': 'pool_allocation_load', 'worked_from': [4, 5, 9]},
    'Pool Regulation Service Credit': {'column': 'pool_regulation_service_credit'},
    'Pool Regulation Capacity Credit': {'column': 'pool_regulation_capacity_credit'},
    "Report's Layout": {'column': 'layout', 'type': 'string'},
    'Pool Regulation Make Whole Cost Payment': {'column': 'pool_regulation_make_whole_cost_payment'},
    'Pool Regulation Up Reserve Charge': {
        'column': 'pool_regulation_up_reserve_charge',
        'printed': "case when layout in ('from_2017_03_01') then pool_regulation_up_reserve_charge else 0 end",
    },
    'Regulation Service Credit': {'column': 'regulation_service_credit'},
    'Regulation Capacity Credit': {'column': 'regulation_capacity_credit'},
    'Regulation Make Whole Cost Payment': {'column': 'regulation_make_whole_cost_payment'},
    'Regulation Charge': {'column': 'regulation_charge', 'worked_from': [1, 2, 3, 4, 5, 6, 7, 8, 9]},
    'Regulation Make Whole Cost Charge': {
        'column': 'regulation_make_whole_cost_charge', 'worked_from': [1, 2, 3, 4, 5, 6, 9, 10],
    },
    'Regulation Up Reserve Charge': {
        'column': 'regulation_up_reserve_charge',
        'printed': "case when layout in ('from_2017_03_01') then regulation_up_reserve_charge else 0 end",
    },
    'Regulation Up Reserve Charge Credit': {
        'column': 'regulation_up_reserve_charge_credit',
        'printed': "case when layout in ('from_2017_03_01') then regulation_up_reserve_charge_credit else 0 end",
        'worked_from': [1, 2, 3, 4, 5, 6, 9, 11],
    },
} %}

with wrong_cells as (
    {{ wrong_cells('audit_sr_regsum', stale) }}
),

regsum_participant__rows as (
    {{ shadow_rows('regsum_participant', stale, regsum_participant_figures) }}
),

regsum_participant__stage_1 as (
    select
        *,
        coalesce(allocation_load__held, cast(case (layout__now = 'before_2015_03_31'
                or layout__now = 'from_2015_03_31')
            when true then rt_load_obligation__now
            when false then rt_load_obligation_for_charge_allocation__now
        end as double)) as allocation_load__now,
        coalesce(pool_allocation_load__held, cast(case (layout__now = 'before_2015_03_31'
                or layout__now = 'from_2015_03_31')
            when true then pool_rt_load_obligation__now
            when false then pool_rt_load_obligation_for_charge_allocation__now
        end as double)) as pool_allocation_load__now
    from regsum_participant__rows
),

regsum_participant__stage_2 as (
    select
        *,
        coalesce(regulation_charge__held, -(pool_regulation_service_credit__now + pool_regulation_capacity_credit__now)
            * allocation_load__now / nullif(pool_allocation_load__now, 0), regulation_charge__unchanged)
            as regulation_charge__now,
        coalesce(regulation_make_whole_cost_charge__held, case
            when not (coalesce(layout = 'before_2015_03_31', false)) then -pool_regulation_make_whole_cost_payment__now
                * allocation_load__now / nullif(pool_allocation_load__now, 0)
        end, regulation_make_whole_cost_charge__unchanged) as regulation_make_whole_cost_charge__now,
        coalesce(regulation_up_reserve_charge_credit__held, case
            when layout in ('from_2017_03_01') then -pool_regulation_up_reserve_charge__now * allocation_load__now
                / nullif(pool_allocation_load__now, 0)
            else 0
        end, regulation_up_reserve_charge_credit__unchanged) as regulation_up_reserve_charge_credit__now
    from regsum_participant__stage_1
)

{{ shadow_amounts('regsum_participant__stage_2', regsum_participant_figures, is_hourly=true, amounts=[
    {'label': 'Regulation Service Credit'},
    {'label': 'Regulation Capacity Credit'},
    {'label': 'Regulation Make Whole Cost Payment'},
    {'label': 'Regulation Charge'},
    {'label': 'Regulation Make Whole Cost Charge'},
    {'label': 'Regulation Up Reserve Charge'},
    {'label': 'Regulation Up Reserve Charge Credit'},
]) }}
