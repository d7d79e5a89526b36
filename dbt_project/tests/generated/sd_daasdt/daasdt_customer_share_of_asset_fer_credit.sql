-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Customer Share of Asset FER Credit = Asset FER Credit × Ownership Share / 100.
-- depends_on: {{ ref('fct_daasdt_asset_fer') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Customer Share of Asset FER Credit = Asset FER Credit × Ownership Share / 100.",
    'dagster': {'ref': {'name': 'fct_daasdt_asset_fer'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_customer_share_of_asset_fer_credit' and is_latest
