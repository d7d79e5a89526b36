-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
{{ config(materialized='ephemeral') }}

{%- set stale = is_stale('version_id') %}
{%- set pjm_arr_target_credits_figures = {
    'ARR MW': {'column': 'arr_mw'},
    'ARR Rate ($/MW per day)': {'column': 'arr_rate'},
    'ARR Total Target Credit ($)': {'column': 'arr_total_target_credit', 'worked_from': [1, 2]},
    'ARR Ownership Share': {'column': 'arr_ownership_share'},
    'ARR Target Credit ($)': {'column': 'arr_target_credit', 'worked_from': [1, 2, 3, 4]},
} %}

with wrong_cells as (
    {{ wrong_cells('audit_pjm_arr_target_credits', stale) }}
),

pjm_arr_target_credits__rows as (
    {{ shadow_rows('pjm_arr_target_credits', stale, pjm_arr_target_credits_figures) }}
),

pjm_arr_target_credits__stage_1 as (
    select
        *,
        coalesce(arr_total_target_credit__held, arr_mw__now * arr_rate__now, arr_total_target_credit__unchanged)
            as arr_total_target_credit__now
    from pjm_arr_target_credits__rows
),

pjm_arr_target_credits__stage_2 as (
    select
        *,
        coalesce(arr_target_credit__held, arr_total_target_credit__now * arr_ownership_share__now,
            arr_target_credit__unchanged) as arr_target_credit__now
    from pjm_arr_target_credits__stage_1
)

{{ shadow_amounts('pjm_arr_target_credits__stage_2', pjm_arr_target_credits_figures, entity_id='arr_id', amounts=[
    {'label': 'ARR Target Credit ($)', 'line_item': "'ARR Target Credit'"},
]) }}
