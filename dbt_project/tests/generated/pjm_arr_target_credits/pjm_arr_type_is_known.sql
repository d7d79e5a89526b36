-- Generated from the report file of PJM_ARR_TARGET_CREDITS. Do not edit it.
-- ARR Type is one of: PTP; Network.
-- depends_on: {{ ref('fct_pjm_arr_target_credits') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "ARR Type is one of: PTP; Network.",
    'dagster': {'ref': {'name': 'fct_pjm_arr_target_credits'}},
    'report': 'PJM_ARR_TARGET_CREDITS',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'pjm_arr_type_is_known' and is_latest
