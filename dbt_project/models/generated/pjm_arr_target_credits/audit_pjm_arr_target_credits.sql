-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
{{ replaces_stale_days() }}

{%- set stale = is_stale('version_id') %}
{%- set pjm_arr_target_credits_rows = section_of(
    'pjm_arr_target_credits',
    key=[
        'customer_id', 'operating_date', 'arr_id', 'arr_type', 'zone', 'sink_pnode_name', 'source_pnode_name',
        'arr_market_name',
    ],
    entity_id='arr_id', entity_names=['source_pnode_name', 'sink_pnode_name'],
) %}

with cells as (
    {{ formulas(pjm_arr_target_credits_rows, stale, {
        'pjm_arr_total_target_credit': {'column': 'arr_total_target_credit', 'inputs': ['arr_mw', 'arr_rate']},
        'pjm_arr_target_credit': {'column': 'arr_target_credit', 'billed': 1, 'inputs': [
            without_padding('cast(arr_total_target_credit as decimal(38, 24))', 2),
            without_padding('cast(arr_ownership_share as decimal(38, 22))', 15),
        ]},
    }) }}
    union all
    {{ known_values(
        'pjm_arr_type_is_known', pjm_arr_target_credits_rows, stale, 'ARR Type', 'arr_type', ['PTP', 'Network'],
    ) }}
    union all
    {{ known_columns('pjm_columns_are_known', 'PJM_ARR_TARGET_CREDITS', stale, is_documented=true) }}
),

results as (
    {{ audit_of('cells', most_inputs=2) }}
)

{{ rows_to_store('results') }}
