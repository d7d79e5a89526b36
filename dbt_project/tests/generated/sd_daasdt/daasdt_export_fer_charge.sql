-- Generated from the report file of SD_DAASDT. Do not edit it.
-- Export FER Charge = DA Cleared Export × FER Price.
-- depends_on: {{ ref('fct_daasdt_exports') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "Export FER Charge = DA Cleared Export × FER Price.",
    'dagster': {'ref': {'name': 'fct_daasdt_exports'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_export_fer_charge' and is_latest
