-- Generated from the report file of SD_DAASDT. Do not edit it.
-- The subaccounts sum to the customer's row in: RT Load Obligation; RT Load Obligation at External Nodes; RT
-- DARD Load Obligation Reduction; RT Load Obligation for DA EIR Charge Allocation; FER & DA EIR Charge; DA EIR
-- Close-Out Credit. This rule is inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_daasdt_eir') }}
{{ config(severity='warn', meta={
    'kind': 'rollup',
    'basis': 'inferred',
    'description': "The subaccounts sum to the customer's row in: RT Load Obligation; RT Load Obligation at External Nodes; RT DARD Load Obligation Reduction; RT Load Obligation for DA EIR Charge Allocation; FER & DA EIR Charge; DA EIR Close-Out Credit. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_daasdt_eir'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_eir_rollup' and is_latest
