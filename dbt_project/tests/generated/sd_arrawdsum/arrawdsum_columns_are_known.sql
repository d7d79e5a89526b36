-- Generated from the report file of SD_ARRAWDSUM. Do not edit it.
-- Every column of SD_ARRAWDSUM is one that the ISO documents.
-- depends_on: {{ ref('fct_arrawdsum_details') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "Every column of SD_ARRAWDSUM is one that the ISO documents.",
    'dagster': {'ref': {'name': 'fct_arrawdsum_details'}},
    'report': 'SD_ARRAWDSUM',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'arrawdsum_columns_are_known' and is_latest
