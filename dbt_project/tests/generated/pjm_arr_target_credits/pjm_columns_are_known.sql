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
from {{ ref('rule_pjm_columns_are_known') }}
where fails and version_id in (select versions.version_id from {{ ref('dim_versions') }} as versions
    where versions.is_latest)
union all
{{ findings_not_judged_again('pjm_columns_are_known', 'audit_pjm_arr_target_credits') }}
