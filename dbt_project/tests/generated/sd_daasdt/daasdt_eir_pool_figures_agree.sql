-- Generated from the report file of SD_DAASDT. Do not edit it.
-- An hour has one value, wherever the file repeats it, of: Pool RT Load Obligation for DA EIR Charge
-- Allocation; Pool DA EIR Credit; Pool FER Credit; Pool Export FER Charge; Pool FER & DA EIR Net Credits; Pool
-- DA EIR Close-Out Charge. This rule is inferred. The ISO's description does not state it in full.
-- depends_on: {{ ref('fct_daasdt_eir') }}
{{ config(severity='warn', meta={
    'kind': 'consistency',
    'basis': 'inferred',
    'description': "An hour has one value, wherever the file repeats it, of: Pool RT Load Obligation for DA EIR Charge Allocation; Pool DA EIR Credit; Pool FER Credit; Pool Export FER Charge; Pool FER & DA EIR Net Credits; Pool DA EIR Close-Out Charge. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_daasdt_eir'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_eir_pool_figures_agree' and is_latest
