-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- depends_on: {{ ref('fct_pjm_arr_target_credits') }}
{{ replaces_stale_days() }}

with cells as (
    select * from {{ ref('rule_pjm_arr_type_is_known') }}
    union all
    select * from {{ ref('rule_pjm_arr_total_target_credit') }}
    union all
    select * from {{ ref('rule_pjm_arr_target_credit') }}
    union all
    select * from {{ ref('rule_pjm_columns_are_known') }}
),

results as (
    {{ audit_of('cells') }}
)

{{ rows_to_store('results') }}
