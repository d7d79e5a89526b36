-- Generated from the report file of SD_DAASDT. Do not edit it.
-- RT Load Obligation for DA EIR Charge Allocation = RT Load Obligation - RT Load Obligation at External Nodes
-- - RT DARD Load Obligation Reduction.
-- depends_on: {{ ref('fct_daasdt_eir') }}
{{ config(severity='warn', meta={
    'kind': 'formula',
    'basis': 'documented',
    'description': "RT Load Obligation for DA EIR Charge Allocation = RT Load Obligation - RT Load Obligation at External Nodes - RT DARD Load Obligation Reduction.",
    'dagster': {'ref': {'name': 'fct_daasdt_eir'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_eir_load' and is_latest
