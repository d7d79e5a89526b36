-- Generated from the report file of SD_DRCHGDETAIL. Do not edit it.
{{ config(materialized='ephemeral') }}

{%- set stale = is_stale('version_id') %}
{%- set drchgdetail_hourly_figures = {
    'Customer Demand Response Charge Allocation MW': {'column': 'customer_allocation_mw'},
    'Pool Demand Response Charge Allocation MW': {'column': 'pool_allocation_mw'},
    'Pool Total Payment': {'column': 'pool_total_payment'},
    'Customer Charge': {'column': 'customer_charge', 'worked_from': [1, 2, 3]},
} %}

with wrong_cells as (
    {{ wrong_cells('audit_sd_drchgdetail', stale) }}
),

drchgdetail_hourly__rows as (
    {{ shadow_rows('drchgdetail_hourly', stale, drchgdetail_hourly_figures) }}
),

drchgdetail_hourly__stage_1 as (
    select
        *,
        coalesce(customer_charge__held, -pool_total_payment__now * customer_allocation_mw__now
            / nullif(pool_allocation_mw__now, 0), customer_charge__unchanged) as customer_charge__now
    from drchgdetail_hourly__rows
)

{{ shadow_amounts('drchgdetail_hourly__stage_1', drchgdetail_hourly_figures, is_hourly=true, amounts=[
    {'label': 'Customer Charge', 'line_item': "'Demand Response Charge'"},
]) }}
