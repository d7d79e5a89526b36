-- Generated from the report file of SD_DAASDT. Do not edit it.
-- FER & DA EIR Charge = -Pool FER & DA EIR Net Credits × RT Load Obligation for DA EIR Charge Allocation /
-- Pool RT Load Obligation for DA EIR Charge Allocation.
-- depends_on: {{ ref('fct_daasdt_eir') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "FER & DA EIR Charge = -Pool FER & DA EIR Net Credits × RT Load Obligation for DA EIR Charge Allocation / Pool RT Load Obligation for DA EIR Charge Allocation.",
    'dagster': {'ref': {'name': 'fct_daasdt_eir'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_fer_and_da_eir_charge' and is_latest
