-- Generated from the report file of SD_DAASDT. Do not edit it.
-- DA EIR Close-Out Credit = -Pool DA EIR Close-Out Charge × RT Load Obligation for DA EIR Charge Allocation /
-- Pool RT Load Obligation for DA EIR Charge Allocation.
-- depends_on: {{ ref('fct_daasdt_subaccount_eir') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "DA EIR Close-Out Credit = -Pool DA EIR Close-Out Charge × RT Load Obligation for DA EIR Charge Allocation / Pool RT Load Obligation for DA EIR Charge Allocation.",
    'dagster': {'ref': {'name': 'fct_daasdt_subaccount_eir'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_subaccount_da_eir_close_out_credit' and is_latest
