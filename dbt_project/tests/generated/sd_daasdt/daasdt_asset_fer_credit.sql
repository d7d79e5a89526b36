-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Asset FER Credit = DA Cleared Energy × FER Price × (1 + Pool Distribution Loss Factor).
-- depends_on: {{ ref('fct_daasdt_asset_fer') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Asset FER Credit = DA Cleared Energy × FER Price × (1 + Pool Distribution Loss Factor).",
    'dagster': {'ref': {'name': 'fct_daasdt_asset_fer'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_asset_fer_credit' and is_latest
