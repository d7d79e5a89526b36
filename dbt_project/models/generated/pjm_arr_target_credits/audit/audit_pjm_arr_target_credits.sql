-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- depends_on: {{ ref('fct_pjm_arr_target_credits') }}
{{ config(materialized='incremental', pre_hook='{{ delete_stale_days() }}') }}

with cells as (
    select * from {{ ref('rule_pjm_arr_type_is_known') }}
    union all
    select * from {{ ref('rule_pjm_arr_total_target_credit') }}
    union all
    select * from {{ ref('rule_pjm_arr_target_credit') }}
    union all
    select * from {{ ref('rule_pjm_columns_are_known') }}
)

{{ audit_of('cells') }}
