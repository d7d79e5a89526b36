-- Generated from the report file of SR_REGSUM. Do not edit it.
-- Every column of SR_REGSUM is one that the ISO documents.
-- depends_on: {{ ref('fct_regsum_participant') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "Every column of SR_REGSUM is one that the ISO documents.",
    'dagster': {'ref': {'name': 'fct_regsum_participant'}},
    'report': 'SR_REGSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'regsum_columns_are_known' and is_latest
