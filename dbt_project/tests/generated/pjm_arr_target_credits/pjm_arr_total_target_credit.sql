-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- ARR Total Target Credit ($) = ARR MW × ARR Rate ($/MW per day).
-- depends_on: {{ ref('fct_pjm_arr_target_credits') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "ARR Total Target Credit ($) = ARR MW × ARR Rate ($/MW per day).",
    'dagster': {'ref': {'name': 'fct_pjm_arr_target_credits'}},
    'report': 'PJM_ARR_TARGET_CREDITS',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'pjm_arr_total_target_credit' and is_latest
