-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Import FER Credit = IF(Corresponding Transaction = "Y", MIN(DA Cleared Import, RT Import Offer) × FER Price,
-- 0).
-- depends_on: {{ ref('fct_daasdt_imports') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Import FER Credit = IF(Corresponding Transaction = \"Y\", MIN(DA Cleared Import, RT Import Offer) × FER Price, 0).",
    'dagster': {'ref': {'name': 'fct_daasdt_imports'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_import_fer_credit' and is_latest
