-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Every column of SD_DAASDT is one that the ISO documents.
-- depends_on: {{ ref('fct_daasdt_asset_credits') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'documented',
    'description': "Every column of SD_DAASDT is one that the ISO documents.",
    'dagster': {'ref': {'name': 'fct_daasdt_asset_credits'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_columns_are_known' and is_latest
