-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- Every column of PJM_ARR_TARGET_CREDITS is one that the ISO documents.
-- depends_on: {{ ref('fct_pjm_arr_target_credits') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "Every column of PJM_ARR_TARGET_CREDITS is one that the ISO documents.",
    'dagster': {'ref': {'name': 'fct_pjm_arr_target_credits'}},
    'report': 'PJM_ARR_TARGET_CREDITS',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'pjm_columns_are_known' and is_latest
