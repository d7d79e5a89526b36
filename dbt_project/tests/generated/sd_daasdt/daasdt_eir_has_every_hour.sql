-- Generated from the report file of SD_DAASDT. Do not edit it.
-- The DA EIR Credits & Charges section has every hour of its day, or no rows. This rule is inferred. The ISO's
-- description does not state it in full.
-- depends_on: {{ ref('fct_daasdt_eir') }}
{{ config(severity='warn', meta={
    'kind': 'completeness',
    'basis': 'inferred',
    'description': "The DA EIR Credits & Charges section has every hour of its day, or no rows. This rule is inferred. The ISO's description does not state it in full.",
    'dagster': {'ref': {'name': 'fct_daasdt_eir'}},
    'report': 'SD_DAASDT',
}) }}

select
    version_id,
    source_line,
    column_name,
    reported
from {{ ref('fct_findings') }}
where rule = 'daasdt_eir_has_every_hour' and is_latest
